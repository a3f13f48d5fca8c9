//! The calculation, tested natively through the same links that people use.

mod chart;
mod contract;
mod faults;
mod findings;
mod formula;
mod grades;
mod joint;
mod laws;
mod layers;
mod lists;
mod pattern;
mod properties;
mod published;
mod sheet;
mod support;
mod torque;
mod typing;
mod working;
mod wrench;
