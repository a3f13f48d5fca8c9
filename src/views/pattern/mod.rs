//! Several bolts that share a load.

pub mod figure;
pub mod input;
#[cfg(feature = "page")]
pub mod page;
pub mod passes;
pub mod report;
pub mod tables;
