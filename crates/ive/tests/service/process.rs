//! Servers of our own on loopback, for the tests and the benchmark. Each is ended when it is
//! dropped, or when the thread that started it ends.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

/// Nothing is waited for longer than this.
const LIMIT: Duration = Duration::from_secs(120);

/// Polls until there is a value.
pub(crate) fn until<T>(what: &str, mut poll: impl FnMut() -> Option<T>) -> T {
    let start: Instant = Instant::now();
    loop {
        if let Some(value) = poll() {
            return value;
        }
        assert!(start.elapsed() < LIMIT, "waited in vain until {what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}

pub(crate) struct Process {
    pub(crate) child: Child,
    /// Where it listens, if it does.
    pub(crate) url: String,
    log: PathBuf,
}

impl Process {
    /// Waits for the line with `mark`, and takes the word after that.
    fn start(folder: &Path, program: &str, args: &str, mark: &str) -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let log: PathBuf = folder.join(format!("{}.log", COUNT.fetch_add(1, Ordering::Relaxed)));
        let file: File = File::options().append(true).create(true).open(&log).unwrap();
        let child: Child = Command::new("setpriv")
            .args(["--pdeathsig", "KILL", program])
            .args(args.split_whitespace())
            .env("PATH", std::env::var("PATH").unwrap() + ":/usr/sbin")
            .current_dir(folder)
            .stdin(Stdio::null())
            .stdout(file.try_clone().unwrap())
            .stderr(file)
            .spawn()
            .unwrap();
        let mut own = Self { child, url: String::new(), log };
        own.url = until("it is ready", || {
            assert!(own.child.try_wait().unwrap().is_none(), "{program} {args}: {}", own.log());
            Some(own.log().split_once(mark)?.1.split_once('\n')?.0.rsplit(' ').next()?.to_owned())
        });
        own
    }

    /// `serve` of this program. It listens on a free port, unless `args` name one.
    pub(crate) fn serve(folder: &Path, program: &str, args: &str) -> Self {
        let listen: &str = if args.contains("--listen") { "" } else { "--listen 127.0.0.1:0" };
        Self::start(folder, program, &format!("serve {args} {listen}"), "Serving ")
    }

    /// `nats-server` with these settings, on this port or with -1 a free one.
    pub(crate) fn nats(folder: &Path, port: &str, settings: &str) -> Self {
        fs::write(folder.join("nats.conf"), format!("host: 127.0.0.1\nport: {port}\n{settings}"))
            .unwrap();
        let mut own =
            Self::start(folder, "nats-server", "-c nats.conf", "for client connections on");
        own.url.insert_str(0, "nats://");
        own
    }

    /// All that it has printed.
    pub(crate) fn log(&self) -> String {
        fs::read_to_string(&self.log).unwrap()
    }

    /// One of its metrics.
    pub(crate) fn metric(&self, name: &str) -> f64 {
        let text: String = String::from_utf8(self.http("GET /metrics", &[], &[]).1).unwrap();
        let value = text.lines().find_map(|line| line.strip_prefix(&format!("ive_{name} ")));
        value.unwrap_or_else(|| panic!("there is no {name} in {text}")).parse().unwrap()
    }

    /// The status and the body that a request such as `GET /healthz` gets.
    pub(crate) fn http(
        &self,
        request: &str,
        headers: &[(&str, &str)],
        body: &[u8],
    ) -> (u16, Vec<u8>) {
        let (method, route): (&str, &str) = request.split_once(' ').unwrap();
        let request =
            ureq::http::Request::builder().method(method).uri(format!("{}{route}", self.url));
        let request = headers.iter().fold(request, |own, (name, value)| own.header(*name, *value));
        let config = ureq::Agent::config_builder().http_status_as_error(false).proxy(None);
        let agent: ureq::Agent = config.timeout_global(Some(LIMIT)).build().new_agent();
        let (mut response, mut answer) =
            (agent.run(request.body(body).unwrap()).unwrap(), Vec::new());
        response.body_mut().as_reader().read_to_end(&mut answer).unwrap();
        (response.status().as_u16(), answer)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        _ = (self.child.kill(), self.child.wait());
        if std::thread::panicking() {
            eprintln!("{}:\n{}", self.log.display(), self.log());
        }
    }
}
