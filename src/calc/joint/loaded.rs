//! The joint at one preload under one load: its forces, and the equation of each check.

use super::Joint;
use super::check::{Check, CheckKind, Gap, State};
use super::fatigue;
use super::geometry::BearingFace;
use super::spec::{BoltLoad, Model};
use crate::calc::bolt::equivalent_stress;
use crate::calc::service::Service;
use crate::calc::spread::PreloadRange;
use crate::calc::units::{Area, Force, Stress, Torque};

#[derive(Clone, Copy, Debug)]
pub struct Loaded<'a> {
    pub joint: &'a Joint,
    pub load: BoltLoad,
    pub preload: Force,
    pub range: PreloadRange,
}

impl Loaded<'_> {
    pub fn service(&self, preload: Force, load: Force) -> Service {
        Service { preload, load, share: self.joint.springs.load_factor }
    }

    fn is_shigley(&self) -> bool {
        self.joint.spec.model == Model::Shigley
    }

    /// FZ = fZ/(δS + δP)
    pub fn embedding_loss(&self) -> Force {
        self.joint.embedding(self.load) / self.joint.springs.both()
    }

    /// A gain never helps the clamp.
    pub fn thermal_loss(&self) -> Force {
        self.joint.thermal_loss.unwrap_or_default().max(Force::ZERO)
    }

    /// A loss never relieves the bolt.
    pub fn thermal_gain(&self) -> Force {
        (-self.joint.thermal_loss.unwrap_or_default()).max(Force::ZERO)
    }

    /// The least preload, after its losses.
    pub fn settled_preload(&self) -> Force {
        (self.range.least - self.embedding_loss() - self.thermal_loss()).max(Force::ZERO)
    }

    /// (1 − Φ) FA: what the load takes off the clamp.
    pub fn relief(&self) -> Force {
        self.load.axial * (1.0 - self.joint.springs.load_factor)
    }

    /// FKRmin
    pub fn clamp_left(&self) -> Force {
        self.service(self.settled_preload(), self.load.axial).clamp_left()
    }

    /// The greatest preload, divided into what is left and what load, temperature, embedding
    /// and scatter take. None takes more than there is.
    pub fn budget(&self) -> [Force; 5] {
        let (least, settled) = (self.range.least, self.settled_preload());
        let embedded = (least - self.embedding_loss()).max(Force::ZERO);
        [
            self.clamp_left(),
            settled - self.clamp_left(),
            embedded - settled,
            least - embedded,
            self.range.greatest - least,
        ]
    }

    /// FKQ = FQ/(q μT); none if there is shear and no friction to set against it.
    pub fn clamp_against_slip(&self) -> Option<Force> {
        let slip = &self.joint.spec.slip;
        if self.load.shear == Force::ZERO {
            Some(Force::ZERO)
        } else {
            Some(self.load.shear / (slip.interfaces * slip.friction?))
        }
    }

    /// τQ: on the shank, should the parts slip against it.
    pub fn shear_stress(&self) -> Stress {
        self.load.shear / (Area::circle(self.joint.bolt().thread.diameter) * self.joint.spec.slip.interfaces)
    }

    /// FKA
    pub fn clamp_against_opening(&self) -> Force {
        self.joint.spec.eccentricity.map_or(Force::ZERO, |offsets| offsets.clamp_against_opening(self.load.axial))
    }

    /// FKerf = max(FKQ, sealing + FKA)
    pub fn clamp_needed(&self) -> Force {
        self.clamp_against_slip().unwrap_or_default().max(self.joint.spec.clamp_needed + self.clamp_against_opening())
    }

    /// FMmin = FKerf + (1 − Φ) FA + FZ + thermal loss
    pub fn preload_needed(&self) -> Force {
        self.clamp_needed() + self.relief() + self.embedding_loss() + self.thermal_loss()
    }

    /// FMmax = α FMmin
    pub fn preload_needed_at_top(&self) -> Force {
        self.preload_needed() * (self.range.greatest / self.range.least)
    }

    /// What `preload_needed` had to leave out.
    pub fn gap_in_preload_needed(&self) -> Option<Gap> {
        self.clamp_against_slip().is_none().then_some(Gap::SlipFriction).or(self.thermal_gap())
    }

    /// FSmax = FM + Φ FA, or the whole load once that is more.
    pub fn greatest_bolt_load(&self) -> Force {
        self.service(self.range.greatest + self.thermal_gain(), self.load.axial).bolt_load()
    }

    pub fn thread_torque(&self) -> Torque {
        self.joint.tightening.top_thread_torque(self.range)
    }

    pub fn torsion(&self) -> Stress {
        self.joint.bolt().torsion(self.thread_torque())
    }

    /// √(σ² + 3 (0.5 τ)²): half of the torsion stays after tightening.
    pub fn service_stress(&self) -> Stress {
        equivalent_stress(self.greatest_bolt_load() / self.joint.bolt().area, self.torsion() * 0.5)
    }

    /// FZ without shear, which settles the faces further: more load must not relieve them.
    pub fn least_embedding_loss(&self) -> Force {
        self.joint.embedding(BoltLoad::default()) / self.joint.springs.both()
    }

    /// The greater of FM and FM − FZ + Φ FA (VDI 2230-1, R10).
    pub fn pressing_force(&self) -> Force {
        let assembled = self.range.greatest + self.thermal_gain();
        assembled.max(self.service(assembled - self.least_embedding_loss(), self.load.axial).bolt_load())
    }

    /// The preload at which the model judges fatigue and separation.
    pub fn working_preload(&self) -> Force {
        if self.is_shigley() { (self.preload - self.thermal_loss()).max(Force::ZERO) } else { self.settled_preload() }
    }

    /// σa and σm − σi. While the joint is shut they are Φ (FAmax ∓ FAmin)/(2 As).
    pub fn stress_cycle(&self) -> (Stress, Stress) {
        let preload = self.working_preload();
        let rise = |load| (self.service(preload, load).bolt_load() - preload) / self.joint.bolt().area;
        let (high, low) = (rise(self.load.axial), rise(self.load.axial_min));
        ((high - low) / 2.0, (high + low) / 2.0)
    }

    /// FSm, at the greatest preload.
    pub fn mean_bolt_load(&self) -> Force {
        self.range.greatest
            + self.thermal_gain()
            + (self.load.axial + self.load.axial_min) / 2.0 * self.joint.springs.load_factor
    }

    pub fn opens(&self) -> bool {
        self.equation(CheckKind::Separation).fails()
    }

    fn thermal_gap(&self) -> Option<Gap> {
        self.joint.thermal_loss.is_none().then_some(Gap::Expansion)
    }

    fn pressure(&self, face: &BearingFace) -> State {
        let rate = |limit| State::rate(self.pressing_force() / face.area(), limit, 1.0);
        face.limit.map_or(State::NotChecked(Gap::PressureLimit), rate)
    }

    fn pressure_inside(&self) -> State {
        let interfaces = self.joint.interfaces;
        let gap = interfaces.lacks_limit.then_some(Gap::PressureLimit);
        match interfaces.weakest {
            Some(weakest) => State::rate(self.pressing_force() / weakest.area(), weakest.limit, 1.0).unless(gap),
            None => gap.map_or(State::NotNeeded, State::NotChecked),
        }
    }

    fn strip(&self) -> State {
        match self.joint.stripping {
            Some(stripping) => State::rate(self.greatest_bolt_load(), stripping.load, 1.0),
            // A standard nut of the matching class outlasts its bolt.
            None if self.joint.geometry.engagement().is_none() => State::NotNeeded,
            None if self.joint.spec.base.tensile.is_none() => State::NotChecked(Gap::BaseStrength),
            None => State::NotChecked(Gap::BoltTensile),
        }
    }

    fn fatigue(&self) -> State {
        const WANTED: f64 = 1.2;
        let (spec, bolt) = (&self.joint.spec, self.joint.bolt());
        let (amplitude, mean_rise) = self.stress_cycle();
        if self.load.axial == self.load.axial_min {
            return State::NotNeeded;
        }
        if spec.eccentricity.is_some() {
            return State::NotChecked(Gap::Bending);
        }
        if !self.is_shigley() {
            let gain =
                if spec.rolled_after_treatment { fatigue::rolling_gain(bolt, self.mean_bolt_load()) } else { 1.0 };
            return State::rate(amplitude, fatigue::vdi_endurance(bolt) * gain, WANTED);
        }
        match (self.joint.shigley_endurance(), bolt.strength.tensile) {
            (None, _) => State::NotChecked(Gap::Endurance),
            (_, None) => State::NotChecked(Gap::BoltTensile),
            (Some(endurance), Some(tensile)) => {
                let limit =
                    fatigue::goodman_amplitude(endurance, tensile, self.preload / bolt.area, amplitude, mean_rise);
                State::rate(amplitude, limit, WANTED)
            }
        }
    }

    /// A check by its equation alone, whatever that had to leave out.
    pub fn equation(&self, kind: CheckKind) -> State {
        let (joint, bolt) = (self.joint, self.joint.bolt());
        match kind {
            CheckKind::Separation => {
                State::rate(self.relief() + self.clamp_against_opening(), self.working_preload(), 1.0)
            }
            CheckKind::Slip => match self.clamp_against_slip() {
                Some(needed) => {
                    State::rate(needed, self.clamp_left(), if joint.spec.slip.alternating { 1.8 } else { 1.2 })
                }
                None => State::NotChecked(Gap::SlipFriction),
            },
            CheckKind::Preload => State::rate(self.preload_needed(), self.range.least, 1.0),
            CheckKind::Strip => self.strip(),
            CheckKind::PressureUnderHead => self.pressure(&joint.geometry.under_head),
            CheckKind::PressureUnderNut => {
                joint.geometry.under_nut.map_or(State::NotNeeded, |face| self.pressure(&face))
            }
            CheckKind::PressureInside => self.pressure_inside(),
            CheckKind::Tightening => {
                State::rate(joint.tightening.top_stress(self.range), bolt.strength.yield_point, 1.0)
            }
            CheckKind::Yield => State::rate(self.service_stress(), bolt.strength.yield_point, 1.0),
            CheckKind::Fatigue => self.fatigue(),
            CheckKind::Proof | CheckKind::Overload if !self.is_shigley() => State::NotNeeded,
            // np = Sp At/(C P + Fi)
            CheckKind::Proof => {
                State::rate(self.service(self.preload, self.load.axial).bolt_load(), bolt.proof_load(), 1.0)
            }
            // nL = (Sp At − Fi)/(C P)
            CheckKind::Overload => {
                State::rate(self.load.axial * joint.springs.load_factor, bolt.proof_load() - self.preload, 1.0)
            }
        }
    }

    /// Every check. None passes on missing data, or on linear results once the joint is open.
    pub fn checks(&self) -> [Check; CheckKind::ALL.len()] {
        let open = self.opens().then_some(Gap::JointOpen);
        CheckKind::ALL.map(|kind| {
            let gap = match kind {
                CheckKind::Tightening => None,
                CheckKind::Preload => open.or(self.gap_in_preload_needed()),
                _ => open.or(self.thermal_gap()),
            };
            Check { kind, state: self.equation(kind).unless(gap) }
        })
    }
}
