//! Bisection on the preload.

use super::units::Force;

/// The last preload that passes on the way from `passing` to `failing`, and the first that fails.
pub fn bisect(mut passing: Force, mut failing: Force, passes: &dyn Fn(Force) -> bool) -> (Force, Force) {
    for _ in 0..60 {
        let middle = (passing + failing) / 2.0;
        if passes(middle) { passing = middle } else { failing = middle }
    }
    (passing, failing)
}

/// The greatest preload up to `most` that passes; none if even a slight one fails.
pub fn greatest_preload(most: Force, passes: &dyn Fn(Force) -> bool) -> Option<Force> {
    if passes(most) {
        return Some(most);
    }
    let slight = most * 1e-4;
    passes(slight).then(|| bisect(slight, most, passes).0)
}
