//! Writes a file that several windows change, so that each keeps the changes of the others.

use std::time::Duration;

use serde_json::Value as Json;

use super::{AppDirs, Persistent, StoreError};
use crate::files::ProcessLock;

const LOCK_WAIT: Duration = Duration::from_secs(5);

/// Makes the changes between `base` and `ours` in the file as it is now. A file that cannot be read is left alone.
pub fn store_changes<T: Persistent>(home: &AppDirs, base: &T, ours: &T) -> Result<(), StoreError> {
    let file = T::file(home);
    let failed = |error: std::io::Error| StoreError::Writing(file.clone(), error);
    let lock_file = home.data.join("locks").join(file.with_extension("lock").file_name().unwrap_or_default());
    let _lock = ProcessLock::acquire(&lock_file, LOCK_WAIT).map_err(failed)?;
    // A file that is missing, or was set aside, holds nobody's changes.
    let theirs = if file.exists() { T::load(home)? } else { base.clone() };
    let merge_all = || {
        let [base, ours, theirs] = [base, ours, &theirs].map(serde_json::to_value);
        serde_json::from_value::<T>(merge(Some(&base?), Some(&ours?), Some(&theirs?)).unwrap_or_default())
    };
    merge_all().map_err(|error| failed(error.into()))?.store(home)
}

/// Where both sides have changed the same value, ours wins, since it is the later change.
fn merge(base: Option<&Json>, ours: Option<&Json>, theirs: Option<&Json>) -> Option<Json> {
    match (base, ours, theirs) {
        _ if ours == base => theirs.cloned(),
        _ if theirs == base => ours.cloned(),
        (_, Some(Json::Object(ours)), Some(Json::Object(theirs))) => {
            let keys = ours.keys().chain(theirs.keys().filter(|key| !ours.contains_key(*key)));
            let member = |key: &String| {
                let merged = merge(base.and_then(|base| base.get(key)), ours.get(key), theirs.get(key));
                Some((key.clone(), merged?))
            };
            Some(Json::Object(keys.filter_map(member).collect()))
        }
        (_, Some(Json::Array(ours)), Some(Json::Array(theirs))) if ours.iter().chain(theirs).all(Json::is_string) => {
            let base = base.and_then(Json::as_array).map_or(&[][..], Vec::as_slice);
            let kept = ours.iter().filter(|item| theirs.contains(item) || !base.contains(item));
            let added = theirs.iter().filter(|item| !ours.contains(item) && !base.contains(item));
            Some(kept.chain(added).cloned().collect())
        }
        _ => ours.cloned(),
    }
}

#[cfg(test)]
#[test]
fn values_and_lists_of_words_merge_and_a_size_stays_a_pair() {
    use serde_json::json;

    let base = json!({"theme": "dark", "scale": 1, "size": [1, 2], "words": ["a", "b"], "keys": {"x": 1}});
    let ours = json!({"theme": "light", "scale": 1, "size": [3, 4], "words": ["c", "a", "b"], "keys": {}});
    let theirs = json!({"theme": "dark", "scale": 2, "size": [5, 6], "words": ["b", "d"], "keys": {"x": 1, "y": 2}});
    assert_eq!(
        merge(Some(&base), Some(&ours), Some(&theirs)),
        Some(json!({"theme": "light", "scale": 2, "size": [3, 4], "words": ["c", "b", "d"], "keys": {"y": 2}}))
    );
}
