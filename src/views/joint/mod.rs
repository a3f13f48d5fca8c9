//! Whether one bolted joint holds.

pub mod figure;
pub mod input;
pub mod outcome;
#[cfg(feature = "page")]
pub mod page;
pub mod report;
mod results;
pub mod window;
