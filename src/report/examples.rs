//! One-click examples, and the loads that a view opens on.

use super::Report;
use super::block::{Action, Level, lowered};
use crate::calc::joint::spec::BoltLoad;
use crate::calc::origin::Origin;
use crate::calc::spread::FrictionIs;
use crate::calc::units::{Force, Length};
use crate::fields::choices::{FRICTION_MEANINGS, VIEWS, View, id_of};
use crate::fields::entry::load_unit;
use crate::fields::field::{Field, Scope};
use crate::fields::link::{Change, Fields};
use crate::fields::read::Reader;
use crate::fields::unit::DisplayUnits;
use crate::report::block::Finding;
use crate::report::code::Code;

// In B1 and B5 the guideline takes its torque from Table A1, which is for a hex head: hence `dkm`.
pub const VDI_B1: &str = "view=joint&size=M12&grade=10.9&head=socket&mu=0.1&yield-use=90&alpha=1.8&dkm=15.065mm&joint=tapped\
    &layers=42mm:16MnCr5&base=C45&length=60mm&outer=80mm&cone=through&cone-start=21.11mm&load=24.9kN&clamp-needed=1kN&n=0.35&embedding=8um";
pub const VDI_B2: &str = "view=joint&size=M16&grade=10.9&mu=0.12&yield-use=90&alpha=1.6&bearing=22.5mm&hole=17mm&chamfer=17.7mm\
    &layers=30mm:GJL-250,30mm:GJL-250&length=80mm&outer=99mm&shear=8.4kN&mu-slip=0.15&embedding=11um";
pub const VDI_B5: &str = "view=joint&size=M20&grade=10.9&head=socket&mu=0.1&yield-use=90&alpha=1.7&dkm=25.095mm&joint=tapped\
    &layers=35mm:E295&base=E295&length=60mm&shank=7.5mm&outer=39.1mm&support=87.1mm&load=20.53kN&load-min=6.16kN&n=0.28&embedding=8um\
    &offset-bolt=-1.7mm&offset-load=24mm&offset-edge=13.8mm&interface-area=843mm2&interface-inertia=109875mm4&body-inertia=112869mm4";
pub const SHIGLEY_8_2: &str =
    "view=joint&model=shigley&size=1/2-20&grade=SAE5&layers=0.595in:30Mpsi,0.75in:14.5Mpsi&shank=0.25in";
pub const SHIGLEY_8_4: &str = "view=joint&model=shigley&size=5/8-11&grade=SAE5&layers=0.75in:class-25-iron,0.75in:class-25-iron\
    &length=2.25in&load=6kip&load-min=6kip";
pub const SHIGLEY_8_7: &str =
    "view=pattern&size=M16&pattern=points&points=75mm,60mm;75mm,-60mm;-75mm,60mm;-75mm,-60mm&fy=-16kN&at=425mm,0mm,0mm";
pub const ECSS_7_14: &str = "size=M6&grade=12.9&head=socket&bearing=10mm&hole=6.5mm&torque=13.65Nm&tool-tolerance=0.65Nm&drag-min=0.4Nm&drag-max=2Nm\
    &mu-thread-min=0.086&mu-thread-max=0.176&mu-head-min=0.176&mu-head-max=0.296";

/// Title and link.
pub type Examples = &'static [(&'static str, &'static str)];

pub const TORQUE: Examples = &[
    ("M10 8.8, oiled", "size=M10&grade=8.8&lube=oiled&target=75"),
    ("As handbooks print it", "size=M10&grade=8.8&lube=oiled&target=75&proof=600MPa&dkm=1.4d"),
    ("Is 120 N·m too much?", "size=M12&torque=120Nm&k=0.2&area=84.3mm2&proof=600MPa"),
    ("M20, K 0.2", "size=M20&grade=8.8&k=0.2"),
    ("M20 under load", "size=M20&grade=8.8&k=0.2&load=40kN&c=0.25"),
    ("1/2-13 SAE 5", "size=1/2-13&grade=SAE5&k=0.15"),
    ("A manual's range", "size=M10x1.25&torque=48-55Nm"),
    ("Dry stainless", "size=M10&grade=A2-70&lube=stainless-dry"),
    ("With a crowfoot", "size=1/4-28&grade=SAE8&lube=dry&torque=135lbf.in&wrench=10in&adapter=1.5in"),
    ("ECSS range from limits", ECSS_7_14),
];

pub const JOINT: Examples = &[
    ("VDI B1, piston", VDI_B1),
    ("VDI B2, coupling", VDI_B2),
    ("VDI B5, cover", VDI_B5),
    ("Shigley 8-2", SHIGLEY_8_2),
    ("Shigley 8-4", SHIGLEY_8_4),
    (
        "M6 12.9 in aluminium",
        "view=joint&size=M6&grade=12.9&head=socket&joint=tapped&layers=10mm:S355&base=6061&engagement=8mm",
    ),
    ("Cold aluminium", "view=joint&size=M10&layers=20mm:6082,20mm:6082&washers=both&load=4kN&temperature=-40C"),
];

pub const PATTERN: Examples = &[
    ("Shigley 8-7, bracket", SHIGLEY_8_7),
    ("Pipe flange", "view=pattern&size=M16&pattern=circle&count=12&circle=295mm&fz=150kN&mx=4000Nm&clamp-needed=15kN"),
    (
        "Three load cases",
        "view=pattern&size=M14&pattern=grid&columns=3&rows=2&dx=80mm&dy=100mm&at=0mm,0mm,120mm&mu-slip=0.15\
              &cases=name,fx+kN,fy+kN,fz+kN,mz+Nm;lifting,0,0,50,0;braking,8,0,0,0;twisting,0,-3,0,900",
    ),
];

/// The fields in which a view may hold an example load.
pub const JOINT_LOADS: &[Field] = &[Field::Load, Field::LoadMin, Field::Shear];
pub const PATTERN_LOADS: &[Field] = &[Field::Fy, Field::At];

/// What a click on a tab changes. A view that has not been used yet gets loads that suit the bolt,
/// marked as an example; the Torque view is rid of them.
pub fn opening(fields: &Fields, view: View) -> Vec<Change> {
    let mut changes = vec![(Field::View, (view != View::Torque).then(|| id_of(VIEWS, view).to_owned()))];
    let mut examples = fields.examples();
    if view == View::Torque {
        changes.extend(examples.iter().filter(|field| JOINT_LOADS.contains(field)).map(|field| (*field, None)));
        return changes;
    }
    let example = example_inputs(fields, view).unwrap_or_default();
    examples.retain(|old| example.iter().all(|(new, _)| new != old));
    examples.extend(example.iter().map(|(field, _)| *field));
    changes.extend(example.into_iter().map(|(field, text)| (field, Some(text))));
    changes.push(Fields::marking_examples(&examples));
    changes
}

fn example_inputs(fields: &Fields, view: View) -> Option<Vec<(Field, String)>> {
    let is_own =
        |field: Field, scopes: &[Scope]| scopes.contains(&field.spec().scope) && fields.origin(field) == Origin::Given;
    let unused = |scopes: &[Scope]| !fields.given().any(|(field, _)| is_own(field, scopes));
    let mut reader = Reader::new(fields);
    let tightening = reader.tightening();
    let joint = reader.joint(tightening.as_ref())?;
    let clamp = joint.under(BoltLoad { shear: Force(1.0), ..BoltLoad::default() }).settled_preload();
    let (units, d): (DisplayUnits, Length) = (fields.units(), joint.bolt().thread.diameter);
    let load = |share: f64| load_unit(fields, units).write(clamp.0 * share, 1);
    let mut example = match view {
        // The load that Pattern passed on is kept.
        View::Joint if unused(&[Scope::Joint, Scope::Load]) && !fields.has_any(JOINT_LOADS) => {
            vec![(Field::Load, load(0.3)), (Field::Shear, load(0.04))]
        }
        View::Pattern if unused(&[Scope::Pattern]) => vec![
            (Field::Pattern, "grid".to_owned()),
            (Field::Dx, units.write(d * 10.0, 2)),
            (Field::Dy, units.write(d * 8.0, 2)),
            (Field::Fy, load(-0.07)),
            (Field::At, [d * 15.0, Length::ZERO, d * 10.0].map(|length| units.write(length, 2)).join(",")),
        ],
        _ => return None,
    };
    let crushes =
        joint.under(BoltLoad::default()).checks().iter().any(|check| check.kind.is_pressure() && check.state.fails());
    example.extend((crushes && unused(&[Scope::Joint])).then(|| (Field::Washers, "both".to_owned())));
    example.extend((!fields.has(Field::MuSlip)).then(|| (Field::MuSlip, "0.12".to_owned())));
    Some(example)
}

/// Says so if any of these loads is an example.
pub fn check_example_loads(report: &mut Report, loads: &[Field]) {
    let examples: Vec<Field> = report.fields.examples().into_iter().filter(|field| loads.contains(field)).collect();
    if !examples.is_empty() {
        let name =
            |field: &Field| if *field == Field::At { "where it acts".to_owned() } else { lowered(field.label()) };
        let names: Vec<String> = examples.iter().map(name).collect();
        let text = format!("The loads are an example ({}). Type your own.", names.join(", "));
        let clear = Action { label: "Clear them".to_owned(), changes: Vec::new() }.clearing(&examples);
        report.add_finding(Finding::new(Code::ExampleLoad, Level::Note, text).with_action(clear));
    }
}

/// Switches what sets the preload. A torque or preload starts from the present answer, with the
/// friction that this stood for; a target or a yield use starts afresh, with its usual meaning.
pub fn drive_by(report: &Report, field: Field) -> Vec<Change> {
    let tightening = report.tightening.or(report.at_torque);
    let kept = match field {
        Field::Torque => tightening.map(|tightening| report.units.write(tightening.torque, 4)),
        Field::Preload => tightening.map(|tightening| report.units.write(tightening.preload, 4)),
        Field::YieldUse => return vec![(Field::FrictionIs, None), (field, Some("90".to_owned()))],
        _ => {
            return [Field::Torque.rivals(), &[Field::FrictionIs]]
                .concat()
                .into_iter()
                .map(|field| (field, None))
                .collect();
        }
    };
    let is_lowest = tightening.is_some_and(|tightening| tightening.spec.spread.friction_is == FrictionIs::Lowest);
    let meaning = is_lowest.then(|| (Field::FrictionIs, Some(id_of(FRICTION_MEANINGS, FrictionIs::Lowest).to_owned())));
    [(field, Some(kept.unwrap_or_default()))].into_iter().chain(meaning).collect()
}
