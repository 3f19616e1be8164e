#!/usr/bin/env bash
# Fetches the ASAP7 files that `ive synth` reads, at pinned commits, and checks their sums.
#
#   scripts/fetch-asap7.sh DIR
#
# ORFS_REPOSITORY, SRAM_REPOSITORY and their ..._COMMIT name other sources, such as a mirror, and
# ASAP7_SUMS another list of files. The files are under the BSD-3-Clause licence.
set -euo pipefail

readonly project=https://github.com/The-OpenROAD-Project
readonly orfs=${ORFS_REPOSITORY:-$project/OpenROAD-flow-scripts}
readonly orfs_commit=${ORFS_COMMIT:-8c009b0b663703fc3fe2f474eab918b12fffbaf6}
readonly sram=${SRAM_REPOSITORY:-$project/asap7_sram_0p0}
readonly sram_commit=${SRAM_COMMIT:-9f5af0939e8dd3cc1a9693a50b23441691dd7d25}
readonly sums=${ASAP7_SUMS:-$(dirname "${BASH_SOURCE[0]}")/asap7.sha256}

fail() {
    echo "error: $1" >&2
    exit "${2:-1}"
}

sum_of() {
    if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi <"$1" | cut -d' ' -f1
}

# Prints PATH of COMMIT. Only that commit's trees and the files asked for are downloaded.
show() {
    local -r repository=$1 commit=$2 path=$3 clone=$work/$2.git
    if [[ ! -d "$clone" ]]; then
        git init --quiet --bare "$clone"
        git --git-dir="$clone" remote add origin -- "$repository"
        git --git-dir="$clone" fetch --quiet --depth=1 --filter=blob:none origin "$commit" ||
            fail "cannot fetch commit $commit from $repository; check the network, or name a mirror"
    fi
    git --git-dir="$clone" cat-file blob "$commit:$path" || fail "$repository has no $path at $commit"
}

fetch() {
    case "$1" in
    sram/*.lib) show "$sram" "$sram_commit" "generated/LIB/${1#sram/}" ;;
    sram/*.lef) show "$sram" "$sram_commit" "generated/LEF/${1#sram/}" ;;
    *) show "$orfs" "$orfs_commit" "flow/platforms/asap7/$1" ;;
    esac
}

[[ $# -eq 1 && -n "$1" && "$1" != -* ]] || fail "usage: scripts/fetch-asap7.sh DIR" 2
readonly folder=$1
command -v git >/dev/null || fail "git is missing; install it (on Debian: apt-get install git)"
[[ -r "$sums" ]] || fail "cannot read the list of files, $sums" 2
mkdir -p "$folder" || fail "cannot make $folder; name a writable folder" 2
work=$(mktemp -d "$folder/.fetch.XXXXXX")
trap 'rm -rf "$work"' EXIT

while read -r sum file <&3; do
    if [[ -e "$folder/$file" || -L "$folder/$file" ]]; then
        [[ -f "$folder/$file" && "$(sum_of "$folder/$file")" == "$sum" ]] ||
            fail "$folder/$file is not the pinned file; move it away, or name another folder" 2
        continue
    fi
    echo "Fetching $file" >&2
    fetch "$file" >"$work/file"
    [[ "$(sum_of "$work/file")" == "$sum" ]] ||
        fail "$file does not have its pinned SHA-256 sum, so it was not kept; try another source"
    mkdir -p "$(dirname "$folder/$file")"
    mv "$work/file" "$folder/$file"
done 3<"$sums"
echo "ASAP7 is in $folder; pass that to --pdk, or set ASAP7_DIR" >&2
