//! A backend that follows a file.

use std::fs::File;

use ive_backend::{Backend, Cpu, DatabaseFile, Plain, Server};
use ive_cpu::{Prepared, Update};
use ive_pir::{Error, Onion, Randomness};
use ive_store::{Parameters, Secret};
use ive_table::{Buckets, Table};

use crate::{configs, interpreted};

#[test]
fn an_update_gets_in_between_batches_and_is_served() {
    let config = &configs()[0];
    let backends: [Box<dyn Backend<Onion>>; 3] =
        [Box::new(Plain::default()), Box::new(Cpu::default()), Box::new(interpreted(config, 2))];
    for backend in backends {
        let lines = |text: &str| Table::from_lines(text.into()).unwrap();
        let parameters = Parameters::of_table(config, Buckets::new(90, 256, None), None).unwrap();
        let file = tempfile::NamedTempFile::new().unwrap();
        Prepared::write_table(&parameters, &lines(&"old\n".repeat(200)), &file).unwrap();
        let mut server =
            Server::new(DatabaseFile::open(File::open(&file).unwrap()).unwrap(), backend);

        let mut randomness = Randomness::insecure_from_seed(1);
        let (secret, keys) = Secret::generate(&parameters, &mut randomness);
        server.keys().extend([keys]);
        let mut fetch = || {
            let queries = [0, 170, 200].map(|index| secret.query(index, &mut randomness).unwrap());
            let replies = server.answer(queries.into()).unwrap();
            let line = |reply| match secret.decode(&reply) {
                Err(Error::NotFound { .. }) => "none\n".to_owned(),
                found => String::from_utf8(found.unwrap().1.bytes).unwrap(),
            };
            replies.into_iter().map(Result::unwrap).map(line).collect::<String>()
        };
        assert_eq!(fetch(), "old\nold\nnone\n");

        let writable = File::options().read(true).write(true).open(&file).unwrap();
        writable.try_lock().expect("the server holds no lock between batches");
        let mut update = Update::open(writable).unwrap();
        update.put_table(Some(170), &lines("changed\n")).unwrap();
        update.put_table(None, &lines("added\n")).unwrap();
        update.commit().unwrap();
        assert_eq!(fetch(), "old\nchanged\nadded\n");
    }
}

#[test]
fn a_write_that_ignores_the_lock_spoils_the_batch_that_it_falls_in() {
    let parameters = Parameters::of_table(&configs()[0], Buckets::new(4, 256, None), None).unwrap();
    let file = tempfile::NamedTempFile::new().unwrap();
    Prepared::write_table(&parameters, &Table::from_lines(b"a\n".into()).unwrap(), &file).unwrap();
    let other = File::open(&file).unwrap();
    let touch = move |_| other.set_modified(std::time::UNIX_EPOCH).unwrap();
    let backend = Box::new(Cpu::<Onion>::new(ive_cpu::Vectors::best(), touch));
    let mut server = Server::new(DatabaseFile::open(File::open(&file).unwrap()).unwrap(), backend);
    let mut randomness = Randomness::insecure_from_seed(1);
    let (secret, keys) = Secret::generate(&parameters, &mut randomness);
    server.keys().extend([keys]);
    let query = secret.query(0, &mut randomness).unwrap();
    assert!(matches!(server.answer(vec![query.clone()]), Err(ive_backend::Error::Overwritten)));
    assert!(server.answer(vec![query]).unwrap()[0].is_ok());
}
