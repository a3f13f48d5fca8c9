//! Bolt heads and clearance holes. To add a head, add a row to `HEADS`, and its sizes to `dimensions`.

use super::dimensions::{self as table, HeadSize};
use super::threads::Thread;
use crate::calc::units::{Length, System};

#[derive(Debug, PartialEq)]
pub struct HeadStyle {
    /// As in links.
    pub id: &'static str,
    pub name: &'static str,
    /// Other names, in lower-case letters and digits, between spaces.
    pub aliases: &'static str,
    pub shape: Shape,
    pub source: &'static str,
    metric: &'static [HeadSize],
    inch: &'static [HeadSize],
    /// Metric sizes whose bearing face no source confirmed. None confirms any inch one.
    unverified: &'static [f64],
    /// Metric sizes whose older head, still common, has other flats.
    older_flats: &'static [[f64; 2]],
    /// Flats, width, height and bearing face in diameters, for what no table has.
    proportions: [f64; 4],
    /// In diameters: how much of the head stretches with the bolt (VDI 2230-1, R3).
    pub elastic_length: f64,
    /// Metric thread length beyond 2 d, in mm; none for ISO 888's, which grows with the bolt.
    pub thread_allowance: Option<f64>,
    pub nut: NutStyle,
}

/// How it is drawn and driven.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Hex,
    Socket,
    Flange,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NutStyle {
    Regular,
    /// As wide as the head, as in structural steelwork.
    Heavy,
}

pub const HEX: HeadStyle = HeadStyle {
    id: "hex",
    name: "Hex",
    aliases: "",
    shape: Shape::Hex,
    source: "ISO 4014; ASME B18.2.1",
    metric: table::HEX,
    inch: table::HEX_INCH,
    unverified: table::HEX_UNVERIFIED,
    older_flats: table::HEX_DIN,
    proportions: [1.6, 1.6, 0.65, 1.5],
    elastic_length: 0.5,
    thread_allowance: None,
    nut: NutStyle::Regular,
};

#[rustfmt::skip]
pub static HEADS: &[HeadStyle] = &[
    HEX,
    HeadStyle {
        id: "heavy-hex", name: "Heavy hex", aliases: "", shape: Shape::Hex, source: "EN 14399-4; ASME B18.2.6",
        metric: table::HEAVY_HEX, inch: table::HEAVY_HEX_INCH, unverified: &[], older_flats: &[],
        proportions: [1.6, 1.6, 0.65, 1.5], elastic_length: 0.5, thread_allowance: None, nut: NutStyle::Heavy,
    },
    HeadStyle {
        id: "socket", name: "Socket", aliases: "", shape: Shape::Socket, source: "ISO 4762; ASME B18.3",
        metric: table::SOCKET, inch: table::SOCKET_INCH, unverified: table::SOCKET_UNVERIFIED, older_flats: &[],
        proportions: [0.8, 1.6, 1.0, 1.5], elastic_length: 0.4, thread_allowance: Some(12.0), nut: NutStyle::Regular,
    },
    HeadStyle {
        id: "flange", name: "Flange", aliases: "", shape: Shape::Flange, source: "EN 1665; ASME B18.2.1",
        metric: table::FLANGE, inch: table::FLANGE_INCH, unverified: &[], older_flats: &[],
        proportions: [1.5, 2.1, 1.0, 1.5], elastic_length: 0.5, thread_allowance: None, nut: NutStyle::Regular,
    },
];

/// How far a dimension can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Given,
    Standard,
    /// From a table or rule that no source confirmed.
    Unverified,
    /// The size is in no table: a proportion of the diameter stands in.
    Proportion,
}

impl Basis {
    pub fn is_estimate(self) -> bool {
        match self {
            Basis::Unverified | Basis::Proportion => true,
            Basis::Given | Basis::Standard => false,
        }
    }

    pub fn of_table_row(thread: Thread, unverified: &[f64]) -> Basis {
        if unverified.contains(&thread.diameter.0) { Basis::Unverified } else { Basis::Standard }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Head {
    pub style: &'static HeadStyle,
    /// Across the flats of the head, or of its hex key.
    pub flats: Length,
    /// The widest round part; the flats for a plain hex head.
    pub width: Length,
    pub height: Length,
    pub bearing: Length,
    pub basis: Basis,
}

/// The usual stand-in for a bearing face that no source gives, as a share of the head's width.
const BEARING_SHARE: f64 = 0.9;

impl Head {
    pub fn new(style: &'static HeadStyle, thread: Thread) -> Head {
        let [flats, width, height, bearing] = style.proportions.map(|share| thread.diameter * share);
        let by_proportion = Head { style, flats, width, height, bearing, basis: Basis::Proportion };
        let Some([_, flats, width, height, bearing]) = thread.row(style.metric, style.inch) else {
            return by_proportion;
        };
        let or = |listed: Length, otherwise: Length| if listed > Length::ZERO { listed } else { otherwise };
        let basis = match thread.system {
            System::Metric => Basis::of_table_row(thread, style.unverified),
            System::Us => Basis::Unverified,
        };
        // A height by proportion serves the drawing only.
        Head {
            style,
            flats,
            width,
            height: or(height, by_proportion.height),
            bearing: or(bearing, width * BEARING_SHARE),
            basis,
        }
    }

    /// The flats of the older DIN head of this size, where they differ.
    pub fn din_flats(&self, thread: Thread) -> Option<Length> {
        thread.row(self.style.older_flats, &[]).map(|[_, flats]| flats)
    }
}

/// The medium clearance hole, or 1.1 d for a size in no table.
pub fn clearance_hole(thread: Thread) -> (Length, Basis) {
    match thread.row(table::HOLES, table::HOLES_INCH) {
        Some([_, hole]) => (hole, Basis::Standard),
        None => (thread.diameter * 1.1, Basis::Proportion),
    }
}
