//! Searching a large scheme, and starting with one.

use std::time::Instant;

use super::{Window, median};
use crate::store::AppDirs;
use crate::vocab::tests::knowledge_item;
use crate::vocab::{Query, VocabularyStore};

/// A scheme of 100,000 concepts, each named by two or three made-up words in two languages.
fn import_large_scheme(folder: &std::path::Path) -> VocabularyStore {
    const SYLLABLES: [&str; 23] = [
        "ka", "re", "mo", "si", "tul", "ben", "dor", "a", "ne", "phi", "sto", "u", "gra", "le", "vin", "o", "cha",
        "ter", "mi", "pol", "e", "ran", "is",
    ];
    let word = |seed: usize| {
        (0..3 + seed % 2).map(|place| SYLLABLES[seed / 23_usize.pow(place as u32) % 23]).collect::<String>()
    };
    let concept = |n: usize| {
        let name = |salt: usize| {
            (0..2 + n % 2).map(|place| word((n + salt) * 7919 + place * 104_729)).collect::<Vec<_>>().join(" ")
        };
        format!(
            r#"<concept><conceptId qcode="ex:{n}"/><name xml:lang="en">{}</name><name xml:lang="de">{}</name></concept>"#,
            name(0),
            name(1 << 20)
        )
    };
    let vocabularies = VocabularyStore(AppDirs::within(folder));
    let file = folder.join("large.xml");
    std::fs::write(&file, knowledge_item("large", &(0..100_000).map(concept).collect::<String>())).unwrap();
    vocabularies.import(&file, false).unwrap();
    vocabularies
}

#[test]
#[ignore = "a benchmark"]
fn searching_a_large_scheme() {
    let folder = tempfile::tempdir().unwrap();
    let all = import_large_scheme(folder.path()).load(&mut Vec::new());
    all.prepare();
    for text in ["k", "ka", "ter", "karemo", "kaermo", "dor vin", "qqqqqq", "99999"] {
        let time = |_| {
            let start = Instant::now();
            std::hint::black_box(all.get("ex").unwrap().search(&Query {
                text,
                language: "en",
                with_retired: false,
                pinned: &[],
                limit: 200,
            }));
            start.elapsed()
        };
        let typical = median((0..21).map(time).collect());
        println!(
            "searching 100,000 concepts for {text:?}: {typical:.2?}, {:.2} of a frame at 60 Hz",
            typical.as_secs_f64() * 60.0
        );
    }
}

#[test]
#[ignore = "a benchmark"]
fn starting_with_a_large_cache() {
    let start = |has_cache: bool| {
        let mut folder = Window::with_regions(0).folder;
        has_cache.then(|| import_large_scheme(folder.path()));
        let mut times = Vec::new();
        for _ in 0..9 {
            let picture = folder.path().join("crowd.jpg");
            let began = Instant::now();
            let mut window = Window::open(folder, picture);
            times.push(began.elapsed());
            // The next start must not compete with this one's loading.
            while window.app.model.vocabularies.loaded.all.is_empty() {
                window.frame(None);
            }
            folder = window.folder;
        }
        median(times)
    };
    let empty = start(false);
    let large = start(true);
    println!(
        "start to the first picture: {empty:.2?} with no cache, {large:.2?} with 100,000 concepts ({:.2}×)",
        large.as_secs_f64() / empty.as_secs_f64()
    );
}
