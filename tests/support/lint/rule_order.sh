#!/bin/bash
# Fails if reading the makefiles in reverse gives any variable or rule other words.
set -euo pipefail

# Make's database, as one "NAME WORD" line for each word of a variable or a rule.
database() {
    { MAKEFLAGS='' MAKELEVEL='' LC_ALL=C make --print-data-base --question BUILD=build/none INCLUDE_ORDER="$1" help || [ $? = 1 ]; } |
        sed -E '/^(# )?(MAKE[A-Z_]*|MFLAGS|INCLUDE_ORDER|-\*-command-variables-\*-) /d; s/^# ([A-Z_]+ [:+]?= )/\1/; /^#/d' |
        awk '{ for (i = 1; i <= NF; i++) print $1, $i }' | sort -u
}

forward=$(database strip)
reversed=$(database reversed)
diff <(echo "$forward") <(echo "$reversed") >&2 || {
    echo "These depend on the order of inclusion. Move what another folder uses into a names.mk." >&2
    exit 1
}
