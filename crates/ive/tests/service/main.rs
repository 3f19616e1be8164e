//! `ive serve` and `ive get`, with real servers on loopback.

mod client;
mod cluster;
mod keys;
mod limits;
mod process;
mod serving;

use std::fs;
use std::process::Command;

use ive_client::{Client, Options, Wanted};
use process::{Process, until};
use tempfile::TempDir;

const IVE: &str = env!("CARGO_BIN_EXE_ive");
const SCHEMES: [&str; 2] = ["onion", "stateless"];
const ROWS: usize = 3000;

/// A folder with a `table`, prepared as `db` and `params`.
struct Site(TempDir);

fn row(number: usize, edition: usize) -> String {
    format!("key{number},value {number} of edition {edition}\n")
}

impl Site {
    fn new(scheme: &str) -> Self {
        let site = Self(TempDir::new().unwrap());
        site.write(
            "table",
            format!("name,value\n{}", (0..ROWS).map(|n| row(n, 0)).collect::<String>()),
        );
        site.prepare(&format!("--scheme {scheme} --out db"));
        site
    }

    fn prepare(&self, flags: &str) {
        self.succeed(&format!(
            "prepare table --csv --key name --config tiny --params params {flags}"
        ));
    }

    /// Its status, standard output and standard error.
    fn run(&self, args: &str) -> (i32, String, String) {
        let mut command = Command::new(IVE);
        command.current_dir(&self.0).env("XDG_DATA_HOME", self.0.path().join("home"));
        let output = command.args(args.split_whitespace()).output().unwrap();
        let [out, error] =
            [output.stdout, output.stderr].map(|own| String::from_utf8_lossy(&own).into());
        (output.status.code().unwrap(), out, error)
    }

    fn succeed(&self, args: &str) -> String {
        let (status, out, error) = self.run(args);
        assert_eq!(status, 0, "{args}: {error}");
        out
    }

    fn refuse(&self, args: &str, expected: i32, cause: &str) {
        let (status, out, error) = self.run(args);
        assert!(
            status == expected && error.contains(cause) && out.is_empty(),
            "{args}: {status} {out} {error}"
        );
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), bytes).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn serve(&self, args: &str) -> Process {
        Process::serve(self.0.path(), IVE, args)
    }

    /// Gives these rows a new edition in a database.
    fn update(&self, db: &str, rows: impl Iterator<Item = usize>, edition: usize) {
        self.write(
            "change",
            format!("name,value\n{}", rows.map(|n| row(n, edition)).collect::<String>()),
        );
        self.succeed(&format!("update --db {db} --put change"));
    }

    /// Makes `NAME.query` for a row, and `NAME.secret`, with `NAME.keys` if the scheme has any.
    fn query(&self, name: &str, number: usize) -> Vec<u8> {
        let made =
            self.run(&format!("keygen --params params --secret {name}.secret --keys {name}.keys"));
        let secret = if made.0 == 0 { "--secret" } else { "--new-secret" };
        self.succeed(&format!(
            "query --params params {secret} {name}.secret --key key{number} --out {name}.query"
        ));
        self.read(&format!("{name}.query"))
    }

    /// The same, and the server is given the keys.
    fn enrol(&self, server: &Process, name: &str, number: usize) -> Vec<u8> {
        let query = self.query(name, number);
        if let Ok(keys) = fs::read(self.0.path().join(format!("{name}.keys"))) {
            assert_eq!(server.http("PUT /v1/keys", &[], &keys).0, 200);
        }
        query
    }

    fn decode(&self, name: &str, (status, response): (u16, Vec<u8>)) -> String {
        assert_eq!(status, 200, "{}", String::from_utf8_lossy(&response));
        self.write("response", response);
        self.succeed(&format!(
            "decode --secret {name}.secret --query {name}.query --response response --out -"
        ))
    }

    /// Makes `cert.pem` for 127.0.0.1, and `key.pem`.
    fn certify(&self) {
        let args = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=test \
                    -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=critical,CA:FALSE -keyout key.pem -out cert.pem";
        let made =
            Command::new("openssl").current_dir(&self.0).args(args.split_whitespace()).output();
        assert!(made.unwrap().status.success());
    }
}

fn connect(url: &str) -> Client {
    let mut options = Options::default();
    options.allow_insecure = true;
    Client::connect(url, options).unwrap()
}

fn look_up(client: &mut Client, number: usize) -> String {
    String::from_utf8(client.get(Wanted::Key(&format!("key{number}"))).unwrap().unwrap()).unwrap()
}

/// Sends SIGTERM, and says whether it then ended well.
fn terminate(process: &mut Process) -> bool {
    let kill = format!("kill -TERM {}", process.child.id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    until("it ends", || process.child.try_wait().unwrap()).success()
}
