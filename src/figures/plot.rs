//! Charts with axes, as data in the units shown. `ui::plot` draws them.

use crate::calc::units::{Force, Length, Value};
use crate::fields::unit::{DisplayUnits, Unit};
use crate::report::Report;
use crate::report::output::Output;

#[derive(Clone, Debug, PartialEq)]
pub struct Plot {
    pub titles: [String; 2],
    /// Both axes start at zero; these are finite and above it.
    pub ends: (f64, f64),
    pub marks: Vec<Mark>,
    pub description: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub shape: Shape,
    pub points: Vec<(f64, f64)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Area,
    Line,
    Guide,
    Limit,
    Dot,
    /// Above the point; ending at it, or else starting there.
    Label {
        text: String,
        before: bool,
    },
}

struct Builder {
    units: [&'static Unit; 2],
    plot: Plot,
}

impl Builder {
    fn new(units: DisplayUnits, axes: [(&str, Value); 2]) -> Builder {
        let units = axes.map(|(_, end)| units.unit(end));
        let titles = [0, 1].map(|axis| format!("{}, {}", axes[axis].0, units[axis].symbol));
        let [x, y] = [0, 1].map(|axis| units[axis].number(axes[axis].1.amount));
        Builder { units, plot: Plot { titles, ends: (x, y), marks: Vec::new(), description: String::new() } }
    }

    fn add(&mut self, shape: Shape, points: &[(f64, Force)]) {
        let points = points.iter().map(|(x, y)| (self.units[0].number(*x), self.units[1].number(y.0))).collect();
        self.plot.marks.push(Mark { shape, points });
    }

    fn label(&mut self, text: &str, before: bool, at: (f64, Force)) {
        self.add(Shape::Label { text: text.to_owned(), before }, &[at]);
    }

    fn finish(self, description: String) -> Option<Plot> {
        let usable = |end: f64| end.is_finite() && end > 0.0;
        (usable(self.plot.ends.0) && usable(self.plot.ends.1)).then_some(Plot { description, ..self.plot })
    }
}

/// Preload against torque, with the scatter wedge, the proof line and the working point.
pub fn preload_against_torque(report: &Report) -> Option<Plot> {
    let tightening = report.tightening.filter(|tightening| tightening.further_angle().is_none())?;
    let (proof, units) = (tightening.bolt.proof_load(), report.units);
    let most = proof.max(tightening.preload) * 1.1;
    let (end, at_end) = (tightening.torque_for(most), tightening.range_at(most));
    let mut plot = Builder::new(units, [("Torque", end.into()), ("Preload", at_end.greatest.max(most).into())]);
    let wedge_end = |step: u8| {
        let preload = most * f64::from(step) / 20.0;
        (tightening.torque_for(preload).0, tightening.range_at(preload))
    };
    let upper = (0..=20).map(wedge_end).map(|(torque, range)| (torque, range.greatest.max(Force::ZERO)));
    let lower = (0..=20).rev().map(wedge_end).map(|(torque, range)| (torque, range.least.max(Force::ZERO)));
    plot.add(Shape::Area, &upper.chain(lower).collect::<Vec<(f64, Force)>>());
    plot.add(Shape::Limit, &[(0.0, proof), (end.0, proof)]);
    plot.label("proof load", false, (0.0, proof));
    plot.add(Shape::Line, &[(0.0, Force::ZERO), (end.0, most)]);
    let point = (tightening.torque.0, tightening.preload);
    plot.add(Shape::Guide, &[(point.0, Force::ZERO), point, (0.0, point.1)]);
    plot.add(Shape::Dot, &[point]);
    let (torque, preload) = (report.text(Output::Torque), report.text(Output::Preload));
    plot.finish(format!(
        "Chart of preload against torque: {torque} gives {preload}, within {} to {}. Proof load is {}.",
        report.text(Output::PreloadMin),
        report.text(Output::PreloadMax),
        units.show(proof)
    ))
}

/// Force against extension, at the greatest preload, and at the least before and after its losses.
pub fn joint_diagram(report: &Report) -> Option<Plot> {
    let loaded = report.joint.as_ref()?.loaded();
    let (springs, units) = (&loaded.joint.springs, report.units);
    let (greatest, settled) = (loaded.range.greatest + loaded.thermal_gain(), loaded.settled_preload());
    let stretch = |force: Force| (force * springs.bolt).0;
    // The plates' line is drawn with the stiffness that the load meets, so that the triangle shows Φ.
    let share = springs.load_factor;
    let foot = |preload: Force| stretch(preload) / (1.0 - share).max(0.05);
    let top = loaded.greatest_bolt_load();
    let mut plot = Builder::new(
        units,
        [("Extension", Length(foot(greatest).max(stretch(top)) * 1.3).into()), ("Force", (top * 1.12).into())],
    );

    plot.add(Shape::Area, &[(0.0, Force::ZERO), (stretch(settled), settled), (foot(settled), Force::ZERO)]);
    for (preload, shape) in [(greatest, Shape::Line), (loaded.range.least, Shape::Guide), (settled, Shape::Line)] {
        plot.add(shape, &[(stretch(preload), preload), (foot(preload), Force::ZERO)]);
        plot.add(Shape::Dot, &[(stretch(preload), preload)]);
    }
    plot.add(Shape::Line, &[(0.0, Force::ZERO), (stretch(top), top)]);
    plot.label("greatest preload", true, (stretch(greatest), greatest));
    plot.label("least", true, (stretch(loaded.range.least), loaded.range.least));
    if loaded.range.least - settled > top * 0.07 && settled > top * 0.25 {
        plot.label("after losses", true, (stretch(settled), settled));
    }
    if loaded.load.axial > Force::ZERO {
        for preload in [greatest, settled] {
            let service = loaded.service(preload, loaded.load.axial);
            let x = stretch(service.bolt_load());
            plot.add(Shape::Limit, &[(x, service.bolt_load()), (x, service.clamp_left())]);
        }
        plot.label("load", false, (stretch(top), top - loaded.load.axial / 2.0));
    }
    plot.finish(format!(
        "Joint diagram: the preload lies between {} and {}, and at least {} after its losses. Under {} the bolt carries up to {}, and {} is left to clamp.",
        units.show(loaded.range.least),
        units.show(loaded.range.greatest),
        units.show(settled),
        units.show(loaded.load.axial),
        units.show(top),
        units.show(loaded.clamp_left())
    ))
}
