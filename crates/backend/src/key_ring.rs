//! Clients' public keys.

use std::collections::HashMap;

use ive_store::{KeyName, Keys};

/// The public keys that a backend has been given, by name. Add some with [`Extend::extend`].
#[derive(Clone, Default)]
pub struct KeyRing(HashMap<KeyName, Keys>);

impl KeyRing {
    /// One client's keys.
    pub fn get(&self, name: KeyName) -> Option<&Keys> {
        self.0.get(&name)
    }

    /// Forgets them.
    pub fn remove(&mut self, name: KeyName) -> Option<Keys> {
        self.0.remove(&name)
    }
}

impl Extend<Keys> for KeyRing {
    fn extend<All: IntoIterator<Item = Keys>>(&mut self, all: All) {
        self.0.extend(all.into_iter().map(|keys: Keys| (keys.name(), keys)));
    }
}
