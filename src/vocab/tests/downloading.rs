use std::sync::atomic::Ordering;
use std::time::Duration;

use super::server::{Server, reply};
use super::*;
use crate::vocab::download::Progress;
use crate::vocab::update::Request;

fn update(desk: &Desk, server: &Server, what: &str) -> Result<ImportSummary, Reason> {
    let request = Request::new(what, &desk.all(), &server.client).unwrap();
    assert!(request.url.starts_with("http://127.0.0.1:"));
    desk.vocabulary_store.update(&request, &server.client, &Progress::default()).map_err(|error| error.reason)
}

#[test]
fn a_download_goes_to_the_cache_and_is_asked_for_again_only_if_it_changed() {
    let validators = "ETag: \"v1\"\r\nLast-Modified: Sat, 07 Mar 2026 12:00:00 GMT\r\n";
    let desk = Desk::new();
    let server = Server::giving(vec![reply(200, validators, &media_topics()), reply(304, "", "")]);
    update(&desk, &server, "medtop").unwrap();
    assert!(update(&desk, &server, "mediatopic").unwrap().results[0].starts_with("Already up to date"));
    let [first, second] = server.requests().try_into().unwrap();
    assert!(
        first.starts_with("get /newscodes/mediatopic/?format=g2ki&lang=x-all ") && !first.contains("if-"),
        "{first}"
    );
    assert!(second.contains("if-none-match: \"v1\"") && second.contains("if-modified-since: sat, 07 mar"), "{second}");
    assert_eq!((desk.scheme("medtop").origin, desk.names("medtop").len()), (Origin::Downloaded, 3));
    std::fs::remove_dir_all(&desk.vocabulary_store.0.cache).unwrap();
    assert_eq!(desk.names("medtop").len(), 17);
}

#[test]
fn an_agency_s_address_is_remembered_for_its_scheme() {
    let version = |name| reply(200, "", &knowledge_item("g", &concept("ex:1", name, "")));
    let desk = Desk::new();
    let server = Server::giving(vec![version("Old"), version("New")]);
    update(&desk, &server, &format!("{}staff.xml", server.client.newscodes)).unwrap();
    update(&desk, &server, "ex").unwrap();
    assert_eq!(desk.names("ex"), ["New"]);
}

#[test]
fn a_failed_cut_or_wrong_reply_leaves_the_old_copy_and_says_why() {
    let desk = Desk::with("topics.xml", media_topics());
    let whole = reply(200, "", &media_topics());
    let refusal = |reply: String| {
        let mut server = Server::giving(vec![reply.clone()]);
        server.client.patience = if reply.is_empty() { Duration::from_millis(100) } else { server.client.patience };
        update(&desk, &server, "medtop").err().unwrap()
    };
    assert_eq!(refusal(reply(500, "", "oops")), Reason::Status(500));
    assert_eq!(refusal(reply(200, "", "<!DOCTYPE html><html><p>Sign in")), Reason::WebPage);
    assert_eq!(refusal(reply(200, "", "Service unavailable")), Reason::UnknownForm);
    assert_eq!(refusal(reply(200, "", &knowledge_item("topics", ""))), Reason::Empty);
    assert_eq!(refusal(reply(200, "", &knowledge_item("topics", &concept("ex:1", "One", "")))), Reason::OtherScheme);
    assert_eq!(
        refusal(format!("HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n{}", " ".repeat(200_000))),
        Reason::TooLarge
    );
    assert_eq!(refusal(String::new()), Reason::TimedOut);
    assert!(matches!(refusal(whole[..whole.len() - 50].to_owned()), Reason::Network(_)));
    assert_eq!((desk.scheme("medtop").origin, desk.names("medtop").len()), (Origin::Imported, 3));
}

#[test]
fn a_server_that_asks_for_a_pause_is_not_asked_again_before_it_ends() {
    let later = jiff::fmt::rfc2822::DateTimePrinter::new()
        .timestamp_to_rfc9110_string(&(jiff::Timestamp::now() + Duration::from_secs(3600)))
        .unwrap();
    for retry_after in ["3600".to_owned(), later] {
        let desk = Desk::new();
        let server = Server::giving(vec![
            reply(429, &format!("Retry-After: {retry_after}\r\n"), ""),
            reply(200, "", &media_topics()),
        ]);
        for scheme in ["scene", "medtop"] {
            assert!(matches!(update(&desk, &server, scheme), Err(Reason::Wait(3000..=3600))));
        }
        assert_eq!(server.requests().len(), 1);
    }
}

#[test]
fn a_download_can_be_cancelled() {
    let desk = Desk::new();
    let server = Server::giving(vec![reply(200, "", &media_topics())]);
    let request = Request::new("medtop", &desk.all(), &server.client).unwrap();
    let progress = Progress::default();
    progress.cancelled.store(true, Ordering::Relaxed);
    assert_eq!(
        desk.vocabulary_store.update(&request, &server.client, &progress).err().unwrap().reason,
        Reason::Cancelled
    );
}
