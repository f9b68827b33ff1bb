# shellcheck shell=bash
# What the scripts share. Source it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

use_preset() {
    preset=$1
    build="$root/build/$preset"
}
use_preset release

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# Installs what is missing of the given groups of packages.txt.
install_packages() {
    local wanted=() missing=() group package
    while read -r group package; do
        if [[ " $* " == *" $group "* ]]; then wanted+=("$package"); fi
    done <"$root/scripts/packages.txt"

    if ! command -v apt-get >/dev/null; then
        echo "There is no apt here. If the build fails, install your system's counterparts of:" >&2
        echo "  ${wanted[*]}" >&2
        return
    fi
    for package in "${wanted[@]}"; do
        if [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
            missing+=("$package")
        fi
    done
    if ((${#missing[@]} == 0)); then return; fi
    echo "Installing ${missing[*]}" >&2
    as_root apt-get update -qq >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Configures with tests ON or OFF.
configure() {
    cmake -S "$root" --preset "$preset" --log-level=WARNING -DBUILD_TESTING="$1" >/dev/null
}

cores() {
    getconf _NPROCESSORS_ONLN
}

build_targets() {
    cmake --build "$build" --parallel "$(cores)" --target "$@" >&2
}

run_tests() {
    ctest --test-dir "$build" --output-on-failure --no-tests=error --parallel "$(cores)" "$@"
}
