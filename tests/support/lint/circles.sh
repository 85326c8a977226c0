#!/bin/bash
# circles.sh NM TREE OBJECT...: fails if source files use one another's functions or data in a circle.
# The objects lie under TREE as their sources do under the top.
set -euo pipefail
nm=$1 tree=$2
shift 2

# "USER DEFINER SYMBOL" for each use of another file's symbol.
uses=$("$nm" --portability --print-file-name --extern-only "$@" | awk -v tree="$tree/" '
    { file = substr($1, length(tree) + 1); sub(/\.o:$/, ".c", file) }
    $3 == "U" { user[++count] = file; symbol[count] = $2; next }
    { definer[$2] = file }
    END { for (i = 1; i <= count; i++) if (symbol[i] in definer) print user[i], definer[symbol[i]], symbol[i] }')

circles=$(cut -d ' ' -f 1,2 <<<"$uses" | sort -u | LC_ALL=C tsort 2>&1 >/dev/null) && exit

# tsort names the files of each circle. Add the symbols that join them.
awk 'function show(   from, to) {
         if (size) print "These files use one another in a circle:"
         for (from = 1; from <= size; from++) {
             to = file[from % size + 1]
             print "    " file[from] " uses " to ":" symbols[file[from], to]
         }
         size = 0
     }
     NR == FNR { symbols[$1, $2] = symbols[$1, $2] " " $3; next }
     /contains a loop/ { show(); next }
     { file[++size] = $2 }
     END { show() }' <(echo "$uses") <(echo "$circles") >&2
exit 1
