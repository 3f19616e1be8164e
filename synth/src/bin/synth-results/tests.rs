//! The committed figures are of today's Verilog, and say what the docs say of them.

use ive_synth::{ChipCost, Design, Layout, Stage, published, published_layouts};

use crate::entries::{LAID_OUT, ON_FPGAS, PLANNED, SYNTHESIZED};
use crate::model::Errors;
use crate::model_entries::{BLOCKS, CHECKS};
use crate::store::{self, FLOORPLANS, FPGAS, LAYOUTS, MODEL_BLOCKS, MODEL_CHECKS, RESULTS};
use crate::tables;

const REFRESH: &str = "run `cargo run -p ive-synth` with ASAP7_DIR set";

#[test]
fn every_result_is_of_todays_verilog() {
    for (store, entries, flag) in [
        (RESULTS, SYNTHESIZED, ""),
        (LAYOUTS, LAID_OUT, ", and `-- --layouts`"),
        (FLOORPLANS, PLANNED, ", and `-- --floorplans`"),
        (FPGAS, ON_FPGAS, ", and `-- --fpga`"),
        (MODEL_BLOCKS, BLOCKS, ", and `-- --model`"),
        (MODEL_CHECKS, CHECKS.as_flattened(), ", and `-- --model`"),
    ] {
        let stale: Vec<&str> =
            store.stale(entries).unwrap().iter().map(|entry| entry.name).collect();
        assert!(stale.is_empty(), "the Verilog of {stale:?} has changed; {REFRESH}{flag}");
    }
}

#[test]
fn a_result_follows_its_own_verilog_and_no_other() {
    let hash = |setting: &str| {
        let config = ive_config::Config::load("paper", &[setting]).unwrap();
        Design::new(&config, gen_rtl::Unit::Ewu).verilog_sha256()
    };
    let committed = &published()["ewu"].verilog_sha256;
    assert_ne!(hash("chip.multiplier=plain"), *committed);
    assert_eq!(hash("chip.array=separate"), *committed);
}

#[test]
fn figures_of_other_verilog_or_none_are_stale() {
    let noc = *SYNTHESIZED.iter().find(|entry| entry.name == "noc").unwrap();
    let named = |name| {
        let mut entry = noc;
        entry.name = name;
        entry
    };
    let stale = RESULTS.stale(&["noc", "noc-gated", "new"].map(named)).unwrap();
    assert_eq!(stale.iter().map(|entry| entry.name).collect::<Vec<_>>(), ["noc-gated", "new"]);
}

#[test]
fn the_docs_show_the_results() {
    let pages = tables::pages().unwrap();
    assert_eq!(pages.len(), 5, "some figures are missing; {REFRESH}");
    for (page, text) in pages {
        assert!(store::read(page).unwrap() == text, "the tables of {page} are stale; {REFRESH}");
    }
}

#[test]
fn the_units_meet_their_targets() {
    let reports = published();
    let mut sum_mm2 = 0.0;
    for row in &ive_synth::Quoted::UNITS {
        let area_mm2 = row.count as f64 * reports[row.unit].area_mm2;
        assert!(area_mm2 <= row.area_mm2 && reports[row.unit].slack_ps >= 0.0, "{}", row.unit);
        sum_mm2 += area_mm2;
    }
    assert!(sum_mm2 <= 0.90);
    let winograd = &reports["sysnttu-winograd"];
    let added_mm2 = 2.0 * (winograd.area_mm2 - reports["sysnttu"].area_mm2);
    assert!(sum_mm2 + added_mm2 <= 0.99 && winograd.slack_ps >= 0.0);
}

#[test]
fn the_cores_meet_their_targets() {
    let reports = published();
    for core in
        ["core", "core-winograd", "core-lean", "core-lean-routed"].map(|name| &reports[name])
    {
        assert!(core.area_mm2 <= ive_synth::Quoted::CORE_MM2 && core.slack_ps >= 0.0);
    }
}

#[test]
fn gating_saves_four_fifths_of_every_units_resting_power() {
    let reports = published();
    for unit in gen_rtl::Unit::streams() {
        let [free, gated] = ["", "-gated"].map(|option| &reports[&format!("{unit}{option}")]);
        assert!(
            gated.modes["idle"].power.power_w < 0.2 * free.modes["idle"].power.power_w,
            "{unit}"
        );
        assert!(gated.slack_ps >= 0.0, "{unit}");
    }
}

#[test]
fn every_layout_computes_rightly_and_our_power_model_agrees_with_opensta() {
    for (name, layout) in published_layouts() {
        assert!(layout.matches_golden, "{name}");
        for (mode, power) in &layout.modes {
            assert!(
                (power.model_w / power.power_w - 1.0).abs() < 0.15,
                "{name} in {mode}: {power:?}"
            );
        }
    }
}

#[test]
fn every_routed_block_is_clean_and_within_40_ps_of_what_synthesis_predicts() {
    let routed = published_layouts().into_iter().filter(|(_, layout)| layout.stage == Stage::Route);
    for (name, layout) in routed {
        let Layout { slack_ps, synthesized_slack_ps, .. } = layout;
        assert_eq!(layout.drc_violations, Some(0), "{name}: {layout}");
        assert_eq!(layout.slew_violations + layout.load_violations, 0, "{name}: {layout}");
        assert!((slack_ps - synthesized_slack_ps).abs() <= 40.0, "{name}: {layout}");
    }
}

#[test]
fn every_layout_meets_its_clock_but_the_direct_exchanges() {
    for (name, layout) in published_layouts() {
        assert!(layout.hold_slack_ps >= 0.0, "{name}: {layout}");
        assert_eq!(layout.slack_ps < 0.0, name == "columns", "{name}: {layout}");
    }
}

#[test]
fn lean_routeds_slice_columns_and_small_core_have_no_fault() {
    let layouts = published_layouts();
    for (name, stage) in [
        ("register-slice", Stage::GlobalRoute),
        ("columns-lean", Stage::GlobalRoute),
        ("core", Stage::Cts),
    ] {
        let layout = &layouts[name];
        assert!(layout.stage == stage && layout.faults().is_empty(), "{name}: {layout}");
    }
}

#[test]
fn the_top_level_of_lean_routed_meets_its_clock_and_that_of_lean_does_not() {
    let plans = ive_synth::published_floorplans();
    let routed = &plans["lean-routed"];
    assert!(routed.faults().is_empty() && routed.overflow == Some(0), "{routed}");
    assert!(routed.cell_area_mm2 <= ive_synth::Quoted::CORE_MM2, "{routed}");
    assert!(routed.slack_ss_ps.unwrap() < 0.0 && plans["lean"].slack_ps < 0.0);
    let chip = *ive_config::Config::load("lean-routed", &[""; 0]).unwrap().chip();
    assert_eq!(ive_synth::Arrangement::of(routed, chip.cores).stages(), chip.noc_stages);
}

#[test]
fn crosstalk_and_the_slow_corner_each_cost_a_routed_cell_slack() {
    let cell = &published_layouts()["gs-cell-lean"];
    assert!(cell.crosstalk_slack_ps.unwrap() < cell.slack_ps, "{cell}");
    assert!(cell.slack_ss_ps.unwrap() < cell.slack_ps, "{cell}");
}

#[test]
fn the_cost_model_is_close_at_chips_that_it_was_not_fitted_to() {
    let reports = MODEL_CHECKS.load().unwrap();
    let fitted: Vec<_> =
        published().into_values().chain(MODEL_BLOCKS.load().unwrap().into_values()).collect();
    assert!(CHECKS.len() >= 6);
    for check @ [.., core] in CHECKS {
        let (errors, name) = (Errors::at(check, &reports), core.name);
        assert!(
            fitted.iter().all(|own| own.verilog_sha256 != reports[name].verilog_sha256),
            "{name}"
        );
        assert!(errors.chip_area.abs() <= 0.05 && errors.part_area.abs() <= 0.05, "{name}");
        for error in [errors.unit_power, errors.core_idle_power, errors.rest_of_core_power] {
            assert!(error.abs() <= 0.10, "{name}: {error}");
        }
        let sram_mm2 = ChipCost::modelled(&core.config()).core_sram_mm2;
        assert!((sram_mm2 / reports[name].sram_area_mm2 - 1.0).abs() < 1e-5, "{name}");
    }
}

#[test]
fn the_cost_model_gives_the_presets_their_synthesized_figures() {
    let reports = published();
    for (preset, core) in [
        ("paper", "core"),
        ("paper-plus", "core-winograd"),
        ("lean", "core-lean"),
        ("lean-routed", "core-lean-routed"),
    ] {
        let cost = ChipCost::modelled(&ive_config::Config::load(preset, &[""; 0]).unwrap());
        assert!((cost.core_mm2 / reports[core].area_mm2 - 1.0).abs() < 1e-4, "{preset}");
        assert!((cost.core_idle_w / reports[core].power_w - 1.0).abs() < 1e-3, "{preset}");
    }
}
