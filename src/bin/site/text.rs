//! Edits of text that fail when they find nothing to edit.

use crate::tool::Result;

pub fn replace_once(text: &str, marker: &str, with: &str) -> Result<String> {
    match text.matches(marker).count() {
        1 => Ok(text.replace(marker, with)),
        count => Err(format!("expected {marker} once, found it {count} times").into()),
    }
}

/// What stands between the first `start` and the next `end`.
pub fn between<'a>(text: &'a str, start: &str, end: &str) -> Result<&'a str> {
    let found = text.split_once(start).and_then(|(_, rest)| rest.split_once(end));
    Ok(found.ok_or_else(|| format!("expected {start}…{end} in: {text:.200}"))?.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_marker_must_be_there_exactly_once() {
        assert_eq!(replace_once("a @ c", "@", "b").unwrap(), "a b c");
        assert!(replace_once("a c", "@", "b").is_err() && replace_once("@ @", "@", "b").is_err());
        assert!(between("href=\"open", "href=\"", "\"").is_err());
    }
}
