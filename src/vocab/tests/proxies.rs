//! Downloads through proxies. Every proxy and server here is the test's own, on loopback.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};

use super::server::{Server, reply};
use crate::vocab::Reason;
use crate::vocab::download::{Client, Progress, Validators};
use crate::vocab::proxy::Proxies;

fn fetch(server: &Server, address: &str, variables: &[(&str, &str)]) -> Result<String, Reason> {
    let value_of = |wanted: &str| Some(variables.iter().find(|(name, _)| *name == wanted)?.1.to_owned());
    let client = Client { proxies: Proxies::from_variables(value_of), ..server.client.clone() };
    let (body, _) = client.fetch(address, &Validators::default(), &Progress::default())?.unwrap();
    Ok(String::from_utf8(body).unwrap())
}

fn host_and_port(server: &Server) -> &str {
    server.client.newscodes.split('/').nth(2).unwrap()
}

#[test]
fn an_http_proxy_is_asked_for_a_plain_address_and_for_a_tunnel_to_a_secure_one() {
    let server = Server::giving(vec![reply(200, "", "direct")]);
    let proxy = Server::giving(vec![reply(200, "", "by proxy"), reply(403, "", "")]);
    let target = host_and_port(&server);
    let setting = format!("ann:p%40ss@{}", host_and_port(&proxy));
    let variables = [("all_proxy", setting.as_str())];
    assert_eq!(fetch(&server, &format!("http://{target}/a?b"), &variables).unwrap(), "by proxy");
    let refusal = fetch(&server, &format!("https://{target}/"), &variables).unwrap_err().to_string();
    assert!(refusal.contains(host_and_port(&proxy)) && !refusal.contains("ann"), "{refusal}");

    let [plain, secure] = proxy.requests().try_into().unwrap();
    assert!(
        plain.starts_with(&format!("get http://{target}/a?b http/1.1")) && plain.contains(&format!("host: {target}"))
    );
    assert!(secure.starts_with(&format!("connect {target} ")));
    for head in [plain, secure] {
        assert!(head.contains(&"\nProxy-Authorization: Basic YW5uOnBAc3M=".to_lowercase()) && !head.contains("\nauth"));
    }
    assert_eq!(server.requests(), [""; 0]);
}

#[test]
fn a_proxy_that_is_malformed_or_hangs_up_is_never_bypassed() {
    let server = Server::giving(vec![reply(200, "", "direct")]);
    let address = &server.client.newscodes;
    assert_eq!(fetch(&server, address, &[("http_proxy", "http://:x")]), Err(Reason::BadProxy("http_proxy")));
    for scheme in ["http", "socks4", "socks4a", "socks5", "socks5h"] {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let setting = format!("{scheme}://{}", listener.local_addr().unwrap());
        std::thread::spawn(move || drop(listener.accept()));
        assert!(matches!(fetch(&server, address, &[("ALL_PROXY", &setting)]), Err(Reason::ThroughProxy { .. })));
    }
    assert_eq!(server.requests(), [""; 0]);
}

#[test]
fn each_address_of_a_redirect_chooses_its_own_way() {
    let proxy = Server::giving(vec![reply(301, "Location: next?b\r\n", ""), reply(200, "", "by proxy")]);
    let other = Server::giving(vec![reply(200, "", "direct")]);
    let moved = format!("http://{}/old/a?x=/", host_and_port(&other).replace("127.0.0.1", "localhost"));
    let server = Server::giving(vec![reply(302, &format!("Location: {moved}\r\n"), "")]);
    let variables = [("http_proxy", host_and_port(&proxy)), ("no_proxy", "127.0.0.1")];
    assert_eq!(fetch(&server, &server.client.newscodes, &variables).unwrap(), "by proxy");
    assert!(proxy.requests()[1].starts_with(&format!("get {} ", moved.replace("a?x=/", "next?b"))));
    assert_eq!((server.requests().len(), other.requests().len()), (1, 0));
}

/// Plays a SOCKS proxy for one request, and answers it by saying whether it was given the server's name or address.
fn serve_socks(stream: &TcpStream) -> std::io::Result<()> {
    let mut input = BufReader::new(stream);
    let mut output = stream;
    let mut take = |count: usize| {
        let mut bytes = vec![0; count];
        input.read_exact(&mut bytes).map(|()| bytes)
    };
    let start = take(2)?;
    let is_name = if start[0] == 4 {
        let is_name = take(7)?[2..5] == [0, 0, 0];
        while is_name && take(1)? != [0] {}
        output.write_all(&[0, 90, 0, 0, 0, 0, 0, 0])?;
        is_name
    } else {
        take(start[1].into())?;
        output.write_all(&[5, 0])?;
        let kind = take(4)?[3];
        let length = if kind == 3 { take(1)?[0] } else { 4 * kind };
        take(usize::from(length) + 2)?;
        output.write_all(&[5, 0, 0, 1, 0, 0, 0, 0, 0, 0])?;
        kind == 3
    };
    input.lines().map_while(Result::ok).find(String::is_empty);
    output.write_all(reply(200, "", if is_name { "name" } else { "address" }).as_bytes())
}

#[test]
fn each_kind_of_socks_resolves_the_name_where_it_should() {
    let server = Server::giving(vec![reply(200, "", "direct")]);
    let address = server.client.newscodes.replace("127.0.0.1", "localhost");
    for (scheme, given) in [("socks4", "address"), ("socks4a", "name"), ("socks5", "address"), ("socks5h", "name")] {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let setting = format!("{scheme}://{}", listener.local_addr().unwrap());
        std::thread::spawn(move || serve_socks(&listener.accept()?.0));
        assert_eq!(fetch(&server, &address, &[("all_proxy", &setting)]).unwrap(), given, "{scheme}");
    }
    assert_eq!(server.requests(), [""; 0]);
}
