//! Bolt, nut and plates in section, to scale.

use super::svg::{Point, Svg};
use crate::calc::bolt::Bolt;
use crate::calc::catalog::heads::Shape;
use crate::calc::joint::hardware::Nut;
use crate::calc::units::Length;

/// Across corners over across flats.
const CORNERS: f64 = 1.1547;

/// Places lengths in a drawing: radii from the bolt's axis, depths from under its head.
#[derive(Clone, Copy)]
pub struct Frame {
    pub origin: Point,
    pub scale: f64,
}

impl Frame {
    /// The largest that fits a box centred on `centre`.
    pub fn fitting(bolt: &Bolt, depth: Length, radius: Length, centre: Point, size: Point) -> Frame {
        let height = bolt.head.height + depth;
        let scale = (size.0 / 2.0 / radius.0).min(size.1 / height.0);
        Frame { origin: (centre.0, centre.1 + (bolt.head.height - height / 2.0).0 * scale), scale }
    }

    pub fn at(self, radius: Length, depth: Length) -> Point {
        (self.origin.0 + radius.0 * self.scale, self.origin.1 + depth.0 * self.scale)
    }

    /// The whole outline from its right half, top to bottom.
    fn mirrored(self, half: &[(Length, Length)]) -> Vec<Point> {
        half.iter()
            .map(|(radius, depth)| self.at(*radius, *depth))
            .chain(half.iter().rev().map(|(radius, depth)| self.at(-*radius, *depth)))
            .collect()
    }

    /// A ring cut through: one rectangle each side of the axis.
    pub fn ring(self, svg: &mut Svg, class: &str, diameters: (Length, Length), depths: (Length, Length)) {
        for side in [-0.5, 0.5] {
            svg.rect(class, self.at(diameters.0 * side, depths.0), self.at(diameters.1 * side, depths.1));
        }
    }

    /// A hexagon seen on a face, chamfered at the depth `crown`.
    fn hexagon(self, svg: &mut Svg, flats: Length, crown: Length, foot: Length) {
        let corner = flats * CORNERS / 2.0;
        let shoulder = crown + (foot - crown) * 0.16;
        svg.polygon("metal", &self.mirrored(&[(flats / 2.0, crown), (corner, shoulder), (corner, foot)]));
        let edges = [-corner, -corner / 2.0, corner / 2.0, corner];
        for face in edges.windows(2) {
            let (from, bend, to) = (
                self.at(face[0], shoulder),
                self.at((face[0] + face[1]) / 2.0, crown * 2.0 - shoulder),
                self.at(face[1], shoulder),
            );
            svg.path("thin", &mut [('M', &[from.0, from.1][..]), ('Q', &[bend.0, bend.1, to.0, to.1][..])].into_iter());
        }
        svg.segments("thin", &[1, 2].map(|edge| [self.at(edges[edge], shoulder), self.at(edges[edge], foot)]).concat());
    }

    pub fn head(self, svg: &mut Svg, bolt: &Bolt) {
        let head = bolt.head;
        let (top, radius) = (-head.height, head.width / 2.0);
        let face = head.height * -0.07;
        svg.rect("metal", self.at(-bolt.bearing / 2.0, face), self.at(bolt.bearing / 2.0, Length::ZERO));
        match head.style.shape {
            Shape::Socket => {
                let chamfer = head.height * 0.1;
                svg.polygon(
                    "metal",
                    &self.mirrored(&[(radius - chamfer, top), (radius, top + chamfer), (radius, face)]),
                );
                let key = head.flats * CORNERS / 2.0;
                let recess =
                    [(-key, top), (-key, top * 0.45), (Length::ZERO, top * 0.3), (key, top * 0.45), (key, top)];
                svg.polyline("hidden", &recess.map(|(radius, depth)| self.at(radius, depth)));
            }
            Shape::Flange => {
                svg.polygon(
                    "metal",
                    &self.mirrored(&[(head.flats * CORNERS / 2.0, top * 0.35), (radius, top * 0.2), (radius, face)]),
                );
                self.hexagon(svg, head.flats, top, top * 0.35);
            }
            Shape::Hex => self.hexagon(svg, head.flats, top, face),
        }
    }

    pub fn nut(self, svg: &mut Svg, nut: &Nut, grip: Length) {
        self.hexagon(svg, nut.flats, grip + nut.height, grip);
    }

    /// Plain shank, then a right-hand thread with its real pitch and depth.
    pub fn shank(self, svg: &mut Svg, bolt: &Bolt, plain: Length, length: Length) {
        let (pitch, major, minor) = (bolt.thread.pitch, bolt.thread.diameter / 2.0, bolt.thread.root_diameter() / 2.0);
        // Threads too fine to see are drawn as a drawing would show them, by their root lines.
        if pitch.0 * self.scale < 1.6 {
            svg.rect("metal", self.at(-major, Length::ZERO), self.at(major, length));
            svg.segments("thin", &[-minor, minor].map(|root| [self.at(root, plain), self.at(root, length)]).concat());
            return;
        }
        let halves = ((length - plain) / pitch * 2.0 - 0.5).max(0.0) as usize;
        let depth = |half: usize| plain + pitch * (half as f64 / 2.0);
        let flank = |side: f64, offset: usize| {
            let teeth = (1..=halves).map(move |half| {
                self.at(if (half + offset).is_multiple_of(2) { major } else { minor } * side, depth(half))
            });
            [self.at(major * side, Length::ZERO), self.at(major * side, plain)]
                .into_iter()
                .chain(teeth)
                .chain([self.at(minor * side, length)])
        };
        svg.polygon("metal", &flank(1.0, 0).chain(flank(-1.0, 1).rev()).collect::<Vec<Point>>());
        let crests =
            (0..halves).step_by(2).flat_map(|half| [self.at(major, depth(half)), self.at(-major, depth(half + 1))]);
        svg.segments("thin", &crests.collect::<Vec<Point>>());
    }

    pub fn centre_line(self, svg: &mut Svg, bolt: &Bolt, depth: Length) {
        let (top, bottom) = (self.at(Length::ZERO, -bolt.head.height), self.at(Length::ZERO, depth));
        svg.line("centre", (top.0, top.1 - 6.0), (bottom.0, bottom.1 + 6.0));
    }
}

/// Neighbouring parts are hatched in opposite directions.
pub fn hatch(index: usize) -> &'static str {
    if index.is_multiple_of(2) { "hatch-a" } else { "hatch-b" }
}

/// The head from above, filling a square of this side.
pub fn head_from_above(bolt: &Bolt, side: f64) -> Svg {
    let (head, centre) = (bolt.head, (side / 2.0, side / 2.0));
    let scale = (side - 2.0) / head.width.max(head.flats * CORNERS).0;
    let mut svg = Svg::new(side, side);
    let (is_round, class) = match head.style.shape {
        Shape::Hex => (false, "metal"),
        Shape::Flange => (true, "metal"),
        Shape::Socket => (true, "recess"),
    };
    if is_round {
        svg.circle("metal", centre, head.width.0 / 2.0 * scale);
    }
    svg.polygon(class, &Svg::arc(centre, head.flats.0 * CORNERS / 2.0 * scale, 0.0, 300.0, 5));
    svg.circle("thin", centre, head.flats.0 / 2.0 * scale * 0.96);
    svg
}
