//! Spreadsheets, out and in.
