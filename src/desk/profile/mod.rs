//! Profiles: an agency's rules as a plain file.
