//! Connections: how many there may be, how slow each, and their TLS.

use std::io;
use std::net::{SocketAddr, ToSocketAddrs};
use std::path::Path;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::extract::Request;
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use ive_cli::Failure;
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::{TcpListener, TcpSocket, TcpStream};
use tokio::sync::Semaphore;
use tokio::task::JoinSet;
use tokio::time::timeout;
use tokio_io_timeout::TimeoutWriter;
use tokio_rustls::TlsAcceptor;

use super::body::discard;
use crate::Settings;
use crate::refusal::Code;
use crate::service::Service;

const BACKLOG: u32 = 1024;

/// A connection's buffer, and the most that a request's headers can take.
const BUFFER_BYTES: usize = 64 << 10;

/// So many connections beyond the limit are told so, for up to this long each. Any more are closed.
const MOST_TURNED_AWAY: usize = 128;
const TURNING_AWAY: Duration = Duration::from_secs(2);

/// The pause after the system refuses a connection, as when it has no descriptor left.
const PAUSE: Duration = Duration::from_millis(100);

pub(crate) struct Listener {
    socket: TcpListener,
    tls: Option<TlsAcceptor>,
    pub(crate) url: String,
}

impl Listener {
    /// It must be called within the runtime. Clients wait in the backlog until it [runs](Self::run).
    pub(crate) fn bind(address: &str, settings: &Settings) -> Result<Self, Failure> {
        let files = settings.tls_cert.as_deref().zip(settings.tls_key.as_deref());
        let tls: Option<TlsAcceptor> =
            files.map(|(chain, key)| acceptor(chain, key)).transpose()?;
        let bind = || -> io::Result<(SocketAddr, TcpListener)> {
            let own: SocketAddr =
                address.to_socket_addrs()?.next().ok_or(io::ErrorKind::NotFound)?;
            let socket: TcpSocket =
                if own.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
            socket.set_reuseaddr(true).and_then(|()| socket.bind(own))?;
            Ok((socket.local_addr()?, socket.listen(BACKLOG)?))
        };
        let (own, socket) = bind().map_err(|error: io::Error| {
            Failure::usage(format!(
                "cannot listen on {address}: {error}; give --listen a free HOST:PORT"
            ))
        })?;
        if tls.is_none() && !own.ip().is_loopback() {
            tracing::warn!("{own} can be reached from elsewhere and has no TLS; see --tls-cert");
        }
        Ok(Self {
            socket,
            url: format!("{}://{own}", if tls.is_some() { "https" } else { "http" }),
            tls,
        })
    }

    /// Serves until a signal, and then until each request in progress has its response.
    pub(crate) async fn run(self, service: Arc<Service>, router: Router) {
        let [admitted, turned_away] = [service.settings.connections.into(), MOST_TURNED_AWAY]
            .map(|n| Arc::new(Semaphore::new(n)));
        let busy: Router = Router::new().fallback(async |request: Request| {
            discard(request.into_body().into_data_stream()).await;
            (
                [("connection", "close")],
                Code::Unavailable.with("there are too many connections; try again"),
            )
        });
        let (Self { socket, tls, .. }, mut tasks) = (self, JoinSet::new());
        loop {
            let stream: TcpStream = tokio::select! {
                () = service.stopped() => break,
                Some(_) = tasks.join_next() => continue,
                accepted = socket.accept() => match accepted {
                    Ok((stream, _)) => stream,
                    Err(error) => {
                        tracing::warn!("cannot accept a connection: {error}");
                        tokio::time::sleep(PAUSE).await;
                        continue;
                    }
                },
            };
            let (place, router, life) = match Arc::clone(&admitted).try_acquire_owned() {
                Ok(place) => (Ok(place), router.clone(), Duration::MAX),
                Err(_) => {
                    (Arc::clone(&turned_away).try_acquire_owned(), busy.clone(), TURNING_AWAY)
                }
            };
            let (Ok(place), service, tls) = (place, Arc::clone(&service), tls.clone()) else {
                continue;
            };
            tasks.spawn(async move {
                service.metrics.connections.inc();
                _ = timeout(life, connect(stream, tls, &service, router)).await;
                service.metrics.connections.dec();
                drop(place);
            });
        }
        drop(socket);
        // No company is coming.
        service.queue.set_window(0.0);
        while tasks.join_next().await.is_some() {}
    }
}

async fn connect(stream: TcpStream, tls: Option<TlsAcceptor>, service: &Service, router: Router) {
    _ = stream.set_nodelay(true);
    let mut stream: TimeoutWriter<TcpStream> = TimeoutWriter::new(stream);
    stream.set_timeout(Some(service.settings.patience));
    let Some(tls) = tls else { return speak(Box::pin(stream), service, router).await };
    if let Ok(Ok(stream)) = timeout(service.settings.patience, tls.accept(Box::pin(stream))).await {
        speak(stream, service, router).await;
    }
}

async fn speak(stream: impl AsyncRead + AsyncWrite + Unpin, service: &Service, router: Router) {
    let mut builder: http1::Builder = http1::Builder::new();
    builder
        .timer(TokioTimer::new())
        .header_read_timeout(service.settings.patience)
        .max_buf_size(BUFFER_BYTES)
        .max_header_size(BUFFER_BYTES);
    let mut connection =
        pin!(builder.serve_connection(TokioIo::new(stream), TowerToHyperService::new(router)));
    tokio::select! {
        biased;
        _ = connection.as_mut() => return,
        () = service.stopped() => connection.as_mut().graceful_shutdown(),
    }
    _ = connection.await;
}

#[expect(deprecated, reason = "as in the client, the provider is ring")]
fn acceptor(chain: &Path, key: &Path) -> Result<TlsAcceptor, Failure> {
    let refuse = |path: &Path, why: &dyn std::fmt::Display| {
        Failure::usage(format!(
            "cannot use {}: {why}; give --tls-cert certificates in PEM, and --tls-key the first one's key",
            path.display()
        ))
    };
    let certificates: Vec<CertificateDer> = CertificateDer::pem_file_iter(chain)
        .and_then(Iterator::collect)
        .map_err(|why| refuse(chain, &why))?;
    let key: PrivateKeyDer = PrivateKeyDer::from_pem_file(key).map_err(|why| refuse(key, &why))?;
    let config = rustls::ServerConfig::builder_with_provider(
        rustls::crypto::ring::default_provider().into(),
    )
    .with_safe_default_protocol_versions()
    .and_then(|own| own.with_no_client_auth().with_single_cert(certificates, key));
    Ok(Arc::new(config.map_err(|why| refuse(chain, &why))?).into())
}
