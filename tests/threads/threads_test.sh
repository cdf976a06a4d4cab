#!/bin/sh
# Usage: threads_test.sh FOLDER. Runs each threaded path of the command in FOLDER, which ThreadSanitizer watches.
set -eu
programs=$1
design=$PWD/tests/faults/everything.yaml
export FLEURON_KEY="$PWD/keys/demo.key"
export TSAN_OPTIONS="halt_on_error=1:exitcode=66:suppressions='$PWD/tests/threads/races.supp'"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# The sanitizer of gcc 12 can't start under the widest address randomisation of newer kernels.
fixed_addresses=
! setarch -R true 2>/dev/null || fixed_addresses="setarch -R"

# Usage: expect STATUSES PROGRAM ARGUMENT...
expect() {
    wanted=$1
    program=$2
    shift 2
    status=0
    $fixed_addresses "$programs/$program" "$@" >log 2>&1 || status=$?
    case " $wanted " in
    *" $status "*) ;;
    *)
        cat log >&2
        echo "test-threads: $program $* exited $status" >&2
        exit 1
        ;;
    esac
}

expect 66 race
printf 'serial,name\n1,Ann\n2,Bo\n3,Cy\n4,Di\n5,Ed\n6,Flo\n' >rows.csv

for output in one.png one.svg 'plate-{ink}.tif'; do
    expect 0 fleuron render "$design" -j 4 --serial 3 --field name=Cy -o "$output"
done
expect 0 fleuron render "$design" -j 4 --serial 3 --field name=Cy --press spot --marks -o one.pdf
expect 0 fleuron batch "$design" -j 4 --data rows.csv --dpi 150 -o 'each/{serial}.png'
expect 0 fleuron batch "$design" -j 4 --data rows.csv --press cmyk -o 'each/{serial}.pdf'
expect 0 fleuron batch "$design" -j 4 --data rows.csv --sheet A4 -o sheets.pdf
expect 0 fleuron verify "$design" -j 4 --data rows.csv --map map.png one.png
expect "0 1" fleuron check "$design" -j 4 --process laser
echo "test-threads: passed"
