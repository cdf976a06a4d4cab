# The default profile is compiled in, so that --press needs no set-up.
GENERATED_SOURCES += $(BUILD)/generated/default_profile.c

$(BUILD)/generated/default_profile.c: src/output/profile/fogra39.icc
	@mkdir -p $(@D)
	{ echo '#include "output/default_profile.h"'; echo 'const unsigned char fl_default_profile[] = {'; \
		od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g'; \
		echo '};'; echo 'const size_t fl_default_profile_size = sizeof fl_default_profile;'; } > $@
