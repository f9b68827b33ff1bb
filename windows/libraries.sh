# shellcheck shell=bash disable=SC2154
# Builds Homeward's libraries for Windows from Debian's source packages, into $prefix. Source it.

# Lets apt fetch sources from wherever it fetches programs, without changing the system's own lists.
list_sources() {
    mkdir -p "$cache/apt/lists/partial"
    # shellcheck disable=SC2016
    apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' 'Created-By: Packages' 'Origin: Debian' |
        sort -u >"$cache/apt/sources.list"
    source_apt update -qq
}

source_apt() {
    apt-get -o "Dir::Etc::SourceList=$cache/apt/sources.list" -o Dir::Etc::SourceParts=- \
        -o "Dir::State::Lists=$cache/apt/lists" -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache= \
        -o "APT::Sandbox::User=$(id -un)" "$@"
}

# Only the makers' own tarball is taken. Debian's patches are for Linux.
unpack_source() {
    local folder=$cache/sources/$1
    if [[ -e $folder/CMakeLists.txt ]]; then return; fi
    if [[ ! -e $cache/apt/sources.list ]]; then list_sources; fi
    mkdir -p "$folder" "$cache/tarballs/$1"
    (cd "$cache/tarballs/$1" && source_apt source -qq --tar-only "$1")
    tar -xf "$cache/tarballs/$1"/*.orig.tar.?z -C "$folder" --strip-components 1
}

# Arguments: a source package and its CMake options. It is built again only if those have changed.
build_library() {
    local name=$1 work=$cache/work/$1
    if [[ $(cat "$prefix/built-$name" 2>/dev/null) == "$*" ]]; then return; fi
    echo "Building $name for Windows" >&2
    unpack_source "$name"
    cmake -S "$cache/sources/$name" -B "$work" -G Ninja --toolchain "$root/windows/toolchain.cmake" --log-level=WARNING \
        -Wno-dev -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX="$prefix" -DBUILD_SHARED_LIBS=OFF "${@:2}"
    cmake --build "$work" --parallel "$(cores)"
    cmake --install "$work" >/dev/null
    echo "$*" >"$prefix/built-$name"
    rm -r "$work"
}

build_qt() {
    local feature off=()
    # Programs do not link without direct2d, so that stays.
    for feature in network sql xml dbus concurrent testlib opengl vulkan icu tabletevent ico gif jpeg \
        textmarkdownreader textmarkdownwriter textodfwriter androiddeployqt pkg_config; do
        off+=("-DFEATURE_$feature=OFF")
    done
    build_library qt6-base "${host_qt[@]}" "${off[@]}" -DINPUT_opengl=no -DQT_BUILD_EXAMPLES=OFF -DQT_BUILD_TESTS=OFF \
        -DFEATURE_system_zlib=ON -DQT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON '-DCMAKE_CXX_FLAGS_RELEASE=-O1 -DNDEBUG'
}

build_libraries() {
    build_library highway -DBUILD_TESTING=OFF -DHWY_ENABLE_TESTS=OFF -DHWY_ENABLE_EXAMPLES=OFF -DHWY_ENABLE_CONTRIB=OFF
    mkdir -p "$prefix/lib/cmake/hwy"
    cp -p "$root/windows/hwy-config.cmake" "$host_cmake/hwy/hwy-config-version.cmake" "$prefix/lib/cmake/hwy"
    build_library libzip -DBUILD_{TOOLS,REGRESS,EXAMPLES,DOC}=OFF \
        -DENABLE_{BZIP2,LZMA,ZSTD,GNUTLS,MBEDTLS,OPENSSL,WINDOWS_CRYPTO}=OFF
    # Its test cannot be left out, and is linked as C.
    build_library uchardet -DBUILD_BINARY=OFF -DCMAKE_C_STANDARD_LIBRARIES=-lstdc++
    build_library libxlsxwriter
    build_library libical3 -DSTATIC_ONLY=ON -D{WITH_CXX_BINDINGS,ICAL_GLIB,ICAL_BUILD_DOCS,LIBICAL_BUILD_TESTING}=OFF \
        -DCMAKE_DISABLE_FIND_PACKAGE_{ICU,BerkeleyDB}=ON
    build_library googletest
    # Beside the libraries that ask for it, so that it is found before the one for zlib1.dll.
    cp -p /usr/x86_64-w64-mingw32/lib/libz.a "$prefix/lib"
    # These two are headers alone.
    mkdir -p "$prefix/share/cmake"
    cp -rp /usr/include/{CLI,lemon} "$prefix/include"
    cp -rp /usr/share/cmake/CLI11 "$prefix/share/cmake"
    build_qt
}
