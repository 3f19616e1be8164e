//! The routes. `docs/openapi.yaml` describes them.

use std::sync::Arc;
use std::time::Instant;

use axum::Router;
use axum::body::{Body, Bytes};
use axum::extract::{Request, State};
use axum::http::{HeaderMap, header};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post, put};
use ive_store::{Parameters, Query};
use tokio::sync::{OwnedSemaphorePermit, Semaphore, oneshot};

use super::body::{Bodies, Held, discard};
use crate::keys::Hash;
use crate::queue::Asked;
use crate::refusal::{Code, Refusal};
use crate::service::Service;

const HEALTH: &str = "/healthz";
const METRICS: &str = "/metrics";
const PARAMS: &str = "/v1/params";
const KEYS: &str = "/v1/keys";
const QUERY: &str = "/v1/query";

const BINARY: (&str, &str) = ("content-type", "application/octet-stream");

/// A body may be this much longer than its parameters need, so that one for others is told so.
const SPARE_BYTES: usize = 1 << 20;

struct Routes {
    service: Arc<Service>,
    /// Hashes are compared, so the time that this takes says nothing of the token.
    token: Option<Hash>,
    bodies: Bodies,
    /// A permit for each query, from its acceptance until its response has been sent.
    places: Arc<Semaphore>,
}

type Shared = State<Arc<Routes>>;

/// A worker has no clients, and so only the routes that watch it.
pub(crate) fn router(service: Arc<Service>, token: Option<String>, has_clients: bool) -> Router {
    let routes: Arc<Routes> = Arc::new(Routes {
        token: token.map(|token: String| Hash::of(token.as_bytes())),
        bodies: Bodies::new(service.settings.patience),
        places: Semaphore::new(service.settings.queue.into()).into(),
        service,
    });
    let mut router = Router::new().route(HEALTH, get(health)).route(METRICS, get(metrics));
    if has_clients {
        router = router.route(PARAMS, get(params)).route(KEYS, put(keys)).route(QUERY, post(query));
    }
    router
        .fallback(async || {
            Code::NoRoute.with("there is no such route; a client starts at /v1/params")
        })
        .layer(from_fn_with_state(Arc::clone(&routes), guard))
        .with_state(routes)
}

/// Checks the token, and counts the request. A path is the client's own text, so it is never logged.
async fn guard(State(routes): Shared, request: Request, next: Next) -> Response {
    let known =
        [HEALTH, METRICS, PARAMS, KEYS, QUERY].into_iter().find(|own| *own == request.uri().path());
    let route: &str = known.unwrap_or("other");
    let is_allowed: bool =
        route == HEALTH || routes.token.is_none() || bearer(request.headers()) == routes.token;
    let response: Response = if is_allowed {
        next.run(request).await
    } else {
        discard(request.into_body().into_data_stream()).await;
        Code::Unauthorized
            .with("the bearer token is missing or wrong; give it with --token-file")
            .into_response()
    };
    let status: u16 = response.status().as_u16();
    tracing::debug!(route, status, "a request is done");
    let labels = [("route", route.to_owned()), ("status", status.to_string())];
    routes.service.metrics.requests.get_or_create(&labels).inc();
    response
}

fn bearer(headers: &HeaderMap) -> Option<Hash> {
    let (scheme, token) = headers.get(header::AUTHORIZATION)?.to_str().ok()?.split_once(' ')?;
    scheme.eq_ignore_ascii_case("bearer").then(|| Hash::of(token.trim().as_bytes()))
}

async fn health(State(routes): Shared) -> Result<&'static str, Refusal> {
    // It needs no token, so it does not say what is wrong.
    let unwell = |_| Err(Code::Unavailable.with("the server cannot answer now; see its log"));
    routes.service.trouble().map_or(Ok("ok\n"), unwell)
}

async fn metrics(State(routes): Shared) -> impl IntoResponse {
    let kind: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";
    ([(header::CONTENT_TYPE, kind)], routes.service.metrics.text())
}

impl Routes {
    /// The most queries in one request.
    fn most_queries(&self, parameters: &Parameters) -> usize {
        let places: usize = self.service.settings.queue.into();
        self.service
            .batch(parameters)
            .min(places)
            .min(Bodies::most_messages(parameters.query_file_bytes()))
    }

    /// Checks a body's queries, and finds their keys.
    fn admit(
        &self,
        body: &Held,
        parameters: &Parameters,
        stated: Option<Hash>,
    ) -> Result<Vec<Asked>, Refusal> {
        // A query of an older version, or for older parameters, may have another length.
        let (bytes, each): (&[u8], usize) = (&body.bytes, parameters.query_file_bytes());
        let is_several: bool = bytes.len() > each && bytes.len().is_multiple_of(each);
        let files: Vec<&[u8]> = if is_several { bytes.chunks(each).collect() } else { vec![bytes] };
        let most: usize = self.most_queries(parameters);
        if files.len() > most {
            return Err(Code::TooLarge
                .with(format!("the body has over {most} queries; send fewer at once")));
        }
        let admit = |file: &[u8]| -> Result<Asked, Refusal> {
            let query: Query =
                Query::read(file)?.readdressed(parameters, parameters.layout().file_bytes())?;
            let find = |()| self.service.keys.find(query.key_name(), stated.as_ref());
            Ok(Asked { keys: parameters.check_reusable().ok().map(find).transpose()?, query })
        };
        files.into_iter().map(admit).collect()
    }
}

/// Runs work that computes or waits for a disk, away from the network's threads.
async fn aside<T: Send + 'static>(
    work: impl FnOnce() -> Result<T, Refusal> + Send + 'static,
) -> Result<T, Refusal> {
    tokio::task::spawn_blocking(work).await.map_err(|_| lost())?
}

fn lost() -> Refusal {
    Code::Unavailable.with("the server lost this request; see its log")
}

async fn params(State(routes): Shared) -> impl IntoResponse {
    let parameters: Arc<Parameters> = routes.service.published.parameters();
    let batch: String = routes.most_queries(&parameters).to_string();
    ([BINARY, ("cache-control", "no-cache")], [("ive-batch", batch)], parameters.to_bytes())
}

async fn keys(State(routes): Shared, body: Body) -> Result<impl IntoResponse, Refusal> {
    let parameters: Arc<Parameters> = routes.service.published.parameters();
    // Keys that were made for a larger database serve a smaller one.
    let most: usize = 4 * parameters.key_bytes() + SPARE_BYTES;
    let space: usize = routes.service.settings.keys_space.try_into().unwrap_or(usize::MAX);
    let body: Held = routes.bodies.read(body, most.min(space)).await?;
    let hash: Hash = aside(move || {
        let body: Held = body;
        routes.service.keys.put(&body.bytes, &parameters)
    })
    .await?;
    Ok((
        [(header::CONTENT_TYPE, "application/json")],
        format!("{}\n", serde_json::json!({ "hash": hash })),
    ))
}

/// Responses on their way out, which keep their queries' places.
struct Outgoing {
    bytes: Vec<u8>,
    _places: OwnedSemaphorePermit,
}

impl AsRef<[u8]> for Outgoing {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

async fn query(
    State(routes): Shared,
    headers: HeaderMap,
    body: Body,
) -> Result<impl IntoResponse, Refusal> {
    let parameters: Arc<Parameters> = routes.service.published.parameters();
    let most: usize =
        routes.most_queries(&parameters) * parameters.query_file_bytes() + SPARE_BYTES;
    let body: Held = routes.bodies.read(body, most).await?;
    let bad_hash =
        || Code::Malformed.with("the header Ive-Keys is no SHA-256; give it in hexadecimal");
    let stated = headers
        .get("ive-keys")
        .map(|own| own.to_str().ok().and_then(Hash::parse).ok_or_else(bad_hash));
    let (stated, own): (Option<Hash>, Arc<Routes>) = (stated.transpose()?, Arc::clone(&routes));

    let count: usize = (body.bytes.len() / parameters.query_file_bytes())
        .clamp(1, routes.most_queries(&parameters));
    let places: OwnedSemaphorePermit = (Arc::clone(&routes.places)
        .try_acquire_many_owned(count as u32))
    .map_err(|_| Code::Unavailable.with("the queue is full; try again"))?;
    let asked: Vec<Asked> = aside(move || own.admit(&body, &parameters, stated)).await?;

    let (senders, receivers): (Vec<_>, Vec<_>) = asked.iter().map(|_| oneshot::channel()).unzip();
    let (start, mut bytes): (Instant, Vec<u8>) = (Instant::now(), Vec::new());
    routes.service.queue.push(asked.into_iter().zip(senders).collect());
    for receiver in receivers {
        bytes.extend(receiver.await.map_err(|_| lost())??.to_bytes());
        routes.service.metrics.latency_s.observe(start.elapsed().as_secs_f64());
    }
    Ok(([BINARY], Bytes::from_owner(Outgoing { bytes, _places: places })))
}
