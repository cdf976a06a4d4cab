#!/bin/sh
# Usage: install.sh install|uninstall. Run by rules.mk, which passes its settings in the environment.
# COMPILE, LINK, LINK_SHARED and the lists of files are split into words on purpose.
# shellcheck disable=SC2086,SC2153
set -eu
umask 022

# A shell other than bash leaves the tilde of PREFIX=~/.local as it is.
absolute() {
    case $1 in
    /*) printf '%s\n' "$1" ;;
    \~ | \~/*) printf '%s\n' "$HOME${1#\~}" ;;
    *) printf '%s\n' "$PWD/$1" ;;
    esac
}

bin=$(absolute "$BINDIR")
lib=$(absolute "$LIBDIR")
libexec=$(absolute "$LIBEXECDIR")/fleuron
include=$(absolute "$INCLUDEDIR")
data=$(absolute "$DATADIR")
zsh=$(absolute "$ZSHDIR")
doc=$data/doc/fleuron

# Calls `$1 MODE SOURCE DESTINATION` for each installed file. MODE is `link` for a symbolic link.
each_file() {
    $1 755 "$linked/fleuron" "$bin/fleuron"
    $1 755 "$BUILD/fleuron-decode" "$libexec/fleuron-decode"
    $1 644 "$linked/libfleuron.a" "$lib/libfleuron.a"
    $1 644 "$linked/$SHARED_LIBRARY" "$lib/$SHARED_LIBRARY"
    $1 link "$SHARED_LIBRARY" "$lib/$SONAME"
    $1 link "$SONAME" "$lib/libfleuron.so"
    $1 644 "$linked/fleuron.pc" "$lib/pkgconfig/fleuron.pc"
    $1 644 "$BUILD/fleuron.1" "$data/man/man1/fleuron.1"
    $1 644 "$BUILD/completion/fleuron" "$data/bash-completion/completions/fleuron"
    $1 644 "$BUILD/completion/_fleuron" "$zsh/_fleuron"
    for file in include/fleuron/*.h; do
        $1 644 "$file" "$include/${file#include/}"
    done
    for file in README.md docs/*.md docs/*.json docs/*.png docs/*.jpg docs/*/*.png docs/*/*.jpg docs/*/*.yaml \
        patterns/*.yaml patterns/*/*.yaml; do
        [ ! -f "$file" ] || $1 644 "$file" "$doc/$file"
    done
}

put() {
    mkdir -p "$(dirname "$DESTDIR$3")"
    if [ "$1" = link ]; then
        ln -sf "$2" "$DESTDIR$3"
    else
        install -m "$1" "$2" "$DESTDIR$3"
    fi
}

take_away() {
    rm -f "$DESTDIR$3"
}

# With a backslash before each of the characters in $1.
escaped() {
    printf '%s\n' "$2" | sed "s/[$1\\\\]/\\\\&/g"
}

write_pkg_config() {
    # The loader searches no other folder unless it is told to.
    case $lib in
    /lib* | /usr/lib*) run_path= ;;
    *) run_path=" -Wl,-rpath,\${libdir}" ;;
    esac
    cat <<END
prefix=$(escaped " '\"#" "$(absolute "${PREFIX:-/}")")
libdir=$(escaped " '\"#" "$lib")
includedir=$(escaped " '\"#" "$include")

Name: fleuron
Description: Keyed security printing: guilloche artwork that verifies from a scan
Version: $VERSION
Cflags: -I\${includedir}
Libs: -L\${libdir}$run_path -lfleuron
Libs.private: $LIBRARIES
END
}

# The library holds the decoder's path, so it is linked afresh. That happens outside the build folder, so that
# `sudo make install` leaves nothing there that belongs to root.
link_for_destination() {
    $COMPILE -DFL_DECODER_PATH="\"$(escaped '"' "$libexec")/fleuron-decode\"" -c src/capture/locate.c \
        -o "$linked/locate.o"
    cp "$BUILD/libfleuron.a" "$linked"
    $AR rs "$linked/libfleuron.a" "$linked/locate.o"
    $LINK $CLI_OBJECTS "$linked/libfleuron.a" $LIBRARIES -o "$linked/fleuron"
    $LINK_SHARED -Wl,--whole-archive "$linked/libfleuron.a" -Wl,--no-whole-archive $LIBRARIES \
        -o "$linked/$SHARED_LIBRARY"
    write_pkg_config >"$linked/fleuron.pc"
}

linked=$(mktemp -d)
trap 'rm -rf "$linked"' EXIT
if [ "$1" = install ]; then
    link_for_destination
    each_file put
    echo "Installed $DESTDIR$bin/fleuron"
else
    each_file take_away
    for folder in "$libexec" "$include/fleuron" "$doc"; do
        [ ! -d "$DESTDIR$folder" ] || find "$DESTDIR$folder" -type d -empty -delete
    done
fi
