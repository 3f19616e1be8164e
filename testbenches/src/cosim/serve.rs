//! `cosim serve`: the service, with the chip's Verilog as its backend.

use ive::{CompileArgs, layout_on_chip};
use ive_backend::{Backend, Checked, Chip, Filed, Log, Programs, Rack};
use ive_cli::Failure;
use ive_compiler::{LpddrPages, compile};
use ive_config::Config;
use ive_isa::Counters;
use ive_pir::Layout;
use ive_server::{Backends, Settings};
use ive_store::Parameters;
use ive_testbenches::{Board, Pace, chip_design_on};

use crate::chip::{ThreadArgs, patience, rough_cycles};

pub(crate) const EXAMPLES: &str = "Example, with the files of `ive prepare --config tiny`:
  cosim serve --config tiny --db people.db
  ive get http://127.0.0.1:8787 --allow-insecure --key Ada

Every response is also compared with the golden model's.";

const POWER_ON_SEED: u64 = 1;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    compile: CompileArgs,
    #[command(flatten)]
    threads: ThreadArgs,
    #[command(flatten)]
    settings: Settings,
}

struct Verilog<'a> {
    args: &'a Args,
    given: Config,
    rack: Option<Rack<Board>>,
}

impl Backends for Verilog<'_> {
    const USUAL_BATCH: Option<u16> = Some(4);

    fn make<S: Filed>(
        &mut self,
        parameters: &Parameters,
        batch: usize,
    ) -> Result<Box<dyn Backend<S>>, Failure> {
        let layout: Layout =
            layout_on_chip("the database".as_ref(), parameters, &self.given, batch)?;
        let config: Config = layout.config().clone();
        ive_sim::check_memory(&config).map_err(Failure::usage)?;
        let compiled =
            compile(&layout, batch, self.args.compile.options()).map_err(Failure::usage)?;
        let lpddr: LpddrPages = compiled.lpddr_pages(&config);
        let cycles: u64 = rough_cycles(&config, &compiled, lpddr)?;
        tracing::info!("a batch takes about {cycles} cycles; a first run builds the chip's model");
        let design = chip_design_on(&config, self.args.threads.count(&config));
        let board = move |_| -> Result<Board, String> {
            let mut board: Board =
                Board::new(&config, &design, Pace::Timed(lpddr), POWER_ON_SEED, None)
                    .map_err(|error| error.to_string())?;
            board.patience = patience(&config, cycles);
            Ok(board)
        };
        let rack: Rack<Board> =
            Rack::new(compiled.options().systems, board).map_err(Failure::failed)?;
        let chip = Chip::new(
            self.rack.insert(rack).clone(),
            layout.config(),
            Programs::Given(compiled.into()),
        );
        Ok(Box::new(Checked::new(Box::new(chip))))
    }

    fn after_batch(&mut self) {
        let Log { counters, .. } = self.rack.as_ref().map(Rack::take_log).unwrap_or_default();
        let cycles: u64 = counters.iter().map(|run: &Counters| run.cycles).sum();
        tracing::info!(cycles, "the Verilog has run a batch");
    }
}

pub(crate) fn run(given: Config, args: &Args) -> Result<(), Failure> {
    ive_server::serve(&args.settings, Verilog { args, given, rack: None })
}
