//! The news formats: NewsML-G2, NewsML 1.2, IIM files and IPTC 7901.
