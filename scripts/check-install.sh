#!/usr/bin/env bash
# Installs gen-rtl and ive from this repository's last commit, by git URL and from `cargo package`
# output, and uses each copy in an empty folder. `ive synth` is tried if ASAP7_DIR is set.
set -euo pipefail
[[ "${ASAP7_DIR:-/}" == /* ]] || ASAP7_DIR=$PWD/$ASAP7_DIR
project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
readonly project work
trap 'rm -rf "$work"' EXIT
export CARGO_TARGET_DIR=$project/target/install

use_tools() (
    local -r name=$1
    echo "== Using the tools from $name" >&2
    export PATH=$work/$name/bin:$PATH IVE_SYNTH_CACHE=$work/$name/cache
    mkdir "$work/$name/émpty folder" && cd "$work/$name/émpty folder"
    gen-rtl --version && ive --version
    gen-rtl
    diff -r rtl "$work/clone/rtl"
    ive prepare rtl/ive_core.v --record-size 288 --out data.db --params data.params
    ive keygen --secure-only --params data.params --secret me.secret --keys me.keys
    ive query --secure-only --secret me.secret --index 0 --out query
    ive answer --db data.db --keys me.keys --query query --out response
    ive decode --secret me.secret --response response --out record
    cmp record <(head -c 288 rtl/ive_core.v)
    ive serve --db data.db --listen 127.0.0.1:0 --json >ready &
    trap 'kill $!' EXIT
    for _ in {1..100}; do [[ -s ready ]] || sleep 0.1; done
    ive get "$(grep -o 'http://[^"]*' ready)" --keys-dir kept --index 0 | cmp record
    ive sim --config paper-plus --db-size 256MB
    ive report --only area --out report
    [[ -z "${ASAP7_DIR:-}" ]] || ive synth --config tiny --unit noc
    # shellcheck source=/dev/null
    source <(ive completions bash && gen-rtl --completions bash)
    complete -p ive gen-rtl
)

# From outside the checkout, whose .cargo/config.toml a user would not have.
cd "$work"
git clone --quiet "$project" clone
cargo install --locked --git "file://$work/clone" --root git gen-rtl ive
use_tools git

cargo package --manifest-path clone/Cargo.toml --workspace --exclude ive-testbenches \
    --exclude ive-verilated --no-verify --target-dir packaged
mkdir crates
declare -a patches=()
for archive in packaged/package/*.crate; do
    tar -xzf "$archive" -C crates
    folder=$(basename "$archive" .crate)
    patches+=(--config "patch.crates-io.${folder%-*}.path='$work/crates/$folder'")
done
mv clone/crates clone/synth "$(mktemp -d -p "$work")"
for tool in crates/gen-rtl-[0-9]* crates/ive-[0-9]*; do
    cargo install "${patches[@]}" --path "$tool" --root packages
done
use_tools packages
echo "Both installations work." >&2
