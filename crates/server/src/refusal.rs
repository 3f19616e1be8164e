//! Why a request gets no answer. `docs/openapi.yaml` has the same list.

use std::fmt::Display;

use axum::http::{HeaderName, HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use ive_store::FileError;
use serde::{Deserialize, Serialize};

/// Each has a status of its own, so a client need read no more than that.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Code {
    Malformed = 400,
    Unauthorized = 401,
    NameTaken = 403,
    NoRoute = 404,
    TooSlow = 408,
    OtherParameters = 409,
    TooLarge = 413,
    KeysGone = 428,
    Unavailable = 503,
}

/// It is sent as JSON. Its message has nothing of a query but the parameters in its header.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Refusal {
    pub(crate) code: Code,
    pub(crate) error: String,
}

impl Code {
    pub(crate) fn with(self, message: impl Display) -> Refusal {
        Refusal { code: self, error: message.to_string() }
    }
}

impl Refusal {
    pub(crate) fn keys_gone() -> Self {
        Code::KeysGone.with("the server does not have this query's keys; PUT them to /v1/keys")
    }
}

/// An error that is the fault of a query or of keys.
impl From<ive_pir::Error> for Refusal {
    fn from(error: ive_pir::Error) -> Self {
        use FileError::{Mismatch, OtherTable, Outdated, WrongKey};
        match error {
            ive_pir::Error::File(WrongKey(_)) => Self::keys_gone(),
            ive_pir::Error::File(Mismatch { .. } | OtherTable(_) | Outdated { .. })
            | ive_pir::Error::Unsuited(_) => Code::OtherParameters.with(error),
            error => Code::Malformed.with(error),
        }
    }
}

/// A backend's error for one query.
impl From<ive_backend::Error> for Refusal {
    fn from(error: ive_backend::Error) -> Self {
        match error {
            ive_backend::Error::Input(error) => error.into(),
            error => Code::Unavailable.with(error),
        }
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let status: StatusCode =
            StatusCode::from_u16(self.code as u16).expect("each code is a status");
        let body: String = serde_json::json!(self).to_string() + "\n";
        let mut response: Response =
            (status, [(header::CONTENT_TYPE, "application/json")], body).into_response();
        let hint: Option<(HeaderName, &str)> = match self.code {
            Code::Unauthorized => Some((header::WWW_AUTHENTICATE, "Bearer")),
            Code::Unavailable => Some((header::RETRY_AFTER, "1")),
            _ => None,
        };
        response
            .headers_mut()
            .extend(hint.map(|(name, value)| (name, HeaderValue::from_static(value))));
        response
    }
}
