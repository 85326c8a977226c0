#!/usr/bin/env bash
# Usage: libraries.sh SOURCES OUT COMPILER-OPTION...
# Builds the libraries that lcdcheck links, for WebAssembly: their objects go into OUT/objects, their headers into
# OUT/include. $LINK_OPTIONS and $GAPS have more options, for linking and for compiling.
set -euo pipefail
sources=$(realpath "$1")
rm -rf "$2" && mkdir -p "$2"/{include,objects}
cd "$2"
shift 2
read -ra gaps <<<"${GAPS:?}"

cp "$sources"/{zlib/{zlib,zconf}.h,jansson/src/jansson.h,lz4/lib/lz4.h,giflib/gif_lib.h,libzip/lib/zip.h} include
cp "$sources"/libpng1.6/{png,pngconf}.h include
cp "$sources"/libpng1.6/scripts/pnglibconf.h.prebuilt include/pnglibconf.h
sed 's/@json_inline@/inline/; s/@json_have_long_long@/1/; s/@[a-z_]*@/0/' \
    "$sources"/jansson/src/jansson_config.h.in >include/jansson_config.h
echo "#define HAVE_STDINT_H 1" >include/jansson_private_config.h

# libzip writes some of its own source when it is configured, and not the same in each version.
cmake -S "$sources/libzip" -B libzip -DCMAKE_SYSTEM_NAME=Generic -DCMAKE_C_COMPILER=clang \
    -DCMAKE_C_FLAGS="$* -w" -DCMAKE_EXE_LINKER_FLAGS="$LINK_OPTIONS" \
    -DZLIB_LIBRARY=none -DZLIB_INCLUDE_DIR="$PWD/include" \
    -D{BUILD_{SHARED_LIBS,TOOLS,REGRESS,EXAMPLES,DOC,OSSFUZZ},ENABLE_{GNUTLS,MBEDTLS,OPENSSL,BZIP2,LZMA,ZSTD}}=OFF \
    >libzip.log 2>&1 || { cat libzip.log >&2; exit 1; }
cp libzip/zipconf.h include
strings=$sources/libzip/cmake/GenerateZipErrorStrings.cmake
[ ! -e "$strings" ] || (cd libzip && cmake -DPROJECT_SOURCE_DIR="$sources/libzip" -P "$strings")

cd objects
{
    printf '%s\0' "$sources"/zlib/{adler32,crc32,deflate,inffast,inflate,inftrees,trees,uncompr,zutil}.c \
        "$sources"/jansson/src/*.c "$sources"/lz4/lib/lz4.c "$sources"/giflib/{egif_lib,gif_err,gif_hash,gifalloc,openbsd-reallocarray}.c \
        "$sources"/libpng1.6/png{,error,get,mem,read,rio,rtran,rutil,set,trans,wio,write,wtran,wutil}.c
    find ../libzip -name zip_err_str.c -print0
    find "$sources/libzip/lib" -name '*.c' -regextype egrep ! -regex '.*(crypto|win|uwp|bzip2|xz|zstd|mkstemp)[^/]*' -print0
    printf '%s\0' "$sources"/libzip/lib/zip_source_window.c
} | xargs -0 -n 24 -P "$(nproc)" clang "$@" "${gaps[@]}" -w -DHAVE_UNISTD_H -I../include -I../libzip -I"$sources/libzip/lib" -c
