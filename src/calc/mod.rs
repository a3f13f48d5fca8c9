//! Pure engineering: typed quantities in, typed results out.

pub mod bolt;
mod dimensions;
pub mod fault;
pub mod friction;
pub mod given_torque;
pub mod grade;
pub mod head;
pub mod joint;
pub mod measurement;
pub mod origin;
pub mod pattern;
mod search;
pub mod service;
pub mod spanner;
pub mod spread;
pub mod structural;
pub mod thread;
pub mod torque;
pub mod unit_slip;
pub mod units;
pub mod wrench;
