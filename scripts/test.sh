#!/usr/bin/env bash
# Installs missing tools, then runs every check. Name steps to run only those.
# The step `wide`, which runs only when named, repeats some of the tests at more sizes.
# The checks on the ASAP7 library run if ASAP7_DIR names it; see scripts/fetch-asap7.sh.
set -euo pipefail
# Each crate's tests run in a folder of their own.
[[ "${ASAP7_DIR:-/}" == /* ]] || ASAP7_DIR=$PWD/$ASAP7_DIR
cd "$(dirname "${BASH_SOURCE[0]}")/.."

readonly -a usual_steps=(format shell clippy docs test verilated)
readonly -a all_steps=("${usual_steps[@]}" wide)
readonly -a everything=(--workspace --all-features --locked)
# That package builds only with some Verilators, and has a step of its own.
readonly -a the_rest=("${everything[@]}" --exclude ive-verilated)
readonly -a cargo_test=(cargo test "${the_rest[@]}" --no-fail-fast)

# Cargo runs one test program at a time, and each ends with a core idle. So two halves of them run
# side by side, and the second's output is held back until the first has finished.
run_tests() {
    local log second
    local -i status=0
    "${cargo_test[@]}" --no-run --lib --bins --tests || return
    log=$(mktemp)
    { "${cargo_test[@]}" --lib --bins --test '[!c]*' && "${cargo_test[@]}" --doc; } &>"$log" &
    second=$!
    "${cargo_test[@]}" --test 'c*' || status=$?
    wait "$second" || status=$?
    cat "$log"
    rm "$log"
    return "$status"
}

run_clippy() {
    local -a packages=("${everything[@]}")
    scripts/check-verilated.sh &>/dev/null || packages=("${the_rest[@]}")
    cargo clippy "${packages[@]}" --all-targets -- -D warnings
}

# The units' benches again, on models that are linked through the `verilated` crate.
run_verilated() {
    local reason stamp target unit version
    local -i status=0
    reason=$(scripts/check-verilated.sh) || status=$?
    if ((status == 3)); then
        echo "note: skipped, since the verilated crate cannot drive this Verilator: $reason" >&2
        outcome=skipped
        return 0
    fi
    ((status == 0)) || return 1
    # This builds gen-rtl as the tests do, so nothing is compiled twice.
    "${cargo_test[@]}" --no-run --test command || return
    target=$(cd "${CARGO_TARGET_DIR:-target}" && pwd)
    for unit in sysnttu icrtu ewu autou noc; do
        "$target/debug/gen-rtl" --config tiny --unit "$unit" --out "$target/linked/$unit" \
            >/dev/null || return
    done
    # Cargo does not see that the crate's runtime is an earlier Verilator's.
    version=$(verilator --version) stamp=$target/linked.version
    if [[ -f "$stamp" && "$(<"$stamp")" != "$version" ]]; then
        cargo clean --package verilated --package ive-verilated || return
    fi
    echo "$version" >"$stamp"
    IVE_LINKED_RTL=$target/linked cargo test "${everything[@]}" --test verilated -- \
        --include-ignored --nocapture
}

run_step() {
    case "$1" in
    format) cargo fmt --all --check ;;
    shell) shellcheck scripts/*.sh synth/openroad/*.sh .ci/run ;;
    clippy) run_clippy ;;
    docs) RUSTDOCFLAGS="-D warnings" cargo doc "${the_rest[@]}" --no-deps ;;
    # Includes the lint of the emitted Verilog and the co-simulation, both in testbenches/.
    test) run_tests ;;
    verilated) run_verilated ;;
    wide) "${cargo_test[@]}" --tests -- --ignored wide_ ;;
    esac
}

main() {
    local step outcome
    local -i started
    (($# > 0)) || set -- "${usual_steps[@]}"
    for step in "$@"; do
        if [[ " ${all_steps[*]} " != *" $step "* || "$step" == *" "* ]]; then
            echo "error: there is no step '$step'; the steps are: ${all_steps[*]}" >&2
            exit 2
        fi
    done

    scripts/install-tools.sh
    for step in "$@"; do
        echo "== $step" >&2
        started=$SECONDS outcome=passed
        run_step "$step" || {
            echo "error: step '$step' failed; repeat it with: scripts/test.sh $step" >&2
            exit 1
        }
        echo "== $step $outcome in $((SECONDS - started)) s" >&2
    done
    if [[ -z "${ASAP7_DIR:-}" && " $* " == *" test "* ]]; then
        echo "note: ASAP7_DIR is not set, so the checks of mapping, timing, power and the netlists" \
            "were skipped; scripts/fetch-asap7.sh fetches the library" >&2
    fi
}

main "$@"
