#!/bin/sh
# Usage: dist.sh BUILD VERSION. Writes BUILD/fleuron-VERSION.tar.gz, the same bytes for the same files and commit.
set -eu
name=fleuron-$2
mkdir -p "$1"

# Only what git tracks, so that a stray key stays behind. An unpacked tarball has no git, and goes by name.
if [ -e .git ]; then
    git ls-files -z >"$1/$name.list"
    date=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct)}
else
    find Makefile README.md .ci .clang-format .clang-tidy .gitignore docs include patterns src tests keys/demo.key \
        -type f \( ! -name '*.key' -o -path keys/demo.key \) -print0 >"$1/$name.list"
    date=${SOURCE_DATE_EPOCH:-$(stat -c %Y Makefile)}
fi
LC_ALL=C sort -z -o "$1/$name.list" "$1/$name.list"
tar --create --file "$1/$name.tar" --transform "s,^,$name/,S" --mtime "@$date" --owner 0 --group 0 --numeric-owner \
    --mode u+w,go-w,a+rX --null --files-from "$1/$name.list"
rm "$1/$name.list"
gzip -9nf "$1/$name.tar"
echo "Wrote $1/$name.tar.gz"
