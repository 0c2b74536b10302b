//! Pictures from the Finder and the Dock, and Quit from the menu bar, the Dock or a logout.
//!
//! AppKit puts these to the application's delegate. That is winit's, which answers neither, cannot be replaced, and
//! is made only as the event loop starts. So the two methods go on `NSObject`, as a category's would, to be inherited.
#![expect(unsafe_code, reason = "methods are added through the Objective-C runtime")]

use std::mem::{take, transmute};
use std::path::PathBuf;
use std::sync::Mutex;

use eframe::egui::{Context, ViewportCommand};
use objc2::ffi::class_addMethod;
use objc2::runtime::{AnyClass, AnyObject, Imp, NSObject, Sel};
use objc2::{ClassType, sel};
use objc2_foundation::{NSArray, NSURL};

use super::App;
use crate::background::locked;
use crate::ui::model::action::Action;

/// The values of `NSApplicationTerminateReply`.
const TERMINATE_CANCEL: usize = 0;
const TERMINATE_NOW: usize = 1;

type OpenUrls = extern "C-unwind" fn(&AnyObject, Sel, &AnyObject, &NSArray<NSURL>);
type ShouldTerminate = extern "C-unwind" fn(&AnyObject, Sel, *mut AnyObject) -> usize;

struct Mailbox {
    /// The pictures that start the program arrive before there is a window.
    window: Option<Context>,
    to_open: Vec<PathBuf>,
    has_unsaved_work: bool,
}

static MAILBOX: Mutex<Mailbox> = Mutex::new(Mailbox { window: None, to_open: Vec::new(), has_unsaved_work: false });

/// To be called before the event loop is made.
pub fn listen() {
    let class = std::ptr::from_ref::<AnyClass>(NSObject::class()).cast_mut();
    // SAFETY: each function has the signature that NSApplicationDelegate declares for its selector, and that its
    // type string spells. The runtime casts it back to that before calling it.
    unsafe {
        let open = transmute::<OpenUrls, Imp>(open_urls);
        class_addMethod(class, sel!(application:openURLs:), open, c"v@:@@".as_ptr());
        let terminate = transmute::<ShouldTerminate, Imp>(should_terminate);
        class_addMethod(class, sel!(applicationShouldTerminate:), terminate, c"Q@:@".as_ptr());
    }
}

extern "C-unwind" fn open_urls(_: &AnyObject, _: Sel, _: &AnyObject, urls: &NSArray<NSURL>) {
    let mut mailbox = locked(&MAILBOX);
    mailbox.to_open.extend(urls.iter().filter_map(|url| url.to_file_path()));
    mailbox.window.iter().for_each(Context::request_repaint);
}

/// Unsaved work takes the way of the close button, which asks. Without any, a logout is not held up.
extern "C-unwind" fn should_terminate(_: &AnyObject, _: Sel, _: *mut AnyObject) -> usize {
    let mailbox = locked(&MAILBOX);
    let Some(window) = mailbox.window.as_ref().filter(|_| mailbox.has_unsaved_work) else { return TERMINATE_NOW };
    window.send_viewport_cmd(ViewportCommand::Close);
    TERMINATE_CANCEL
}

/// To be called in every frame, whether or not the window is drawn.
pub fn sync(app: &mut App, ctx: &Context) {
    let mut mailbox = locked(&MAILBOX);
    mailbox.window.get_or_insert_with(|| ctx.clone());
    mailbox.has_unsaved_work = app.model.has_unsaved_work();
    let paths = take(&mut mailbox.to_open);
    drop(mailbox);
    if !paths.is_empty() {
        app.act(ctx, Action::Open(paths));
        ctx.send_viewport_cmd(ViewportCommand::Minimized(false));
    }
}
