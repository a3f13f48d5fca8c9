//! Standard nuts, washers, bolt lengths and thread lengths.

use super::spec::WasherSpec;
use crate::calc::bolt::Bolt;
use crate::calc::catalog::dimensions as table;
use crate::calc::catalog::heads::{Basis, HEX, Head, NutStyle};
use crate::calc::catalog::threads::Thread;
use crate::calc::units::{Length, System};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Nut {
    pub height: Length,
    pub flats: Length,
    pub bearing: Length,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Washer {
    pub bore: Length,
    pub outer: Length,
    pub thickness: Length,
    pub basis: Basis,
}

impl Nut {
    /// ISO 4032; otherwise 7/8 d high, as inch nuts are, with the face of a hex head.
    pub fn new(bolt: &Bolt) -> Nut {
        let listed = bolt.thread.row(table::NUTS, &[]);
        let (hex, listed_bearing) = match bolt.head.style.nut {
            NutStyle::Regular => (Head::new(&HEX, bolt.thread), listed.map(|[.., bearing]| bearing)),
            NutStyle::Heavy => (Head::new(bolt.head.style, bolt.thread), None),
        };
        let given = Some(bolt.bearing).filter(|_| bolt.bearing_basis == Basis::Given);
        let bearing = given.or(listed_bearing).unwrap_or(hex.bearing);
        Nut { height: listed.map_or(bolt.thread.diameter * 0.875, |row| row[1]), flats: hex.flats, bearing }
    }
}

impl Washer {
    pub fn new(spec: &WasherSpec, thread: Thread) -> Washer {
        let d = thread.diameter;
        let ([_, bore, outer, thickness], basis) = match thread.row(table::WASHERS, table::WASHERS_INCH) {
            Some(row) => (row, Basis::of_table_row(thread, table::WASHERS_UNVERIFIED)),
            None => ([d, d, d * 2.0, d * 0.15], Basis::Proportion),
        };
        Washer {
            bore,
            outer: spec.outer.unwrap_or(outer),
            thickness: spec.thickness.unwrap_or(thickness),
            basis: if spec.outer.and(spec.thickness).is_some() { Basis::Given } else { basis },
        }
    }

    /// dW + 1.6 h, no wider than the washer: how far it spreads the pressure.
    pub fn spread(&self, bearing: Length) -> Length {
        (bearing + self.thickness * 1.6).min(self.outer)
    }
}

/// The shortest stock length that is at least `needed` (ISO 4014 and 4762; inch steps by custom).
pub fn stock_length(thread: Thread, needed: Length) -> Length {
    // Up to this length, in these steps.
    let steps: &[(f64, f64)] = match thread.system {
        System::Metric => &[(6., 1.), (12., 2.), (20., 4.), (70., 5.), (160., 10.), (f64::INFINITY, 20.)],
        System::Us => &[(1., 0.125), (4., 0.25), (8., 0.5), (f64::INFINITY, 1.)],
    };
    let unit = thread.system.length(1.0);
    let needed = needed / unit - 1e-9;
    let step = steps.iter().find(|(limit, _)| needed <= *limit).map_or(1.0, |band| band.1);
    unit * (needed / step).ceil() * step
}

/// ISO 888, ISO 4762 and ASME B18.2.1.
pub fn thread_length(bolt: &Bolt, length: Length) -> Length {
    let beyond = |limit: f64| length > bolt.thread.system.length(limit + 1e-6);
    let extra = match (bolt.thread.system, bolt.head.style.thread_allowance) {
        (System::Metric, Some(allowance)) => allowance,
        (System::Metric, None) if beyond(200.0) => 25.0,
        (System::Metric, None) if beyond(125.0) => 12.0,
        (System::Metric, None) => 6.0,
        (System::Us, _) if beyond(6.0) => 0.5,
        (System::Us, _) => 0.25,
    };
    bolt.thread.diameter * 2.0 + bolt.thread.system.length(extra)
}
