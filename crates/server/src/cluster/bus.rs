//! The connection to NATS, and messages of any length on it.

use std::time::Duration;

use async_nats::connection::State;
use async_nats::{
    Client, ConnectOptions, Event, Message, ServerAddr, StatusCode, Subject, Subscriber,
};
use bytes::{Buf, Bytes};
use futures_util::StreamExt;
use ive_cli::{Failure, unreadable};
use prometheus_client::metrics::counter::Counter;

use crate::metrics::Metrics;
use crate::settings::BusArgs;

/// A frame fills a message of this size, but for what NATS adds.
const PAYLOAD_BYTES: usize = 8_000_000;
const FRAME_BYTES: usize = PAYLOAD_BYTES - 4096;

/// A peer that is silent for this long is taken to be gone.
const SILENCE: Duration = Duration::from_secs(3);
pub(super) const HEARTBEAT: Duration = Duration::from_millis(400);
const RECONNECT: Duration = Duration::from_millis(200);

/// Where a part's workers listen. The version is that of all that they exchange.
pub(super) fn subject(fingerprint: &str, part: u32) -> String {
    format!("ive.v1.{fingerprint}.{part}")
}

/// Why a message did not come.
pub(super) enum Lost {
    /// NATS knows of nobody on the subject.
    Nobody,
    Silent,
}

#[derive(Clone)]
pub(crate) struct Bus {
    pub(crate) client: Client,
    sent: Counter,
    received: Counter,
}

impl Bus {
    /// It connects once, and after that again for as long as it takes.
    pub(crate) async fn connect(
        urls: &str,
        args: &BusArgs,
        metrics: &Metrics,
    ) -> Result<Self, Failure> {
        // A URL may hold a password, so no message repeats it.
        let servers: Vec<ServerAddr> =
            urls.split(',').map(str::parse).collect::<Result<_, _>>().map_err(|_| {
                Failure::usage(
                    "--nats is no list of NATS servers; use one such as nats://127.0.0.1:4222",
                )
            })?;
        let place: String = format!("NATS at {}:{}", servers[0].host(), servers[0].port());
        let client: Client =
            options(&servers[0], args).await?.connect(servers).await.map_err(|error| {
                Failure::failed(format!(
                    "cannot connect to {place}: {error}; check that it runs, and the flags --nats…"
                ))
            })?;
        let info = client.server_info();
        let settings = [
            (info.jetstream, "jetstream: enabled"),
            (info.max_payload >= PAYLOAD_BYTES, "max_payload: 8MB"),
        ];
        let missing: Vec<&str> =
            settings.iter().filter(|(is_set, _)| !is_set).map(|(_, line)| *line).collect();
        if !missing.is_empty() {
            let lines: String = missing.join("` and `");
            return Err(Failure::usage(format!(
                "{place} lacks a setting; add `{lines}` to its configuration"
            )));
        }
        Ok(Self { client, sent: metrics.bus_sent.clone(), received: metrics.bus_received.clone() })
    }

    pub(crate) fn check(&self) -> Result<(), String> {
        match self.client.connection_state() {
            State::Connected => Ok(()),
            _ => Err("the connection to NATS is down".into()),
        }
    }

    /// A new inbox, and its subscription.
    pub(super) async fn inbox(&self) -> Result<(String, Subscriber), Lost> {
        let inbox: String = self.client.new_inbox();
        let subscribed = self.client.subscribe(inbox.clone()).await;
        Ok((inbox, subscribed.map_err(|_| Lost::Silent)?))
    }

    /// Sends `message` in frames, after its length. So if one is lost, the whole never arrives.
    pub(super) async fn send(&self, to: &Subject, message: &Bytes) {
        let length: Bytes = (message.len() as u64).to_le_bytes().to_vec().into();
        let frames = message.chunks(FRAME_BYTES).map(|frame: &[u8]| message.slice_ref(frame));
        for frame in [length].into_iter().chain(frames) {
            // A failure shows at the other end, as silence.
            _ = self.client.publish(to.clone(), frame).await;
        }
        self.sent.inc_by(message.len() as u64);
    }

    /// The message that was [sent](Self::send) to this inbox. Heartbeats, which are empty, are skipped.
    pub(super) async fn receive(&self, inbox: &mut Subscriber) -> Result<Bytes, Lost> {
        let mut frame: Bytes = Bytes::new();
        while frame.is_empty() {
            frame = next(inbox).await?.payload;
        }
        let length: u64 =
            frame.try_get_u64_le().ok().filter(|_| frame.is_empty()).ok_or(Lost::Silent)?;
        let mut message: Vec<u8> = Vec::new();
        while (message.len() as u64) < length {
            message.extend_from_slice(&next(inbox).await?.payload);
        }
        self.received.inc_by(length);
        Ok(message.into())
    }
}

pub(super) async fn next(inbox: &mut Subscriber) -> Result<Message, Lost> {
    match tokio::time::timeout(SILENCE, inbox.next()).await {
        Ok(Some(Message { status: Some(StatusCode::NO_RESPONDERS), .. })) => Err(Lost::Nobody),
        Ok(Some(message)) => Ok(message),
        _ => Err(Lost::Silent),
    }
}

async fn options(server: &ServerAddr, args: &BusArgs) -> Result<ConnectOptions, Failure> {
    let mut options: ConnectOptions = match (server.username(), server.password()) {
        (Some(user), Some(password)) => {
            ConnectOptions::with_user_and_password(unescaped(user), unescaped(password))
        }
        (Some(token), None) => ConnectOptions::with_token(unescaped(token)),
        _ => ConnectOptions::new(),
    };
    if let Some(path) = &args.nats_creds {
        options = options.credentials_file(path).await.map_err(|error| unreadable(path, error))?;
    }
    if let Some(path) = &args.nats_ca {
        options = options.add_root_certificates(path.clone()).require_tls(true);
    }
    if let Some((certificate, key)) = args.nats_cert.clone().zip(args.nats_key.clone()) {
        options = options.add_client_certificate(certificate, key).require_tls(true);
    }
    Ok(options
        .name("ive")
        .reconnect_delay_callback(|attempts: usize| RECONNECT * u32::from(attempts > 1))
        .event_callback(async |event: Event| match event {
            // One comes with each try, while NATS is down.
            Event::ClientError(_) => tracing::debug!("NATS: {event}"),
            Event::Connected => tracing::info!("NATS: {event}"),
            _ => tracing::warn!("NATS: {event}"),
        }))
}

fn unescaped(text: &str) -> String {
    percent_encoding::percent_decode_str(text).decode_utf8_lossy().into()
}
