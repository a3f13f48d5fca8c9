//! Thread sizes in words: `M10x1.25`, `1/2-13`, `#10-32`.

use super::number::{fraction, parse_number, plain, whole};
use super::problem::Problem;
use super::size_readings::{other_readings, question};
use crate::calc::catalog::threads::{Series, Thread};
use crate::calc::origin::Origin;
use crate::calc::units::{Length, System};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub thread: Thread,
    /// Assumed where a diameter stands alone, as in `9/16` or `14mm`.
    pub pitch_origin: Origin,
    /// A bolt length written after the thread, as in `M10x60`.
    pub length: Option<Length>,
}

pub const DIAMETERS: std::ops::RangeInclusive<Length> = Length(1.0)..=Length(160.0);
const FINEST: Length = Length(0.15);

pub fn parse_size(text: &str) -> Result<Size, Problem> {
    let text = normalised(text);
    let read = match text.strip_prefix('m') {
        _ if text.is_empty() => return Err(Problem::Empty),
        _ if text.matches('x').count() > 2 => return Err(Problem::NotASize),
        Some(rest) => return metric(rest),
        None if is_metric_without_m(&text) => metric_without_m(&text),
        None => unified(&text).and_then(possible),
    };
    question(&text, read.as_ref().ok()).map_or(read, |readings| Err(Problem::WhichSize(readings)))
}

/// In lower case, with one spelling for each sign.
pub(super) fn normalised(text: &str) -> String {
    let mut text = text.trim().to_ascii_lowercase();
    for (written, meant) in [
        ("×", "x"),
        ("*", "x"),
        ("–", "-"),
        ("−", "-"),
        ("″", "\""),
        ("”", "\""),
        ("inch", "\""),
        ("in", "\""),
        ("no.", "#"),
        ("x p", "x"),
        ("xp", "x"),
        (" p", "x"),
    ] {
        if text.contains(written) {
            text = text.replace(written, meant);
        }
    }
    text
}

/// The figures of a size that has no sign of being an inch one.
pub(super) fn unmarked_figures(text: &str) -> Option<Vec<f64>> {
    let is_unmarked = text.chars().all(|symbol| symbol.is_ascii_digit() || " .,x-m".contains(symbol));
    text.split(['x', '-']).map(|part| number(part).ok().filter(|_| is_unmarked)).collect()
}

/// `4mm`, `4x16mm`, `5 x 0.8 mm`, `6-1.0`; but not `8-32 x 12mm`.
fn is_metric_without_m(text: &str) -> bool {
    let in_millimetres = text.split(['x', '-']).take(2).any(|part| part.trim_end().ends_with("mm"));
    match unmarked_figures(text).as_deref() {
        Some([diameter, pitch, ..]) if !in_millimetres => Thread::metric(*diameter, *pitch).series().is_some(),
        Some(_) => in_millimetres,
        None => false,
    }
}

fn metric_without_m(text: &str) -> Result<Size, Problem> {
    let pitch_origin = Origin::given_if(text.contains(['x', '-']));
    metric(text).map(|size| Size { pitch_origin, ..size })
}

pub(super) fn possible(size: Size) -> Result<Size, Problem> {
    let Thread { diameter, pitch, .. } = size.thread;
    if !DIAMETERS.contains(&diameter)
        || size.length.is_some_and(|length| length <= Length::ZERO || length > Length(5000.0))
    {
        Err(Problem::OutOfRange)
    } else if pitch < FINEST || pitch > diameter * Thread::COARSEST {
        Err(Problem::PitchOutOfRange)
    } else {
        Ok(size)
    }
}

fn number(text: &str) -> Result<f64, Problem> {
    parse_number(text.trim().trim_end_matches(['"', 'm'])).map_err(|_| Problem::NotASize)
}

/// The text without the first of these endings that it has, and that ending's place in the list.
fn without_ending<'a>(text: &'a str, endings: &[&str]) -> (&'a str, Option<usize>) {
    let cut =
        |(index, ending): (usize, &&str)| Some((text.strip_suffix(ending)?.trim_end_matches([' ', '-']), Some(index)));
    endings.iter().enumerate().find_map(cut).unwrap_or((text, None))
}

pub(super) fn metric(text: &str) -> Result<Size, Problem> {
    let (text, _) = without_ending(text, &["6g", "6h"]);
    let numbers = text.split(['x', '-']).map(number).collect::<Result<Vec<f64>, Problem>>()?;
    let coarse = |diameter| Thread::coarse(Length(diameter)).ok_or(Problem::NoStandardPitch);
    let (thread, length) = match numbers[..] {
        [diameter] => (coarse(diameter)?, None),
        [diameter, length] if length >= diameter => (coarse(diameter)?, Some(length)),
        [diameter, pitch] => (Thread::metric(diameter, pitch), None),
        [diameter, pitch, length] => (Thread::metric(diameter, pitch), Some(length)),
        _ => return Err(Problem::NotASize),
    };
    possible(Size { thread, pitch_origin: Origin::Given, length: length.map(Length) })
}

pub(super) fn unified(text: &str) -> Result<Size, Problem> {
    if let Some((thread, last)) = text.rsplit_once('x') {
        let (size, figure) = (unified(thread), number(last)?);
        // The x stands before threads per inch in `1/4x20`, and before a length in `3/4x12`.
        let with_count = unified(&format!("{}-{last}", thread.trim()));
        let is_count = |with: &Size| {
            figure > 24.0 || with.thread.series().is_some_and(|series| series == Series::Unc || figure > 12.0)
        };
        let length = if last.ends_with("mm") { Length(figure) } else { System::Us.length(figure) };
        return match with_count {
            _ if last.ends_with("mm") => Ok(Size { length: Some(length), ..size? }),
            Ok(with) if split_count(thread.trim()).1.is_none() && is_count(&with) => Ok(with),
            _ => Ok(Size { length: Some(length), ..size? }),
        };
    }
    if text.contains('m') {
        return Err(Problem::NotASize);
    }
    let (text, series) = named_series(text)?;
    let (diameter, count) = split_count(text);
    let count = count.map(number).transpose()?;
    let numbered = |digits: &str| whole(digits.trim()).filter(|number| *number <= 12.0).map(Thread::number_size);
    let inches = match (diameter.strip_prefix('#'), numbered(diameter), count) {
        (Some(digits), ..) => numbered(digits).ok_or(Problem::NotASize)?,
        // `10-32` is a number size and `1-8` is not: only one of the two readings is a possible thread.
        (None, Some(small), Some(count)) if 1.0 / count <= small * Thread::COARSEST => small,
        (None, Some(small), None) if series.is_some() && number(diameter)? > 4.0 => small,
        (None, _, None) if series.is_none() && whole(diameter).is_some() => return Err(Problem::NotASize),
        // `10/32` and `8/32` are slips for number sizes, never 5/16 and 1/4 in.
        _ if diameter
            .split_once('/')
            .is_some_and(|(above, _)| above.trim_end().ends_with(['0', '2', '4', '6', '8'])) =>
        {
            return Err(Problem::NotASize);
        }
        _ => number(diameter)?,
    };
    let listed = |series: Series| series.thread_of(System::Us.length(inches));
    let thread = match (count, series) {
        (Some(count), _) if count <= 0.0 => return Err(Problem::PitchOutOfRange),
        // 1-14 is sold as UNF, which it once was.
        (Some(count), Some(series))
            if listed(series).is_some_and(|thread| (thread.per_inch() - count).abs() > 1e-6)
                && (inches, count) != (1.0, 14.0) =>
        {
            return Err(Problem::PitchAgainstSeries);
        }
        (Some(count), _) => Some(Thread::unified(inches, count)),
        (None, Some(series)) => listed(series),
        (None, None) => Thread::coarsest_unified(System::Us.length(inches)),
    };
    let pitch_origin = Origin::given_if(count.is_some() || series.is_some());
    Ok(Size { thread: thread.ok_or(Problem::NoStandardPitch)?, pitch_origin, length: None })
}

fn named_series(text: &str) -> Result<(&str, Option<Series>), Problem> {
    let (text, _) = without_ending(text.trim(), &["2a", "3a", "2b"]);
    Ok(match without_ending(text, &["unc", "nc", "unf", "nf", " 8un", "unef", "uns", "un"]) {
        (text, Some(0 | 1)) => (text, Some(Series::Unc)),
        (text, Some(2 | 3)) => (text, Some(Series::Unf)),
        (text, Some(4)) => (text, Some(Series::Un8)),
        // A series that has no table here must bring its own count.
        (text, Some(_)) if split_count(text).1.is_none() => return Err(Problem::NoStandardPitch),
        (text, _) => (text, None),
    })
}

/// Diameter and threads per inch. The dash in `1-1/8` is part of the diameter.
fn split_count(text: &str) -> (&str, Option<&str>) {
    match text.rsplit_once(['-', ' ']) {
        Some((diameter, count)) if fraction(count.trim_end_matches('"')).is_none() && count != "\"" => {
            (diameter.trim_end_matches([' ', '-']), Some(count))
        }
        _ => (text, None),
    }
}

/// `9/16`, `1-1/8`, or a decimal where no sixty-fourth matches.
pub fn inch_fraction(inches: f64) -> String {
    let parts = (inches * 64.0).round() as u32;
    if (inches * 64.0 - f64::from(parts)).abs() > 1e-6 || parts.is_multiple_of(64) {
        return plain(inches, 6);
    }
    let shift = parts.trailing_zeros();
    let fraction = format!("{}/{}", (parts % 64) >> shift, 64 >> shift);
    if parts < 64 { fraction } else { format!("{}-{fraction}", parts / 64) }
}

/// As in links.
pub fn size_id(thread: Thread) -> String {
    let Thread { diameter, pitch, system } = thread;
    if system == System::Metric {
        let coarse = thread.series() == Some(Series::Coarse);
        return format!(
            "M{}{}",
            plain(diameter.0, 6),
            if coarse { String::new() } else { format!("x{}", plain(pitch.0, 6)) }
        );
    }
    let count = plain(thread.per_inch(), 6);
    let is_fine_whole_inch = (thread.per_inch() > 16.0 && diameter.inches() > 0.99)
        || (thread.series().is_none() && diameter.inches() > 1.99 && diameter.inches().fract() < 1e-9);
    match (0..=12).find(|number| System::Us.length(Thread::number_size(f64::from(*number))).matches(diameter)) {
        Some(number) => format!("#{number}-{count}"),
        // The inch mark keeps a fine whole-inch thread from reading as a number size or a metric one.
        None if is_fine_whole_inch => {
            format!("{}\"-{count}", inch_fraction(diameter.inches()))
        }
        None => format!("{}-{count}", inch_fraction(diameter.inches())),
    }
}

/// One spelling for a size, unless that would settle what its text leaves open.
pub fn tidied_size(text: &str) -> Option<String> {
    let size = parse_size(text).ok().filter(|size| size.length.is_none())?;
    let (Thread { diameter, system, .. }, is_guess) = (size.thread, !other_readings(text).is_empty());
    match (size.pitch_origin, system) {
        (Origin::Assumed, System::Us) if is_guess || diameter.inches() > 1.0 => {
            Some(format!("{}in", inch_fraction(diameter.inches())))
        }
        _ if is_guess => None,
        _ => Some(size_id(size.thread)),
    }
}

impl Size {
    /// As in links.
    pub fn write(&self) -> String {
        let length = self.length.map(|length| match self.thread.system {
            System::Metric => format!("x{}", plain(length.0, 6)),
            System::Us => format!("x{}", plain(length.inches(), 6)),
        });
        size_id(self.thread) + &length.unwrap_or_default()
    }
}

/// For reading: `M10 × 1.5`, `1/2-13 UNC`.
pub fn size_name(thread: Thread) -> String {
    let series = match thread.series() {
        _ if thread.system == System::Metric => {
            return format!("M{} × {}", plain(thread.diameter.0, 6), plain(thread.pitch.0, 6));
        }
        Some(Series::Unc) => "UNC",
        Some(Series::Unf) => "UNF",
        Some(_) => "UN",
        None => "UNS",
    };
    format!("{} {series}", size_id(thread))
}
