//! The proxies that Windows and macOS keep in their settings. A script that chooses a proxy (PAC) is not run.

use super::{Exceptions, Proxies, Setting};

pub fn proxies() -> Proxies {
    if cfg!(target_os = "macos") {
        let output = std::process::Command::new("/usr/sbin/scutil").arg("--proxy").output();
        return output.map(|output| from_scutil(&String::from_utf8_lossy(&output.stdout))).unwrap_or_default();
    }
    windows_values().map(|(server, exceptions)| from_windows(&server, &exceptions)).unwrap_or_default()
}

/// `ProxyServer` and `ProxyOverride`, if the proxy is switched on.
#[cfg(windows)]
fn windows_values() -> Option<(String, String)> {
    let user = winreg::RegKey::predef(winreg::enums::HKEY_CURRENT_USER);
    let settings = user.open_subkey(r"Software\Microsoft\Windows\CurrentVersion\Internet Settings").ok()?;
    if settings.get_value::<u32, _>("ProxyEnable").ok()? == 0 {
        return None;
    }
    let server = settings.get_value::<String, _>("ProxyServer").ok()?;
    Some((server, settings.get_value::<String, _>("ProxyOverride").unwrap_or_default()))
}

#[cfg(not(windows))]
fn windows_values() -> Option<(String, String)> {
    None
}

/// `server` is one address for every scheme, or a list such as `http=gate:80;socks=gate:1080`.
fn from_windows(server: &str, exceptions: &str) -> Proxies {
    let mut proxies = Proxies { exceptions: Exceptions::from_system(exceptions.split(';')), ..Proxies::default() };
    for entry in server.split([';', ' ']).filter(|entry| !entry.is_empty()) {
        let (scheme, address) = entry.split_once('=').unwrap_or(("", entry));
        let (place, protocol) = match scheme.to_ascii_lowercase().as_str() {
            "" => (&mut proxies.all, "http"),
            "http" => (&mut proxies.http, "http"),
            "https" => (&mut proxies.https, "http"),
            "socks" => (&mut proxies.all, "socks4"),
            _ => continue,
        };
        let address = if address.contains("://") { address.to_owned() } else { format!("{protocol}://{address}") };
        *place = Some(Setting { name: "ProxyServer", address });
    }
    proxies
}

/// Reads what `scutil --proxy` prints: lines of `key : value`, in which the exceptions have numbers for keys.
fn from_scutil(settings: &str) -> Proxies {
    let pairs = || settings.lines().filter_map(|line| line.trim().split_once(" : "));
    let value = |key: &str| pairs().find(|(name, _)| *name == key).map_or("", |(_, value)| value);
    let setting = |name: &'static str, protocol: &str| {
        let kind = name.trim_end_matches("Proxy");
        if value(&format!("{kind}Enable")) != "1" {
            return None;
        }
        Some(Setting { name, address: format!("{protocol}://{}:{}", value(name), value(&format!("{kind}Port"))) })
    };
    let listed = pairs().filter(|(key, _)| key.parse::<u32>().is_ok()).map(|(_, entry)| entry);
    let plain_names = Some("<local>").filter(|_| value("ExcludeSimpleHostnames") == "1");
    Proxies {
        http: setting("HTTPProxy", "http"),
        https: setting("HTTPSProxy", "http"),
        all: setting("SOCKSProxy", "socks5h"),
        exceptions: Exceptions::from_system(listed.chain(plain_names)),
    }
}

#[cfg(test)]
#[test]
fn the_settings_of_windows_and_macos_are_understood() {
    use super::tests::route;

    let addresses = ["https://x.test/", "http://x.test/", "https://a.desk.test/", "https://nas/", "https://192.0.2.9/"];
    let routes = |proxies: Proxies| addresses.map(|address| route(&proxies, address));
    let windows = from_windows("https=gate:80;ftp=old:21;socks=sox:9", "*.desk.test; 192.0.*;<local>");
    assert_eq!(routes(windows), ["Http gate:80", "Socks4 sox:9", "direct", "direct", "direct"]);
    assert_eq!(routes(from_windows("gate:80", "")), ["Http gate:80"; 5]);
    let macos = from_scutil(
        "<dictionary> {\n  ExceptionsList : <array> {\n    0 : *.desk.test\n  }\n  HTTPEnable : 0\n  HTTPProxy : old\n  \
         HTTPSEnable : 1\n  HTTPSPort : 80\n  HTTPSProxy : gate\n  SOCKSEnable : 1\n  SOCKSPort : 9\n  SOCKSProxy : sox\n}",
    );
    assert_eq!(routes(macos), ["Http gate:80", "Socks5h sox:9", "direct", "Http gate:80", "Http gate:80"]);
}
