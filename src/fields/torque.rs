//! A torque as manuals write it: `48-55 Nm`, `9±1 Nm`, `38 Nm (28 lb-ft)`, `30 Nm + 90°`.

use super::digit_groups::{DecimalMark, settled};
use super::number::{exact, parse_number, plain, split_number};
use super::problem::Problem;
use super::unit::{Unit, Written};
use super::vocabulary::TORQUE;
use crate::calc::given_torque::GivenTorque;
use crate::calc::units::{Angle, Kind, Torque};

#[derive(Clone, Debug, PartialEq)]
pub struct WrittenTorque {
    /// The torque's own figures, tidied and without their unit: `48-55`.
    figures: String,
    /// Least and greatest, in `unit`.
    ends: [f64; 2],
    pub unit: &'static Unit,
    /// Each further turn, in degrees.
    pub turns: Vec<f64>,
    /// Written as in `5 Nm max`.
    pub is_maximum: bool,
}

/// How a number leads on to the next.
#[derive(Clone, Copy, PartialEq)]
enum Joiner {
    PlusMinus,
    To,
    Or,
    /// The same torque follows in another unit.
    Also,
}

/// `/-` is what is left of `+/-` in a link, where a plus stands for a space.
const JOINERS: [(Joiner, &str); 4] = [
    (Joiner::PlusMinus, "± +/- +/− +- /-"),
    (Joiner::To, "- – — − ~ 〜 … ... .. to bis"),
    (Joiner::Or, "or"),
    (Joiner::Also, "( [ { / = , ;"),
];

struct Term<'a> {
    digits: &'a str,
    number: f64,
    unit: Option<&'static Unit>,
    joiner: Joiner,
}

const MOST_TURNS: usize = 4;
const LONGEST: usize = 120;

fn number_length(text: &str) -> usize {
    let digits_at = |at: usize| text[at..].bytes().take_while(u8::is_ascii_digit).count();
    let mut end = digits_at(0);
    while let Some(mark) = text[end..].chars().next() {
        let (next, is_space) = (end + mark.len_utf8(), mark.is_whitespace() || matches!(mark, '\'' | '’'));
        match digits_at(next) {
            count if (matches!(mark, '.' | ',') && count > 0) || (is_space && count == 3) => end = next + count,
            _ => break,
        }
    }
    end
}

fn terms(mut text: &str) -> Result<Vec<Term<'_>>, Problem> {
    let mut terms = Vec::new();
    while !text.is_empty() {
        let (digits, rest) = text.split_at(number_length(text));
        let is_start = |at: &usize| {
            let after_space = rest[..*at].ends_with([' ', '-', '(', '±']);
            rest[*at..].starts_with(|symbol: char| symbol.is_ascii_digit())
                || (after_space && rest[*at..].starts_with('.') && number_length(&rest[*at..]) > 0)
        };
        let (tail, next) = rest.split_at(rest.char_indices().map(|(at, _)| at).find(is_start).unwrap_or(rest.len()));
        let joined = |(joiner, words): &(Joiner, &str)| {
            words.split(' ').find_map(|word| Some((*joiner, tail.trim_end().strip_suffix(word)?)))
        };
        let (joiner, spelling) = JOINERS.iter().find_map(joined).unwrap_or((Joiner::Also, tail));
        let unit = match spelling.trim_matches([' ', '\u{a0}', ')', ']', '}']) {
            "" => None,
            spelling => Some(Unit::spelt(spelling).ok_or(Problem::NotATorque)?),
        };
        if digits.is_empty() || (next.is_empty() && joiner != Joiner::Also) {
            return Err(Problem::NotATorque);
        }
        terms.push(Term { digits, number: parse_number(digits)?, unit, joiner });
        text = next;
    }
    Ok(terms)
}

/// The text before its last further turn, and that turn in degrees.
fn split_turn(text: &str) -> Option<(&str, f64)> {
    const ANGLES: [(&str, f64); 2] = [("° º ˚ deg deg. degree degrees", 1.0), ("turn turns", 360.0)];
    let text = ["further", "more"].iter().find_map(|word| text.strip_suffix(word)).unwrap_or(text).trim_end();
    let (rest, degrees) = ANGLES.iter().find_map(|(words, degrees)| {
        words.split(' ').find_map(|word| Some((text.strip_suffix(word)?.trim_end_matches([' ', '-']), *degrees)))
    })?;
    let in_words = [("quarter", 0.25), ("half", 0.5), ("half a", 0.5)];
    let (mut rest, number) =
        in_words.iter().find_map(|(word, part)| Some((rest.strip_suffix(word)?, *part))).or_else(|| {
            let before = rest.trim_end_matches(|symbol: char| symbol.is_ascii_digit() || "./¼½¾⅛⅓⅔".contains(symbol));
            let digits = &rest[before.len()..];
            Some((before, if digits == "1/6" { 1.0 / 6.0 } else { parse_number(digits).ok()? }))
        })?;
    // A decimal comma in the angle must not pass for a comma before it.
    if rest.strip_suffix(',').is_some_and(|before| before.ends_with(|symbol: char| symbol.is_ascii_digit())) {
        return None;
    }
    let joiners = ["+", ",", "&", "→", "then", "turn", "plus", "and", "additional", "further", " an", " a"];
    while let Some(shorter) = joiners.iter().find_map(|word| rest.trim_end().strip_suffix(word)) {
        rest = shorter;
    }
    Some((rest.trim_end(), number * degrees))
}

fn without_max(text: &str) -> Option<&str> {
    let lower = Some(text).filter(|text| text.len() <= LONGEST)?.to_ascii_lowercase();
    ["maximum", "(max)", "max.", "max"].iter().find_map(|word| match lower.strip_prefix(word) {
        Some(rest) => Some(&text[text.len() - rest.len()..]),
        None => Some(&text[..lower.strip_suffix(word)?.len()]),
    })
}

impl WrittenTorque {
    /// A unit in the text wins over `assumed`.
    pub fn parse(text: &str, assumed: Option<&'static Unit>) -> Result<WrittenTorque, Problem> {
        let text = text.trim();
        if let Some(figure) = without_max(text) {
            return WrittenTorque::parse(figure, assumed).map(|torque| WrittenTorque { is_maximum: true, ..torque });
        }
        let problem = match Written::parse(text, Kind::Torque, assumed) {
            Ok(Written { number, unit }) => {
                let figures = unit.tidied(split_number(text).0, number);
                return Ok(WrittenTorque { figures, ends: [number; 2], unit, turns: Vec::new(), is_maximum: false });
            }
            // Pounds alone are either.
            Err(Problem::WrongKind(Kind::Force))
                if Unit::spelt(split_number(text).1).is_some_and(|unit| unit.id == "lbf") =>
            {
                return Err(Problem::Unclear(
                    ["lbf.in", "lbf.ft"].map(|unit| format!("{}{unit}", split_number(text).0)).into(),
                ));
            }
            Err(Problem::UnknownUnit) if text.contains(['(', ',']) => Problem::NotATorque,
            Err(problem) => problem,
        };
        let lower = text.to_ascii_lowercase();
        let (mut body, mut turns) = (lower.as_str(), Vec::new());
        while let Some((rest, turn)) = split_turn(body).filter(|(rest, _)| !rest.is_empty()) {
            turns.insert(0, turn);
            body = rest;
        }
        let is_one_figure = !body[number_length(body)..].contains(|symbol: char| symbol.is_ascii_digit());
        if (turns.is_empty() && is_one_figure) || text.len() > LONGEST {
            return Err(problem);
        }
        if turns.len() > MOST_TURNS || turns.iter().any(|turn| *turn <= 0.0 || *turn > 720.0) {
            return Err(Problem::NotATorque);
        }
        match terms(body) {
            Err(Problem::Ambiguous { .. }) => {
                Err(Problem::Unclear([DecimalMark::Comma, DecimalMark::Point].map(|mark| settled(text, mark)).into()))
            }
            terms => WrittenTorque::of_terms(&terms?, assumed, turns),
        }
    }

    fn of_terms(terms: &[Term], assumed: Option<&'static Unit>, turns: Vec<f64>) -> Result<WrittenTorque, Problem> {
        let is_choice = terms.iter().any(|term| term.joiner == Joiner::Or);
        let last_unit = terms.last().and_then(|term| term.unit).filter(|_| is_choice);
        let mut spans = Vec::new();
        for span in terms.split_inclusive(|term| matches!(term.joiner, Joiner::Also | Joiner::Or)) {
            let (torque, rounding) =
                match WrittenTorque::of_span(span, last_unit.or(assumed.filter(|_| is_choice || spans.is_empty()))) {
                    Err(Problem::NoUnit) if terms.len() > span.len() => return Err(Problem::NotATorque),
                    read => read?,
                };
            spans.push((WrittenTorque { turns: turns.clone(), ..torque }, rounding));
        }
        let ((first, rounding), others) = spans.split_first().ok_or(Problem::NotATorque)?;
        // Each figure was rounded, and manuals take 1 kgf·m for 10 N·m.
        let differs = |(other, its_rounding): &&(WrittenTorque, f64)| {
            let (middle, its_middle) = (first.given().middle().0, other.given().middle().0);
            let rounding = if other.unit == first.unit { 0.0 } else { rounding + its_rounding };
            (middle - its_middle).abs() > rounding + 0.03 * middle
        };
        match others.iter().find(differs) {
            None => Ok(first.clone()),
            Some((other, _)) if !is_choice && other.unit != first.unit => {
                Err(Problem::UnitsDisagree([first.write(), other.write()]))
            }
            Some(_) if is_choice => Err(Problem::Unclear(spans.iter().map(|(torque, _)| torque.write()).collect())),
            Some(_) => Err(Problem::NotATorque),
        }
    }

    /// One figure, a range or a tolerance; and half of its last digit, in N·m.
    fn of_span(span: &[Term], assumed: Option<&'static Unit>) -> Result<(WrittenTorque, f64), Problem> {
        let is_share = |term: &Term| term.unit.is_some_and(|unit| unit.kind == Kind::Percent);
        let mut units = span.iter().filter(|term| !is_share(term)).filter_map(|term| term.unit);
        let unit = units.next().or(assumed).ok_or(Problem::NoUnit)?;
        if unit.kind != Kind::Torque {
            return Err(Problem::WrongKind(unit.kind));
        }
        let digits = |term: &Term| unit.tidied(term.digits, term.number);
        let (figures, ends) = match span {
            _ if units.any(|other| other != unit) || is_share(&span[0]) => return Err(Problem::NotATorque),
            [only] => (digits(only), [only.number; 2]),
            [from, to] if from.joiner == Joiner::To && from.number <= to.number && !is_share(to) => {
                (format!("{}-{}", digits(from), digits(to)), [from.number, to.number])
            }
            [middle, by] if middle.joiner == Joiner::PlusMinus => {
                let tolerance = if is_share(by) { middle.number * by.number / 100.0 } else { by.number };
                let figures = format!("{}±{}", digits(middle), plain(tolerance, 9));
                (figures, [middle.number - tolerance, middle.number + tolerance])
            }
            _ => return Err(Problem::NotATorque),
        };
        let decimals = span[0].digits.rsplit_once(['.', ',']).map_or(0, |(_, decimals)| decimals.len());
        let rounding = unit.amount(0.5 / 10f64.powi(decimals as i32));
        Ok((WrittenTorque { figures, ends, unit, turns: Vec::new(), is_maximum: false }, rounding))
    }

    pub fn given(&self) -> GivenTorque {
        let [least, greatest] = self.ends.map(|end| Torque(self.unit.amount(end)));
        GivenTorque { least, greatest, angle: (!self.turns.is_empty()).then(|| Angle(self.turns.iter().sum())) }
    }

    pub fn within_range(self) -> Result<WrittenTorque, Problem> {
        let within = self.ends.iter().all(|end| TORQUE.contains(self.unit.amount(*end)));
        if within { Ok(self) } else { Err(Problem::OutOfRange) }
    }

    /// What follows the figures and their unit; each turn stands between these two.
    fn ending(&self, before: &str, after: &str) -> String {
        let turns: String =
            self.turns.iter().flat_map(|turn| [before.to_owned(), exact(*turn), after.to_owned()]).collect();
        turns + if self.is_maximum { " max" } else { "" }
    }

    /// As a field holds it.
    pub fn write(&self) -> String {
        format!("{}{}{}", self.figures, self.unit.id, self.ending("+", "deg"))
    }

    /// For a box that has this unit beside it.
    pub fn in_unit(&self, unit: &Unit) -> String {
        let [least, greatest] = self.ends.map(|end| plain(unit.number(self.unit.amount(end)), 5));
        let figures = match least == greatest {
            _ if unit == self.unit => self.figures.clone(),
            true => least,
            false => format!("{least}-{greatest}"),
        };
        figures + &self.ending(" + ", "°")
    }

    /// For reading: `48-55 N·m + 90°`.
    pub fn show(&self) -> String {
        format!("{}\u{a0}{}{}", self.figures, self.unit.symbol, self.ending(" + ", "°"))
    }
}

/// Typed text as the torque field holds it; none unless it reads.
pub fn tidied_torque(typed: &str, assumed: Option<&'static Unit>) -> Option<String> {
    match (WrittenTorque::parse(typed, assumed), assumed) {
        (Ok(torque), _) => Some(torque.write()),
        // The question is asked later, and the unit must still be there then.
        (Err(Problem::Unclear(_) | Problem::UnitsDisagree(_)), Some(unit)) => {
            let end = typed.find(['(', '[', '+']).unwrap_or(typed.len());
            let (first, rest) = (typed[..end].trim(), &typed[end..]);
            let lacks_unit = first.ends_with(|symbol: char| symbol.is_ascii_digit());
            lacks_unit.then(|| format!("{first}{} {rest}", unit.id).trim_end().to_owned())
        }
        _ => None,
    }
}
