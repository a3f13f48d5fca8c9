//! The order in which to tighten. Bolts are counted from 0.

use super::Pattern;
use super::layout::Layout;
use std::collections::BinaryHeap;

pub fn tightening_order(layout: &Layout, pattern: &Pattern) -> Vec<usize> {
    match layout {
        Layout::Circle { count, .. } => cross(*count),
        Layout::Grid { .. } | Layout::Points(_) => centre_outwards(pattern),
    }
}

/// Each bolt is followed by its opposite, and the pairs cross in turn; an odd count makes a star.
pub fn cross(count: usize) -> Vec<usize> {
    if count % 2 == 1 || count == 0 {
        return (0..count).map(|step| step * (count / 2) % count).collect();
    }
    cross(count / 2).into_iter().flat_map(|bolt| [bolt, bolt + count / 2]).collect()
}

/// Nearest the centroid first; at one distance, opposite bolts follow each other.
fn centre_outwards(pattern: &Pattern) -> Vec<usize> {
    let rounded = |length: f64| (length * 1000.0).round() as i64;
    let keyed = pattern.bolts.iter().enumerate().map(|(index, bolt)| {
        let offset = bolt.from(pattern.centroid);
        let at = (rounded(offset.x.0), -rounded(offset.y.0));
        (rounded(bolt.distance(pattern.centroid).0), at.min((-at.0, -at.1)), index)
    });
    // A heap sorts in a fraction of the code that a slice sort ships.
    keyed.collect::<BinaryHeap<_>>().into_sorted_vec().into_iter().map(|(.., index)| index).collect()
}
