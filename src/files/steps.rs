//! The points at which a test can make a write fail, or can look at what a crash there would leave.

use std::io;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Read,
    Lock,
    Resolve,
    Create,
    Write,
    ReadBack,
    Sync,
    FullSync,
    /// A failure here stands for a drive on which a rename over a file is not safe.
    ChooseRename,
    Rename,
    WriteRecord,
    MoveAside,
    MoveIntoPlace,
    RemoveOld,
    RemoveRecord,
    Restore,
}

#[cfg(not(test))]
pub fn reach(_: Step) -> io::Result<()> {
    Ok(())
}

#[cfg(test)]
type Hook = Box<dyn FnMut(Step) -> io::Result<()>>;

#[cfg(test)]
thread_local! {
    static HOOK: std::cell::Cell<Option<Hook>> = const { std::cell::Cell::new(None) };
}

#[cfg(test)]
pub fn reach(step: Step) -> io::Result<()> {
    // The hook is taken out while it runs, so that it can work with files itself.
    let Some(mut hook) = HOOK.take() else { return Ok(()) };
    let result = hook(step);
    HOOK.set(Some(hook));
    result
}

/// Runs `work`, and calls `hook` before each step that it takes on this thread.
#[cfg(test)]
pub fn with_hook<T>(hook: impl FnMut(Step) -> io::Result<()> + 'static, work: impl FnOnce() -> T) -> T {
    HOOK.set(Some(Box::new(hook)));
    let result = work();
    HOOK.set(None);
    result
}
