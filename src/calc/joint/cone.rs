//! The pressure cone: the part of the clamped layers that carries the clamp force.

use super::spec::{BodySpec, Fastening, Layer};
use crate::calc::bolt::Bolt;
use crate::calc::fault::Fault;
use crate::calc::standards::shigley;
use crate::calc::standards::vdi2230::compliance as vdi;
use crate::calc::units::{Compliance, Length, Stress};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cone {
    /// Through: two cones that meet at mid-grip. Tapped: one, widening all the way.
    pub shape: Fastening,
    pub start: Length,
    pub hole: Length,
    /// tan φ
    pub slope: f64,
    pub grip: Length,
    /// DA: past it the cone goes on as a sleeve.
    pub outer: Length,
    /// D'A
    pub support: Length,
}

/// A stretch of one material that is all cone or all sleeve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Piece {
    pub thickness: Length,
    pub modulus: Stress,
    pub narrow: Length,
    pub wide: Length,
    pub compliance: Compliance,
}

impl Piece {
    pub fn is_sleeve(&self) -> bool {
        self.wide - self.narrow < Length(1e-9)
    }
}

/// The fit turns negative only where there is no room for a cone at all.
fn vdi_slope(shape: Fastening, grip: Length, start: Length, support: Length) -> f64 {
    let slope = match shape {
        Fastening::Through => vdi::two_cones_slope(grip, start, support),
        Fastening::Tapped => vdi::one_cone_slope(grip, start, support),
    };
    slope.max(0.0)
}

impl Cone {
    pub fn vdi(body: &BodySpec, fastening: Fastening, bolt: &Bolt, grip: Length) -> Result<Cone, Fault> {
        let (shape, start, hole) = (body.cone.unwrap_or(fastening), body.cone_start.unwrap_or(bolt.bearing), bolt.hole);
        if start <= hole {
            return Err(Fault::ConeStartWithinHole { hole });
        }
        match (body.outer, body.support) {
            (Some(outer), _) if outer <= hole => return Err(Fault::OuterWithinHole { hole }),
            (outer, Some(support)) if support < outer.unwrap_or(start) => {
                return Err(Fault::SupportBelowOuter { outer: outer.unwrap_or(start) });
            }
            _ => {}
        }
        let supported_by = |support: Length| {
            let slope = vdi_slope(shape, grip, start, support);
            Cone { shape, start, hole, slope, grip, outer: body.outer.unwrap_or(support), support }
        };
        // A body just wide enough for its own cone: the width sets the slope, and the slope the width.
        let just_wide_enough = || (0..60).fold(start, |width, _| supported_by(width).full_width());
        Ok(supported_by(body.support.or(body.outer).unwrap_or_else(just_wide_enough)))
    }

    /// Shigley's frusta, from both faces, around a hole of d.
    pub fn shigley(diameter: Length, grip: Length) -> Cone {
        let (start, slope) = (diameter * shigley::CONE_START, shigley::cone_slope());
        let outer = start + grip * slope;
        Cone { shape: Fastening::Through, start, hole: diameter, slope, grip, outer, support: outer }
    }

    /// VDI's w.
    pub fn shape_factor(&self) -> f64 {
        match self.shape {
            Fastening::Through => 1.0,
            Fastening::Tapped => 2.0,
        }
    }

    pub fn full_width(&self) -> Length {
        vdi::full_width(self.start, self.shape_factor(), self.grip, self.slope)
    }

    pub fn diameter_at(&self, depth: Length) -> Length {
        let from_face = match self.shape {
            Fastening::Through => depth.min(self.grip - depth),
            Fastening::Tapped => depth,
        };
        (self.start + from_face * 2.0 * self.slope).min(self.outer)
    }

    /// The depths at which its outline bends, from 0 to the grip.
    pub fn corners(&self) -> [Length; 4] {
        let widest = self.grip * self.shape_factor() / 2.0;
        let reach = if self.outer <= self.start {
            Length::ZERO
        } else {
            ((self.outer - self.start) / (2.0 * self.slope)).min(widest)
        };
        let back = match self.shape {
            Fastening::Through => self.grip - reach,
            Fastening::Tapped => self.grip,
        };
        [Length::ZERO, reach, back, self.grip]
    }

    /// Cut at each corner and each change of layer; the compliances add.
    pub fn pieces(&self, layers: &[Layer]) -> Vec<Piece> {
        let mut pieces = Vec::new();
        let mut top = Length::ZERO;
        for layer in layers {
            let bottom = top + layer.thickness;
            for span in self.corners().windows(2) {
                let (from, to) = (span[0].max(top), span[1].min(bottom));
                if to - from > Length(1e-7) {
                    pieces.push(self.piece(from, to, layer.material.modulus));
                }
            }
            top = bottom;
        }
        pieces
    }

    fn piece(&self, from: Length, to: Length, modulus: Stress) -> Piece {
        let (a, b) = (self.diameter_at(from), self.diameter_at(to));
        let (narrow, wide, thickness) = (a.min(b), a.max(b), to - from);
        let sleeve =
            Piece { thickness, modulus, narrow, wide, compliance: vdi::sleeve(thickness, modulus, wide, self.hole) };
        if sleeve.is_sleeve() {
            return sleeve;
        }
        Piece { compliance: vdi::frustum([narrow, wide], self.hole, modulus, self.slope), ..sleeve }
    }
}
