//! Asking an HTTP proxy for a plain `http:` address (RFC 9112 §3.2.2).
//!
//! ureq would ask for a tunnel, which most proxies allow only to port 443. So the request is addressed to the proxy
//! itself, and the server's name is put before the path as the request goes out.

use std::io::Write;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use ureq::config::Config;
use ureq::http::Uri;
use ureq::typestate::WithoutBody;
use ureq::unversioned::resolver::DefaultResolver;
use ureq::unversioned::transport::{Buffers, ConnectionDetails, Connector, DefaultConnector, NextTimeout, Transport};
use ureq::{Agent, Error, Proxy, ProxyProtocol, RequestBuilder};

const METHOD: &[u8] = b"GET ";

/// Whether the proxy is asked for the address itself, rather than for a tunnel to its server.
pub fn applies(proxy: &Proxy, address: &Uri) -> bool {
    matches!(proxy.protocol(), ProxyProtocol::Http | ProxyProtocol::Https) && address.scheme_str() == Some("http")
}

/// `config` must name no proxy and follow no redirect.
pub fn get(config: Config, proxy: &Proxy, address: &Uri) -> RequestBuilder<WithoutBody> {
    let authority = address.authority().map_or("", |authority| authority.as_str());
    let (credentials, server) = authority.split_at(authority.rfind('@').map_or(0, |at| at + 1));
    let scheme = if proxy.protocol() == ProxyProtocol::Https { "https" } else { "http" };
    let path = address.path_and_query().map_or("/", |path| path.as_str());
    let connector = DefaultConnector::new().chain(NamingServer { origin: format!("http://{server}") });
    let agent = Agent::with_parts(config, connector, DefaultResolver::default());
    // The credentials in an address are the server's, and ureq turns them into the header for it.
    let request =
        agent.get(format!("{scheme}://{credentials}{}:{}{path}", proxy.host(), proxy.port())).header("Host", server);
    let Some(user) = proxy.username() else { return request };
    let secret = BASE64_STANDARD.encode(format!("{user}:{}", proxy.password().unwrap_or_default()));
    request.header("Proxy-Authorization", format!("Basic {secret}"))
}

#[derive(Debug)]
struct NamingServer {
    origin: String,
}

#[derive(Debug)]
struct Forwarded<T> {
    transport: T,
    /// It is taken when the request's first line is sent.
    origin: Option<String>,
}

impl<T: Transport> Connector<T> for NamingServer {
    type Out = Forwarded<T>;

    fn connect(&self, _: &ConnectionDetails, transport: Option<T>) -> Result<Option<Forwarded<T>>, Error> {
        Ok(transport.map(|transport| Forwarded { transport, origin: Some(self.origin.clone()) }))
    }
}

impl<T: Transport> Transport for Forwarded<T> {
    fn buffers(&mut self) -> &mut dyn Buffers {
        self.transport.buffers()
    }

    fn transmit_output(&mut self, mut amount: usize, timeout: NextTimeout) -> Result<(), Error> {
        let mut output = self.transport.buffers().output();
        if let Some(rest) = output[..amount].strip_prefix(METHOD)
            && let Some(origin) = self.origin.take()
        {
            let head = [METHOD, origin.as_bytes(), rest].concat();
            output.write_all(&head)?;
            amount = head.len();
        }
        self.transport.transmit_output(amount, timeout)
    }

    fn await_input(&mut self, timeout: NextTimeout) -> Result<bool, Error> {
        self.transport.await_input(timeout)
    }

    fn is_open(&mut self) -> bool {
        self.transport.is_open()
    }

    fn is_tls(&self) -> bool {
        self.transport.is_tls()
    }
}
