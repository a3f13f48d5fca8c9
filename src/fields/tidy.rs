//! The spelling in which a field's text is stored.

use super::choices::metric_grade_readings;
use super::field::{Field, Input};
use super::size::tidied_size;
use super::torque::tidied_torque;
use super::unit::{Unit, Written, with_unit};
use crate::calc::units::Kind;

/// One spelling for one meaning; text that does not read is kept as it is.
pub fn tidy(field: Field, text: &str, unit: Option<&'static Unit>) -> String {
    let tidied = match (field.spec().input, field.range()) {
        (Input::Size, _) => tidied_size(text),
        _ if field == Field::Torque => tidied_torque(text, unit).or(unit.map(|unit| with_unit(text, unit))),
        // What `class 8` means depends on the size.
        _ if field == Field::Grade && metric_grade_readings(text).is_some() => None,
        (Input::Choice(_), _) => field.pick_id(text),
        (_, Some(range)) => {
            let own = Written::parse(text, range.kind, None)
                .ok()
                .map(|written| written.unit)
                .filter(|own| own.kind == range.kind);
            own.filter(|own| unit.is_none() || !own.id.is_empty()).or(unit).map(|unit| match unit.kind {
                Kind::Percent if range.kind == Kind::Ratio => with_unit(text, unit) + "%",
                _ => with_unit(text, unit),
            })
        }
        _ => None,
    };
    tidied.unwrap_or_else(|| text.to_owned())
}
