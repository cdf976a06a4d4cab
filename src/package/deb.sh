#!/bin/sh
# Usage: deb.sh BUILD VERSION. Writes BUILD/fleuron_VERSION_ARCHITECTURE.deb.
set -eu
umask 022
build=$1
version=$2
architecture=$(dpkg --print-architecture)
lib=usr/lib/$(dpkg-architecture -qDEB_HOST_MULTIARCH)
maintainer="none (local build)"
[ -z "${DEBEMAIL:-}" ] || maintainer="${DEBFULLNAME:-$DEBEMAIL} <$DEBEMAIL>"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/debian/fleuron
$MAKE --no-print-directory install DESTDIR="$root" PREFIX=/usr LIBDIR="/$lib" \
    ZSHDIR=/usr/share/zsh/vendor-completions >/dev/null

set -- "$root/usr/bin/fleuron" "$root/usr/libexec/fleuron/fleuron-decode" "$root/$lib/libfleuron.so.$version"
strip --strip-unneeded --remove-section=.comment "$@"
strip --strip-debug --enable-deterministic-archives "$root/$lib/libfleuron.a"
gzip -9n "$root/usr/share/man/man1/fleuron.1"

mkdir "$root/DEBIAN"
echo "libfleuron ${version%%.*} fleuron (>= $version)" >"$root/DEBIAN/shlibs"
echo "activate-noawait ldconfig" >"$root/DEBIAN/triggers"
(cd "$root" && find usr -type f -print0 | LC_ALL=C sort -z | xargs -0 md5sum >DEBIAN/md5sums)

# dpkg-shlibdeps works only in a source package's folder.
printf 'Source: fleuron\n\nPackage: fleuron\nArchitecture: any\n' >"$work/debian/control"
libraries=$(cd "$work" && dpkg-shlibdeps --warnings=0 -O "$@")
tools_and_fonts=$(sed 's/#.*//' .ci/packages/run.txt | xargs printf ', %s')

cat >"$root/DEBIAN/control" <<END
Package: fleuron
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk --apparent-size "$root/usr" | cut -f1)
Depends: ${libraries#shlibs:Depends=}$tools_and_fonts
Section: graphics
Priority: optional
Description: keyed security printing that verifies from a scan
 Fleuron turns a secret key into guilloche artwork for certificates, vouchers
 and tickets, writes it as PDF, SVG, PNG or press plates, and tells whether a
 file, a scan or a photo carries that key's pattern.
 .
 This package holds the command, the C library and its headers.
END

package=$build/fleuron_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$root" "$package" >/dev/null
echo "Wrote $package"
