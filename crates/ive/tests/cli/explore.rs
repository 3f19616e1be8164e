//! What an architect asks of `ive sim` and `ive sweep`: costs, causes and the Pareto front.

use serde_json::Value;

use crate::simulate::json;
use crate::{TEXT, folder, ive, read};

fn points(flags: &str) -> Vec<Value> {
    json(&folder(), &format!("sweep {flags}"))["points"].as_array().unwrap().clone()
}

fn column(points: &[Value], pointer: &str) -> Vec<f64> {
    points.iter().map(|point| point.pointer(pointer).unwrap().as_f64().unwrap()).collect()
}

fn rises(values: &[f64]) -> bool {
    values.is_sorted_by(|a, b| a < b)
}

#[test]
fn every_kind_of_chip_has_an_area_and_an_energy() {
    let points = points(
        "--config tiny --db-size 2000 --batch 1 --vary chip.lanes=8,16,32,64 --vary chip.cores=1,4 \
         --vary chip.array=shared,separate,winograd --vary chip.multiplier=tree,plain --vary chip.reducer=special,generic",
    );
    assert_eq!(points.len(), 96);
    for point in &points {
        assert_eq!(point["cost_basis"], "modelled");
        assert_eq!(point["area_mm2"], point["area"]["total_mm2"]);
        assert_eq!(point["energy_per_query_j"], point["energy_per_query"]["total_j"]);
        let parts =
            ["area", "energy_per_query"].map(|key| point[key].as_object().unwrap().values());
        assert!(parts.into_iter().flatten().all(|part| part.as_f64() > Some(0.0)), "{point}");
    }
}

#[test]
fn area_grows_with_every_size_and_with_the_memory_interfaces() {
    for axis in [
        "chip.lanes=8,16,32,64",
        "chip.cores=1,2,4,8",
        "chip.registers=36,72,255",
        "hbm.gb_per_s=1024,2048,4096",
        "lpddr.gb_per_s=64,128,256",
    ] {
        let points = points(&format!("--config tiny --db-size 2000 --batch 1 --vary {axis}"));
        assert!(rises(&column(&points, "/area_mm2")), "{axis}");
    }
}

#[test]
fn the_reports_whole_chip_grows_with_its_hbm_and_is_the_one_that_sim_prices() {
    let folder = folder();
    let [narrow, wide] = [2048, 4096].map(|gb_per_s| {
        ive(&folder, &format!("report --out r --only area --set hbm.gb_per_s={gb_per_s}"));
        let report: Value = serde_json::from_slice(&read(&folder, "r/report.json")).unwrap();
        let rows = report["sections"][0]["rows"].as_array().unwrap().iter();
        let whole = rows.filter(|row| row["label"].as_str().unwrap().contains("the whole chip"));
        whole.map(|row| row["ours"].as_f64().unwrap()).collect::<Vec<_>>()
    });
    // The paper's figures for 2,048 GB/s.
    assert!((wide[0] - narrow[0] - 59.6).abs() < 1e-6 && (wide[1] - narrow[1] - 68.6).abs() < 1e-6);
    let modelled = json(&folder, "sim --db-size 1MB --batch 1")["area_mm2"].as_f64().unwrap();
    assert!((modelled / narrow[0] - 1.0).abs() < 1e-4);
}

#[test]
fn waiting_costs_energy() {
    for preset in ["paper", "lean", "lean-routed"] {
        for axis in ["pcie.gb_per_s=128,16,2", "hbm.latency_cycles=100,2000,4000"] {
            let points =
                points(&format!("--config {preset} --db-size 32MB --batch 32 --vary {axis}"));
            for part in ["total_j", "logic_j", "dram_j"] {
                let joules = column(&points, &format!("/energy_per_query/{part}"));
                assert!(rises(&joules), "{preset}, {axis}, {part}: {joules:?}");
            }
        }
    }
}

#[test]
fn sim_and_synthesis_charge_a_macros_read_alike() {
    let figures = json(&folder(), "sim --config lean --db-size 1MB --batch 32");
    let number = |pointer: &str| figures.pointer(pointer).unwrap().as_f64().unwrap();
    let core = &ive_synth::published()["core-lean"];
    let resting_w = core.modes["idle"].power.sram_w;
    assert!((number("/unresting_sram_j") * number("/qps") / 32.0 / resting_w - 1.0).abs() < 1e-6);
    assert!(core.to_string().contains("`ive sim` charges"));

    let cells = core.cells.iter().filter(|(name, _)| name.starts_with("srambank"));
    // The AutoU's 56 macros are asleep. Seven macros hold 16 words.
    let read_j = resting_w * 1e-9 / (cells.map(|(_, item)| item.count).sum::<usize>() - 56) as f64;
    let words: f64 = ["expand_query", "row_sel", "col_tor"]
        .map(|step| number(&format!("/activity/{step}/sram_words")))
        .iter()
        .sum();
    assert!(
        (number("/energy_per_query/sram_j") / (words * 7.0 / 16.0 * read_j) - 1.0).abs() < 1e-3
    );
}

#[test]
fn the_clock_speeds_the_chip_and_not_its_memory_or_link() {
    let models: &[&str] =
        if cfg!(feature = "dramsim3") { &["ideal", "dramsim3"] } else { &["ideal"] };
    let gain = |flags: &str| {
        let qps = column(&points(&format!("--config small --db-size 1MB {flags}")), "/qps");
        qps[1] / qps[0]
    };
    for model in models {
        let of_chip = gain(&format!("--batch 8 --set hbm.model={model} --vary chip.mhz=100,200"));
        let starved = "--batch 1 --set hbm.gb_per_s=128 --vary chip.mhz=5000,10000";
        let of_memory = gain(&format!("{starved} --set hbm.model={model}"));
        assert!(
            (1.95..=2.0).contains(&of_chip) && (1.0..1.15).contains(&of_memory),
            "{model}: {of_chip}, {of_memory}"
        );
    }
    assert!((gain("--set pcie.gb_per_s=1 --vary chip.mhz=1500,3000") - 1.0).abs() < 1e-4);

    let warns = |mhz| {
        let run = ive(
            &folder(),
            &format!("sim --config lean --db-size 1MB --batch 1 --set chip.mhz={mhz}"),
        );
        assert!(run.stdout.contains(&format!("at {mhz} MHz")), "{}", run.stdout);
        run.stderr.contains("that layout has shown")
    };
    assert_eq!([900, 1200].map(warns), [false, true]);
}

#[test]
fn the_chain_is_shown_with_what_doubling_gains() {
    let flags = "sim --config small --db-size 1MB --batch 4 --set hbm.gb_per_s=16 --doubling";
    let figures = json(&folder(), flags);
    assert_eq!(figures["bottleneck"], "hbm");
    assert!(figures["critical_chain"]["hbm"].as_f64() > Some(0.9));
    assert!(figures["gains_by_doubling"]["hbm"].as_f64() > Some(1.8));
    assert!(figures["gains_by_doubling"]["core_port"].as_f64() < Some(1.02));
    let text = ive(&folder(), flags).stdout;
    assert!(text.contains("Time goes to HBM") && text.contains("Doubling     HBM +"), "{text}");
}

#[test]
fn points_that_are_of_no_use_are_marked_and_kept_off_the_front() {
    let folder = folder();
    let run = ive(&folder, "sim --db-size 64MB --batch 1 --set chip.lanes=32");
    assert!(run.stderr.contains("insecure") && run.stdout.contains("Security     NONE"));
    let axes = "--vary chip.lanes=32,64 --vary pir.expand.base_bits=14,22";
    let csv = ive(&folder, &format!("sweep --db-size 64MB --batch 1 {axes}")).stdout;
    let marks: Vec<_> = csv.lines().map(|line| line.splitn(14, ',').last().unwrap()).collect();
    assert_eq!(
        marks,
        [
            "secure,decrypts,pareto",
            "false,true,false",
            "false,false,false",
            "true,true,true",
            "true,false,false"
        ]
    );
}

#[test]
fn the_front_is_what_no_point_of_the_same_database_beats() {
    let points = points(
        "--config tiny --vary db-size=4000,20000 --vary chip.cores=1,4 --vary chip.registers=16,255 \
         --vary chip.array=shared,separate --vary hbm.gb_per_s=64,256",
    );
    let merits = |point: &Value| {
        [("qps", -1.0), ("area_mm2", 1.0), ("energy_per_query_j", 1.0)]
            .map(|(key, sign)| sign * point[key].as_f64().unwrap())
    };
    for same in points.chunks(16) {
        let front: Vec<_> =
            same.iter().filter(|point| point["pareto"] == true).map(merits).collect();
        assert!((2..8).contains(&front.len()), "{front:?}");
        for point in same {
            let own = merits(point);
            let is_beaten =
                front.iter().any(|other| *other != own && (0..3).all(|i| other[i] <= own[i]));
            assert_eq!(point["pareto"], !is_beaten, "{}", point["settings"]);
        }
    }
}

#[test]
fn a_plot_replaces_only_a_plot_and_json_names_what_is_left_out() {
    let folder = folder();
    let sweep = "sweep --config tiny --db-size 20000 --vary chip.cores=1,3,4";
    for _ in 0..2 {
        let run = ive(&folder, &format!("{sweep} --plot front.svg --json"));
        let all: Value = serde_json::from_str(&run.stdout).expect(&run.stderr);
        assert_eq!((run.status, &all["left_out"][0]["at"]), (2, &"chip.cores=3".into()));
        assert_eq!(all["points"][1]["settings"]["chip.cores"], 4);
    }
    let plot = String::from_utf8(read(&folder, "front.svg")).unwrap();
    assert!(plot.starts_with("<svg") && plot.contains("1: 4 ("), "{plot}");
    let run = ive(&folder, &format!("{sweep} --plot db"));
    assert!(run.status == 2 && run.stdout.is_empty() && read(&folder, "db") == TEXT);
}
