//! The steps from a thread size to a torque, a preload range and a wrench setting.

use crate::calc::friction::{Arms, FrictionSource};
use crate::calc::head::Basis;
use crate::calc::spread::{
    ANGLE_FACTOR, FrictionIs, FrictionSpread, STAINLESS_FRICTION, ScatterSource, scatter_of, tightening_factor,
};
use crate::calc::torque::{Drive, Method, Tightening};
use crate::calc::units::{Force, System, Torque};
use crate::calc::wrench::Wrench;
use crate::fields::number::exact;
use crate::fields::unit::percent;
use crate::report::working::{MECHANICS, VDI, Working};

const NASA: &str = "NASA-STD-5020B";
const SHORT_FORM: &str = "Short form; Shigley, chapter 8";

pub fn write(working: &mut Working, tightening: &Tightening, wrench: Option<Wrench>) {
    bolt(working, tightening);
    friction(working, tightening);
    preload_and_torque(working, tightening);
    range(working, tightening);
    if let Some(wrench) = wrench.filter(Wrench::corrects) {
        working.cite(MECHANICS);
        working.given("Tdrag", wrench.spec.drag);
        working.given("L", wrench.spec.length.unwrap_or_default());
        working.given("A", wrench.spec.adapter);
        working.given("θ", wrench.spec.angle);
        let equation = if wrench.spec.length.is_some() {
            "({T} + {Tdrag}) · {L}/({L} + {A} · cos({θ}))"
        } else {
            "{T} + {Tdrag}"
        };
        working.step("Wrench setting", "Tw", equation, wrench.setting(tightening.torque));
    }
}

fn bolt(working: &mut Working, tightening: &Tightening) {
    let (bolt, thread) = (&tightening.bolt, tightening.bolt.thread);
    working.given("d", thread.diameter);
    working.given("P", thread.pitch);
    working.given("Sp", bolt.strength.proof);
    working.given("Rp", bolt.strength.yield_point);
    working.given("dW", bolt.bearing);
    working.given("dh", bolt.hole);
    working.given("As", bolt.area);
    working.given("Dkm", bolt.mean_diameter);
    working.cite(if thread.system == System::Metric { "ISO 898-1" } else { "ASME B1.1" });
    working.step("Pitch diameter", "d2", "{d} − 0.649519 · {P}", thread.pitch_diameter());
    if tightening.spec.bolt.area.is_none() {
        let factor = if thread.system == System::Metric { "π/4" } else { "0.7854" };
        working.step(
            "Stress area",
            "As",
            &format!("{factor} · ({{d}} − {} · {{P}})²", exact(thread.stress_depth())),
            bolt.area,
        );
    }
    working.cite("The grade's standard, or as given");
    working.step("Proof load", "Fp", "{Sp} · {As}", bolt.proof_load());
    working.cite(VDI);
    match bolt.mean_diameter_basis {
        Basis::Given => {}
        Basis::Proportion => working.step("Friction diameter, estimated", "Dkm", "1.4 · {d}", bolt.mean_diameter),
        _ => working.step("Friction diameter", "Dkm", "({dW} + {dh})/2", bolt.mean_diameter),
    }
}

fn friction(working: &mut Working, tightening: &Tightening) {
    let (bolt, friction) = (&tightening.bolt, tightening.friction);
    working.given("K", friction.nut_factor);
    working.given("μt", friction.thread);
    working.given("μh", friction.head);
    if friction.source == FrictionSource::NutFactor {
        working.step(
            "Friction that matches K",
            "μ",
            "({K} · {d} − {P}/(2 · π))/({d2}/(2 · cos(30°)) + {Dkm}/2)",
            friction.thread,
        );
    }
    let equation = "{P}/(2 · π) + {μt} · {d2}/(2 · cos(30°)) + {μh} · {Dkm}/2";
    working.step("Torque per preload", "r", equation, Arms::new(bolt, friction.thread, friction.head).total());
    if friction.source == FrictionSource::Coefficients {
        working.step("K that matches the friction", "K", "{r}/{d}", friction.nut_factor);
    }
    working.given("dS", bolt.area.diameter());
    working.step("Thread slope", "t", "{P}/(π · {d2}) + 1.155 · {μt}", bolt.thread_slope(friction.thread));
}

/// Otherwise the preload has no closed form, and is found by bisection.
fn is_as_vdi_tabulates(tightening: &Tightening) -> bool {
    tightening.spec.spread.friction_is == FrictionIs::Lowest && tightening.spread.tool.drag == Torque::ZERO
}

fn preload_and_torque(working: &mut Working, tightening: &Tightening) {
    working.given("F", tightening.preload);
    working.given("T", tightening.torque);
    match tightening.spec.drive {
        Drive::Target => {
            working.cite("The target");
            working.given("target", percent(tightening.target));
            working.step("Preload", "F", "{target} · {Fp}", tightening.preload);
        }
        Drive::YieldUse(share) if is_as_vdi_tabulates(tightening) => {
            working.given("ν", percent(share));
            working.step("Preload", "F", "{ν} · {Rp} · {As}/√(1 + 3 · (1.5 · {d2}/{dS} · {t})²)", tightening.preload);
        }
        Drive::YieldUse(_) | Drive::Torque(_) | Drive::Preload(_) => {}
    }
    let mut plus_turn = "";
    if let Some(angle) = tightening.further_angle().filter(|_| tightening.turn_gain > Force::ZERO) {
        working.cite(MECHANICS);
        working.given("θ", angle);
        working.given("δS + δP", tightening.bolt.thread.pitch * (angle.0 / 360.0) / tightening.turn_gain);
        working.step("Preload from the further turn", "Fθ", "{θ}/(360°) · {P}/{δS + δP}", tightening.turn_gain);
        plus_turn = " + {Fθ}";
    }
    for (method, name, source, arm) in
        [(Method::Vdi, "VDI 2230", VDI, "{r}"), (Method::NutFactor, "K factor", SHORT_FORM, "({K} · {d})")]
    {
        let (torque, preload) = tightening.by(method);
        let mark = if method == tightening.spec.method { "" } else { "′" };
        working.cite(source);
        if tightening.torque_is_given() {
            working.step(
                &format!("Preload by {name}"),
                &format!("F{mark}"),
                &format!("{{T}}/{arm}{plus_turn}"),
                preload,
            );
        } else {
            working.step(&format!("Torque by {name}"), &format!("T{mark}"), &format!("{{F}} · {arm}"), torque);
        }
    }
}

fn range(working: &mut Working, tightening: &Tightening) {
    let range = tightening.range();
    let plain = match tightening.spread.friction {
        FrictionSpread::Scatter { share, source, friction_is } => {
            working.cite(match source {
                ScatterSource::Lubricant => "NASA-STD-5020B, Table 3",
                ScatterSource::Method => "VDI 2230-1, Table A8",
                ScatterSource::Given => "As given",
            });
            working.given("s", percent(share));
            working.given("α", tightening_factor(share));
            let (plain, arms) = match friction_is {
                FrictionIs::Typical => (["{F} · (1 − {s})", "{F} · (1 + {s})"], ["{T/F}/(1 + {s})", "{T/F}/(1 − {s})"]),
                FrictionIs::Lowest => (["{F}/{α}", "{F}"], ["{T/F}", "{T/F} · {α}"]),
            };
            if !tightening.has_plain_scatter() {
                arms_from_scatter(working, tightening, arms);
            }
            Some(plain).filter(|_| tightening.has_plain_scatter())
        }
        FrictionSpread::Limits { thread, head } => {
            working.cite("ECSS-E-HB-32-23A");
            for end in 0..2 {
                arm_from_friction(working, tightening, end, [thread[end], head[end]]);
            }
            None
        }
    };
    let [least, greatest] = plain.map_or_else(|| from_arms(working, tightening), |plain| plain.map(str::to_owned));
    working.step("Least preload", "Fmin", &least, range.least);
    working.step("Greatest preload", "Fmax", &greatest, range.greatest);
}

const ENDS: [&str; 2] = ["low", "high"];

fn arm_step(working: &mut Working, tightening: &Tightening, end: usize, equation: &str) {
    let (title, symbol) = (format!("Torque per preload, {} friction", ENDS[end]), format!("r,{}", ENDS[end]));
    working.step(&title, &symbol, equation, tightening.spread.arms[end]);
}

fn arm_from_friction(working: &mut Working, tightening: &Tightening, end: usize, [thread, head]: [f64; 2]) {
    working.given("μt′", thread);
    working.given("μh′", head);
    arm_step(working, tightening, end, "{P}/(2 · π) + {μt′} · {d2}/(2 · cos(30°)) + {μh′} · {Dkm}/2");
}

fn arms_from_scatter(working: &mut Working, tightening: &Tightening, [low, high]: [&str; 2]) {
    working.given("T/F", tightening.arms.total());
    arm_step(working, tightening, 0, low);
    if tightening.spread.stainless_friction {
        working.cite("VDI 2230-1, friction class D");
        arm_from_friction(working, tightening, 1, [STAINLESS_FRICTION; 2]);
    } else {
        arm_step(working, tightening, 1, high);
    }
}

/// The equations of the least and the greatest preload, with only the terms that this bolt has.
fn from_arms(working: &mut Working, tightening: &Tightening) -> [String; 2] {
    let tool = tightening.spread.tool;
    if matches!(tightening.spread.friction, FrictionSpread::Scatter { .. }) {
        working.cite(NASA);
    }
    let torques = tightening.given().map_or([tightening.torque; 2], |given| [given.least, given.greatest]);
    working.given("Tdrag", tool.drag);
    working.given("sθ", percent(scatter_of(ANGLE_FACTOR)));
    [0, 1].map(|end| {
        let (name, other, sign) = (ENDS[end], ENDS[1 - end], ["−", "+"][end]);
        working.given(&format!("T,{name}"), torques[end]);
        working.given(&format!("ΔT,{name}"), tool.error(torques[end]));
        working.given(&format!("drag,{other}"), tool.drag_limits[1 - end]);
        let torque = match tool.is_exact() {
            true => format!("{{T,{name}}}"),
            false => format!("({{T,{name}}} + {{Tdrag}} {sign} {{ΔT,{name}}} − {{drag,{other}}})"),
        };
        let turn = if tightening.turn_gain > Force::ZERO {
            format!(" + {{Fθ}} · (1 {sign} {{sθ}})")
        } else {
            String::new()
        };
        format!("{torque}/{{r,{other}}}{turn}")
    })
}

/// MG and τ for this preload and the thread slope `t` that was last given.
pub fn torsion(working: &mut Working, tightening: &Tightening, preload: &str, drag: Torque, thread_torque: Torque) {
    working.given("Tdrag", drag);
    let plus_drag = if drag > Torque::ZERO { " + {Tdrag}" } else { "" };
    working.step("Thread torque", "MG", &format!("{{{preload}}} · {{d2}}/2 · {{t}}{plus_drag}"), thread_torque);
    working.step("Torsional stress", "τ", "{MG}/(π · {dS}³/16)", tightening.bolt.torsion(thread_torque));
}
