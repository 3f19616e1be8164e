//! `ive serve`: the service, on this processor.

use ive::check_flags;
use ive_backend::{Backend, Cpu, Filed};
use ive_cli::{ConfigArgs, Failure};
use ive_server::{Backends, Settings};
use ive_store::Parameters;

use crate::backend::ThreadArgs;

pub(super) const EXAMPLES: &str = "Example:
  ive prepare people.csv --csv --key name --capacity 100MB --out people.db --params people.params
  ive serve --db people.db
  ive get http://127.0.0.1:8787 --key Ada

A cluster, after `ive prepare --shard 1/2` and `--shard 2/2`, has a worker for each part and a gateway:
  ive serve --db 1.db --nats nats://127.0.0.1:4222
  ive serve --db 2.db --nats nats://127.0.0.1:4222
  ive serve --params people.params --nats nats://127.0.0.1:4222 --listen 127.0.0.1:8787";

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    threads: ThreadArgs,
    #[command(flatten)]
    settings: Settings,
}

struct Processor<'a>(&'a ConfigArgs);

impl Backends for Processor<'_> {
    fn make<S: Filed>(
        &mut self,
        parameters: &Parameters,
        _: usize,
    ) -> Result<Box<dyn Backend<S>>, Failure> {
        check_flags(self.0, parameters, "the database".as_ref())?;
        Ok(Box::new(Cpu::default()))
    }
}

pub(super) fn run(Args { threads, settings }: &Args, flags: &ConfigArgs) -> Result<(), Failure> {
    threads.start()?;
    ive_server::serve(settings, Processor(flags))
}
