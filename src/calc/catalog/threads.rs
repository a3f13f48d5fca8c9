//! 60° threads: ISO metric and unified inch.

use crate::calc::equation::{Equation, equation};
use crate::calc::units::{Area, Length, MM_PER_INCH, System};
use std::ops::Range;
use std::sync::LazyLock;
use strum::VariantArray;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Thread {
    pub system: System,
    pub diameter: Length,
    pub pitch: Length,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Series {
    Coarse,
    Fine,
    Unc,
    Unf,
    Un8,
}

/// ISO 261: diameter, coarse pitch, then fine pitches; 0 where there are no more.
#[rustfmt::skip]
const METRIC: [(f64, [f64; 4]); 31] = [
    (1.6, [0.35, 0., 0., 0.]), (1.8, [0.35, 0., 0., 0.]), (2., [0.4, 0., 0., 0.]),
    (2.5, [0.45, 0., 0., 0.]), (3., [0.5, 0.35, 0., 0.]), (3.5, [0.6, 0., 0., 0.]),
    (4., [0.7, 0.5, 0., 0.]), (5., [0.8, 0.5, 0., 0.]), (6., [1., 0.75, 0., 0.]),
    (7., [1., 0., 0., 0.]), (8., [1.25, 1., 0.75, 0.]), (10., [1.5, 1.25, 1., 0.]),
    (12., [1.75, 1.5, 1.25, 1.]), (14., [2., 1.5, 0., 0.]), (16., [2., 1.5, 0., 0.]),
    (18., [2.5, 2., 1.5, 0.]), (20., [2.5, 2., 1.5, 0.]), (22., [2.5, 2., 1.5, 0.]),
    (24., [3., 2., 1.5, 0.]), (27., [3., 2., 1.5, 0.]), (30., [3.5, 3., 2., 1.5]),
    (33., [3.5, 3., 2., 0.]), (36., [4., 3., 2., 0.]), (39., [4., 3., 0., 0.]),
    (42., [4.5, 3., 2., 0.]), (45., [4.5, 3., 0., 0.]), (48., [5., 3., 2., 0.]),
    (52., [5., 4., 3., 0.]), (56., [5.5, 4., 3., 0.]), (60., [5.5, 4., 0., 0.]),
    (64., [6., 4., 3., 0.]),
];

/// ASME B1.1: diameter in inches, then threads per inch of UNC, UNF and 8UN; 0 for none.
#[rustfmt::skip]
const UNIFIED: [(f64, [f64; 3]); 36] = [
    (0.06, [0., 80., 0.]), (0.073, [64., 72., 0.]), (0.086, [56., 64., 0.]),
    (0.099, [48., 56., 0.]), (0.112, [40., 48., 0.]), (0.125, [40., 44., 0.]),
    (0.138, [32., 40., 0.]), (0.164, [32., 36., 0.]), (0.19, [24., 32., 0.]),
    (0.216, [24., 28., 0.]), (0.25, [20., 28., 0.]), (0.3125, [18., 24., 0.]),
    (0.375, [16., 24., 0.]), (0.4375, [14., 20., 0.]), (0.5, [13., 20., 0.]),
    (0.5625, [12., 18., 0.]), (0.625, [11., 18., 0.]), (0.75, [10., 16., 0.]),
    (0.875, [9., 14., 0.]), (1., [8., 12., 8.]), (1.125, [7., 12., 8.]),
    (1.25, [7., 12., 8.]), (1.375, [6., 12., 8.]), (1.5, [6., 12., 8.]),
    (1.625, [0., 0., 8.]), (1.75, [5., 0., 8.]), (1.875, [0., 0., 8.]),
    (2., [4.5, 0., 8.]), (2.25, [4.5, 0., 8.]), (2.5, [4., 0., 8.]),
    (2.75, [4., 0., 8.]), (3., [4., 0., 8.]), (3.25, [4., 0., 8.]),
    (3.5, [4., 0., 8.]), (3.75, [4., 0., 8.]), (4., [4., 0., 8.]),
];

/// Small sizes that ISO 261 dropped, and that models and older Japanese machines still use: diameter and pitch.
const OLDER_METRIC: [(f64, f64); 3] = [(1.7, 0.35), (2.3, 0.4), (2.6, 0.45)];

impl Series {
    pub fn system(self) -> System {
        match self {
            Series::Coarse | Series::Fine => System::Metric,
            Series::Unc | Series::Unf | Series::Un8 => System::Us,
        }
    }

    /// Smallest first.
    pub fn threads(self) -> &'static [Thread] {
        static THREADS: LazyLock<Vec<Vec<Thread>>> =
            LazyLock::new(|| Series::VARIANTS.iter().map(|series| series.listed()).collect());
        &THREADS[self as usize]
    }

    fn listed(self) -> Vec<Thread> {
        let metric = |columns: Range<usize>| {
            let of_size = |(diameter, pitches): &'static (f64, [f64; 4])| {
                pitches[columns.clone()]
                    .iter()
                    .filter(|pitch| **pitch > 0.0)
                    .map(|pitch| Thread::metric(*diameter, *pitch))
            };
            METRIC.iter().flat_map(of_size).collect()
        };
        let unified = |column: usize| {
            let sizes = UNIFIED.iter().filter(|(_, counts)| counts[column] > 0.0);
            sizes.map(|(inches, counts)| Thread::unified(*inches, counts[column])).collect()
        };
        match self {
            Series::Coarse => metric(0..1),
            Series::Fine => metric(1..4),
            Series::Unc => unified(0),
            Series::Unf => unified(1),
            Series::Un8 => unified(2),
        }
    }

    /// The series that most bolts of a system have.
    pub fn usual(system: System) -> Series {
        match system {
            System::Metric => Series::Coarse,
            System::Us => Series::Unc,
        }
    }

    pub fn thread_of(self, diameter: Length) -> Option<Thread> {
        self.threads().iter().copied().find(|thread| thread.diameter.matches(diameter))
    }
}

impl Thread {
    /// No standard thread is coarser than this share of its diameter.
    pub const COARSEST: f64 = 0.25;

    pub const fn metric(diameter: f64, pitch: f64) -> Thread {
        Thread { system: System::Metric, diameter: Length(diameter), pitch: Length(pitch) }
    }

    pub fn unified(inches: f64, per_inch: f64) -> Thread {
        Thread { system: System::Us, diameter: System::Us.length(inches), pitch: Length(MM_PER_INCH / per_inch) }
    }

    /// The metric thread that a diameter alone stands for.
    pub fn coarse(diameter: Length) -> Option<Thread> {
        let mut older = OLDER_METRIC.iter().map(|(diameter, pitch)| Thread::metric(*diameter, *pitch));
        Series::Coarse.thread_of(diameter).or_else(|| older.find(|thread| thread.diameter.matches(diameter)))
    }

    /// The inch thread that a diameter alone stands for.
    pub fn coarsest_unified(diameter: Length) -> Option<Thread> {
        [Series::Unc, Series::Unf, Series::Un8].into_iter().find_map(|series| series.thread_of(diameter))
    }

    /// Diameter of number size `#n`, in inches.
    pub fn number_size(number: f64) -> f64 {
        (60.0 + 13.0 * number) / 1000.0
    }

    pub fn per_inch(self) -> f64 {
        MM_PER_INCH / self.pitch.0
    }

    pub fn series(self) -> Option<Series> {
        let same = |other: &Thread| other.diameter.matches(self.diameter) && other.pitch.matches(self.pitch);
        Series::VARIANTS
            .iter()
            .copied()
            .find(|series| series.system() == self.system && series.threads().iter().any(same))
    }

    pub const PITCH_DIAMETER: Equation = equation("Pitch diameter", "d2", "{d} − 0.649519 · {P}", "60° thread profile");
    pub fn pitch_diameter(self) -> Length {
        self.diameter - self.pitch * 0.649519
    }

    pub const ROOT_DIAMETER: Equation = equation("Root diameter", "d3", "{d} − 1.226869 · {P}", "60° thread profile");
    pub fn root_diameter(self) -> Length {
        self.diameter - self.pitch * 1.226869
    }

    /// D1 = d − 1.082532 P, at the crest of the nut's thread
    pub fn nut_minor_diameter(self) -> Length {
        self.diameter - self.pitch * 1.082532
    }

    pub fn stress_area_equation(self) -> Equation {
        match self.system {
            System::Metric => equation("Stress area", "As", "π/4 · ({d} − 0.9382 · {P})²", "ISO 898-1"),
            System::Us => equation("Stress area", "As", "0.7854 · ({d} − 0.9743 · {P})²", "ASME B1.1"),
        }
    }

    /// ASME B1.1 writes π/4 as 0.7854, and the last digit of inch charts follows it.
    pub fn stress_area(self) -> Area {
        let diameter = |depth: f64| self.diameter - self.pitch * depth;
        match self.system {
            System::Metric => Area::circle(diameter(0.9382)),
            System::Us => diameter(0.9743) * diameter(0.9743) * (7854.0 / 1e4),
        }
    }

    /// The row of a size table, in this thread's system, that starts with its diameter.
    pub fn row<const N: usize>(self, metric: &[[f64; N]], inch: &[[f64; N]]) -> Option<[Length; N]> {
        let table = match self.system {
            System::Metric => metric,
            System::Us => inch,
        };
        let row = table.iter().find(|row| self.system.length(row[0]).matches(self.diameter))?;
        Some(row.map(|figure| self.system.length(figure)))
    }
}
