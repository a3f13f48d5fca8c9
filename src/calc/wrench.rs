//! From the calculated torque to the figure on the wrench.

use super::equation::{Equation, MECHANICS, equation};
use super::fault::Fault;
use super::units::{Angle, Length, Torque};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WrenchSpec {
    /// Measured locknut (prevailing) torque.
    pub drag: Torque,
    pub length: Option<Length>,
    pub adapter: Length,
    /// 0 is straight on.
    pub angle: Angle,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wrench {
    pub spec: WrenchSpec,
    /// L/(L + A cos θ)
    pub lever_ratio: f64,
}

/// About what one person reaches with a long 1 in drive wrench.
pub const HAND_TOOL_LIMIT: Torque = Torque(1000.0);

/// A lever shortened past this share makes the setting hang on where the hand rests.
const SHORTEST_LEVER: f64 = 0.1;

impl Wrench {
    pub fn new(spec: &WrenchSpec, torque: Torque) -> Result<Wrench, Fault> {
        if spec.drag > torque {
            return Err(Fault::DragAboveTorque { torque });
        }
        let lever_ratio = match spec.length {
            None if spec.adapter > Length::ZERO => return Err(Fault::AdapterWithoutWrench),
            None => 1.0,
            Some(length) => {
                let lever = length + spec.adapter * spec.angle.0.to_radians().cos();
                if lever < length * SHORTEST_LEVER {
                    return Err(Fault::AdapterCancelsLever);
                }
                length / lever
            }
        };
        Ok(Wrench { spec: *spec, lever_ratio })
    }

    pub const SETTING: Equation =
        equation("Wrench setting", "Tw", "({T} + {Tdrag}) · {L}/({L} + {A} · cos({θ}))", MECHANICS);
    pub const SETTING_WITHOUT_ADAPTER: Equation = Equation { form: "{T} + {Tdrag}", ..Wrench::SETTING };
    pub fn setting(&self, torque: Torque) -> Torque {
        (torque + self.spec.drag) * self.lever_ratio
    }

    pub fn corrects(&self) -> bool {
        self.spec.drag > Torque::ZERO || (self.lever_ratio - 1.0).abs() > 1e-9
    }
}
