//! Bringing a scheme up to date from its server. Whatever goes wrong, the old copy stays.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::aliases::comparable;
use super::download::{Client, Progress, Validators};
use super::{ImportSummary, NEWSCODES, Origin, Reason, Scheme, VocabError, Vocabularies, VocabularyStore};
use crate::i18n::tr;
use crate::store;

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Request {
    pub url: String,
    /// The scheme that the reply must hold, if it is known.
    scheme: Option<String>,
    have: Validators,
}

/// For each server that answered 429, the second since 1970 until which it is left alone.
#[derive(Default, Serialize, Deserialize)]
struct RetryTimes {
    until: BTreeMap<String, i64>,
}

fn is_address(text: &str) -> bool {
    text.starts_with("http://") || text.starts_with("https://")
}

/// Whether there is a server to ask for it.
pub fn has_address(scheme: &Scheme) -> bool {
    scheme.origin == Origin::Downloaded || scheme.uri.starts_with(NEWSCODES)
}

impl Request {
    /// `what` is a scheme on the shelf, the name of one of IPTC's, or an address.
    pub fn new(what: &str, vocabularies: &Vocabularies, client: &Client) -> Result<Self, VocabError> {
        let what = what.trim();
        let is_from = |scheme: &&Scheme| scheme.origin == Origin::Downloaded && scheme.source == what;
        let known = vocabularies
            .all
            .iter()
            .map(|one| &one.scheme)
            .find(is_from)
            .or_else(|| vocabularies.get(what).map(|one| &one.scheme));
        let uri = match known {
            Some(scheme) => scheme.uri.clone(),
            None if is_address(what) => comparable(what),
            None if !what.is_empty() && what.bytes().all(|byte| byte.is_ascii_alphanumeric()) => vocabularies
                .aliases
                .scheme(what)
                .map_or_else(|| format!("{NEWSCODES}{}/", what.to_ascii_lowercase()), str::to_owned),
            None => return Err(Reason::NoSuchScheme.at(what)),
        };
        let iptc_name = uri
            .strip_prefix(NEWSCODES)
            .map(|name| name.trim_end_matches('/'))
            .filter(|name| !name.contains(['/', '?']));
        let (url, scheme) = match (known.filter(|scheme| scheme.origin == Origin::Downloaded), iptc_name) {
            (Some(scheme), _) => (scheme.source.clone(), Some(uri.clone())),
            (None, Some(name)) => (
                format!("{}/{name}/?format=g2ki&lang=x-all", client.newscodes.trim_end_matches('/')),
                Some(format!("{NEWSCODES}{name}/")),
            ),
            (None, None) if is_address(what) => (what.to_owned(), known.map(|_| uri.clone())),
            (None, None) => return Err(Reason::NoAddress.at(what)),
        };
        let have = known
            .filter(|scheme| scheme.source == url)
            .map(|scheme| Validators { etag: scheme.etag.clone(), last_modified: scheme.last_modified.clone() });
        Ok(Self { url, scheme, have: have.unwrap_or_default() })
    }
}

impl VocabularyStore {
    pub fn update(&self, request: &Request, client: &Client, progress: &Progress) -> Result<ImportSummary, VocabError> {
        let update = || {
            let Some((bytes, validators)) = self.fetch_with_rate_limit(request, client, progress)? else {
                return Ok(ImportSummary {
                    results: vec![tr!("vocab-unchanged", source = request.scheme.as_ref().unwrap_or(&request.url))],
                    warnings: Vec::new(),
                });
            };
            let mut parsed = self.parse(&bytes, None)?;
            if request
                .scheme
                .as_ref()
                .is_some_and(|wanted| !parsed.schemes.iter().any(|part| part.scheme.uri == *wanted))
            {
                return Err(Reason::OtherScheme);
            }
            for part in &mut parsed.schemes {
                Validators { etag: part.scheme.etag, last_modified: part.scheme.last_modified } = validators.clone();
            }
            self.stock(parsed, Origin::Downloaded, &request.url, false)
        };
        update().map_err(|reason| reason.at(&request.url))
    }

    /// A server's request to wait is remembered across runs.
    fn fetch_with_rate_limit(
        &self,
        request: &Request,
        client: &Client,
        progress: &Progress,
    ) -> Result<Option<(Vec<u8>, Validators)>, Reason> {
        let file = self.0.cache.join("waits.json");
        let now = jiff::Timestamp::now().as_second();
        let server = request.url.split('/').nth(2).unwrap_or_default().to_ascii_lowercase();
        let mut waits: RetryTimes =
            store::read_json(&file, VERSION, store::as_stored).ok().flatten().unwrap_or_default();
        waits.until.retain(|_, until| *until > now);
        if let Some(until) = waits.until.get(&server) {
            return Err(Reason::Wait((until - now) as u64));
        }
        let fetched = client.fetch(&request.url, &request.have, progress);
        if let Err(Reason::Wait(seconds)) = fetched {
            waits.until.insert(server, now + seconds as i64);
            store::write_json(&file, VERSION, &waits)?;
        }
        fetched
    }
}
