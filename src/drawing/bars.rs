//! The gauge, and bars divided into shares.

use super::Figure;
use super::svg::{Anchor, Svg};
use crate::calc::units::Force;
use crate::fields::number::shown;
use crate::report::Report;
use crate::report::block::Cell;

/// The preload and its scatter, against target, proof load and yield.
pub fn gauge(report: &Report) -> Figure {
    let Some(tightening) = &report.tightening else { return Figure::default() };
    let (range, units) = (tightening.range(), report.units);
    let (proof, yields, target) =
        (tightening.bolt.proof_load(), tightening.bolt.yield_load(), tightening.target_preload());
    let full = (proof.max(yields) * 1.12).max(range.greatest.max(tightening.preload).max(target) * 1.03);
    let x = |force: Force| 100.0 * (force / full);
    let mut svg = Svg::fluid(62);
    svg.rect("track", (0.0, 22.0), (100.0, 38.0));
    svg.rect("beyond", (x(proof), 22.0), (100.0, 38.0));
    svg.rect("filled", (0.0, 27.0), (x(tightening.preload), 33.0));
    svg.rect("band", (x(range.least), 22.0), (x(range.greatest), 38.0));
    svg.line("limit dashed", (x(target), 17.0), (x(target), 43.0));
    svg.line("limit", (x(proof), 4.0), (x(proof), 38.0));
    svg.line("limit", (x(yields), 22.0), (x(yields), 58.0));
    svg.circle("point", (x(tightening.preload), 30.0), 6.0);

    // Labels stand left of their lines; far past yield there is no room there, and they move right.
    let unit = units.unit(range.greatest.into());
    let scatter = format!("{} to {}", shown(unit.number(range.least.0), 3), unit.show(range.greatest.0, 3));
    let rows = [
        (proof, 14.0, "proof", "label", format!("┆ target {}", units.show(target))),
        (yields, 56.0, "yield", "value small", scatter.clone()),
    ];
    for (limit, y, name, class, beside) in rows {
        let (at, words) = (x(limit), format!("{name} {}", units.show(limit)));
        let (offset, anchor) = if at > 30.0 { (-1.0, Anchor::End) } else { (1.0, Anchor::Start) };
        svg.text("label", (at + offset, y), anchor, &words);
        let (edge, anchor) = if at > 62.0 { (0.0, Anchor::Start) } else { (100.0, Anchor::End) };
        svg.text(class, (edge, y), anchor, &beside);
    }
    svg.finish(format!(
        "Gauge: a preload of {}, scattering from {scatter}, against a target of {}, a proof load of {} and yield at {}.",
        units.show(tightening.preload),
        units.show(target),
        units.show(proof),
        units.show(yields)
    ))
}

/// One bar of named parts; each cell's `bar` is its share.
pub fn shares(parts: &[(&'static str, Cell)]) -> Figure {
    if parts.iter().any(|(_, cell)| cell.bar.is_none()) {
        return Figure::default();
    }
    let (mut svg, mut start) = (Svg::fluid(16), 0.0);
    for (index, (_, cell)) in parts.iter().enumerate() {
        let end = start + 100.0 * cell.bar.unwrap_or_default();
        svg.rect(&format!("share share-{index}"), (start, 0.0), (end, 16.0));
        start = end;
    }
    let words: Vec<String> = parts.iter().map(|(name, cell)| format!("{name} {}", cell.text)).collect();
    svg.finish(format!("Bar of shares: {}.", words.join(", ")))
}
