//! What leaves the desk and arrives at it: spreadsheets, news formats and copies of pictures.
//! An import becomes `Edit`s; nothing here knows a front end.

pub mod copies;
pub mod news;
pub mod output;
pub mod table;
