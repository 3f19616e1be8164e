#!/usr/bin/env bash
# Installs the tools that the tests need and that are missing: Debian's packages, rustup's rustfmt
# and clippy, and cocotb from PyPI into target/. With --check it installs nothing and fails if any
# is missing.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

readonly python=target/python requirements=crates/ive/tests/cocotb/requirements.txt

# Debian puts nats-server there, which is not on every user's path.
PATH=$PATH:/usr/sbin

# COMMAND:PACKAGE
readonly -a tools=(c++:g++ verilator:verilator iverilog:iverilog yosys:yosys sta:opensta
    cadical:cadical cmake:cmake git:git make:make nats-server:nats-server openssl:openssl setpriv:util-linux
    python3-config:python3-dev shellcheck:shellcheck)
# CARGO-SUBCOMMAND:COMPONENT
readonly -a rust_tools=(fmt:rustfmt clippy:clippy)

fail() {
    echo "error: $1" >&2
    exit "${2:-1}"
}

has() {
    command -v "$1" >/dev/null
}

install_packages() {
    has apt-get || fail "missing $*; install with your system's package manager"
    local -a apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
    if ((EUID != 0)); then
        has sudo || fail "missing $*; as root, run: apt-get install $*"
        apt=(sudo "${apt[@]}")
    fi
    echo "Installing Debian packages: $*" >&2
    [[ " $* " != *" nats-server "* ]] || echo "note: Debian also starts nats-server as a service, which" \
        "the tests do not use; stop it with: systemctl disable --now nats-server" >&2
    # One unreachable package source fails the update, though the others may have all we need.
    "${apt[@]}" update || echo "warning: apt-get update failed; trying the lists at hand" >&2
    "${apt[@]}" install --yes --no-install-recommends "$@" ||
        fail "apt-get could not install $*; see its message above"
}

install_components() {
    has rustup || fail "missing $*; install them as you installed Rust"
    echo "Installing Rust components: $*" >&2
    rustup component add "$@"
}

install_cocotb() {
    echo "Installing into $python: $(xargs <"$requirements")" >&2
    { python3 -m venv --clear "$python" && "$python/bin/pip" --quiet install -r "$requirements"; } ||
        fail "pip could not install cocotb; see its message above"
    cp "$requirements" "$python"
}

main() {
    [[ $# -eq 0 || "$*" == --check ]] || fail "usage: scripts/install-tools.sh [--check]" 2
    has cargo || fail "cargo is missing; install Rust from https://rustup.rs"

    local tool
    local -a packages=() components=() modules=()
    for tool in "${tools[@]}"; do
        has "${tool%:*}" || packages+=("${tool#*:}")
    done
    for tool in "${rust_tools[@]}"; do
        cargo "${tool%:*}" --version &>/dev/null || components+=("${tool#*:}")
    done

    python3 -c 'import ensurepip' &>/dev/null || packages+=(python3-venv)
    { cmp -s "$requirements" "$python/requirements.txt" && "$python/bin/python" -c 'import cocotb'; } \
        &>/dev/null || modules+=(cocotb)

    local -a missing=("${packages[@]}" "${components[@]}" "${modules[@]}")
    ((${#missing[@]} > 0)) || return 0
    (($# == 0)) || fail "missing ${missing[*]}; run scripts/install-tools.sh"
    ((${#packages[@]} == 0)) || install_packages "${packages[@]}"
    ((${#components[@]} == 0)) || install_components "${components[@]}"
    ((${#modules[@]} == 0)) || install_cocotb
}

main "$@"
