#!/usr/bin/env bash
# Places and routes the design in this folder, which `ive synth --out` wrote. Further arguments go
# to make, such as a stage (`floorplan`) or a variable (`CORE_UTILIZATION=55`).
set -euo pipefail

fail() {
    echo "error: $1" >&2
    exit 2
}

(($# > 0)) || fail "usage: openroad.sh PATH/TO/OpenROAD-flow-scripts [MAKE-ARGUMENT...]"
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd -P)
[[ -f "$1/flow/Makefile" ]] || fail "$1 has no flow/Makefile; clone and build \
https://github.com/The-OpenROAD-Project/OpenROAD-flow-scripts, and name that folder"
[[ -f "$here/netlist.v" || -f "$here/netlist.def" ]] ||
    fail "$here has no netlist; write a design with \`ive synth --out DIR\`"
[[ "$here" != *[[:space:]]* ]] || fail "make cannot take the space in $here; move the folder"
command -v make >/dev/null || fail "make is missing; install it (on Debian: apt-get install make)"

# A program that OpenROAD-flow-scripts has not built for itself is taken from the PATH.
if [[ -z "${YOSYS_EXE:-}" && ! -x "$1/tools/install/yosys/bin/yosys" ]]; then
    YOSYS_EXE=$(command -v yosys) && export YOSYS_EXE
fi
if [[ -z "${OPENROAD_EXE:-}" && ! -x "$1/tools/install/OpenROAD/bin/openroad" ]]; then
    OPENROAD_EXE=$(command -v openroad) && export OPENROAD_EXE
fi

exec make -C "$1/flow" DESIGN_CONFIG="$here/config.mk" WORK_HOME="$here/openroad" "${@:2}"
