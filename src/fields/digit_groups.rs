//! `1.200` is 1.2 to some and 1200 to others, and so is `1,200`.

use super::number::{exact, is_grouped, parse_number};

fn is_one_group(number: &str, mark: char) -> bool {
    let digits = number.trim_start_matches(['-', '−', '+']);
    is_grouped(digits) && digits.chars().filter(|symbol| !symbol.is_ascii_digit()).eq([mark])
}

/// Whether the point in this number may be a thousands mark.
pub fn is_doubtful(number: &str) -> bool {
    is_one_group(number, '.')
}

/// The shortest text that reads back as this number, and as no other.
pub fn beyond_doubt(number: f64) -> String {
    let text = exact(number);
    if is_doubtful(&text) { text + "0" } else { text }
}

/// The text in pieces, every other one a run of digits and marks.
fn pieces(text: &str) -> Vec<&str> {
    let in_number = |symbol: char| symbol.is_ascii_digit() || matches!(symbol, '.' | ',');
    let (mut pieces, mut rest) = (Vec::new(), text);
    while let Some(start) = rest.find(|symbol: char| symbol.is_ascii_digit()) {
        let run = rest[start..].split(|symbol| !in_number(symbol)).next().unwrap_or_default();
        let end = start + run.trim_end_matches(['.', ',']).len();
        pieces.extend([&rest[..start], &rest[start..end]]);
        rest = &rest[end..];
    }
    pieces.push(rest);
    pieces
}

pub fn first_doubtful(text: &str) -> Option<&str> {
    pieces(text).into_iter().find(|piece| is_doubtful(piece))
}

/// Whether some number in the text can only be read with a decimal comma.
pub fn shows_decimal_comma(text: &str) -> bool {
    let is_decimal = |run: &&str| run.rfind(',') > run.rfind('.') && !is_grouped(run) && parse_number(run).is_ok();
    pieces(text).iter().any(is_decimal)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
}

/// The text with each `1.200` and `1,200` rewritten so that it has one reading.
pub fn settled(text: &str, decimal_mark: DecimalMark) -> String {
    let (decimal, thousands) = match decimal_mark {
        DecimalMark::Point => ('.', ','),
        DecimalMark::Comma => (',', '.'),
    };
    let settle = |piece: &str| match piece {
        _ if is_one_group(piece, decimal) => piece.replace(decimal, ".") + "0",
        _ if is_one_group(piece, thousands) => piece.replace(thousands, ""),
        _ => piece.to_owned(),
    };
    pieces(text).into_iter().map(settle).collect()
}
