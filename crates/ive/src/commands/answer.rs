//! `ive answer`: the server's step.

use ive::{Answered, Exchange, JsonArgs, Outcome};
use ive_cli::{ConfigArgs, Failure};

use super::client::check_flags;
use crate::backend::{BackendArgs, answer_on_cpu};

pub(super) const EXAMPLES: &str = "Examples:
  ive answer --db data.db --keys me.keys --query 3.query --out 3.response
  ive answer --db data.db --keys a.keys b.keys --query a.query b.query --out a.response b.response
  ive answer --db data.db --keys clients/ --query - --out - < 3.query > 3.response

A bad query is named, and the others are still answered. The exit status is then 2.";

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    exchange: Exchange,
    #[command(flatten)]
    backend: BackendArgs,
    #[command(flatten)]
    json: JsonArgs,
}

pub(super) fn run(
    Args { exchange, backend, json }: &Args,
    flags: &ConfigArgs,
) -> Result<(), Failure> {
    let answered: Answered = match backend.start()? {
        Some(mut interpreter) => exchange.run_on(flags, &mut interpreter),
        None => exchange.run(|database, requests| {
            check_flags(flags, database.parameters(), exchange.database())?;
            answer_on_cpu(database, requests).map_err(ive::files::about(exchange.database()))
        }),
    }?;
    json.print(&answered, &answered).and_then(|()| answered.status())
}
