//! The steps of the joint check.

use super::checks::words;
use crate::calc::joint::Joint;
use crate::calc::joint::angle::TorquePlusAngle;
use crate::calc::joint::check::{CheckKind, Rating};
use crate::calc::joint::fatigue::vdi_endurance;
use crate::calc::joint::loaded::Loaded;
use crate::calc::joint::losses::bolt_expansion;
use crate::calc::joint::spec::{Fastening, Model, mean_expansion, mean_modulus};
use crate::calc::joint::springs::{Part, wileman};
use crate::calc::joint::stripping::Stripping;
use crate::calc::units::Force;
use crate::report::working::{MECHANICS, SHIGLEY, VDI, Working};
use crate::report::{Report, tightening};

pub fn of_joint(report: &Report) -> Working {
    let mut working = Working::default();
    if let Some(outcome) = &report.joint {
        write(&mut working, report, &outcome.loaded());
        if let Some(angle) = outcome.angle.filter(|_| outcome.joint.tightening.yield_use() < 1.0) {
            turn(&mut working, angle);
        }
    }
    working
}

pub fn write(working: &mut Working, report: &Report, loaded: &Loaded) {
    let joint = loaded.joint;
    tightening::working::write(working, &joint.tightening, report.wrench.map(|(wrench, _)| wrench));
    working.cite(model_source(joint));
    working.given("lK", joint.springs.cone.grip);
    bolt_compliance(working, joint);
    plate_compliance(working, joint);
    load_factor(working, joint);
    preload_needed(working, loaded);
    if joint.spec.model == Model::Vdi && loaded.load.axial != loaded.load.axial_min {
        working.given("d in mm", joint.bolt().thread.diameter.0);
        working.step("Fatigue strength", "σASV", "0.85 · (150/{d in mm} + 45) MPa", vdi_endurance(joint.bolt()));
    }
    working.cite(VDI);
    working.given("FZ,0", loaded.least_embedding_loss());
    let equation = "max({Fmax} + {Fgain} + max({Φ} · {FA} − {FZ,0}; 0); {FA})";
    working.step("Greatest force on the parts", "FP", equation, loaded.pressing_force());
    top_torsion(working, loaded);
    for check in loaded.checks() {
        if let Some(rating) = check.state.rating() {
            rate(working, loaded, check.kind, &rating);
        }
    }
}

fn model_source(joint: &Joint) -> &'static str {
    if joint.spec.model == Model::Vdi { VDI } else { SHIGLEY }
}

/// `{δ1} + {δ2} + …`
fn sum_of(symbols: &[String]) -> String {
    symbols.iter().map(|symbol| format!("{{{symbol}}}")).collect::<Vec<String>>().join(" + ")
}

fn bolt_compliance(working: &mut Working, joint: &Joint) {
    if joint.spec.model == Model::Vdi {
        working.step("Root diameter", "d3", "{d} − 1.226869 · {P}", joint.bolt().thread.root_diameter());
    }
    let mut symbols = Vec::new();
    for part in &joint.springs.bolt_parts {
        let thread_area = if joint.spec.model == Model::Vdi { "π/4 · {d3}²" } else { "{As}" };
        let (title, symbol, area) = match part.name {
            Part::Head => ("Head", "δSK", "π/4 · {d}²"),
            Part::Shank => ("Plain shank", "δshank", "π/4 · {d}²"),
            Part::FreeThread => ("Free thread", "δGew", thread_area),
            Part::EngagedThread => ("Engaged thread", "δG", thread_area),
            Part::NutOrHole => ("Nut or tapped thread", "δM", "π/4 · {d}²"),
        };
        working.given("l", part.length);
        working.given("E", part.modulus);
        working.step(title, symbol, &format!("{{l}}/({{E}} · {area})"), part.compliance());
        symbols.push(symbol.to_owned());
    }
    working.step("Bolt compliance", "δS", &sum_of(&symbols), joint.springs.bolt);
}

fn plate_compliance(working: &mut Working, joint: &Joint) {
    let (springs, cone) = (&joint.springs, joint.springs.cone);
    working.given("tan φ", cone.slope);
    working.given("D0", cone.start);
    working.given("D′A", cone.support);
    working.given("w", cone.shape_factor());
    working.given("dc", cone.hole);
    if joint.spec.model == Model::Vdi && cone.slope > 0.0 {
        let equation = match cone.shape {
            Fastening::Through => "0.362 + 0.032 · ln({lK}/{D0}/2) + 0.153 · ln({D′A}/{D0})",
            Fastening::Tapped => "0.348 + 0.013 · ln({lK}/{D0}) + 0.193 · ln({D′A}/{D0})",
        };
        working.step("Cone angle", "tan φ", equation, cone.slope);
        working.step("Width of the full cone", "DA,Gr", "{D0} + {w} · {lK} · {tan φ}", cone.full_width());
    }
    let mut symbols = Vec::new();
    for (piece, number) in springs.pieces.iter().zip(1..) {
        working.given("l", piece.thickness);
        working.given("E", piece.modulus);
        working.given("D1", piece.narrow);
        working.given("D2", piece.wide);
        let (shape, equation) = match piece.is_sleeve() {
            true => ("sleeve", "{l}/({E} · π/4 · ({D2}² − {dc}²))"),
            false => {
                ("cone", "ln(({D1} + {dc}) · ({D2} − {dc})/(({D1} − {dc}) · ({D2} + {dc})))/(π · {E} · {dc} · {tan φ})")
            }
        };
        let symbol = format!("δ{number}");
        working.step(&format!("Piece {number}, {shape}"), &symbol, equation, piece.compliance);
        if joint.spec.model == Model::Shigley {
            working.step(
                "Its stiffness",
                &format!("k{number}"),
                &format!("1/{{{symbol}}}"),
                piece.compliance.stiffness(),
            );
        }
        symbols.push(symbol);
    }
    working.step("Plate compliance", "δP", &sum_of(&symbols), springs.plates);
}

fn load_factor(working: &mut Working, joint: &Joint) {
    let (springs, geometry) = (&joint.springs, &joint.geometry);
    if joint.spec.model == Model::Shigley {
        working.step("Bolt stiffness", "kb", "1/{δS}", springs.bolt.stiffness());
        working.step("Plate stiffness", "km", "1/{δP}", springs.plates.stiffness());
        if let Some((stiffness, [a, b])) = wileman(&geometry.stack, joint.bolt().thread.diameter, geometry.grip)
            .filter(|_| geometry.under_nut.is_some())
        {
            working.given("A", a);
            working.given("B", b);
            working.step("Wileman's fit, to compare", "km′", "{E} · {d} · {A} · exp({B} · {d}/{lK})", stiffness);
        }
        working.step("Load factor C", "Φ", "{kb}/({kb} + {km})", springs.load_factor);
        return;
    }
    let mut plates = ["{δP}"; 2];
    if let Some(offsets) = joint.spec.eccentricity {
        working.given("ssym", offsets.bolt);
        working.given("a", offsets.load);
        working.given("IBers", offsets.body_inertia);
        working.given("EP", mean_modulus(&geometry.stack));
        working.step(
            "Plates, clamped off centre",
            "δP*",
            "{δP} + {ssym}² · {lK}/({EP} · {IBers})",
            springs.eccentric_plates[0],
        );
        working.step(
            "Plates, loaded off centre",
            "δP**",
            "{δP} + {a} · {ssym} · {lK}/({EP} · {IBers})",
            springs.eccentric_plates[1],
        );
        plates = ["{δP*}", "{δP**}"];
    }
    let relieved =
        if geometry.under_nut.is_some() { plates[1].to_owned() } else { format!("({} + {{δM}})", plates[1]) };
    working.step(
        "Load factor under the head",
        "ΦK",
        &format!("{relieved}/({{δS}} + {})", plates[0]),
        springs.full_load_factor,
    );
    working.given("n", joint.spec.load_introduction);
    working.step("Load factor", "Φ", "{n} · {ΦK}", springs.load_factor);
}

fn preload_needed(working: &mut Working, loaded: &Loaded) {
    let (joint, spec) = (loaded.joint, &loaded.joint.spec);
    working.cite(VDI);
    working.given("FA", loaded.load.axial);
    working.given("FAmin", loaded.load.axial_min);
    working.given("fZ", joint.embedding(loaded.load));
    working.step("Embedding loss", "FZ", "{fZ}/({δS} + {δP})", loaded.embedding_loss());
    if let Some(loss) = joint.thermal_loss.filter(|_| spec.service_temperature != spec.assembly_temperature) {
        working.given("αS", bolt_expansion(spec, joint.bolt()));
        working.given("αP", mean_expansion(&joint.geometry.stack).unwrap_or_default());
        working.given("l", joint.geometry.grip);
        working.given("Tservice", spec.service_temperature);
        working.given("Tassembly", spec.assembly_temperature);
        working.step(
            "Thermal loss; a gain is negative",
            "ΔFth",
            "({αS} − {αP}) · {l} · ({Tservice} − {Tassembly})/({δS} + {δP})",
            loss,
        );
    }
    working.given("Floss", loaded.thermal_loss());
    working.given("Fgain", loaded.thermal_gain());
    working.given("FKQ", Force::ZERO);
    working.given("FKA", Force::ZERO);
    working.given("FQ", loaded.load.shear);
    working.given("q", spec.slip.interfaces);
    if loaded.load.shear > Force::ZERO {
        working.step("Shear stress, should it slip", "τQ", "{FQ}/({q} · π/4 · {d}²)", loaded.shear_stress());
    }
    if let (Some(needed), Some(friction)) =
        (loaded.clamp_against_slip().filter(|needed| *needed > Force::ZERO), spec.slip.friction)
    {
        working.given("μT", friction);
        working.step("Clamp against slip", "FKQ", "{FQ}/({q} · {μT})", needed);
    }
    if let Some(offsets) = spec.eccentricity {
        working.given("ssym", offsets.bolt);
        working.given("a", offsets.load);
        working.given("u", offsets.opening_edge());
        working.given("AD", offsets.interface_area);
        working.given("IBT", offsets.interface_inertia);
        let equation = "{FA} · {AD} · {u} · ({a} − {ssym})/({IBT} + {ssym} · {u} · {AD})";
        working.step("Clamp against one-sided opening", "FKA", equation, loaded.clamp_against_opening());
    }
    working.given("FKP", spec.clamp_needed);
    working.step("Clamp needed", "FKerf", "max({FKQ}; {FKP} + {FKA})", loaded.clamp_needed());
    working.step("Preload needed", "FMmin", "{FKerf} + (1 − {Φ}) · {FA} + {FZ} + {Floss}", loaded.preload_needed());
    working.step("Top of its range", "FMmax", "{FMmin} · {Fmax}/{Fmin}", loaded.preload_needed_at_top());
    working.step("Least preload after losses", "FV", "max({Fmin} − {FZ} − {Floss}; 0)", loaded.settled_preload());
    working.step("Clamp left", "FKRmin", "max({FV} − (1 − {Φ}) · {FA}; 0)", loaded.clamp_left());
    working.step(
        "Greatest bolt load",
        "FSmax",
        "max({Fmax} + {Fgain} + {Φ} · {FA}; {FA})",
        loaded.greatest_bolt_load(),
    );
}

/// In the bolt at the top of the range, which has the low friction that brought it there.
fn top_torsion(working: &mut Working, loaded: &Loaded) {
    let tightening = &loaded.joint.tightening;
    let (friction, drag) = (tightening.spread.thread_friction_at_top, tightening.spread.tool.drag_limits[1]);
    if friction != tightening.friction.thread {
        working.given("μt,low", friction);
        let equation = "{P}/(π · {d2}) + 1.155 · {μt,low}";
        working.step("Thread slope at the greatest preload", "t", equation, tightening.bolt.thread_slope(friction));
    }
    tightening::working::torsion(working, tightening, "Fmax", drag, loaded.thread_torque());
}

/// The steps that lead to one check's safety factor.
fn rate(working: &mut Working, loaded: &Loaded, kind: CheckKind, rating: &Rating) {
    let (joint, bolt) = (loaded.joint, loaded.joint.bolt());
    let shigley = joint.spec.model == Model::Shigley;
    working.cite(VDI);
    let equation = match kind {
        CheckKind::Separation => {
            working.cite(if shigley { SHIGLEY } else { MECHANICS });
            if shigley {
                "max({F} − {Floss}; 0)/((1 − {Φ}) · {FA} + {FKA})"
            } else {
                "{FV}/((1 − {Φ}) · {FA} + {FKA})"
            }
        }
        CheckKind::Slip => "{FKRmin}/{FKQ}",
        CheckKind::Preload => "{Fmin}/{FMmin}",
        CheckKind::Strip => {
            joint.stripping.inspect(|found| stripping(working, found));
            "{Fstrip}/{FSmax}"
        }
        CheckKind::PressureUnderHead | CheckKind::PressureUnderNut => {
            let geometry = &joint.geometry;
            let face =
                geometry.under_nut.filter(|_| kind == CheckKind::PressureUnderNut).unwrap_or(geometry.under_head);
            working.given("dWa", face.outer);
            working.given("dha", face.inner);
            working.given("pG", rating.capacity);
            working.step("Bearing area", "Ap", "π/4 · ({dWa}² − {dha}²)", face.area());
            working.step("Surface pressure", "p", "{FP}/{Ap}", rating.demand);
            "{pG}/{p}"
        }
        CheckKind::PressureInside => {
            if let Some(interface) = joint.interfaces.weakest {
                working.given("D", interface.outer);
                working.step("Section of the cone there", "Ai", "π/4 · ({D}² − {dh}²)", interface.area());
            }
            working.given("pG", rating.capacity);
            working.step("Pressure between the parts", "pi", "{FP}/{Ai}", rating.demand);
            "{pG}/{pi}"
        }
        CheckKind::Tightening => {
            working.step("Stress in tightening", "σM", "√(({Fmax}/{As})² + 3 · (0.75 · {τ})²)", rating.demand);
            "{Rp}/{σM}"
        }
        CheckKind::Yield => {
            working.step("Tensile stress in service", "σz", "{FSmax}/{As}", loaded.greatest_bolt_load() / bolt.area);
            working.step("Stress in service", "σred", "√({σz}² + 3 · (0.5 · {τ})²)", rating.demand);
            "{Rp}/{σred}"
        }
        CheckKind::Fatigue => fatigue(working, loaded, rating),
        CheckKind::Proof | CheckKind::Overload => {
            working.cite(SHIGLEY);
            if kind == CheckKind::Proof {
                "{Fp}/max({F} + {Φ} · {FA}; {FA})"
            } else {
                "max({Fp} − {F}; 0)/({Φ} · {FA})"
            }
        }
    };
    working.step(&format!("{}: safety", words(kind).name), "S", equation, rating.safety());
}

fn stripping(working: &mut Working, stripping: &Stripping) {
    let (limits, length) = (stripping.limits, stripping.carrying_length);
    working.cite("FED-STD-H28");
    working.given("Le", length);
    working.given("dmin", limits.bolt_major);
    working.given("d2min", limits.bolt_pitch);
    working.given("D1max", limits.hole_minor);
    working.given("D2max", limits.hole_pitch);
    working.given("τS", stripping.bolt_shear);
    working.given("τM", stripping.hole_shear);
    let equation = "π · {Le}/{P} · {D1max} · max({P}/2 + ({d2min} − {D1max}) · tan(30°); 0)";
    working.step("Shear area of the bolt's thread", "ASGS", equation, limits.bolt_shear_area(length));
    let equation = "π · {Le}/{P} · {dmin} · max({P}/2 + ({dmin} − {D2max}) · tan(30°); 0)";
    working.step("Shear area of the tapped thread", "ASGM", equation, limits.hole_shear_area(length));
    working.cite("Shear strengths: VDI 2230-1");
    working.step("Strip load", "Fstrip", "min({τS} · {ASGS}; {τM} · {ASGM})", stripping.load);
}

fn fatigue(working: &mut Working, loaded: &Loaded, rating: &Rating) -> &'static str {
    let (joint, bolt) = (loaded.joint, loaded.joint.bolt());
    working.cite(model_source(joint));
    working.given("F0", loaded.working_preload());
    let amplitude = match loaded.opens() {
        true => "(max({F0} + {Φ} · {FA}; {FA}) − max({F0} + {Φ} · {FAmin}; {FAmin}))/(2 · {As})",
        false => "{Φ} · ({FA} − {FAmin})/(2 · {As})",
    };
    working.step("Stress amplitude", "σa", amplitude, rating.demand);
    if joint.spec.model == Model::Shigley {
        working.given("Se", joint.shigley_endurance().unwrap_or_default());
        working.given("Sut", bolt.strength.tensile.unwrap_or_default());
        working.given("σm − σi", loaded.stress_cycle().1);
        return "{Se} · max({Sut} − {F}/{As}; 0)/({Sut} · {σa} + {Se} · max({σm − σi}; 0))";
    }
    if !joint.spec.rolled_after_treatment {
        return "{σASV}/{σa}";
    }
    working.given("FSm", loaded.mean_bolt_load());
    working.step(
        "Rolled after hardening",
        "σASG",
        "(2 − min(max({FSm}/({As} · {Rp}); 0.3); 1)) · {σASV}",
        rating.capacity,
    );
    "{σASG}/{σa}"
}

fn turn(working: &mut Working, angle: TorquePlusAngle) {
    working.cite(MECHANICS);
    working.given("Tsnug", angle.snug);
    working.step("Preload when snug", "Fsnug", "{F} · {Tsnug}/{T}", angle.snug_preload);
    working.step("Turn past snug", "θ", "360° · ({F} − {Fsnug}) · ({δS} + {δP})/{P}", angle.turn);
    working.step("Bolt stretch", "fS", "{F} · {δS}", angle.stretch);
}
