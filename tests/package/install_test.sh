#!/bin/sh
# Usage: install_test.sh BUILD VERSION. Installs into a temporary prefix, and uses what it finds there.
set -eu
source=$PWD
build=$1
version=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
prefix="$work/un préfixe"
unset FLEURON_DECODER FLEURON_KEY LD_LIBRARY_PATH

fail() {
    echo "test-install: $*" >&2
    exit 1
}

make_here() {
    $MAKE -s --no-print-directory -C "$source" "$@" >/dev/null
}

check_library() {
    nm -D --defined-only "$prefix/lib/libfleuron.so" | awk '{ print $3 }' | sort >exported
    cat "$prefix"/include/fleuron/*.h | $CC -E -P -I"$prefix/include" -x c - | grep -v '^typedef' |
        grep -oE '\bfleuron_[a-z0-9_]+\(' | tr -d '(' | sort -u >declared
    diff declared exported || fail "the headers (<) and the shared library's symbols (>) differ"
    if nm -g --defined-only "$prefix/lib/libfleuron.a" | grep -E '^[0-9a-f]+ ' | grep -viE ' (fleuron|fl)_'; then
        fail "the static library has symbols without a prefix"
    fi
    readelf -d "$prefix/lib/libfleuron.so" >dynamic
    grep -q "SONAME.*libfleuron.so.${version%%.*}]" dynamic || fail "wrong soname"
    ! grep -E 'NEEDED.*(heif|poppler)' dynamic || fail "the library links to a decoder"
    [ "$(pkg-config --modversion fleuron)" = "$version" ] || fail "wrong version in fleuron.pc"
}

# pkg-config escapes the space in the prefix for a shell to read, hence eval.
check_headers() {
    for header in "$prefix"/include/fleuron/*.h; do
        echo "#include <fleuron/${header##*/}>" >alone.c
        eval "$CC -std=c99 -Wall -Wextra -Wpedantic -Werror -fsyntax-only alone.c $cflags"
        eval "$CXX -std=c++11 -Wall -Wextra -Wpedantic -Werror -fsyntax-only -x c++ alone.c $cflags"
    done
    {
        echo '#include <fleuron/fleuron.h>'
        sed 's/.*/auto *use_& = \&&;/' declared
        sed -n 's/^#define \(FLEURON_\([A-Z_]*\)OPTIONS\)\b.*/\L\1\E default_\2 = \1;/p' "$prefix"/include/fleuron/*.h
        echo 'int main() {}'
    } >every.cpp
    eval "$CXX -std=c++11 -Wall -Wpedantic -Werror every.cpp $cflags $libs -o every"
    ./every
}

check_example() {
    awk '/^```c$/ { inside = 1; next } inside && /^```/ { exit } inside' "$source/README.md" >example.c
    [ -s example.c ] || fail "the README has no C example"
    eval "$CC -Wall -Wextra -Werror example.c $cflags $libs -o shared-example"
    eval "$CC example.c $cflags $(pkg-config --static --libs fleuron | sed 's/-lfleuron/-l:libfleuron.a/') -o static-example"
    ! readelf -d static-example | grep -q 'NEEDED.*libfleuron' || fail "the static example is not static"
    ./shared-example || fail "the README's example failed with the shared library"
    ./static-example || fail "the README's example failed with the static library"
}

check_command() {
    "$prefix/bin/fleuron" render ticket -k my.key --serial 7 -o issued.pdf >/dev/null
    # Moved, it finds its decoder by the relative path; without that decoder, it must not use the checkout's.
    mv "$prefix" moved
    "$work/moved/bin/fleuron" verify ticket -k my.key --serial 7 issued.pdf >/dev/null || fail "a moved install can't verify"
    mv moved/libexec hidden
    "$work/moved/bin/fleuron" verify ticket -k my.key --serial 7 issued.pdf 2>&1 | grep -q 'is missing' ||
        fail "the installed command found a decoder outside its prefix"
    mv hidden moved/libexec
    mv moved "$prefix"
    for file in man/man1/fleuron.1 bash-completion/completions/fleuron zsh/site-functions/_fleuron; do
        [ -s "$prefix/share/$file" ] || fail "$file is missing"
    done
}

check_uninstall() {
    make_here uninstall PREFIX="$prefix"
    [ -z "$(find "$prefix" ! -type d -o -name '*fleuron*')" ] || fail "uninstall left files behind"
}

check_packages() {
    make_here dist deb
    cd "$source"
    tar -tzf "$build/fleuron-$version.tar.gz" >"$work/listed"
    grep -qx "fleuron-$version/Makefile" "$work/listed" || fail "the tarball has no Makefile"
    [ "$(grep '\.key$' "$work/listed")" = "fleuron-$version/keys/demo.key" ] || fail "the tarball holds a key"
    package=$build/fleuron_${version}_$(dpkg --print-architecture).deb
    for needed in libsodium libheif poppler-utils librsvg2-bin fonts-; do
        dpkg-deb --field "$package" Depends | grep -q "$needed" || fail "the package doesn't depend on $needed"
    done
    dpkg-deb --extract "$package" "$work/unpacked"
    ! grep -rlF -e "$source/" -e /debian/fleuron "$work/unpacked/usr/bin" "$work"/unpacked/usr/lib* ||
        fail "the package holds a path of its build"
    cd "$work"
    unpacked/usr/bin/fleuron verify ticket -k my.key --serial 7 issued.pdf >/dev/null || fail "the package can't verify"
}

make_here install PREFIX="$prefix"
cd "$work"
export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
cflags=$(pkg-config --cflags fleuron)
libs=$(pkg-config --libs fleuron)
"$prefix/bin/fleuron" keygen -o my.key >/dev/null 2>&1
check_library
check_headers
check_command
check_example
check_uninstall
check_packages
echo "test-install: passed"
