//! Whether a wrong unit or decimal point would explain an implausible torque.

use super::torque::{AgainstTarget, Tightening};
use super::units::{MM_PER_INCH, NEWTONS_PER_LBF, Torque, reaches_one};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    DecimalPoint,
    InchesAndFeet,
    NewtonMetresAsPoundFeet,
}

/// The unit in which the torque was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WrittenIn {
    PoundFeet,
    PoundInches,
    Other,
}

/// Shares of proof load that real specifications ask for.
const PLAUSIBLE: std::ops::Range<f64> = 0.35..1.0;

/// The slip and the torque that was likely meant.
pub fn suspect(tightening: &Tightening, written_in: WrittenIn) -> Option<(Slip, Torque)> {
    if tightening.against_target() == Some(AgainstTarget::Near) {
        return None;
    }
    let proof_use = tightening.proof_use();
    let too_high = reaches_one(proof_use);
    let by = |factor: f64| if too_high { 1.0 / factor } else { factor };
    let mut slips = [(Slip::DecimalPoint, by(10.0)), (Slip::InchesAndFeet, by(12.0))];
    if written_in == if too_high { WrittenIn::PoundFeet } else { WrittenIn::PoundInches } {
        slips.reverse();
    }
    let large = slips.into_iter().find(|(_, factor)| PLAUSIBLE.contains(&(proof_use * factor)));

    // A factor as small as 1.36 explains anything, so it must also land near the target.
    let factor = 1000.0 / (NEWTONS_PER_LBF * 12.0 * MM_PER_INCH);
    let lands = (proof_use * factor / tightening.target - 1.0).abs() <= 0.15;
    let small =
        (too_high && lands && written_in == WrittenIn::PoundFeet).then_some((Slip::NewtonMetresAsPoundFeet, factor));

    large.or(small).map(|(slip, factor)| (slip, tightening.torque * factor))
}
