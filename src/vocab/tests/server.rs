//! An HTTP server on loopback that gives prepared replies.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use crate::vocab::download::Client;

pub struct Server {
    pub client: Client,
    requests: Receiver<String>,
}

pub fn reply(status: u16, headers: &str, body: &str) -> String {
    format!("HTTP/1.1 {status} Reply\r\nConnection: close\r\nContent-Length: {}\r\n{headers}\r\n{body}", body.len())
}

impl Server {
    /// One connection for each reply. An empty reply is silence until the client gives up.
    pub fn giving(replies: Vec<String>) -> Self {
        let (listener, (seen, requests)) = (TcpListener::bind("127.0.0.1:0").unwrap(), channel());
        let newscodes = format!("http://{}/newscodes/", listener.local_addr().unwrap());
        std::thread::spawn(move || {
            for (reply, stream) in replies.into_iter().zip(listener.incoming().flatten()) {
                let mut lines = BufReader::new(&stream).lines().map_while(Result::ok);
                seen.send(
                    lines.by_ref().take_while(|line| !line.is_empty()).collect::<Vec<_>>().join("\n").to_lowercase(),
                )
                .ok();
                (&stream).write_all(reply.as_bytes()).ok();
                if reply.is_empty() {
                    lines.next();
                }
            }
        });
        Self {
            client: Client {
                newscodes,
                proxies: Default::default(),
                patience: Duration::from_secs(20),
                max_bytes: 100_000,
            },
            requests,
        }
    }

    /// The heads of the requests so far, in lower case.
    pub fn requests(&self) -> Vec<String> {
        self.requests.try_iter().collect()
    }
}
