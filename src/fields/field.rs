//! What a field is. The fields themselves are declared in `vocabulary`.

use super::choices::{Pick, find_grade, find_head, find_lubricant, is_named, wrench_units};
use super::problem::Problem;
use super::unit::{Unit, Written};
pub use super::vocabulary::Field;
use crate::calc::units::{Kind, Value};

pub struct Spec {
    /// In links, sheets and messages. Never renamed.
    pub name: &'static str,
    pub label: &'static str,
    pub scope: Scope,
    pub input: Input,
    /// Empty where it is derived from other fields, or where there is none.
    pub default: &'static str,
    pub help: &'static str,
}

/// What a field describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Page,
    Tightening,
    Wrench,
    /// The Torque view's own.
    Torque,
    /// The separating load, which the Torque and Joint views share.
    Load,
    Joint,
    Pattern,
    Chart,
}

#[derive(Clone, Copy)]
pub enum Input {
    Size,
    Number(Range),
    /// A whole number from 1 to this.
    Count(usize),
    /// A number in this range, or a bare multiple or share that ends in this sign.
    NumberOr(Range, &'static str),
    Choice(fn() -> Vec<Pick>),
    /// Several, between commas.
    Choices(fn() -> Vec<Pick>),
    /// Rows of these columns.
    Table(&'static [Column]),
    Layers,
    Material,
    /// Names of other fields, between commas. No control shows it.
    Names,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Column {
    pub name: &'static str,
    pub range: Range,
}

/// In the kind's base unit; both ends are allowed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub kind: Kind,
    pub least: f64,
    pub greatest: f64,
    /// An everyday figure, from which the field takes its unit.
    pub usual: f64,
}

impl Range {
    pub const fn new(kind: Kind, least: f64, greatest: f64, usual: f64) -> Range {
        Range { kind, least, greatest, usual }
    }

    pub fn usual_value(&self) -> Value {
        Value { kind: self.kind, amount: self.usual }
    }

    pub fn read(&self, text: &str, assumed: Option<&'static Unit>) -> Result<f64, Problem> {
        let amount = Written::parse(text, self.kind, assumed)?.amount();
        if self.kind == Kind::Percent && amount > 0.0 && amount < 0.01 {
            return Err(Problem::FractionForPercent);
        }
        if self.contains(amount) { Ok(amount) } else { Err(Problem::OutOfRange) }
    }

    pub fn contains(&self, amount: f64) -> bool {
        // An end written in another unit may miss by the last bit.
        let slack = if amount.is_finite() { amount.abs() * 1e-12 } else { 0.0 };
        amount + slack >= self.least && amount - slack <= self.greatest
    }

    /// As `read`, for one part of a longer text.
    pub fn read_cell(&self, name: &'static str, text: &str, assumed: Option<&'static Unit>) -> Result<f64, Problem> {
        self.read(text, assumed).map_err(|problem| Problem::InCell {
            name,
            text: text.to_owned(),
            range: *self,
            problem: Box::new(problem),
        })
    }
}

impl Field {
    pub fn name(self) -> &'static str {
        self.spec().name
    }

    pub fn label(self) -> &'static str {
        self.spec().label
    }

    pub fn named(name: &str) -> Option<Field> {
        Field::ALL.iter().copied().find(|field| field.name() == name)
    }

    pub fn range(self) -> Option<Range> {
        match self.spec().input {
            Input::Number(range) | Input::NumberOr(range, _) => Some(range),
            _ => None,
        }
    }

    pub fn picks(self) -> Vec<Pick> {
        match self.spec().input {
            Input::Choice(picks) | Input::Choices(picks) => picks(),
            _ => Vec::new(),
        }
    }

    /// The id of the choice that this text names, by any of its names.
    pub fn pick_id(self, text: &str) -> Option<String> {
        match self {
            Field::Grade | Field::Grades => find_grade(text).map(|grade| grade.id.to_owned()),
            Field::WrenchUnit => Unit::spelt(text.trim())
                .filter(|unit| wrench_units().any(|marked| marked == *unit))
                .map(|unit| unit.id.to_owned()),
            Field::Head => find_head(text).map(|head| head.id.to_owned()),
            Field::Lube | Field::Lubes => find_lubricant(text).map(|lubricant| lubricant.id.to_owned()),
            _ => {
                let (picks, text) = (self.picks(), text.trim());
                let exact = picks.iter().find(|pick| pick.id == text);
                exact
                    .or_else(|| picks.iter().find(|pick| is_named(text, &pick.id, &pick.label)))
                    .map(|pick| pick.id.clone())
            }
        }
    }

    /// The fields of which at most one may be given, this one among them.
    pub fn rivals(self) -> &'static [Field] {
        const GROUPS: [&[Field]; 2] =
            [&[Field::Torque, Field::Preload, Field::YieldUse], &[Field::Scatter, Field::Alpha]];
        GROUPS.into_iter().find(|group| group.contains(&self)).unwrap_or(&[])
    }
}
