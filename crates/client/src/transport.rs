//! Requests to one server. They are repeated only while it is busy or cannot be reached, and then
//! with the same bytes.

use std::io::{ErrorKind, Read};
use std::sync::Arc;
use std::time::{Duration, Instant};

use ureq::http::{HeaderValue, Method, Request, Uri};
use ureq::tls::{Certificate, PemItem, RootCerts, TlsConfig, parse_pem};
use ureq::{Agent, Proxy};

use crate::{Error, Options};

const RETRIES: u32 = 5;
/// It doubles with each retry.
const FIRST_PAUSE: Duration = Duration::from_millis(150);
const CONNECT_TIMEOUT: Duration = Duration::from_secs(10);
const MOST_REFUSAL_BYTES: usize = 4096;
const MOST_MESSAGE_CHARACTERS: usize = 400;

pub(crate) struct Transport {
    /// With no `/` at its end.
    pub(crate) url: String,
    agent: Agent,
    authorization: Option<HeaderValue>,
    timeout: Duration,
}

/// What a server sent with a status of success.
pub(crate) struct Received {
    pub(crate) body: Vec<u8>,
    /// The most queries that it takes in one request, if it says.
    pub(crate) batch: Option<usize>,
}

/// A request, and how much of the answer is read.
pub(crate) struct Call<'a> {
    pub(crate) method: Method,
    pub(crate) route: &'a str,
    /// The hash of the keys that its queries need.
    pub(crate) keys: Option<&'a str>,
    pub(crate) body: &'a [u8],
    pub(crate) most_bytes: usize,
}

impl Transport {
    pub(crate) fn new(url: &str, options: &Options) -> Result<Self, Error> {
        let url: &str = url.trim().trim_end_matches('/');
        let is_server = |uri: &Uri| {
            matches!(uri.scheme_str(), Some("http" | "https"))
                && uri.host().is_some_and(|host: &str| !host.is_empty())
                && uri.query().is_none()
        };
        let uri: Uri = url.parse().ok().filter(is_server).ok_or_else(|| {
            Error::Options(format!(
                "`{url}` is no server's address; use one such as http://127.0.0.1:8787"
            ))
        })?;
        let bearer = |token: &String| {
            HeaderValue::try_from(format!("Bearer {token}")).map_err(|_| {
                Error::Options(
                    "the token has a character that HTTP cannot carry; use one line of ASCII"
                        .into(),
                )
            })
        };
        let host: &str = uri.host().unwrap_or_default().trim_matches(['[', ']']);
        let is_local: bool = host == "localhost"
            || host.parse().is_ok_and(|own: std::net::IpAddr| own.is_loopback());
        let mut config = Agent::config_builder()
            .http_status_as_error(false)
            .max_redirects(0)
            .proxy(Proxy::try_from_env().filter(|_| !is_local))
            .user_agent("ive")
            .timeout_connect(Some(CONNECT_TIMEOUT));
        if uri.scheme_str() == Some("https") {
            config = config.tls_config(tls(options.authorities.as_deref())?);
        }
        Ok(Self {
            url: url.to_owned(),
            agent: config.build().new_agent(),
            authorization: options.token.as_ref().map(bearer).transpose()?,
            timeout: options.timeout,
        })
    }

    pub(crate) fn call(&self, call: &Call) -> Result<Received, Error> {
        let (start, mut retries): (Instant, u32) = (Instant::now(), 0);
        loop {
            let (error, is_passing) = match self
                .once(call, self.timeout.saturating_sub(start.elapsed()))
            {
                Ok(Ok(received)) => return Ok(received),
                Ok(Err((status, message))) => {
                    (Error::Refused { status, message }, matches!(status, 408 | 429 | 502..=504))
                }
                Err(cause) => {
                    // TLS reports a certificate that it does not trust as invalid data.
                    let is_passing: bool = matches!(&cause, ureq::Error::Io(own) if own.kind() != ErrorKind::InvalidData)
                        || matches!(cause, ureq::Error::ConnectionFailed);
                    (
                        Error::Unreachable { url: self.url.clone(), cause: cause.to_string() },
                        is_passing,
                    )
                }
            };
            let pause: Duration =
                (FIRST_PAUSE * (1 << retries)).mul_f64(rand::random_range(0.5..1.5));
            if !is_passing || retries == RETRIES || start.elapsed() + pause >= self.timeout {
                return Err(error);
            }
            std::thread::sleep(pause);
            retries += 1;
        }
    }

    /// The inner error is a refusal's status and message.
    fn once(
        &self,
        Call { method, route, keys, body, most_bytes }: &Call,
        timeout: Duration,
    ) -> Result<Result<Received, (u16, String)>, ureq::Error> {
        let mut request = Request::builder().method(method).uri(format!("{}{route}", self.url));
        if let Some(authorization) = &self.authorization {
            request = request.header("authorization", authorization);
        }
        if let Some(hash) = keys {
            request = request.header("ive-keys", *hash);
        }
        let agent: &Agent = &self.agent;
        let mut response = if *method == Method::GET {
            agent.run(
                agent.configure_request(request.body(())?).timeout_global(Some(timeout)).build(),
            )
        } else {
            let request = request.header("content-type", "application/octet-stream").body(*body)?;
            agent.run(agent.configure_request(request).timeout_global(Some(timeout)).build())
        }?;
        let (status, mut body) = (response.status(), Vec::new());
        let most: usize = if status.is_success() { *most_bytes } else { MOST_REFUSAL_BYTES };
        response.body_mut().as_reader().take(most as u64).read_to_end(&mut body)?;
        if !status.is_success() {
            let reason: &str = status.canonical_reason().unwrap_or("it gave no reason");
            let other = || format!("{reason}; check that the address is that of `ive serve`");
            return Ok(Err((status.as_u16(), message(&body).unwrap_or_else(other))));
        }
        let batch =
            response.headers().get("ive-batch").and_then(|own| own.to_str().ok()?.parse().ok());
        Ok(Ok(Received { body, batch }))
    }
}

/// A server's words must not steer the terminal that shows them.
fn message(body: &[u8]) -> Option<String> {
    let refusal: serde_json::Value = serde_json::from_slice(body).ok()?;
    let printable = refusal["error"].as_str()?.chars().filter(|letter| !letter.is_control());
    Some(printable.take(MOST_MESSAGE_CHARACTERS).collect())
}

#[expect(
    deprecated,
    reason = "the other provider takes minutes to build, and a query needs no TLS to stay hidden"
)]
fn tls(authorities: Option<&[u8]>) -> Result<TlsConfig, Error> {
    let certificate = |item| match item {
        Ok(PemItem::Certificate(certificate)) => Some(certificate),
        _ => None,
    };
    let trusted: Vec<Certificate> = match authorities {
        Some(pem) => parse_pem(pem).filter_map(certificate).collect(),
        None => (rustls_native_certs::load_native_certs().certs.iter())
            .map(|own| Certificate::from_der(own).to_owned())
            .collect(),
    };
    if trusted.is_empty() {
        return Err(Error::Options(
            "there is no certificate to trust; name a file of them in PEM".into(),
        ));
    }
    Ok(TlsConfig::builder()
        .root_certs(RootCerts::new_with_certs(&trusted))
        .unversioned_rustls_crypto_provider(Arc::new(rustls::crypto::ring::default_provider()))
        .build())
}
