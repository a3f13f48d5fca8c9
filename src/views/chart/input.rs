//! The rows and columns of the wall chart.

use crate::calc::catalog::threads::Series;
use crate::calc::units::System;
use crate::fields::choices::{ACROSS, Across, SERIES};
use crate::fields::field::Field;
use crate::fields::problem::Problem;
use crate::fields::read::Reader;

pub const MOST_COLUMNS: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub struct ChartSpec {
    pub series: Series,
    /// `Field::Grade` or `Field::Lube`.
    pub across: Field,
    /// That field's value in each column.
    pub columns: Vec<String>,
}

/// The three of a classic wall chart, which also fit a phone.
pub fn usual_grades(system: System) -> Vec<String> {
    let ids = if system == System::Metric { ["8.8", "10.9", "12.9"] } else { ["SAE2", "SAE5", "SAE8"] };
    ids.map(str::to_owned).into()
}

impl Reader<'_> {
    fn list(&mut self, field: Field) -> Option<Vec<String>> {
        self.parse(field, |text| {
            match text.split(',').map(|item| field.pick_id(item)).collect::<Option<Vec<String>>>() {
                Some(ids) if ids.len() > MOST_COLUMNS => Err(Problem::TooMany { most: MOST_COLUMNS, of: "columns" }),
                ids => ids.ok_or(Problem::NotAChoice),
            }
        })
    }

    /// As given, else the series of the chosen size.
    pub fn series(&mut self) -> Series {
        let thread = Reader::new(self.fields).size().map(|size| size.thread);
        let usual = Series::usual(thread.map_or(System::Metric, |thread| thread.system));
        self.choice(Field::Series, SERIES).or(thread.and_then(|thread| thread.series())).unwrap_or(usual)
    }

    pub fn chart(&mut self) -> Option<ChartSpec> {
        self.whole(|reader| {
            let series = reader.series();
            let (across, columns) = match reader.choice(Field::Across, ACROSS)? {
                Across::Grades => {
                    (Field::Grade, reader.list(Field::Grades).unwrap_or_else(|| usual_grades(series.system())))
                }
                Across::Lubricants => (Field::Lube, reader.list(Field::Lubes)?),
            };
            Some(ChartSpec { series, across, columns })
        })
    }
}
