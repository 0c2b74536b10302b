//! Which proxy a download goes through. The environment is read as curl reads it, and the system's settings count only
//! where it names no proxy. A proxy that is set but cannot be used is an error, never a reason to go direct.

mod exceptions;
pub mod forwarding;
mod system;

use exceptions::Exceptions;
use ureq::Proxy;
use ureq::http::Uri;

use super::Reason;

/// curl takes this port for every kind of proxy but one that is reached by TLS.
const DEFAULT_PORT: u16 = 1080;
const DEFAULT_TLS_PORT: u16 = 443;

#[derive(Clone, Default)]
pub struct Proxies {
    http: Option<Setting>,
    https: Option<Setting>,
    /// This one serves a scheme that has no proxy of its own.
    all: Option<Setting>,
    exceptions: Exceptions,
}

#[derive(Clone)]
struct Setting {
    /// The variable or the system's key. Messages show this, since the address may hold a password.
    name: &'static str,
    address: String,
}

impl Proxies {
    pub fn of_this_system() -> Self {
        let mut proxies = Self::from_variables(|name| Some(std::env::var_os(name)?.to_string_lossy().into_owned()));
        if proxies.http.is_none() && proxies.https.is_none() && proxies.all.is_none() {
            let exceptions = proxies.exceptions;
            proxies = system::proxies();
            proxies.exceptions.extend(exceptions);
        }
        proxies
    }

    /// The lower-case name comes first, and an empty variable counts as not set.
    pub fn from_variables(value_of: impl Fn(&str) -> Option<String>) -> Self {
        let first = |names: &[&'static str]| {
            let setting = |name: &&'static str| Some(Setting { name, address: value_of(name)? });
            names.iter().filter_map(setting).find(|setting| !setting.address.is_empty())
        };
        let exceptions = first(&["no_proxy", "NO_PROXY"]);
        Self {
            // curl ignores `HTTP_PROXY`, since a web server sets it from a request's header.
            http: first(&["http_proxy"]),
            https: first(&["https_proxy", "HTTPS_PROXY"]),
            all: first(&["all_proxy", "ALL_PROXY"]),
            exceptions: exceptions.map(|list| Exceptions::from_no_proxy(&list.address)).unwrap_or_default(),
        }
    }

    /// `None` if the address is to be reached directly.
    pub fn for_address(&self, address: &Uri) -> Result<Option<Proxy>, Reason> {
        let own = if address.scheme_str() == Some("https") { &self.https } else { &self.http };
        let Some(setting) = own.as_ref().or(self.all.as_ref()) else { return Ok(None) };
        if self.exceptions.contains(address.host().unwrap_or_default()) {
            return Ok(None);
        }
        parse(setting.address.trim()).map(Some).ok_or(Reason::BadProxy(setting.name))
    }
}

/// Reads `[scheme://][user[:password]@]host[:port]`.
fn parse(address: &str) -> Option<Proxy> {
    let (scheme, rest) = address.split_once("://").unwrap_or(("http", address));
    let scheme = scheme.to_ascii_lowercase();
    let scheme = if scheme == "socks" { "socks4" } else { &scheme };
    let authority = rest.split(['/', '?', '#']).next()?;
    let host_and_port = authority.rsplit('@').next()?;
    // The colons of an IPv6 address stand within brackets.
    let (host, port) = match host_and_port.rsplit_once(':') {
        Some((host, port)) if !port.ends_with(']') => (host, port),
        _ => (host_and_port, ""),
    };
    let port: u16 = match port {
        "" if scheme == "https" => DEFAULT_TLS_PORT,
        "" => DEFAULT_PORT,
        digits => digits.parse().ok()?,
    };
    if host.is_empty() {
        return None;
    }
    let credentials = &authority[..authority.len() - host_and_port.len()];
    Proxy::new(&format!("{scheme}://{credentials}{host}:{port}")).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Says where a request would go. No connection is made.
    pub fn route(proxies: &Proxies, address: &str) -> String {
        match proxies.for_address(&address.parse().unwrap()) {
            Ok(Some(proxy)) => format!("{:?} {}:{}", proxy.protocol(), proxy.host(), proxy.port()),
            Ok(None) => "direct".to_owned(),
            Err(reason) => format!("{reason:?}"),
        }
    }

    fn with(variables: &[(&str, &str)]) -> Proxies {
        Proxies::from_variables(|wanted| Some(variables.iter().find(|(name, _)| *name == wanted)?.1.to_owned()))
    }

    #[test]
    fn the_variables_have_curls_precedence() {
        let all = [
            ("https_proxy", "a:1"),
            ("HTTPS_PROXY", "b:2"),
            ("http_proxy", "c:3"),
            ("all_proxy", "d:4"),
            ("ALL_PROXY", "e:5"),
            ("HTTP_PROXY", "f:6"),
        ];
        let routes = |address| (0..all.len()).map(|skipped| route(&with(&all[skipped..]), address)).collect::<Vec<_>>();
        assert_eq!(routes("https://x.test/"), ["Http a:1", "Http b:2", "Http d:4", "Http d:4", "Http e:5", "direct"]);
        assert_eq!(routes("http://x.test/"), ["Http c:3", "Http c:3", "Http c:3", "Http d:4", "Http e:5", "direct"]);
        assert_eq!(route(&with(&[("https_proxy", ""), ("HTTPS_PROXY", "b:2")]), "https://x.test/"), "Http b:2");
    }

    #[test]
    fn a_proxy_has_curls_defaults_and_a_malformed_one_is_an_error() {
        let route_by = |address| route(&with(&[("all_proxy", address)]), "https://x.test/");
        let good = [
            ("gate", "Http gate:1080"),
            ("https://gate/", "Https gate:443"),
            ("SOCKS5H://ann:p%40ss@[::1]", "Socks5h [::1]:1080"),
            ("socks://gate:9", "Socks4 gate:9"),
        ];
        for (address, wanted) in good {
            assert_eq!(route_by(address), wanted);
        }
        for address in ["ftp://gate", "http://", "gate:port", "gate:99999", "my gate:80", " ", "http://:80"] {
            assert_eq!(route_by(address), "BadProxy(\"all_proxy\")", "{address}");
        }
    }

    #[test]
    fn no_proxy_names_domains_addresses_and_networks() {
        let is_direct = |list, host: &str| {
            route(&with(&[("all_proxy", "gate"), ("NO_PROXY", list)]), &format!("http://{host}/")) == "direct"
        };
        let list = "Desk.test, .wire.test 192.0.2.0/25,::1,2001:db8::/32,*.star.test";
        for host in ["desk.test", "a.DESK.test.", "wire.test:8080", "192.0.2.127", "[::1]", "[2001:db8::7]"] {
            assert!(is_direct(list, host), "{host}");
        }
        for host in ["mydesk.test", "test", "192.0.2.128", "[::2]", "a.star.test", "localhost"] {
            assert!(!is_direct(list, host), "{host}");
        }
        assert!(is_direct("*", "x.test") && !is_direct("*,a.test", "x.test") && !is_direct("2.1", "192.0.2.1"));
    }
}
