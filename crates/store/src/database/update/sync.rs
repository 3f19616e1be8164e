//! Making a table equal to another, by comparing their buckets.

use std::io::{Read, Seek, SeekFrom};

use ive_pir::Error;
use ive_table::{Buckets, Filled};

use super::pass::{Pass, Revised, Tally};
use super::{Changes, Editors, Refusal, Staged, Update, another_kind};
use crate::database::head::Head;
use crate::database::write::of_part;

impl<Server: Editors> Update<Server> {
    /// In place of any other changes, [stages](Self::stage) those that give the table the records of
    /// `wanted`, and no others.
    ///
    /// A part becomes the very file that preparing `wanted` gives, revision and all, whatever it was.
    #[doc(hidden)]
    pub fn stage_sync(self, mut wanted: Filled, is_rehearsal: bool) -> Result<Staged, Refusal> {
        let (old, buckets): (&Head, Buckets) = (&self.database.head, wanted.buckets());
        if old.parameters.buckets() != Some(buckets) || old.columns != wanted.columns() {
            return Err(another_kind().into());
        }
        let records: u64 = wanted.records().iter().copied().map(u64::from).sum();
        let head: Head = match old.share {
            None => Head { records, ..old.clone() },
            Some(share) => {
                let whole: Head = Head::new(&old.parameters, old.data_bytes);
                let whole = Head { records, columns: old.columns.clone(), ..whole };
                of_part(whole, Some(share.part), &mut wanted)?
            }
        };
        let fetch = |index: u64| -> Result<Vec<u8>, Error> {
            let mut bytes: Vec<u8> = vec![0; buckets.bytes() as usize];
            let start = wanted.seek(SeekFrom::Start(index * buckets.bytes()));
            start.and_then(|_| wanted.read_exact(&mut bytes)).map(|()| bytes).map_err(Error::Read)
        };
        // Parts that share a bucket must agree on its order. A whole file may keep the one it has.
        let keeps_order: bool = old.share.is_none() && buckets.key_column().is_some();
        let revise = |new: Vec<u8>, old: &[u8]| -> Result<Revised, Error> {
            if new == old {
                return Ok((None, Tally::default()));
            }
            let counts @ [added, changed, removed] = buckets.difference(old, &new)?;
            let changes = Changes { added, changed, removed, records: 0 };
            let is_same: bool = keeps_order && counts == [0; 3];
            Ok(((!is_same).then_some(new), Tally { changes, absent: Vec::new() }))
        };
        let mut pass: Pass = Pass::new(&self.database, self.editor(), is_rehearsal);
        pass.revise(0..buckets.count(), fetch, revise)?;
        pass.stage(head)
    }
}
