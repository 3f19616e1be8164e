//! A FuseSoC core file.

use ive_hdl::GENERATED_MARK;

use crate::folder::HIERARCHY;
use crate::{Rtl, Top, Unit};

/// As in [`Rtl::lint_command`], the chip goes on to C++. FuseSoC would then compile that, so its
/// `make` is asked only for its version.
const CHIP_OPTIONS: &str =
    ", mode: cc, verilator_options: [--hierarchical], make_options: [--version]";

/// One unit is a core of its own name, and several are the core `ive`. Its default target has every
/// file, for a design that depends on it, and each unit has a target that lints it.
pub(crate) fn core_file(rtl: &Rtl) -> String {
    let name: String = if let [top] = rtl.tops.as_slice() {
        top.module.clone()
    } else {
        format!("{}ive", rtl.prefix)
    };
    let files: String = rtl.file_names().iter().map(|file| format!("      - {file}\n")).collect();
    let hierarchy: String = match rtl.chip() {
        Some(_) => format!("  hierarchy:\n    file_type: vlt\n    files: [{HIERARCHY}]\n"),
        None => String::new(),
    };
    let target = |Top { unit, module, .. }: &Top| -> String {
        let (filesets, options): (&str, &str) =
            if *unit == Unit::Chip { ("hierarchy, all", CHIP_OPTIONS) } else { ("all", "") };
        format!(
            "  lint_{unit}:\n    filesets: [{filesets}]\n    toplevel: {module}\n    flow: lint\n    \
             flow_options: {{tool: verilator{options}}}\n"
        )
    };
    format!(
        "CAPI=2:\n# {GENERATED_MARK}\nname: ::{name}:{}\ndescription: IVE, an accelerator for private \
         information retrieval, with {} lanes\n\nfilesets:\n  all:\n    \
         file_type: verilogSource-2005\n    files:\n{files}{hierarchy}\ntargets:\n  default:\n    filesets: [all]\n{}",
        env!("CARGO_PKG_VERSION"),
        rtl.config.chip().lanes,
        rtl.tops.iter().map(target).collect::<String>(),
    )
}
