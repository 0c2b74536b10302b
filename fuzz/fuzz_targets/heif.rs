#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| cutline::fuzzing::file(bytes, "heic"));
