//! A small SVG writer. Colours and line weights are classes in `style/figures.css`.

use super::Figure;
use std::fmt::Write;

pub type Point = (f64, f64);

pub struct Svg {
    markup: String,
    /// Horizontal positions are in % of the width, so that text keeps its size at any width.
    fluid: bool,
}

#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

impl Svg {
    pub fn new(width: f64, height: f64) -> Svg {
        let mut svg = Svg { markup: String::from("<svg aria-hidden=\"true\" viewBox=\"0 0"), fluid: false };
        svg.numbers(&[width, height]);
        svg.markup.push_str("\">");
        svg
    }

    pub fn fluid(height: u32) -> Svg {
        Svg { markup: format!("<svg aria-hidden=\"true\" width=\"100%\" height=\"{height}\">"), fluid: true }
    }

    /// Tenths are finer than any screen, and whole numbers are quick to write.
    fn number(&mut self, number: f64) {
        let tenths = (number * 10.0).round() as i32;
        let sign = if tenths < 0 { "-" } else { "" };
        let _ = write!(self.markup, "{sign}{}.{}", tenths.unsigned_abs() / 10, tenths.unsigned_abs() % 10);
    }

    fn numbers(&mut self, numbers: &[f64]) {
        for number in numbers {
            self.markup.push(' ');
            self.number(*number);
        }
    }

    fn open(&mut self, tag: &str, class: &str, attributes: &[(&str, f64)]) {
        self.markup.extend(["<", tag, " class=\"", class, "\""]);
        for (name, value) in attributes {
            self.markup.extend([" ", name, "=\""]);
            self.number(*value);
            self.markup.push_str(if self.fluid && matches!(*name, "x" | "x1" | "x2" | "cx" | "width") {
                "%\""
            } else {
                "\""
            });
        }
    }

    fn shape(&mut self, tag: &str, class: &str, attributes: &[(&str, f64)]) {
        self.open(tag, class, attributes);
        self.markup.push_str("/>");
    }

    pub fn line(&mut self, class: &str, from: Point, to: Point) {
        self.shape("line", class, &[("x1", from.0), ("y1", from.1), ("x2", to.0), ("y2", to.1)]);
    }

    /// Between any two opposite corners.
    pub fn rect(&mut self, class: &str, a: Point, b: Point) {
        self.shape(
            "rect",
            class,
            &[("x", a.0.min(b.0)), ("y", a.1.min(b.1)), ("width", (a.0 - b.0).abs()), ("height", (a.1 - b.1).abs())],
        );
    }

    pub fn circle(&mut self, class: &str, centre: Point, radius: f64) {
        self.shape("circle", class, &[("cx", centre.0), ("cy", centre.1), ("r", radius)]);
    }

    /// Each command is a path letter with its numbers.
    pub fn path(&mut self, class: &str, commands: &mut dyn Iterator<Item = (char, &[f64])>) {
        self.open("path", class, &[]);
        self.markup.push_str(" d=\"");
        for (letter, numbers) in commands {
            self.markup.push(letter);
            self.numbers(numbers);
        }
        self.markup.push_str("\"/>");
    }

    /// `letter` gives the path letter for each point's index.
    fn through(&mut self, class: &str, points: &[Point], letter: fn(usize) -> char, closed: bool) {
        let points: Vec<[f64; 2]> = points.iter().map(|point| [point.0, point.1]).collect();
        let commands = points.iter().enumerate().map(|(index, point)| (letter(index), &point[..]));
        self.path(class, &mut commands.chain(closed.then_some(('Z', &[][..]))));
    }

    pub fn polyline(&mut self, class: &str, points: &[Point]) {
        self.through(class, points, |index| if index == 0 { 'M' } else { 'L' }, false);
    }

    pub fn polygon(&mut self, class: &str, points: &[Point]) {
        self.through(class, points, |index| if index == 0 { 'M' } else { 'L' }, true);
    }

    /// A line from each even point to the next.
    pub fn segments(&mut self, class: &str, ends: &[Point]) {
        self.through(class, ends, |index| if index % 2 == 0 { 'M' } else { 'L' }, false);
    }

    /// Angles are in degrees, clockwise from the right.
    pub fn arc(centre: Point, radius: f64, from: f64, to: f64, steps: u32) -> Vec<Point> {
        let at = |step| (from + (to - from) * f64::from(step) / f64::from(steps)).to_radians();
        (0..=steps).map(|step| (centre.0 + radius * at(step).cos(), centre.1 + radius * at(step).sin())).collect()
    }

    /// Along the points, with a head of this length at the last.
    pub fn arrow(&mut self, class: &str, points: &[Point], head: f64) {
        let [.., from, tip] = *points else { return };
        let length = ((tip.0 - from.0).powi(2) + (tip.1 - from.1).powi(2)).sqrt().max(1e-9);
        let (dx, dy) = ((tip.0 - from.0) / length * head, (tip.1 - from.1) / length * head);
        let base = (tip.0 - dx, tip.1 - dy);
        let mut shaft = points.to_vec();
        shaft[points.len() - 1] = if length > head { base } else { from };
        self.polyline(&format!("{class} shaft"), &shaft);
        self.polygon(
            &format!("{class} tip"),
            &[tip, (base.0 - dy * 0.4, base.1 + dx * 0.4), (base.0 + dy * 0.4, base.1 - dx * 0.4)],
        );
    }

    /// A dimension line with a head at each end.
    pub fn dimension(&mut self, from: Point, to: Point) {
        let middle = ((from.0 + to.0) / 2.0, (from.1 + to.1) / 2.0);
        self.arrow("dimension", &[middle, from], 5.0);
        self.arrow("dimension", &[middle, to], 5.0);
    }

    /// The only way for words into a drawing, so they are escaped here.
    pub fn text(&mut self, class: &str, at: Point, anchor: Anchor, text: &str) {
        self.open("text", class, &[("x", at.0), ("y", at.1)]);
        let anchor = ["start", "middle", "end"][anchor as usize];
        self.markup.extend([
            " text-anchor=\"",
            anchor,
            "\">",
            &text.replace('&', "&amp;").replace('<', "&lt;"),
            "</text>",
        ]);
    }

    pub fn finish(self, description: String) -> Figure {
        Figure { markup: self.markup + "</svg>", description }
    }
}
