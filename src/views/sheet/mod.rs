//! Job sheets: lists of bolts and their settings.

pub mod input;
#[cfg(feature = "page")]
pub mod page;
pub mod report;
pub mod review;
