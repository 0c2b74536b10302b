//! The hosts that are reached without the proxy.

use std::net::IpAddr;

#[derive(Clone, Default)]
pub struct Exceptions(Vec<Rule>);

#[derive(Clone)]
enum Rule {
    Everything,
    /// A host name without a dot, which Windows calls local.
    PlainNames,
    /// This name, and every name below it.
    Domain(String),
    Network {
        address: IpAddr,
        prefix_bits: u32,
    },
}

impl Rule {
    fn parse(entry: &str) -> Option<Self> {
        let (address, prefix) =
            entry.split_once('/').map_or((entry, None), |(address, prefix)| (address, Some(prefix)));
        let Ok(address) = address.trim_matches(['[', ']']).parse::<IpAddr>() else {
            let domain = entry.trim_matches('.').to_ascii_lowercase();
            return if domain.is_empty() { None } else { Some(Self::Domain(domain)) };
        };
        let all_bits = if address.is_ipv4() { 32 } else { 128 };
        let prefix_bits = prefix.map_or(Some(all_bits), |prefix| prefix.parse().ok())?;
        if prefix_bits > all_bits { None } else { Some(Self::Network { address, prefix_bits }) }
    }

    fn matches(&self, host: &str) -> bool {
        match (self, host.parse::<IpAddr>().ok()) {
            (Self::Everything, _) => true,
            (Self::PlainNames, None) => !host.contains('.'),
            (Self::Domain(domain), None) => {
                host.strip_suffix(domain).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
            }
            (Self::Network { address: IpAddr::V4(network), prefix_bits }, Some(IpAddr::V4(host))) => {
                (network.to_bits() ^ host.to_bits()).leading_zeros() >= *prefix_bits
            }
            (Self::Network { address: IpAddr::V6(network), prefix_bits }, Some(IpAddr::V6(host))) => {
                (network.to_bits() ^ host.to_bits()).leading_zeros() >= *prefix_bits
            }
            _ => false,
        }
    }
}

impl Exceptions {
    /// As in curl, a star means every host only when it is the whole list, and is no wildcard within a name.
    pub fn from_no_proxy(list: &str) -> Self {
        if list == "*" {
            return Self(vec![Rule::Everything]);
        }
        Self(list.split([',', ' ', '\t']).filter_map(Rule::parse).collect())
    }

    /// The lists of Windows and macOS have entries such as `*.example.org`, `10.*` and `<local>`.
    pub fn from_system<'a>(entries: impl Iterator<Item = &'a str>) -> Self {
        let rule = |entry: &str| {
            let start = entry.trim_end_matches(".*");
            let numbers = start.split('.').count();
            match entry {
                "*" => Some(Rule::Everything),
                "<local>" => Some(Rule::PlainNames),
                _ if start != entry && numbers < 4 => {
                    Rule::parse(&format!("{start}{}/{}", ".0".repeat(4 - numbers), 8 * numbers))
                }
                _ => Rule::parse(entry.trim_start_matches('*')),
            }
        };
        Self(entries.map(str::trim).filter_map(rule).collect())
    }

    pub fn extend(&mut self, more: Self) {
        self.0.extend(more.0);
    }

    pub fn contains(&self, host: &str) -> bool {
        let host = host.trim_matches(['[', ']']).trim_end_matches('.').to_ascii_lowercase();
        self.0.iter().any(|rule| rule.matches(&host))
    }
}
