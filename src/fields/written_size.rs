//! What the text of a size says, or may say.

use crate::calc::catalog::threads::Thread;
use crate::calc::origin::Origin;
use crate::calc::units::Length;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub thread: Thread,
    /// Assumed where a diameter stands alone, as in `9/16` or `14mm`.
    pub pitch_origin: Origin,
    /// A bolt length written after the thread, as in `M10x60`.
    pub length: Option<Length>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    pub size: Size,
    /// The figure is taken as the spanner's, not the thread's.
    pub is_spanner: bool,
}
