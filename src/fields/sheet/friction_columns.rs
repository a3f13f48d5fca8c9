//! One friction from a list's finish and lubricant.

use crate::calc::friction::Film;
use crate::fields::choices::{bare_name, find_lubricant};

/// The text of the friction field. Where the two disagree it holds both, and so asks.
pub fn friction_text(finish: &str, lube: &str) -> String {
    if finish.is_empty() || lube.is_empty() {
        return format!("{finish}{lube}");
    }
    let (coat, applied) = (find_lubricant(finish), find_lubricant(lube));
    let is_galvanized = coat.is_some_and(|coat| coat.id.starts_with("galvanized"));
    let text = match (coat, applied) {
        _ if is_galvanized && ["wax", "waxed"].contains(&bare_name(lube).as_str()) => "galvanized-waxed",
        (_, None) => lube,
        (None, Some(applied)) => {
            if applied.film.lubricates() {
                lube
            } else {
                finish
            }
        }
        (Some(coat), Some(applied)) => match (coat.film, applied.film) {
            _ if coat == applied => lube,
            (_, Film::Bare) if bare_name(lube) == "none" => finish,
            (Film::Bare, _) | (Film::Coating, Film::Oil | Film::Paste) => lube,
            (Film::Coating, Film::Bare) => finish,
            (Film::Coating, Film::Coating) | (Film::Oil | Film::Paste, _) => {
                return format!("{} or {}", coat.id, applied.id);
            }
        },
    };
    text.to_owned()
}
