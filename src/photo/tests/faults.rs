//! A failure at each step of a save.

use std::cell::Cell;
use std::io;

use serde_json::json;

use super::files::strip_tiff;
use super::{Sample, testing};
use crate::photo::locked::Step;

thread_local! {
    static FAILING: Cell<Option<(Step, io::ErrorKind)>> = const { Cell::new(None) };
}

pub fn reach(step: Step) -> io::Result<()> {
    FAILING.get().filter(|(failing, _)| *failing == step).map_or(Ok(()), |(_, kind)| Err(kind.into()))
}

#[test]
fn a_failure_at_any_step_leaves_the_original_and_the_save_can_be_retried() {
    let raw = strip_tiff(b"sensor", false, false, &[(33_422, 1, &[0, 1, 1, 2])]);
    let failures = [(io::ErrorKind::StorageFull, "no room"), (io::ErrorKind::StaleNetworkFileHandle, "disconnected")];
    for step in [Step::Lock, Step::Create, Step::Write, Step::ReadBack, Step::Sync, Step::Rename] {
        for (original, (kind, words)) in [testing::jpeg(&[]), raw.clone()].iter().zip(failures) {
            let sample = Sample::of(original);
            FAILING.set(Some((step, kind)));
            assert!(sample.refusal(json!({"headline": "New"})).to_string().contains(words), "{step:?}");
            FAILING.set(None);
            sample.set(json!({"headline": "New"}));
            assert_eq!(sample.values(), json!({"headline": "New"}));
        }
    }
}
