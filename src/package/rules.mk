# The shared library, `make install` and `uninstall`, the source tarball and the Debian package.

BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
LIBEXECDIR ?= $(PREFIX)/libexec
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
ZSHDIR ?= $(DATADIR)/zsh/site-functions

SONAME := libfleuron.so.$(firstword $(subst ., ,$(VERSION)))
SHARED_LIBRARY := libfleuron.so.$(VERSION)
LINK_SHARED = $(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(SONAME),--version-script,src/package/exports.map
# The files that hold no path, and so are installed as they were built.
INSTALLED_AS_BUILT := $(addprefix $(BUILD)/,fleuron-decode fleuron.1 completion/fleuron completion/_fleuron)

.PHONY: install uninstall dist deb
all: $(BUILD)/$(SHARED_LIBRARY)

$(BUILD)/$(SHARED_LIBRARY): $(BUILD)/libfleuron.a src/package/exports.map
	$(LINK_SHARED) -Wl,--whole-archive $< -Wl,--no-whole-archive $(LIBRARIES) -o $@
	@ln -sf $(SHARED_LIBRARY) $(BUILD)/$(SONAME)
	@ln -sf $(SONAME) $(BUILD)/libfleuron.so

INSTALL_SETTINGS := DESTDIR PREFIX BINDIR LIBDIR LIBEXECDIR INCLUDEDIR DATADIR ZSHDIR BUILD VERSION SONAME \
	SHARED_LIBRARY AR LIBRARIES CLI_OBJECTS LINK_SHARED
shell_quoted = '$(subst ','\'',$(1))'
INSTALL_SCRIPT = $(foreach name,$(INSTALL_SETTINGS),$(name)=$(call shell_quoted,$($(name)))) \
	COMPILE=$(call shell_quoted,$(CC) $(LANGUAGE) -Iinclude -Isrc $(CPPFLAGS) $(CFLAGS)) \
	LINK=$(call shell_quoted,$(CC) $(CFLAGS) $(LDFLAGS)) sh src/package/install.sh

install: all $(INSTALLED_AS_BUILT)
	@$(INSTALL_SCRIPT) install

uninstall:
	@$(INSTALL_SCRIPT) uninstall

dist:
	@sh src/package/dist.sh $(BUILD) $(VERSION)

deb: all $(INSTALLED_AS_BUILT)
	@MAKE='$(MAKE)' sh src/package/deb.sh $(BUILD) $(VERSION)
