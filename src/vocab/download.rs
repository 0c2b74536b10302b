//! One HTTP request for a vocabulary.

use std::io::Read;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::Duration;

use ureq::tls::{RootCerts, TlsConfig};
use ureq::{Agent, Proxy};

use super::{MAX_BYTES, Reason};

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
    pub proxy: Option<Proxy>,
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

/// macOS keeps its proxy in the system's settings rather than the environment.
fn macos_proxy() -> Option<Proxy> {
    let output = cfg!(target_os = "macos")
        .then(|| std::process::Command::new("/usr/sbin/scutil").arg("--proxy").output())?
        .ok()?;
    let settings = String::from_utf8_lossy(&output.stdout);
    let value = |key: &str| settings.lines().find_map(|line| line.trim().strip_prefix(key)?.strip_prefix(" : "));
    value("HTTPSEnable").filter(|enabled| *enabled == "1")?;
    Proxy::new(&format!("http://{}:{}", value("HTTPSProxy")?, value("HTTPSPort")?)).ok()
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
            proxy: Proxy::try_from_env().or_else(macos_proxy),
            patience: Duration::from_secs(30),
            max_bytes: MAX_BYTES,
        }
    }

    fn agent(&self) -> Agent {
        #[expect(deprecated, reason = "ring builds everywhere with only a C compiler, and vocabularies are no secrets")]
        let provider = Arc::new(rustls::crypto::ring::default_provider());
        // The system's certificates, since an agency's own server often has the agency's own authority.
        let tls = TlsConfig::builder()
            .root_certs(RootCerts::PlatformVerifier)
            .unversioned_rustls_crypto_provider(provider)
            .build();
        let patience = Some(self.patience);
        let config = Agent::config_builder().tls_config(tls).proxy(self.proxy.clone()).http_status_as_error(false);
        let config = config
            .timeout_resolve(patience)
            .timeout_connect(patience)
            .timeout_per_read(patience)
            .timeout_global(Some(self.patience * 20));
        config.user_agent(concat!("Cutline/", env!("CARGO_PKG_VERSION"))).build().into()
    }

    /// The body, or nothing if the copy that `have` describes is still current.
    pub fn fetch(
        &self,
        url: &str,
        have: &Validators,
        progress: &Progress,
    ) -> Result<Option<(Vec<u8>, Validators)>, Reason> {
        let conditions = [("If-None-Match", &have.etag), ("If-Modified-Since", &have.last_modified)]
            .into_iter()
            .filter(|(_, value)| !value.is_empty());
        let response =
            conditions.fold(self.agent().get(url), |request, (name, value)| request.header(name, value)).call()?;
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
        let (mut body, mut bytes) = (response.into_body().into_reader(), Vec::new());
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
