//! The wrench and its adapter, from above.

use super::Figure;
use super::svg::{Anchor, Svg};
use crate::calc::units::Length;
use crate::report::Report;

pub fn draw(report: &Report) -> Figure {
    let fitted = report.wrench.map(|(wrench, _)| wrench.spec).filter(|spec| spec.adapter > Length::ZERO);
    let Some((spec, length)) = fitted.and_then(|spec| Some((spec, spec.length?))) else { return Figure::default() };
    let (sine, cosine) = spec.angle.0.to_radians().sin_cos();
    let (along, across) = (spec.adapter.0 * cosine, spec.adapter.0 * sine);
    let scale = (250.0 / (length.0 + along.max(0.0))).min(60.0 / across.abs().max(1e-9));
    let rise = across * scale;
    let (grip, drive) = ((28.0, 30.0 + rise.max(0.0)), (28.0 + length.0 * scale, 30.0 + rise.max(0.0)));
    let bolt = (drive.0 + along * scale, drive.1 - rise);
    let below = grip.1.max(bolt.1) + 22.0;
    let mut svg = Svg::new(320.0, below + 22.0);

    svg.line("handle", grip, drive);
    svg.line("handle grip", (grip.0 - 16.0, grip.1), (grip.0 + 16.0, grip.1));
    svg.line("adapter", drive, bolt);
    svg.rect("metal", (drive.0 - 4.0, drive.1 - 4.0), (drive.0 + 4.0, drive.1 + 4.0));
    svg.polygon("metal", &Svg::arc(bolt, 9.0, 0.0, 300.0, 5));
    svg.dimension((grip.0, below), (drive.0, below));
    let units = report.units;
    let (wrench, adapter) =
        (units.show_plain(length), format!("{} at {}", units.show_plain(spec.adapter), units.show_plain(spec.angle)));
    svg.text("label", ((grip.0 + drive.0) / 2.0, below + 15.0), Anchor::Middle, &format!("wrench {wrench}"));
    svg.text("value small", (316.0, 13.0), Anchor::End, &format!("adapter {adapter}"));
    svg.finish(format!("A wrench of {wrench} with an adapter of {adapter}."))
}
