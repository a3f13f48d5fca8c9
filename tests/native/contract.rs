//! docs/interface.md is the public contract: it lists every name, and every name in it works.

use snug::fields::field::Field;
use snug::report::code::Code;
use snug::report::output::Output;
use std::collections::BTreeSet;
use strum::VariantArray;

const INTERFACE: &str = include_str!("../../docs/interface.md");

/// The names in one column of the tables under a heading.
pub fn documented(heading: &str, column: usize) -> BTreeSet<&'static str> {
    let section = INTERFACE.split("\n## ").find(|section| section.starts_with(heading)).unwrap();
    let cells = section.lines().filter(|line| line.starts_with('|')).filter_map(|line| line.split('|').nth(column));
    cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect()
}

#[test]
fn fields_results_and_findings_are_as_documented() {
    assert_eq!(documented("Fields", 1), Field::ALL.iter().map(|field| field.name()).collect());
    assert_eq!(documented("Results", 2), Output::ALL.iter().map(|output| output.name()).collect());
    assert_eq!(documented("Findings", 1), Code::VARIANTS.iter().map(|code| code.name()).collect());
}
