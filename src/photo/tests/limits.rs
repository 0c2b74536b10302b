//! Beyond a limit, a refusal that names it.

use serde_json::json;

use super::Sample;
use super::files::{png, png_chunk};
use crate::photo::testing::packet;

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    Sample::of(bytes.as_ref()).refusal(json!({"headline": "New"})).to_string()
}

fn repeated(count: usize, part: impl Fn(usize) -> String) -> String {
    (0..count).map(part).collect()
}

#[test]
fn each_limit_on_xmp_is_named() {
    let attributes = repeated(2001, |n| format!(" desk:a{n}='1'"));
    assert!(refusal(packet(&format!("<desk:a{attributes}/>"))).contains("2000 attributes"));
    assert!(refusal(packet(&repeated(501, |n| format!("<a:b xmlns:a='urn:{n}'/>")))).contains("500 namespaces"));
    assert!(refusal(packet(&repeated(1001, |n| format!("<desk:a xml:lang='x-{n}'/>")))).contains("1000 languages"));
}

#[test]
fn each_limit_on_a_container_is_named() {
    assert!(refusal(png(b"", &png_chunk(b"prVt", b"").repeat(100_001))).contains("100000 segments, chunks"));
    assert!(refusal(png(b"", &png_chunk(b"eXIf", b"").repeat(1001))).contains("1000 blocks"));
}

#[test]
fn many_repeated_properties_are_united() {
    let sample =
        Sample::of(packet(&repeated(20_000, |n| format!("<dc:subject>word {}</dc:subject>", n / 2))).as_bytes());
    assert_eq!(sample.values()["keywords"].as_array().unwrap().len(), 10_000);
}
