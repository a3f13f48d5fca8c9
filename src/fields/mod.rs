//! The public vocabulary: reading and writing field text, links and sheets. No browser.

pub mod choices;
pub mod csv;
pub mod digit_groups;
pub mod entry;
pub mod field;
pub mod json;
pub mod layers;
pub mod link;
pub mod number;
pub mod problem;
pub mod read;
pub mod sheet;
pub mod size;
pub mod size_readings;
pub mod table;
pub mod torque;
pub mod unit;
pub mod vocabulary;
