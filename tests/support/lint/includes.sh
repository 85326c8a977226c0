#!/bin/bash
# includes.sh ROOM...: fails on an include that points up this order of sim/'s rooms, or from the display
# library's core to the layers above it.
set -euo pipefail

mapfile -t files < <(find sim firmware/lcd/core -name '*.[ch]' -o -name '*.cpp' | sort)

awk -v rooms="$*" '
    function refuse(why) { print FILENAME ":" FNR ": " why; failed = 1 }
    BEGIN { for (count = split(rooms, room); count; count--) rank[room[count]] = count }
    FNR == 1 {
        split(FILENAME, own, "/")
        if (own[1] == "sim" && !(own[2] in rank)) refuse("sim/" own[2] " is not among the ROOMS of sim/names.mk")
    }
    /^[ \t]*#[ \t]*include/ {
        split($0, words, /["<>]/)
        header = words[2]
        split(header, other, "/")
        if (header ~ /(^|\/)\.\.?\//)
            refuse("give the path of " header " from " own[1] "/")
        else if (own[1] == "firmware" && header ~ /^lcd\/(text|graphics)\//)
            refuse("the core may not include " header)
        else if (own[1] == "sim" && own[2] in rank && other[1] in rank && rank[other[1]] > rank[own[2]])
            refuse(own[2] " may not include " header ", as " other[1] " comes after it")
    }
    END { exit failed }' "${files[@]}" >&2
