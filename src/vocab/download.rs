//! Fetches a vocabulary over HTTP.

use std::io::Read;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::Duration;

use ureq::config::{Config, IpFamily};
use ureq::http::{Response, Uri};
use ureq::tls::{RootCerts, TlsConfig};
use ureq::{Agent, Body, Proxy, ProxyProtocol};

use super::proxy::{Proxies, forwarding};
use super::{MAX_BYTES, Reason};

const MAX_REDIRECTS: usize = 10;
/// IPTC's server is said to allow ten requests an hour.
const USUAL_WAIT: u64 = 600;
const LONGEST_WAIT: u64 = 24 * 3600;

/// Shared with whoever shows the download.
#[derive(Default)]
pub struct Progress {
    pub received: AtomicU64,
    /// 0 where the server does not say.
    pub total: AtomicU64,
    pub cancelled: AtomicBool,
}

#[derive(Clone)]
pub struct Client {
    /// What stands in for `https://cv.iptc.org/newscodes/`.
    pub newscodes: String,
    pub proxies: Proxies,
    /// For connecting, and for each silence after that.
    pub patience: Duration,
    pub max_bytes: u64,
}

/// What a server said of a copy, so that it can be asked whether that is still current.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Validators {
    pub etag: String,
    pub last_modified: String,
}

fn parse_address(address: &str) -> Result<Uri, ureq::Error> {
    address.parse().map_err(|_| ureq::Error::BadUri(address.to_owned()))
}

/// The address that a `Location` header means (RFC 3986 §5.2). Dots in its path are left to the server.
fn redirected(from: &Uri, location: &str) -> Result<Uri, ureq::Error> {
    let scheme = from.scheme_str().unwrap_or_default();
    let origin = format!("{scheme}://{}", from.authority().map_or("", |authority| authority.as_str()));
    let folder = from.path().rsplit_once('/').map_or("", |(folder, _)| folder);
    let has_scheme = location.split(['/', '?', '#']).next().is_some_and(|start| start.contains(':'));
    parse_address(&match location.as_bytes() {
        _ if has_scheme => location.to_owned(),
        [b'/', b'/', ..] => format!("{scheme}:{location}"),
        [b'/', ..] => format!("{origin}{location}"),
        [b'?', ..] => format!("{origin}{}{location}", from.path()),
        _ => format!("{origin}{folder}/{location}"),
    })
}

/// RFC 9110 §10.2.3: a number of seconds, or a date.
fn seconds_to_wait(retry_after: &str) -> Option<u64> {
    let until = || jiff::fmt::rfc2822::DateTimeParser::new().parse_timestamp(retry_after).ok();
    let seconds = retry_after
        .trim()
        .parse()
        .ok()
        .or_else(|| Some((until()?.as_second() - jiff::Timestamp::now().as_second()).max(0) as u64));
    seconds.map(|seconds| seconds.min(LONGEST_WAIT))
}

impl From<ureq::Error> for Reason {
    fn from(error: ureq::Error) -> Self {
        match error {
            ureq::Error::Timeout(_) => Self::TimedOut,
            ureq::Error::Io(error) if error.kind() == std::io::ErrorKind::TimedOut => Self::TimedOut,
            ureq::Error::Io(error) => Self::Network(error.to_string()),
            other => Self::Network(other.to_string()),
        }
    }
}

impl Client {
    pub fn of_this_system() -> Self {
        let mirror = std::env::var("CUTLINE_NEWSCODES").ok().filter(|address| !address.is_empty());
        Self {
            newscodes: mirror.unwrap_or_else(|| super::NEWSCODES.replacen("http:", "https:", 1)),
            proxies: Proxies::of_this_system(),
            patience: Duration::from_secs(30),
            max_bytes: MAX_BYTES,
        }
    }

    fn config(&self, proxy: Option<&Proxy>) -> Config {
        #[expect(deprecated, reason = "ring builds everywhere with only a C compiler, and vocabularies are no secrets")]
        let provider = Arc::new(rustls::crypto::ring::default_provider());
        // The system's certificates, since an agency's own server often has the agency's own authority.
        let tls = TlsConfig::builder()
            .root_certs(RootCerts::PlatformVerifier)
            .unversioned_rustls_crypto_provider(provider)
            .build();
        let patience = Some(self.patience);
        let is_socks4 = proxy.is_some_and(|proxy| proxy.protocol() == ProxyProtocol::Socks4);
        Agent::config_builder()
            .tls_config(tls)
            .proxy(proxy.cloned())
            // SOCKS4 has no room for an IPv6 address.
            .ip_family(if is_socks4 { IpFamily::Ipv4Only } else { IpFamily::Any })
            .max_redirects(0)
            .http_status_as_error(false)
            .timeout_resolve(patience)
            .timeout_connect(patience)
            .timeout_per_read(patience)
            .timeout_global(Some(self.patience * 20))
            .user_agent(concat!("Cutline/", env!("CARGO_PKG_VERSION")))
            .build()
    }

    fn ask(&self, address: &Uri, have: &Validators) -> Result<Response<Body>, Reason> {
        let proxy = self.proxies.for_address(address)?;
        let mut request = match &proxy {
            Some(proxy) if forwarding::applies(proxy, address) => forwarding::get(self.config(None), proxy, address),
            _ => Agent::from(self.config(proxy.as_ref())).get(address),
        };
        for (name, value) in [("If-None-Match", &have.etag), ("If-Modified-Since", &have.last_modified)] {
            if !value.is_empty() {
                request = request.header(name, value);
            }
        }
        request.call().map_err(|error| match proxy {
            Some(proxy) => Reason::ThroughProxy {
                proxy: format!("{}:{}", proxy.host(), proxy.port()),
                reason: Box::new(error.into()),
            },
            None => error.into(),
        })
    }

    /// Redirects are followed here rather than by ureq, since each address may have another proxy.
    fn ask_and_follow(&self, url: &str, have: &Validators) -> Result<Response<Body>, Reason> {
        let mut address = parse_address(url)?;
        for _ in 0..=MAX_REDIRECTS {
            let response = self.ask(&address, have)?;
            let location = response.headers().get("Location").and_then(|value| value.to_str().ok());
            match (response.status().as_u16(), location) {
                (301..=303 | 307 | 308, Some(location)) => address = redirected(&address, location)?,
                _ => return Ok(response),
            }
        }
        Err(ureq::Error::TooManyRedirects.into())
    }

    /// The body, or `None` if the copy that `have` describes is still current.
    pub fn fetch(
        &self,
        url: &str,
        have: &Validators,
        progress: &Progress,
    ) -> Result<Option<(Vec<u8>, Validators)>, Reason> {
        let response = self.ask_and_follow(url, have)?;
        let header = |name: &str| {
            response.headers().get(name).and_then(|value| value.to_str().ok()).unwrap_or_default().to_owned()
        };
        match (response.status().as_u16(), seconds_to_wait(&header("Retry-After"))) {
            (200, _) => {}
            (304, _) if *have != Validators::default() => return Ok(None),
            (429, None) => return Err(Reason::Wait(USUAL_WAIT)),
            (429 | 503, Some(seconds)) => return Err(Reason::Wait(seconds)),
            (status, _) => return Err(Reason::Status(status)),
        }
        let validators = Validators { etag: header("ETag"), last_modified: header("Last-Modified") };
        let total = response.body().content_length().unwrap_or(0);
        progress.total.store(total, Ordering::Relaxed);
        let mut body = response.into_body().into_reader();
        let mut bytes = Vec::new();
        loop {
            // Counted after unpacking, so a small compressed reply cannot fill the memory.
            if total.max(bytes.len() as u64) > self.max_bytes {
                return Err(Reason::TooLarge);
            }
            if progress.cancelled.load(Ordering::Relaxed) {
                return Err(Reason::Cancelled);
            }
            if (&mut body).take(16 << 10).read_to_end(&mut bytes).map_err(ureq::Error::from)? == 0 {
                return Ok(Some((bytes, validators)));
            }
            progress.received.store(bytes.len() as u64, Ordering::Relaxed);
        }
    }
}
