//! `ive pnr` as a user runs it. A makefile stands in for OpenROAD-flow-scripts, and hands back what
//! OpenROAD wrote in one of our own runs of the same command.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

use crate::synth::{asap7, refusal};

const MAKEFILE: &str = "include $(DESIGN_CONFIG)
run:
\tcp ../recorded/* $(IVE_FILES)
synth do-floorplan do-place do-cts do-grt do-5_2_route:
\techo $@ >> ../steps
\ttest ! -e ../fail-$@ || { echo '[ERROR GRT-0116] congested'; false; }
";

struct StandIn {
    folder: TempDir,
    library: PathBuf,
}

impl StandIn {
    fn new(test: &str) -> Option<Self> {
        let stand_in = Self { library: asap7(test)?, folder: tempfile::tempdir().unwrap() };
        for folder in ["flow", "recorded"] {
            fs::create_dir(stand_in.path(folder)).unwrap();
        }
        fs::write(stand_in.path("flow/Makefile"), MAKEFILE).unwrap();
        let recorded = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../synth/tests/recorded");
        for file in fs::read_dir(recorded).unwrap().flatten() {
            fs::copy(file.path(), stand_in.path("recorded").join(file.file_name())).unwrap();
        }
        Some(stand_in)
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = pnr("--unit noc --module commutator_1 --json --orfs . --out out");
        command.args(arguments.split_whitespace()).arg("--pdk").arg(&self.library);
        command.current_dir(&self.folder).env("OPENROAD_EXE", "/bin/true");
        command
    }

    fn run(&self, arguments: &str) -> Output {
        self.command(arguments).output().unwrap()
    }

    /// The make targets since the last call.
    fn steps(&self) -> String {
        let steps = fs::read_to_string(self.path("steps")).unwrap_or_default();
        fs::write(self.path("steps"), "").unwrap();
        steps.split_whitespace().collect::<Vec<_>>().join(" ")
    }

    fn change(&self, file: &str, change: impl Fn(&str) -> String) {
        let path = self.path("recorded").join(file);
        let text = fs::read_to_string(&path).unwrap();
        assert_ne!(change(&text), text);
        fs::write(path, change(&text)).unwrap();
    }

    /// Where the macros with `name` in their paths are planned.
    fn corners_um(&self, name: &str) -> Vec<(f64, f64)> {
        let places = fs::read_to_string(self.path("out/tcl/macros.tcl")).unwrap();
        numbers(&places, name).iter().map(|nm| (1e-3 * nm[0], 1e-3 * nm[1])).collect()
    }

    /// Macros of this size stand apart on the die, and every script that the design names is there.
    fn check_floorplan(&self, corners_um: &[(f64, f64)], (width, height): (f64, f64)) {
        let config = fs::read_to_string(self.path("out/config.mk")).unwrap();
        for rest in config.split("$(HERE)tcl/").skip(1) {
            let script = self.path("out/tcl").join(rest.lines().next().unwrap());
            assert!(!fs::read_to_string(script).unwrap().is_empty(), "{rest}");
        }
        let core_um = &numbers(&config, "CORE_AREA")[0];
        for (index, (x, y)) in corners_um.iter().enumerate() {
            assert!(core_um[0] < *x && x + width < core_um[2]);
            assert!(core_um[1] < *y && y + height < core_um[3]);
            let is_apart = |(other_x, other_y): &(f64, f64)| {
                (x - other_x).abs() > width || (y - other_y).abs() > height
            };
            assert!(corners_um[..index].iter().all(is_apart));
        }
    }
}

/// The numbers on each line that has `word`.
fn numbers(text: &str, word: &str) -> Vec<Vec<f64>> {
    let lines = text.lines().filter(|line| line.contains(word));
    lines.map(|line| line.split(' ').flat_map(str::parse).collect()).collect()
}

fn pnr(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ive"));
    command.args(["pnr", "--config", "tiny"]).args(arguments.split_whitespace());
    command.env_remove("ORFS_DIR").env_remove("OPENROAD_EXE").env_remove("ASAP7_DIR");
    command.env("IVE_SYNTH_CACHE", Path::new(env!("CARGO_TARGET_TMPDIR")).join("synth"));
    command
}

#[test]
fn bad_input_names_the_fix() {
    let orfs = tempfile::tempdir().unwrap();
    let within = |arguments: &str| {
        let mut command = pnr(arguments);
        command.env("ORFS_DIR", orfs.path()).env("PATH", orfs.path());
        command
    };
    assert!(refusal(&mut pnr(""), 2).contains("build_openroad.sh"));
    assert!(refusal(&mut within(""), 2).contains("has no flow/Makefile; clone"));
    fs::create_dir(orfs.path().join("flow")).unwrap();
    fs::write(orfs.path().join("flow/Makefile"), "").unwrap();
    assert!(refusal(&mut within(""), 2).contains("has no built openroad"));
    fs::write(orfs.path().join("openroad"), "").unwrap();
    for (arguments, fix) in [
        ("", "fetch-asap7.sh"),
        ("--stage gds", "global-route"),
        ("--flow clean_all", "NAME=VALUE"),
        ("--columns a-b", "such as 4-9"),
        ("--columns 8-10", "columns 0 to 9"),
        ("--columns 3-1", "columns 0 to 9"),
        ("--columns 1 --unit ewu", "--unit sysnttu"),
        ("--columns 1 --set chip.array=separate", "another chip.array"),
        ("--top-level --stage cts", "--unit core and no --module"),
        ("--top-level --stage cts --unit core --module ewu", "--unit core and no --module"),
        ("--top-level --unit core", "--stage place, cts or global-route"),
        ("--unit core --stage cts --set chip.clock=gated", "chip.clock=free"),
        // A large core is not refused, so this gets as far as the missing library.
        ("--unit core --stage place --set chip.lanes=32", "fetch-asap7.sh"),
        ("--top-level --columns 1", "cannot be used with"),
    ] {
        let message = refusal(&mut within(arguments), 2);
        assert!(message.contains(fix), "{arguments}: {message}");
    }
}

#[test]
fn a_recorded_run_gives_its_figures_its_activity_and_a_picture() {
    let Some(flow) = StandIn::new("ive pnr --json") else { return };
    let output = flow.run("");
    assert!(output.status.success(), "{output:?}");
    let layout: Value = serde_json::from_slice(&output.stdout).unwrap();
    let read = |name: &str| fs::read(flow.path(name)).unwrap();
    let json = |name: &str| serde_json::from_slice::<Value>(&read(name)).unwrap();
    assert_eq!(json("out/pnr/report.json"), layout);

    let (measured, number) =
        (json("recorded/measured.json"), |value: &Value| value.as_f64().unwrap());
    for key in
        ["slack_ps", "hold_slack_ps", "crosstalk_slack_ps", "drc_violations", "wire_length_um"]
    {
        assert!((0.0..0.1).contains(&(number(&measured[key]) - number(&layout[key]))), "{key}");
    }
    let slow_ps = number(&json("recorded/slow_slack.txt"));
    assert!((0.0..0.1).contains(&(slow_ps - number(&layout["slack_ss_ps"]))));
    let die_um2 = number(&measured["die_width_um"]) * number(&measured["die_height_um"]);
    for (key, um2) in
        [("cell_area_mm2", number(&measured["cell_area_um2"])), ("die_area_mm2", die_um2)]
    {
        assert!((1e6 * number(&layout[key]) / um2 - 1.0).abs() < 1e-5, "{key}");
    }
    assert_eq!(layout["matches_golden"], true);
    assert_eq!(layout["power_w"], layout["modes"]["transpose"]["power_w"]);
    // Our model runs now, and OpenSTA's figure is the recorded one.
    for mode in ["transpose", "idle"].map(|mode| &layout["modes"][mode]) {
        assert!((number(&mode["model_w"]) / number(&mode["power_w"]) - 1.0).abs() < 0.15, "{mode}");
    }
    let toggling = |name: &str| {
        let saif = String::from_utf8(read(name)).unwrap();
        saif.matches("(TC ").count() - saif.matches("(TC 0)").count()
    };
    assert!(toggling("out/pnr/transpose.saif") > 3 * toggling("out/pnr/idle.saif"));
    assert!(read("out/pnr/layout.png").starts_with(b"\x89PNG"));
}

#[test]
fn a_run_takes_up_where_it_stopped_until_its_inputs_change() {
    let Some(flow) = StandIn::new("ive pnr resumes") else { return };
    assert!(flow.run("--stage place").status.success());
    assert_eq!(flow.steps(), "synth do-floorplan do-place");

    fs::write(flow.path("fail-do-grt"), "").unwrap();
    let message = refusal(&mut flow.command(""), 1);
    assert!(message.contains("step global-route") && message.contains("congested"), "{message}");
    assert_eq!(flow.steps(), "do-cts do-grt");
    assert!(!flow.path("out/pnr/report.json").exists());

    fs::remove_file(flow.path("fail-do-grt")).unwrap();
    assert!(flow.run("").status.success());
    assert_eq!(flow.steps(), "do-grt do-5_2_route");
    // A design that stops at global routing is repaired further there.
    assert!(flow.run("--stage global-route").status.success());
    assert_eq!(flow.steps(), "do-grt");
    assert!(flow.run("--stage place").status.success());
    assert!(flow.run("--stage global-route").status.success());
    assert_eq!(flow.steps(), "");
    assert!(flow.run("--stage floorplan --flow CORE_UTILIZATION=50").status.success());
    assert_eq!(flow.steps(), "synth do-floorplan");
}

/// Each tile comes back as it went in, in an outline of 30 by 14 µm, and the array stops at its files.
const TILES_MAKEFILE: &str = "include $(DESIGN_CONFIG)
run:
\tcp ../recorded/* $(IVE_FILES)
\tcp $(SYNTH_NETLIST_FILES) $(IVE_FILES)/layout.v
\techo 'SIZE 30 BY 14 ;' | tee $(IVE_FILES)/abstract.lef > $(IVE_FILES)/abstract.lib
synth do-floorplan do-place do-cts do-grt do-5_2_route:
\ttest $(DESIGN_NAME) != ive_sysnttu_columns
";

#[test]
fn columns_are_tiles_that_stand_apart_on_their_die() {
    let Some(flow) = StandIn::new("ive pnr --columns") else { return };
    fs::write(flow.path("flow/Makefile"), TILES_MAKEFILE).unwrap();
    let mut command = pnr("--columns 2-5 --orfs . --out out --pdk");
    command.arg(&flow.library).current_dir(&flow.folder).env("OPENROAD_EXE", "/bin/true");
    let message = refusal(&mut command, 1);
    assert!(message.contains("ive_sysnttu_columns in step netlist"), "{message}");

    let read = |name: &str| fs::read_to_string(flow.path("out").join(name)).unwrap();
    let netlist = read("netlist.v");
    for tile in ["ive_ct_cell", "ive_twist_cell"] {
        assert!(netlist.contains(tile) && !netlist.contains(&format!("module {tile}")));
        assert!(read(&format!("tiles/{tile}/config.mk")).contains("tile_pins.tcl"));
    }
    assert!(netlist.contains("module ive_twist_factors") && !netlist.contains("transpose"));

    let corners_um = flow.corners_um("/cells_");
    assert_eq!(corners_um.len(), 4 * 4);
    flow.check_floorplan(&corners_um, (30.0, 14.0));
}

#[test]
fn a_slice_has_the_same_bits_of_all_its_banks_level_with_each_other() {
    let Some(flow) = StandIn::new("ive pnr --module register_slice") else { return };
    fs::write(flow.path("fail-synth"), "").unwrap();
    let mut command = pnr("--unit core --module register_slice --orfs . --out out --pdk");
    command.arg(&flow.library).current_dir(&flow.folder).env("OPENROAD_EXE", "/bin/true");
    let message = refusal(&mut command, 1);
    assert!(message.contains("ive_register_slice in step netlist"), "{message}");

    let heights_um = |bank: usize| -> Vec<f64> {
        flow.corners_um(&format!("banks_{bank}/")).iter().map(|(_, y)| *y).collect()
    };
    assert!(heights_um(0).len() > 1 && (1..8).all(|bank| heights_um(bank) == heights_um(0)));
    let least_um = (fs::read_dir(flow.path("out/macros")).unwrap().flatten())
        .filter(|file| file.path().extension().unwrap() == "lef")
        .map(|file| numbers(&fs::read_to_string(file.path()).unwrap(), "SIZE").remove(0))
        .fold((f64::MAX, f64::MAX), |(x, y), size| (x.min(size[0]), y.min(size[1])));
    flow.check_floorplan(&flow.corners_um("banks_"), least_um);
}

#[test]
fn a_missed_clock_or_a_violation_is_reported_and_fails() {
    let Some(flow) = StandIn::new("ive pnr on a bad layout") else { return };
    flow.change("measured.json", |text| {
        let mut figures: Value = serde_json::from_str(text).unwrap();
        (figures["slack_ps"], figures["hold_slack_ps"]) = ((-250).into(), (-0.01).into());
        (figures["drc_violations"], figures["slew_violations"]) = (3.into(), 2.into());
        figures.to_string()
    });
    let Output { status, stdout, stderr } = flow.run("");
    let message = String::from_utf8(stderr).unwrap();
    for fault in ["setup by 250 ps", "hold by 0.1 ps", "3 design-rule", "2 slew"] {
        assert!(status.code() == Some(1) && message.contains(fault), "{message}");
    }
    assert_eq!(serde_json::from_slice::<Value>(&stdout).unwrap()["max_clock_mhz"], 800.0);
}

#[test]
fn a_near_miss_is_routed_again_with_more_repair_unless_the_user_chose_the_margin() {
    let Some(flow) = StandIn::new("ive pnr on a near miss") else { return };
    flow.change("measured.json", |text| {
        let mut figures: Value = serde_json::from_str(text).unwrap();
        figures["slack_ps"] = (-20).into();
        figures.to_string()
    });
    let (early, routing) = ("synth do-floorplan do-place do-cts", " do-grt do-5_2_route");
    let message = String::from_utf8(flow.run("").stderr).unwrap();
    assert!(message.contains("repair to 7 ps") && message.contains("repair to 39 ps"), "{message}");
    assert_eq!(flow.steps(), early.to_owned() + &routing.repeat(3));
    assert_eq!((flow.run("").status.code(), flow.steps()), (Some(1), String::new()));
    assert_eq!(flow.run("--flow SETUP_SLACK_MARGIN=0").status.code(), Some(1));
    assert_eq!(flow.steps(), early.to_owned() + routing);
}

#[test]
fn a_netlist_that_is_wrong_gets_no_figures() {
    for (old, new, cause) in [
        ("(in_low[3])", "(in_low[4])", "differs from the golden model"),
        (".CLK(clknet", ".CLK(other", "is not on the clock"),
        ("(in_low[3])", "(loose)", "nothing drives the net loose"),
        (".D(", ".E(", "the input D of"),
        ("endmodule", "", "cut short"),
    ] {
        let Some(flow) = StandIn::new("ive pnr on a wrong netlist") else { return };
        flow.change("layout.v", |text| text.replacen(old, new, 1));
        let message = refusal(&mut flow.command(""), 1);
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_folder_that_is_foreign_busy_or_awkward_is_refused() {
    let Some(flow) = StandIn::new("ive pnr in other folders") else { return };
    fs::create_dir_all(flow.path("out/pnr")).unwrap();
    fs::write(flow.path("out/pnr/layout.v"), "mine").unwrap();
    assert!(refusal(&mut flow.command(""), 2).contains("was not written by"));
    assert_eq!(fs::read_to_string(flow.path("out/pnr/layout.v")).unwrap(), "mine");

    let lock = fs::File::create(flow.path("out/pnr/ive.lock")).unwrap();
    lock.lock().unwrap();
    assert!(refusal(&mut flow.command(""), 2).contains("another run"));

    let mut awkward = pnr("--unit noc --module commutator_1 --orfs . --out");
    awkward.arg("a b").arg("--pdk").arg(&flow.library).env("OPENROAD_EXE", "/bin/true");
    assert!(refusal(awkward.current_dir(&flow.folder), 2).contains("only letters"));
    assert_eq!(flow.steps(), "");
}
