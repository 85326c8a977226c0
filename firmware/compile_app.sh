#!/bin/bash
# compile_app.sh CROSS IMAGEGEN FOLDER OUT OPTION...: compiles the app in FOLDER into the folder OUT, with the
# compiler's OPTIONs. OUT/link.options then names the objects, and the printf that they need.
set -euo pipefail
cross=$1 imagegen=$2 folder=$3 out=$4
shift 4

c_options=(-D_POSIX_C_SOURCE=200809L)
cxx_options=(-std=gnu++17 -fno-exceptions -fno-rtti -fno-threadsafe-statics -fno-use-cxa-atexit)
chosen_printf=
for option; do
    case $option in
    -std=*++*) cxx_options+=("$option") ;;
    -std=* | -W*-prototypes) c_options+=("$option") ;;
    [!-]*.[coaS]) ;; # a further file, for the link
    *) c_options+=("$option") cxx_options+=("$option") ;;
    esac
    case $option in -DPICOLIBC_*_PRINTF_SCANF) chosen_printf=$option ;; esac
done

# The files with these endings, from the folder down, each ended by a NUL.
files_like() {
    local names=(-false) ending
    for ending; do names+=(-o "${match:--name}" "*.$ending"); done
    (cd -- "$folder" && find -L . -mindepth 1 \( -name '.*' -o -type d \( -name build -o -name test -o -name tests \) \) \
        -prune -o -type f \( "${names[@]}" \) -printf '%P\0') | LC_ALL=C sort -z
}

# Like pieces of code are not merged, or a crash in one would be reported at the line of another.
compile() {
    local -n options=$1
    "${cross}gcc" -iquote "$folder" -iquote "$out" -ffat-lto-objects -fno-crossjumping -fno-tree-tail-merge \
        "${options[@]}" -c "$2" -o "$3" || return
    [[ ${options[*]} != *-MP* ]] || echo "$2:" >>"${3%.o}.d" # as -MP does for headers, so that it may be deleted
}

# The text among an object's constants. Outside the sections of literals, it has to be mostly text.
strings_of() {
    "${cross}readelf" -SW "$1" | grep -oE ' \.s?(ro)?data[^ ]*' | sed 's/^ /--string-dump=/' |
        LC_ALL=C xargs -r "${cross}readelf" "$1" 2>/dev/null |
        LC_ALL=C awk '/^String dump/ { literals = /\.str[0-9]/; next }
                      { plain = $0; gsub(/[\302-\364][\200-\277]+|\^[IJM]/, "", plain) }
                      { sub(/^ *\[[ 0-9a-f]*\]  /, "", plain); odd = gsub(/[\177-\377]|\^[^ ]/, "", plain) }
                      literals || odd * 3 <= length(plain)' || true
}

# The small printf has no floating point and no 64 bits. "50% full" is no format; "%%.%df" makes one.
# In an app that calls strftime(), "%a" and "%e %b" are taken for its formats.
needs_full_printf() {
    local wide='(l?[aAeEfFgG]|L[a-gA-G]|(ll|j)[diouxXn])' object dates=
    [[ $("${cross}nm" -u "$@" /dev/null 2>&1) != *' strftime'* ]] || dates='/%[YyBbmHIMT]/d; s/%[aA]//g'
    for object; do strings_of "$object"; done |
        LC_ALL=C sed -E 's/%%([-+#0-9.]*%[du])+/%1/g; s/%%//g; s/% [a-zA-Z]{2}//g; '"$dates" |
        LC_ALL=C grep -E "%[-+ #0-9\$*.]*$wide" >/dev/null
}

defines_main() {
    "${cross}readelf" -sW "$1" | grep -E ' FUNC .* [0-9]+ main$' >/dev/null
}

rm -rf "$out" && mkdir -p "$out"
mapfile -d '' images < <(match=-iname files_like png pbm xbm)
mapfile -d '' sources < <(files_like c cpp cc cxx)

# A subfolder's file is linked only if something uses it, so it may also be #included, have a main of its own, or
# be meant for another machine.
linked=() on_demand=() mains=() has_main=
((${#images[@]} == 0)) || "$imagegen" "$folder" "$out" "${images[@]}"
for i in "${!sources[@]}"; do
    source=${sources[i]} object=$out/$i.o
    if ! compile "$([[ $source == *.c ]] && echo c_options || echo cxx_options)" "$folder/$source" "$object"; then
        [[ $source == */*.c && $* != *-Werror* ]] || exit 1
        echo "$folder/$source: warning: left out, as it does not compile. The link fails if it is needed" >&2
    elif [[ $source != */* || $("${cross}readelf" -SW "$object") == *.init_array* ]]; then
        linked+=("$object")
        ! defines_main "$object" || has_main=yes
    else
        on_demand+=("$object")
        ! defines_main "$object" || mains+=("$source")
    fi
done
if [[ -z $has_main ]] && ((${#mains[@]} > 1)); then
    echo "$folder: error: main() is in several subfolders: ${mains[*]}. Move the right one to the top" >&2
    exit 1
fi

if [[ -z $chosen_printf ]]; then
    chosen_printf=-DPICOLIBC_INTEGER_PRINTF_SCANF
    ! needs_full_printf "${linked[@]}" "${on_demand[@]}" || chosen_printf=-DPICOLIBC_DOUBLE_PRINTF_SCANF
fi
if ((${#images[@]})); then
    compile c_options "$out/images.c" "$out/images.o"
    on_demand+=("$out/images.o")
fi
"${cross}ar" qcs "$out/app.a" "${on_demand[@]}"
printf '%s\n' "$chosen_printf" -Wl,--undefined=main "${linked[@]}" "$out/app.a" >"$out/link.options"
