#!/usr/bin/env bash
# Tells whether the `verilated` crate can drive the Verilator on PATH. The exit status is 0 if so,
# 3 if not, with the reason on stdout, and 1 if no Verilator runs at all.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

cannot() {
    echo "$1"
    exit 3
}

if ! version=$(verilator --version 2>/dev/null); then
    echo "error: verilator does not start; install it with scripts/install-tools.sh" >&2
    exit 1
fi

# The crate goes round the `verilator` script, and reads a version of this one form.
command -v verilator_bin >/dev/null || cannot "it needs verilator_bin on PATH"
[[ "$(verilator_bin --version)" == "$version" ]] ||
    cannot "the verilator_bin on PATH is not that of '$version'"
[[ "$version" =~ ^Verilator\ [0-9]\.[0-9]{3} ]] || cannot "it finds no version number in '$version'"

include=$(verilator_bin --getenv VERILATOR_ROOT)/include
[[ -f "$include/verilated.cpp" ]] || cannot "it finds no runtime in $include"

# The calls in its C++ that Verilator has changed before, as .cargo/config.toml spells them.
log=$(c++ -std=gnu++17 -fsyntax-only -w -I "$include" -I "$include/vltstd" -x c++ - 2>&1 <<'END'
#include <verilated_vcd_c.h>
void probe(VerilatedVcdC& vcd, vluint64_t time) {
    Verilated::calcUnusedSigs(true);
    Verilated::addFlushCb(nullptr, nullptr);
    vcd.rolloverSize(1);
    vcd.dump(time);
}
END
) || cannot "its C++ does not compile with '$version': $(grep -m 1 error <<<"$log")"
