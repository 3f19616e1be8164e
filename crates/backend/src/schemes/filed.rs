//! What the schemes with files have in common.

/// The items of [`Served`](crate::Served) that are the same for each of them.
macro_rules! with_files {
    ($scheme:expr) => {
        type Prepared = ive_cpu::Prepared;
        type Terms = ive_store::Parameters;
        type Query = ive_store::Query;
        type Asker = ive_store::Secret;

        fn prepare_to_serve(
            layout: &Layout,
            file: impl std::io::Read + std::io::Seek,
        ) -> Result<Self::Prepared, Error> {
            layout.require($scheme)?;
            ive_cpu::Prepared::new(&ive_store::Parameters::new(layout)?, file)
        }

        fn fastest(
            progress: impl Fn(f64) + Send + Sync + 'static,
        ) -> Box<dyn crate::Backend<Self>> {
            Box::new(crate::Cpu::new(ive_cpu::Vectors::best(), progress))
        }

        fn layout_of(database: &Self::Prepared) -> &Layout {
            database.parameters().layout()
        }

        fn layout_on(
            database: &Self::Prepared,
            config: &ive_config::Config,
        ) -> Result<Layout, Error> {
            database.parameters().layout_on(config)
        }

        fn terms(database: &Self::Prepared) -> Self::Terms {
            database.parameters().clone()
        }
    };
}

pub(super) use with_files;

pub(super) fn to_bytes<'a>(runs: impl Iterator<Item = &'a [u32]>) -> Vec<u8> {
    runs.flatten().flat_map(|word: &u32| word.to_le_bytes()).collect()
}

pub(super) fn to_words(bytes: &[u8]) -> Vec<u32> {
    bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect()
}
