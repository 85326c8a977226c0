#!/usr/bin/env bash
# Usage: assemble.sh WASM EXAMPLE LCDCHECK SOURCES
# Prints page.html with everything that it needs inside. Its policy lets it run only its own script, and reach no network.
set -euo pipefail
here=$(dirname "$0")
wasm=$1 example=$2 lcdcheck=$3 sources=$4

packed() { printf '<script id=%s type=text/plain>%s</script>\n' "$1" "$(gzip -9n <"$2" | base64 -w0)"; }

# The libraries' licences ask for this, since the page is a copy of them.
licences() {
    local file
    for file in LICENSE "$sources"/{giflib/COPYING,{jansson,libpng1.6,libzip,lz4/lib,zlib}/LICENSE} /usr/share/doc/wasi-libc/copyright; do
        [ ! -e "$file" ] || printf '== %s\n\n%s\n\n' "${file#"$sources"/}" "$(cat "$file")"
    done | sed 's/&/\&amp;/g; s/</\&lt;/g'
}

script=$(cat "$here"/{runner,form,page}.js)
hash=$(printf %s "$script" | sha256sum | cut -c-64 | tr a-f A-F | basenc -d --base16 | base64)
report=$("$lcdcheck" --panel hd44780 --html - "$example" 2>/dev/null) || [ $? = 1 ]

while IFS= read -r line; do
    case $line in
    '<!-- @policy -->')
        echo "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; base-uri 'none'; form-action 'none';" \
            "script-src 'sha256-$hash' 'wasm-unsafe-eval'; worker-src blob:; img-src data:; style-src 'unsafe-inline'\">"
        ;;
    '<!-- @styles -->')
        sed -n '/^<style>$/,/<\/style>/p' <<<"$report"
        printf '<style>\n%s\n</style>\n' "$(cat "$here/page.css")"
        ;;
    '<!-- @scripts -->')
        grep '^<footer>' <<<"$report"
        printf '<details><summary>Licences</summary><pre id=licences>%s</pre></details>\n' "$(licences)"
        packed program "$wasm"
        packed example "$example"
        printf '<script id=worker type=text/plain>%s</script>\n' "$(cat "$here"/{system,worker}.js)"
        printf '<script>%s</script>\n' "$script"
        ;;
    *) printf '%s\n' "$line" ;;
    esac
done <"$here/page.html"
