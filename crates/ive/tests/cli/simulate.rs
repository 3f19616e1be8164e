//! `ive sim`, `sweep`, `load` and `report`, run as a user runs them.

use crate::{TEXT, folder, ive, read};
use serde_json::Value;
use tempfile::TempDir;

pub(crate) fn json(folder: &TempDir, args: &str) -> Value {
    let run = ive(folder, &format!("{args} --json"));
    serde_json::from_str(&run.stdout).expect(&run.stderr)
}

#[test]
fn sim_reports_time_and_energy_and_writes_a_timeline() {
    let folder = folder();
    let figures = json(&folder, "sim --db-size 64MB --batch 8 --timeline trace");
    let number = |pointer: &str| figures.pointer(pointer).unwrap().as_f64().unwrap();
    let period_s = number("/link_s").max(number("/cycles") / 1e9);
    assert!((number("/qps") * period_s / 8.0 - 1.0).abs() < 1e-9);
    assert_eq!(figures["memory_model"], "ideal");
    let parts = ["logic_j", "sram_j", "noc_wires_j", "dram_j"];
    let joules = parts.map(|part| number(&format!("/energy_per_query/{part}")));
    assert!(joules.iter().all(|joules| *joules > 0.0));
    assert!((joules.iter().sum::<f64>() / number("/energy_per_query/total_j") - 1.0).abs() < 1e-9);
    let trace: Value = serde_json::from_slice(&read(&folder, "trace")).unwrap();
    assert!(trace["traceEvents"].as_array().unwrap().len() > 1000);

    let text = ive(&folder, "sim --config tiny --db-size 20000").stdout;
    assert!(text.contains("simulated") && text.matches("modelled").count() == 2, "{text}");
}

#[test]
fn the_papers_keys_are_timed_with_a_warning() {
    let gadgets = "--set pir.expand.length=5 --set pir.expand.base_bits=22";
    let run = ive(&folder(), &format!("sim --db-size 64MB --batch 1 {gadgets}"));
    assert!(run.status == 0 && run.stderr.starts_with("warning"), "{}", run.stderr);
}

#[test]
fn a_sweep_has_a_row_for_each_combination_that_agrees_with_sim() {
    let (folder, workload) = (folder(), "--config tiny --db-size 20000");
    let csv =
        ive(&folder, &format!("sweep {workload} --vary chip.cores=1,4 --vary batch=2,5")).stdout;
    let rows: Vec<Vec<&str>> = csv.lines().map(|line| line.split(',').collect()).collect();
    assert_eq!((rows.len(), &rows[0][..4]), (5, &["chip.cores", "batch", "qps", "cycles"][..]));
    let typed = format!(
        "sweep {workload} --vary Chip.Cores=+4 --vary db-size=2k --vary pir.digits='Signed'"
    );
    assert!(ive(&folder, &typed).stdout.lines().nth(1).unwrap().starts_with("4,2048,signed,"));
    for row in &rows[1..] {
        let args = format!("sim {workload} --set chip.cores={} --batch {}", row[0], row[1]);
        assert_eq!(json(&folder, &args)["cycles"].to_string(), row[3]);
    }
}

#[test]
fn batching_carries_a_load_that_single_queries_cannot() {
    let curves = json(&folder(), "load --db-size 256MB --batch 32 --qps 1,3000");
    let saturated = |curve: &str| [0, 1].map(|i: usize| curves[curve][i]["saturated"] == true);
    assert_eq!((saturated("batched"), saturated("unbatched")), ([false, false], [false, true]));
}

#[test]
fn a_report_is_one_page_that_fetches_nothing_and_the_same_data() {
    let folder = folder();
    for sections in ["area", "area,throughput"] {
        let run = ive(&folder, &format!("report --out r --only {sections}"));
        assert_eq!(run.status, 0, "{}", run.stderr);
    }
    let page = String::from_utf8(read(&folder, "r/report.html")).unwrap();
    assert!(page.contains("<svg") && !page.contains("src=") && !page.contains("<link"));
    let data: Value = serde_json::from_slice(&read(&folder, "r/report.json")).unwrap();
    let sections = data["sections"].as_array().unwrap();
    assert_eq!(sections.len(), 2);
    for row in sections.iter().flat_map(|section| section["rows"].as_array().unwrap()) {
        assert!(page.contains(row["label"].as_str().unwrap()), "{row}");
        let is_far = row["ratio"].as_f64().is_some_and(|ratio| (ratio - 1.0).abs() > 0.1);
        assert!(is_far || row["cause"].is_null(), "{row}");
    }
}

/// The sections of a report.
fn report(args: &str) -> Vec<Value> {
    let folder = folder();
    let run = ive(&folder, &format!("report --out r {args}"));
    assert_eq!(run.status, 0, "{}", run.stderr);
    let data: Value = serde_json::from_slice(&read(&folder, "r/report.json")).unwrap();
    data["sections"].as_array().unwrap().clone()
}

#[test]
fn every_section_runs_at_a_small_size_and_then_quotes_nothing() {
    let sections = report("--shrink 1024");
    assert!(sections.iter().map(|section| &section["name"]).eq(ive_report::sections()));
    for section in sections.iter().filter(|section| section["name"] != "area") {
        let rows = section["rows"].as_array().unwrap();
        assert!(!rows.is_empty() && section["memory_models"][0] == "ideal", "{section}");
        assert!(rows.iter().all(|row| row["ours"].is_f64() && row["paper"].is_null()), "{section}");
    }
}

#[test]
fn causes_and_the_word_on_noise_follow_the_run() {
    let noisy = "--set pir.expand.length=5 --set pir.expand.base_bits=22";
    let section = &report(&format!("--only throughput --set hbm.gb_per_s=1024 {noisy}"))[0];
    let row = &section["rows"][0];
    assert!(row["ratio"].as_f64() < Some(0.9), "{row}");
    assert!(row["cause"].as_str().unwrap().contains("with the HBM"), "{row}");
    assert!(section["method"].as_str().unwrap().contains("would not decrypt"));
}

#[test]
fn dramsim3_times_a_run_or_the_build_says_how_to_get_it() {
    let args = "sim --config tiny --db-size 20000 --json --set hbm.model=dramsim3";
    let run = ive(&folder(), args);
    if cfg!(feature = "dramsim3") {
        assert_eq!(serde_json::from_str::<Value>(&run.stdout).unwrap()["memory_model"], "dramsim3");
    } else {
        assert!(run.status == 2 && run.stderr.contains("--features dramsim3"), "{}", run.stderr);
    }
}

#[test]
fn settings_count_on_both_sides_of_the_subcommand() {
    let (folder, rest) = (folder(), "--set pir.d0=8 --db-size 20000");
    let cycles = |args: &str| json(&folder, &format!("{args} {rest}"))["cycles"].clone();
    let split = cycles("--config=tiny --set chip.cores=1 sim");
    assert!(
        split == cycles("sim --config tiny --set chip.cores=1")
            && split != cycles("sim --config tiny")
    );
}

#[test]
fn other_schemes_are_timed_too() {
    let folder = folder();
    let qps =
        |scheme| json(&folder, &format!("sim --db-size 256MB --scheme {scheme}"))["qps"].as_f64();
    assert!(
        qps("simple") > qps("onion") && qps("simple") > qps("kspir") && qps("kspir") > Some(0.0)
    );
}

#[test]
fn sim_and_retrieve_give_every_presets_chance_of_failure() {
    let folder = folder();
    for preset in ive_config::PRESETS {
        let sim = format!("sim --config {preset} --db-size {} --batch 1", crate::TEXT.len());
        let retrieve = format!("retrieve db --config {preset} --index 1 --out out");
        let [simulated, retrieved] = [sim, retrieve].map(|command| {
            json(&folder, &format!("{command} --record-size 100"))["log2_failure"].as_f64().unwrap()
        });
        let most = if preset.starts_with("lean") { -40.0 } else { -14.0 };
        assert!(simulated == retrieved && simulated <= most, "{preset}: {simulated}");
    }
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let folder = folder();
    for (args, cause) in [
        ("sim --db-size 1TB", "--systems"),
        ("sim --db-size 0", "empty"),
        ("sim --db-size 2GB --batch 0", "batch"),
        ("sim --db-size 2GB --systems 0", "systems"),
        ("sim --db-size 2GB --schedule zigzag", "hs-dfs"),
        ("sim --db-size 2GB --timeline db", "db"),
        ("sweep --db-size 2GB --vary chip.corse=8", "chip.corse"),
        ("sweep --db-size 2GB --vary batch=many", "whole number"),
        ("load --db-size 2GB --qps nan", "0.001"),
        ("report --config tiny --out r", "synthesis results"),
    ] {
        let run = ive(&folder, args);
        assert!(run.status == 2 && run.stderr.contains(cause), "{args}: {}", run.stderr);
    }
    assert_eq!(read(&folder, "db"), TEXT);
}

#[test]
fn a_chip_with_stages_pays_for_its_floorplans_wires_and_not_the_papers() {
    let [lean, routed] = ["lean", "lean-routed"].map(|preset| {
        json(&folder(), &format!("sim --config {preset} --db-size 1MB --batch 32"))["energy_per_query"].clone()
    });
    let joules = |energy: &Value, part: &str| energy[part].as_f64().unwrap();
    assert!(lean.get("core_wires_j").is_none() && joules(&routed, "core_wires_j") > 0.0);
    assert_ne!(lean["noc_wires_j"], routed["noc_wires_j"]);
    let parts = ["logic_j", "sram_j", "noc_wires_j", "core_wires_j", "dram_j"];
    let (sum_j, total_j): (f64, f64) =
        (parts.map(|part| joules(&routed, part)).iter().sum(), joules(&routed, "total_j"));
    assert!((sum_j / total_j - 1.0).abs() < 1e-9);
    assert!(joules(&routed, "paper_share") * total_j <= joules(&routed, "dram_j"));
}

#[test]
fn a_clock_that_the_floorplan_does_not_reach_is_called_assumed() {
    let says_so = |flags: &str| {
        let run = crate::ive(&folder(), &format!("sim --db-size 1MB --batch 1 {flags}"));
        run.stdout.contains("floorplan reaches")
    };
    assert!(says_so("--config lean") && says_so("--config lean-routed --set chip.mhz=1100"));
    assert!(!says_so("--config lean-routed") && !says_so("--config small"));
    let reached = |setting: &str| {
        let flags = format!("sim --db-size 1MB --batch 1 --config lean-routed --set {setting}");
        json(&folder(), &flags)["floorplan_mhz"].as_f64()
    };
    assert!(reached("chip.cores=4").is_some() && reached("chip.registers=72").is_none());
}
