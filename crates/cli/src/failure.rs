//! How a command ends.

use std::fmt::{self, Display};
use std::process::ExitCode;

/// A message for the user, and the exit status that goes with it.
#[derive(Clone, Debug)]
pub struct Failure {
    message: String,
    status: u8,
}

impl Failure {
    /// Bad usage or input: exit status 2.
    pub fn usage(message: impl Display) -> Self {
        Self { message: message.to_string(), status: 2 }
    }

    /// The work failed, or found a mismatch: exit status 1.
    pub fn failed(message: impl Display) -> Self {
        Self { message: message.to_string(), status: 1 }
    }

    /// The work was sound, and there is no such record: exit status 3.
    pub fn not_found(message: impl Display) -> Self {
        Self { message: message.to_string(), status: 3 }
    }
}

impl Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

/// Reports a failure on stderr and gives the status for `main` to return.
pub fn exit_status(result: Result<(), Failure>) -> ExitCode {
    let Err(Failure { message, status }) = result else {
        return ExitCode::SUCCESS;
    };
    eprintln!("error: {message}");
    ExitCode::from(status)
}
