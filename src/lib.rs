//! Snug, a bolt torque and bolted-joint calculator. docs/architecture.md explains the layers.
//!
//! This crate is an application. It is not published, and its modules are not offered as a library.

pub mod calc;
pub mod csv;
pub mod fields;
pub mod figures;
pub mod report;
pub mod sheets;

#[cfg(target_arch = "wasm32")]
mod browser;
#[cfg(target_arch = "wasm32")]
pub mod ui;
