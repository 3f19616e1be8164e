//! `ive answer`: the server's step.

use ive::{Answered, Answering, JsonArgs, Outcome, Processor};
use ive_cli::{ConfigArgs, Failure};

use crate::backend::BackendArgs;

pub(super) const EXAMPLES: &str = "Examples:
  ive answer --db data.db --keys me.keys --query 3.query --out 3.response
  ive answer --db data.db --keys a.keys b.keys --query a.query b.query --out a.response b.response
  ive answer --db data.db --keys clients/ --query - --out - < 3.query > 3.response

A bad query is named, and the others are still answered. The exit status is then 2.";

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    answering: Answering,
    #[command(flatten)]
    backend: BackendArgs,
    #[command(flatten)]
    json: JsonArgs,
}

pub(super) fn run(
    Args { answering, backend, json }: &Args,
    flags: &ConfigArgs,
) -> Result<(), Failure> {
    let answered: Answered = match backend.start()? {
        Some(mut interpreter) => answering.run(flags, &mut interpreter),
        None => answering.run(flags, &mut Processor),
    }?;
    json.print(&answered, &answered).and_then(|()| answered.status())
}
