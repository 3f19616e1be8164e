//! Starting and stopping a server, a gateway or a worker.

use std::path::{Path, PathBuf};
use std::sync::{Arc, mpsc};

use ive_cli::{Failure, on_lost_mapping, print_line, size_text};
use ive_store::{Kind, Parameters};
use tokio::runtime::{self, Runtime};
use tokio::sync::watch;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

use crate::cluster::{Bus, Gateway, worker};
use crate::database::Database;
use crate::http::{Listener, router};
use crate::keys::{Batch, Bucket, Folder, KeyStore};
use crate::metrics::Metrics;
use crate::published::Published;
use crate::queue::Queue;
use crate::scheduler::Scheduler;
use crate::service::Service;
use crate::settings::USUAL_ADDRESS;
use crate::{Backends, Settings};

/// The network's threads, and those that check queries and keys beside them.
const NETWORK_THREADS: usize = 2;
const CHECKING_THREADS: usize = 8;

/// A process that is set up, and takes no work yet.
struct Started {
    service: Arc<Service>,
    runtime: Runtime,
    listener: Option<Listener>,
    token: Option<String>,
}

/// Serves until SIGTERM or SIGINT, and then finishes the work that it has accepted.
pub fn serve<B: Backends>(settings: &Settings, backends: B) -> Result<(), Failure> {
    let own = Targets::new().with_target("ive", settings.log).with_target("cosim", settings.log);
    tracing_subscriber::registry()
        .with(tracing_subscriber::fmt::layer().with_writer(std::io::stderr))
        .with(own)
        .init();
    let started =
        Started::new(Settings { batch: settings.batch.or(B::USUAL_BATCH), ..settings.clone() })?;
    let service: Arc<Service> = Arc::clone(&started.service);
    match (&service.bus, settings.db.is_some()) {
        (None, _) => started.alone(Database::new(&service, backends)),
        (Some(bus), true) => started.worker(Database::new(&service, backends), bus),
        (Some(bus), false) => started.gateway(bus),
    }
    .inspect(|()| tracing::info!("stopped"))
}

impl Started {
    fn new(settings: Settings) -> Result<Self, Failure> {
        let published: Published = match (&settings.db, &settings.params) {
            (Some(db), _) => Published::open(db, Kind::Database),
            (None, params) => {
                Published::open(params.as_ref().expect("one is required"), Kind::Parameters)
            }
        }?;
        on_lost_mapping(&ive_backend::Error::Overwritten.to_string());
        let parameters: Arc<Parameters> = published.parameters();
        if let Err(why) = parameters.layout().check_secure() {
            tracing::warn!("{why}");
        }
        if settings.patience.is_zero() {
            return Err(Failure::usage(
                "with a --patience of 0 no client is quick enough; raise it",
            ));
        } else if parameters.key_bytes() as u64 > settings.keys_space {
            let needed: String = size_text(parameters.key_bytes() as f64);
            return Err(Failure::usage(format!(
                "one client's keys take {needed}; raise --keys-space"
            )));
        }

        let runtime: Runtime = runtime::Builder::new_multi_thread()
            .worker_threads(NETWORK_THREADS)
            .max_blocking_threads(CHECKING_THREADS)
            .enable_all()
            .build()
            .map_err(|error| {
                Failure::failed(format!("cannot start the network's threads: {error}"))
            })?;
        let is_worker: bool = settings.db.is_some() && settings.bus.nats.is_some();
        let address: Option<&str> =
            settings.listen.as_deref().or((!is_worker).then_some(USUAL_ADDRESS));
        let (token, metrics): (Option<String>, Metrics) = (settings.token.read()?, Metrics::new());
        let (listener, is_stopping) = {
            let _within = runtime.enter();
            (address.map(|own: &str| Listener::bind(own, &settings)).transpose()?, watch_signals()?)
        };
        let connect = |urls: &String| runtime.block_on(Bus::connect(urls, &settings.bus, &metrics));
        let bus: Option<Bus> = settings.bus.nats.as_ref().map(connect).transpose()?;
        let (space, evicted) = (settings.keys_space, metrics.keys_evicted.clone());
        let keys: KeyStore = match bus.clone() {
            Some(bus) => {
                KeyStore::new(Bucket::open(bus, runtime.handle().clone(), space, evicted).map_err(
                    |why| Failure::failed(format!("{why}; enable JetStream for this NATS account")),
                )?)
            }
            None => {
                let path: PathBuf =
                    settings.keys.clone().unwrap_or_else(|| usual_keys(&published.path));
                let made = if parameters.key_bytes() > 0 {
                    std::fs::create_dir_all(&path)
                } else {
                    Ok(())
                };
                KeyStore::new(
                    made.and_then(|()| Folder::open(path.clone(), space, evicted)).map_err(
                        |error| {
                            Failure::usage(format!(
                                "cannot keep keys in {}: {error}; name a folder with --keys",
                                path.display()
                            ))
                        },
                    )?,
                )
            }
        };
        let (queue, fault) = (Queue::new(metrics.waiting.clone()), None.into());
        let service =
            Service { settings, published, keys, queue, metrics, bus, fault, is_stopping };
        Ok(Self { service: service.into(), runtime, listener, token })
    }

    /// Takes connections from now on, and says so.
    fn open(&mut self, role: &str, has_clients: bool) -> Result<(), Failure> {
        let service: Arc<Service> = Arc::clone(&self.service);
        let (url, fingerprint) = (
            self.listener.as_ref().map(|own| own.url.clone()),
            service.published.parameters().fingerprint(),
        );
        let place: String = url.as_ref().map_or(String::new(), |url| format!(" on {url}"));
        if service.settings.json {
            let window_s: f64 = service.metrics.window_s.get();
            print_line(
                serde_json::json!({ "url": url, "fingerprint": fingerprint, "window_s": window_s }),
            )
        } else {
            print_line(format_args!("Serving {role}{place}\nIts fingerprint is {fingerprint}"))
        }?;
        if let Some(listener) = self.listener.take() {
            let router = router(Arc::clone(&service), self.token.take(), has_clients);
            self.runtime.spawn(async move {
                listener.run(Arc::clone(&service), router).await;
                service.queue.close();
            });
        }
        Ok(())
    }

    fn alone(mut self, mut database: Database<impl Backends>) -> Result<(), Failure> {
        let service: Arc<Service> = Arc::clone(&self.service);
        database.describe()?;
        let mut scheduler = Scheduler::new(&service, database);
        scheduler.probe().map_err(|why: String| self.unsound(&why))?;
        self.open(&service.published.path.display().to_string(), true)?;
        scheduler.run(true);
        Ok(())
    }

    /// It starts without its workers too, and is unhealthy until they answer.
    fn gateway(mut self, bus: &Bus) -> Result<(), Failure> {
        let (service, runtime) = (Arc::clone(&self.service), self.runtime.handle().clone());
        let scheduler =
            || Scheduler::new(&service, Gateway { service: &service, bus, runtime: &runtime });
        let mut first = scheduler();
        service.report(&first.probe());
        self.open("a cluster", true)?;
        std::thread::scope(|scope| {
            (1..service.settings.bus.in_flight)
                .for_each(|_| _ = scope.spawn(|| scheduler().run(false)));
            first.run(true);
        });
        Ok(())
    }

    fn worker(mut self, mut database: Database<impl Backends>, bus: &Bus) -> Result<(), Failure> {
        let (service, own): (Arc<Service>, worker::Place) =
            (Arc::clone(&self.service), database.describe()?);
        // It loads its part before it takes a batch that another replica could answer at once.
        database
            .contribute(Batch { queries: Vec::new(), keys: Vec::new() })
            .map_err(|why| self.unsound(&why))?;
        let offers =
            self.runtime.block_on(worker::subscribe(bus, &own)).map_err(Failure::failed)?;
        let role: String = format!("part {} through NATS", own.1);
        let ((sender, jobs), (place, watched)) = (mpsc::channel(), watch::channel(own));
        self.runtime.spawn(worker::listen(
            Arc::clone(&service),
            bus.clone(),
            offers,
            sender,
            watched,
        ));
        self.open(&role, false)?;
        worker::work(&service, database, &jobs, &place);
        Ok(())
    }

    fn unsound(&self, why: &str) -> Failure {
        Failure::usage(format!("{}: {why}", self.service.published.path.display()))
    }
}

fn usual_keys(database: &Path) -> PathBuf {
    let mut name = database.as_os_str().to_owned();
    name.push(".clients");
    name.into()
}

/// It turns true at the first signal. A second ends the process at once.
fn watch_signals() -> Result<watch::Receiver<bool>, Failure> {
    #[cfg(unix)]
    let mut signal = {
        use tokio::signal::unix::{SignalKind, signal};
        let watch = |kind| {
            signal(kind)
                .map_err(|error| Failure::failed(format!("cannot watch for signals: {error}")))
        };
        let (mut terminate, mut interrupt) =
            (watch(SignalKind::terminate())?, watch(SignalKind::interrupt())?);
        async move || tokio::select! { _ = terminate.recv() => (), _ = interrupt.recv() => () }
    };
    #[cfg(not(unix))]
    let signal = async || _ = tokio::signal::ctrl_c().await;
    let (sender, receiver) = watch::channel(false);
    tokio::spawn(async move {
        signal().await;
        tracing::info!("finishing the accepted work; a second signal drops it");
        sender.send_replace(true);
        signal().await;
        std::process::exit(1);
    });
    Ok(receiver)
}
