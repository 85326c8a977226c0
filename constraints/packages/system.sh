#!/usr/bin/env bash
# Usage: system.sh check|install GROUP...
# Finds what is missing of those groups of debian.txt. `install` gets it through apt, where there is one.
# Whatever is still missing is named, with status 1. The groups `unpacked` and `sources` go under $PACKAGES.
set -euo pipefail
list=$(dirname "$0")/debian.txt
action=$1
shift
CROSS=${CROSS:-riscv64-unknown-elf-}
UNPACKED=${PACKAGES:?}/unpacked
SOURCES=$PACKAGES/sources
PATH=$UNPACKED/usr/sbin:$PATH:/usr/sbin

has_apt() { type -P apt-get >/dev/null && type -P dpkg-query >/dev/null; }

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif type -P sudo >/dev/null; then
        sudo "$@"
    else
        echo "setup: installing packages needs root, and there is no sudo. Run this once as root." >&2
        exit 1
    fi
}

at_least() { printf '%s\n' "$2" "$1" | sort -C -V; }

first_version() { grep -oE '[0-9]+\.[0-9]+' | sed -n 1p; }

is_installed() { [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]; }

is_present() {
    local package=$1 sign=${2/#riscv64-unknown-elf-/$CROSS}
    case $sign in
    -) ! has_apt || is_installed "$package" ;;
    *.h) printf '#include <%s>\n' "$sign" | ${CC:-cc} -E - ;;
    *.specs) "${CROSS}gcc" --specs="$sign" -E - </dev/null ;;
    *.py) python3 -c "import ${sign%.py}" ;;
    *'>='*) at_least "$("${sign%>=*}" --version 2>&1 | first_version)" "${sign#*>=}" ;;
    *) type -P "$sign" ;;
    esac >/dev/null 2>&1
}

# Prints "GROUP PACKAGE SIGN" for each.
missing() {
    local group package sign
    awk -v wanted=" $* " '/^\[/ { group = substr($1, 2, length($1) - 2) }
        /^[a-z0-9]/ && index(wanted, " " group " ") { print group, $1, $2 }' "$list" |
        while read -r group package sign; do
            if [ "$group" = sources ]; then
                [ -e "$SOURCES/$package/$sign" ]
            else
                is_present "$package" "$sign"
            fi || echo "$group $package $sign"
        done
}

# Stops before anything is installed, if apt cannot give all that is missing.
require_candidates() {
    local package sign offered status=0
    while read -r _ package sign; do
        offered=$(LC_ALL=C apt-cache policy "$package" | sed -n 's/^ *Candidate: \([0-9]*:\)\?\([0-9].*\)/\2/p')
        if [ -z "$offered" ]; then
            echo "setup: this system's apt has no $package" >&2
            status=1
        elif [[ $sign == *'>='* ]] && ! at_least "$offered" "${sign#*>=}"; then
            echo "setup: this system's apt has $package $offered, and ${sign#*>=} or later is needed" >&2
            status=1
        fi
    done
    [ $status = 0 ] || echo "setup: nothing was installed. Get those some other way, and run this again." >&2
    return $status
}

# Packages ask policy-rc.d before they start a service. Ours refuses only this script's own apt, so one that a
# crash leaves behind changes nothing.
install_without_services() {
    local policy=/usr/sbin/policy-rc.d
    if [ ! -e $policy ]; then
        # shellcheck disable=SC2016
        printf '%s\n' '#!/bin/sh' '[ -z "$ICELCD_SETUP" ] || exit 101' | as_root install /dev/stdin $policy
        # shellcheck disable=SC2064
        trap "as_root rm -f $policy" EXIT
    fi
    echo "setup: installing $*"
    as_root env ICELCD_SETUP=1 DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=600 "$@" >/dev/null
}

unpack() {
    echo "setup: unpacking $1 under $UNPACKED"
    mkdir -p "$UNPACKED"
    (cd "$UNPACKED" && apt-get download -qq -o APT::Sandbox::User="$(id -un)" "$1" && dpkg -x "$1"_*.deb . && rm "$1"_*.deb)
}

# apt-get source needs a deb-src line, which few systems have. This one is private, and names the system's own archive.
unpack_sources() {
    local apt=$SOURCES/.apt package address file hash
    local private=(-o Dir::Etc::SourceList="$apt/sources.list" -o Dir::Etc::SourceParts=/dev/null
        -o Dir::State::Lists="$apt/lists" -o Dir::Cache="$apt" -o APT::Sandbox::User="$(id -un)")
    echo "setup: unpacking the sources of $* under $SOURCES"
    rm -rf "$apt" && mkdir -p "$apt/lists/partial"
    apt-cache madison zlib1g-dev | awk -F '|' '{ split($3, at, "[ ]+"); sub("/", " ", at[3]); line = at[2] " " at[3] }
        END { print "deb-src", line }' >"$apt/sources.list"
    apt-get "${private[@]}" update -qq
    for package; do
        read -r address file _ hash < <(apt-get "${private[@]}" source -qq --print-uris --only-source "$package" |
            grep -E '\.orig\.tar\.[a-z0-9]+ ') || continue
        /usr/lib/apt/apt-helper "${private[@]}" -qq download-file "${address//\'/}" "$apt/$file" "$hash"
        mkdir "$apt/$package"
        tar -xf "$apt/$file" --no-same-owner --strip-components=1 -C "$apt/$package"
        rm -rf "${SOURCES:?}/$package"
        mv "$apt/$package" "$SOURCES"
    done
    rm -rf "$apt"
}

absent=$(missing "$@")
if [ -n "$absent" ] && [ "$action" = install ] && has_apt; then
    as_root apt-get update -qq || echo "setup: apt could not refresh every list; going on with those that it has" >&2
    awk '$1 != "sources"' <<<"$absent" | require_candidates
    mapfile -t packages < <(awk '$1 != "unpacked" && $1 != "sources" { print $2 }' <<<"$absent")
    [ ${#packages[@]} = 0 ] || install_without_services "${packages[@]}"
    awk '$1 == "unpacked" { print $2 }' <<<"$absent" | while read -r package; do unpack "$package"; done
    mapfile -t packages < <(awk '$1 == "sources" { print $2 }' <<<"$absent")
    [ ${#packages[@]} = 0 ] || unpack_sources "${packages[@]}"
    absent=$(missing "$@")
fi
[ -n "$absent" ] || exit 0

{
    echo "setup: these are missing or too old:"
    awk -v sources="$SOURCES" '$1 == "sources" { printf "    the source of %-18s unpacked as %s/%s\n", $2, sources, $2; next }
        { printf "    %-32s Debian package %s\n", $3 == "-" ? $2 : $3, $2 }' <<<"$absent"
    if ! has_apt; then
        echo "This system has no apt. Install them with its own package manager, and run this again."
    elif [ "$action" = check ]; then
        echo "\`make setup\` installs them."
    elif grep -qv '^sources ' <<<"$absent"; then
        echo "Their packages are installed, so look for older copies that come first on the PATH."
    fi
} >&2
exit 1
