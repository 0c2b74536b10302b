//! HEIC and AVIF through the system's libheif. It is loaded at run time, so Cutline builds and runs without it.
#![expect(unsafe_code, reason = "libheif has only a C interface")]

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr::{null, null_mut};
use std::sync::LazyLock;

use libloading::Library;

use super::colour::{Model, Raster};
use super::{PreviewError, check_size};

const NAMES: &[&str] = if cfg!(windows) {
    &["heif.dll", "libheif.dll"]
} else if cfg!(target_os = "macos") {
    &["libheif.1.dylib", "/opt/homebrew/lib/libheif.1.dylib", "/usr/local/lib/libheif.1.dylib"]
} else {
    &["libheif.so.1"]
};

const COLORSPACE_RGB: c_int = 1;
const CHROMA_INTERLEAVED_RGBA: c_int = 11;
const CHANNEL_INTERLEAVED: c_int = 10;

type Object = *mut c_void;

#[repr(C)]
struct Status {
    code: c_int,
    subcode: c_int,
    message: *const c_char,
}

/// The fields with which every version of `heif_decoding_options` starts.
#[repr(C)]
struct Options {
    version: u8,
    ignore_transformations: u8,
}

/// Declares the functions as `heif.h` does, and looks them up by those names.
macro_rules! functions {
    ($($name:ident($($argument:ty),*) $(-> $result:ty)?;)*) => {
        struct Api {
            $($name: unsafe extern "C" fn($($argument),*) $(-> $result)?,)*
            _library: Library,
        }

        impl Api {
            fn load(name: &str) -> Option<Self> {
                // SAFETY: loading libheif runs only its own set-up, each symbol has the type that its header gives,
                // and the library is kept for as long as the pointers into it.
                unsafe {
                    let library = Library::new(name).ok()?;
                    // Releases from 1.13 on load their decoders here.
                    if let Ok(init) = library.get::<unsafe extern "C" fn(Object) -> Status>(b"heif_init") {
                        init(null_mut());
                    }
                    Some(Self { $($name: *library.get(stringify!($name).as_bytes()).ok()?,)* _library: library })
                }
            }
        }
    };
}

functions! {
    heif_context_alloc() -> Object;
    heif_context_free(Object);
    heif_context_read_from_memory_without_copy(Object, *const u8, usize, *const c_void) -> Status;
    heif_context_get_primary_image_handle(Object, *mut Object) -> Status;
    heif_image_handle_release(Object);
    heif_image_handle_get_raw_color_profile_size(Object) -> usize;
    heif_image_handle_get_raw_color_profile(Object, *mut u8) -> Status;
    heif_decoding_options_alloc() -> Object;
    heif_decoding_options_free(Object);
    heif_decode_image(Object, *mut Object, c_int, c_int, Object) -> Status;
    heif_image_release(Object);
    heif_image_get_width(Object, c_int) -> c_int;
    heif_image_get_height(Object, c_int) -> c_int;
    heif_image_get_plane_readonly(Object, c_int, *mut c_int) -> *const u8;
}

static API: LazyLock<Option<Api>> = LazyLock::new(|| NAMES.iter().find_map(|name| Api::load(name)));

/// An object of libheif's, with the function that frees it.
struct Owned(Object, unsafe extern "C" fn(Object));

impl Drop for Owned {
    fn drop(&mut self) {
        if !self.0.is_null() {
            // SAFETY: libheif made the object, and nothing else frees it.
            unsafe { self.1(self.0) }
        }
    }
}

impl Status {
    fn check(self) -> Result<(), PreviewError> {
        if self.code == 0 {
            return Ok(());
        }
        // SAFETY: a failure's message is a C string that lives as long as the object which the call was given.
        let message = (!self.message.is_null()).then(|| unsafe { CStr::from_ptr(self.message) }.to_string_lossy());
        Err(PreviewError::Libheif(message.unwrap_or_default().trim().to_owned()))
    }
}

pub fn decode(bytes: &[u8]) -> Result<Raster, PreviewError> {
    let api = API.as_ref().ok_or(PreviewError::NeedsLibheif)?;
    // SAFETY: each object is used only after the call that made it succeeded, and is freed before the one it came
    // from; `bytes` outlives them all. The profile's buffer has the size that libheif asked for, and each row that is
    // read lies within the plane's height and stride.
    unsafe {
        let context = Owned((api.heif_context_alloc)(), api.heif_context_free);
        let options = Owned((api.heif_decoding_options_alloc)(), api.heif_decoding_options_free);
        if context.0.is_null() || options.0.is_null() {
            return Err(PreviewError::Undecodable);
        }
        (*options.0.cast::<Options>()).ignore_transformations = 1;
        (api.heif_context_read_from_memory_without_copy)(context.0, bytes.as_ptr(), bytes.len(), null()).check()?;
        let mut handle = Owned(null_mut(), api.heif_image_handle_release);
        (api.heif_context_get_primary_image_handle)(context.0, &mut handle.0).check()?;
        let mut image = Owned(null_mut(), api.heif_image_release);
        (api.heif_decode_image)(handle.0, &mut image.0, COLORSPACE_RGB, CHROMA_INTERLEAVED_RGBA, options.0).check()?;

        let sides = [api.heif_image_get_width, api.heif_image_get_height];
        let size = sides.map(|side| u32::try_from(side(image.0, CHANNEL_INTERLEAVED)).unwrap_or(0));
        check_size(size)?;
        let (mut stride, row_length) = (0, size[0] as usize * 4);
        let plane = (api.heif_image_get_plane_readonly)(image.0, CHANNEL_INTERLEAVED, &mut stride);
        let stride = usize::try_from(stride).ok().filter(|stride| *stride >= row_length && !plane.is_null());
        let stride = stride.ok_or(PreviewError::Undecodable)?;
        let rows = (0..size[1] as usize).map(|y| std::slice::from_raw_parts(plane.add(y * stride), row_length));
        let samples = rows.collect::<Vec<_>>().concat();

        let mut profile = vec![0; (api.heif_image_handle_get_raw_color_profile_size)(handle.0)];
        let has_profile = !profile.is_empty()
            && (api.heif_image_handle_get_raw_color_profile)(handle.0, profile.as_mut_ptr()).check().is_ok();
        Ok(Raster { size, model: Model::Rgb, has_alpha: true, samples, profile: has_profile.then_some(profile) })
    }
}
