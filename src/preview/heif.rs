//! HEIC and AVIF through the system's libheif. It is loaded at run time, so Cutline builds and runs without it.
#![expect(unsafe_code, reason = "libheif has only a C interface")]

use std::ffi::{CStr, c_char, c_int, c_void};
use std::io::Cursor;
use std::ptr::{null, null_mut};
use std::sync::LazyLock;

use libloading::Library;

use super::colour::{Model, Raster};
use super::nclx::{Converter, Nclx};
use super::{PreviewError, check_size};
use crate::container::{self, Source};

const NAMES: &[&str] = if cfg!(windows) {
    &["heif.dll", "libheif.dll"]
} else if cfg!(target_os = "macos") {
    &["libheif.1.dylib", "/opt/homebrew/lib/libheif.1.dylib", "/usr/local/lib/libheif.1.dylib"]
} else {
    &["libheif.so.1"]
};

const COLORSPACE_RGB: c_int = 1;
const CHROMA_INTERLEAVED_RGBA: c_int = 11;
/// Each sample has two bytes, the higher one first.
const CHROMA_INTERLEAVED_WIDE_RGBA: c_int = 13;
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

/// The fields with which every version of `heif_color_profile_nclx` starts.
#[repr(C)]
struct NclxProfile {
    version: u8,
    primaries: c_int,
    transfer: c_int,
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
    heif_image_handle_get_nclx_color_profile(Object, *mut Object) -> Status;
    heif_image_handle_get_luma_bits_per_pixel(Object) -> c_int;
    heif_image_handle_get_ispe_width(Object) -> c_int;
    heif_image_handle_get_ispe_height(Object) -> c_int;
    heif_image_get_nclx_color_profile(Object, *mut Object) -> Status;
    heif_image_get_bits_per_pixel_range(Object, c_int) -> c_int;
    heif_nclx_color_profile_free(Object);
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

/// The picture that a file names as its primary one.
struct Primary<'a> {
    api: &'static Api,
    /// Fields are dropped in order, so the handle is released before its context.
    handle: Owned,
    _context: Owned,
    _bytes: &'a [u8],
}

/// Interleaved red, green, blue and alpha.
struct Pixels {
    size: [u32; 2],
    /// With more than eight, a sample has two bytes.
    bits: u32,
    samples: Vec<u8>,
    /// What the coded picture itself says of its colour.
    nclx: Option<Nclx>,
}

impl Api {
    /// # Safety
    /// `object` must be a live object of the kind that `get` takes.
    unsafe fn nclx(&self, get: unsafe extern "C" fn(Object, *mut Object) -> Status, object: &Owned) -> Option<Nclx> {
        let mut profile = Owned(null_mut(), self.heif_nclx_color_profile_free);
        // SAFETY: the caller vouches for the object, and a profile that is not null starts with our fields.
        let profile = unsafe {
            get(object.0, &mut profile.0).check().ok()?;
            profile.0.cast::<NclxProfile>().as_ref()?
        };
        Some(Nclx { primaries: profile.primaries.try_into().ok()?, transfer: profile.transfer.try_into().ok()? })
    }
}

impl<'a> Primary<'a> {
    fn open(bytes: &'a [u8]) -> Result<Self, PreviewError> {
        let api = API.as_ref().ok_or(PreviewError::NeedsLibheif)?;
        // SAFETY: each object is used only after the call that made it succeeded, and the bytes outlive them both.
        unsafe {
            let context = Owned((api.heif_context_alloc)(), api.heif_context_free);
            if context.0.is_null() {
                return Err(PreviewError::Undecodable);
            }
            (api.heif_context_read_from_memory_without_copy)(context.0, bytes.as_ptr(), bytes.len(), null()).check()?;
            let mut handle = Owned(null_mut(), api.heif_image_handle_release);
            (api.heif_context_get_primary_image_handle)(context.0, &mut handle.0).check()?;
            Ok(Self { api, handle, _context: context, _bytes: bytes })
        }
    }

    /// The size before any crop or turn.
    fn coded_size(&self) -> [u32; 2] {
        let sides = [self.api.heif_image_handle_get_ispe_width, self.api.heif_image_handle_get_ispe_height];
        // SAFETY: the handle lives as long as `self`.
        sides.map(|side| u32::try_from(unsafe { side(self.handle.0) }).unwrap_or(0))
    }

    fn nclx(&self) -> Option<Nclx> {
        // SAFETY: the handle lives as long as `self`.
        unsafe { self.api.nclx(self.api.heif_image_handle_get_nclx_color_profile, &self.handle) }
    }

    fn icc_profile(&self) -> Option<Vec<u8>> {
        // SAFETY: the handle lives as long as `self`, and the buffer has the size that libheif asked for.
        unsafe {
            let mut profile = vec![0; (self.api.heif_image_handle_get_raw_color_profile_size)(self.handle.0)];
            if profile.is_empty() {
                return None;
            }
            (self.api.heif_image_handle_get_raw_color_profile)(self.handle.0, profile.as_mut_ptr()).check().ok()?;
            Some(profile)
        }
    }

    fn is_deep(&self) -> bool {
        // SAFETY: the handle lives as long as `self`.
        unsafe { (self.api.heif_image_handle_get_luma_bits_per_pixel)(self.handle.0) > 8 }
    }

    /// `transforms` has the picture cropped and turned. libheif cannot do only one of the two.
    fn decode(&self, chroma: c_int, transforms: bool) -> Result<Pixels, PreviewError> {
        let api = self.api;
        let is_wide = chroma == CHROMA_INTERLEAVED_WIDE_RGBA;
        // SAFETY: each object is used only after the call that made it succeeded, and each row that is read lies within
        // the plane's height and stride.
        unsafe {
            let options = Owned((api.heif_decoding_options_alloc)(), api.heif_decoding_options_free);
            let fields = options.0.cast::<Options>().as_mut().ok_or(PreviewError::Undecodable)?;
            fields.ignore_transformations = u8::from(!transforms);
            let mut image = Owned(null_mut(), api.heif_image_release);
            (api.heif_decode_image)(self.handle.0, &mut image.0, COLORSPACE_RGB, chroma, options.0).check()?;

            let sides = [api.heif_image_get_width, api.heif_image_get_height];
            let size = sides.map(|side| u32::try_from(side(image.0, CHANNEL_INTERLEAVED)).unwrap_or(0));
            check_size(size)?;
            let row_length = size[0] as usize * if is_wide { 8 } else { 4 };
            let mut stride = 0;
            let plane = (api.heif_image_get_plane_readonly)(image.0, CHANNEL_INTERLEAVED, &mut stride);
            let stride = usize::try_from(stride).ok().filter(|stride| *stride >= row_length && !plane.is_null());
            let stride = stride.ok_or(PreviewError::Undecodable)?;
            let rows = (0..size[1] as usize).map(|y| std::slice::from_raw_parts(plane.add(y * stride), row_length));
            let range = (api.heif_image_get_bits_per_pixel_range)(image.0, CHANNEL_INTERLEAVED);
            Ok(Pixels {
                size,
                bits: if is_wide { range.clamp(9, 16) as u32 } else { 8 },
                samples: rows.collect::<Vec<_>>().concat(),
                nclx: api.nclx(api.heif_image_get_nclx_color_profile, &image),
            })
        }
    }
}

impl Pixels {
    fn converted(&self, colour: Nclx) -> Vec<u8> {
        let converter = Converter::new(colour, self.bits);
        let convert = |[red, green, blue, alpha]: [u16; 4]| {
            let [red, green, blue] = converter.to_srgb([red, green, blue]);
            [red, green, blue, (alpha >> (self.bits - 8)).min(255) as u8]
        };
        if self.bits == 8 {
            return self.samples.as_chunks().0.iter().flat_map(|pixel| convert(pixel.map(u16::from))).collect();
        }
        let pixels = self.samples.as_chunks::<2>().0.as_chunks().0;
        pixels.iter().flat_map(|pixel| convert(pixel.map(u16::from_be_bytes))).collect()
    }
}

/// The picture after its crop, but turned as it is stored.
pub fn decode(bytes: &[u8]) -> Result<Raster, PreviewError> {
    let primary = Primary::open(bytes)?;
    let container = container::open(&mut Source::new(Cursor::new(bytes))?, None, &mut Vec::new())?;
    let is_cropped = container.contents().size.is_some_and(|size| size != primary.coded_size());

    // A profile overrides the code points, unless they declare HDR, which a profile describes only roughly.
    let declared = primary.nclx();
    let is_hdr = declared.is_some_and(Nclx::is_hdr);
    let profile = primary.icc_profile().filter(|_| !is_hdr);
    // Eight bits of an HDR curve would show as bands.
    let chroma = if is_hdr && primary.is_deep() { CHROMA_INTERLEAVED_WIDE_RGBA } else { CHROMA_INTERLEAVED_RGBA };
    let pixels = primary.decode(chroma, is_cropped)?;
    let size = pixels.size;
    let samples = match declared.or(pixels.nclx) {
        Some(colour) if profile.is_none() && !colour.is_srgb() => pixels.converted(colour),
        _ => pixels.samples,
    };
    let raster = Raster { size, model: Model::Rgb, has_alpha: true, samples, profile };
    match container.contents().orientation {
        Some(orientation) if is_cropped => raster.turned_back(orientation).ok_or(PreviewError::Undecodable),
        _ => Ok(raster),
    }
}
