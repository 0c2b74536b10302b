//! What the program needs of the system as a whole: its logs, and a voice when it has no window.

pub mod crash;
pub mod log_file;

/// True if the program was started from Explorer or the Finder, where nobody reads standard error.
#[cfg(feature = "gui")]
fn is_stderr_hidden() -> bool {
    #[cfg(windows)]
    return std::os::windows::io::AsRawHandle::as_raw_handle(&std::io::stderr()).is_null();
    #[cfg(unix)]
    return cfg!(target_os = "macos") && std::os::unix::process::parent_id() == 1;
}

/// Shows why there is no window, where a message on standard error would be lost.
#[cfg(feature = "gui")]
pub fn alert(message: &str) {
    if is_stderr_hidden() && std::thread::current().name() == Some("main") {
        let dialog = rfd::MessageDialog::new().set_level(rfd::MessageLevel::Error);
        dialog.set_title(crate::i18n::tr!("app-name")).set_description(message).show();
    }
}

/// A build without the window is only ever started from a terminal.
#[cfg(not(feature = "gui"))]
pub fn alert(_message: &str) {}
