//! The Joint view.

use super::form::{self, bolt};
use super::kit::blocks::{from_report, share_bar};
use super::kit::plot::plot;
use super::kit::section::Section;
use super::kit::workspace::{Workspace, add_to_sheet, assumptions, setting_line, torque_readings};
use super::kit::{figure, findings, group, heading, paragraph};
use super::state::App;
use crate::fields::choices::View;
use crate::fields::field::Field;
use crate::figures::{joint_section, plot::joint_diagram};
use crate::report::examples::{self, JOINT_LOADS};
use crate::report::guide::JOINT_LIMITS;
use crate::report::joint;
use crate::ui::kit::node::Node;

pub fn view(app: App) -> Node {
    let (verdict, explanation) = findings::verdict(app);
    let mut choices = bolt::choices(app, false);
    choices.extend([
        heading("Parts"),
        form::joint::parts(app),
        heading("Load on this bolt"),
        form::fields(app, JOINT_LOADS),
        form::field(app, Field::MuSlip),
    ]);
    let angle = vec![form::field(app, Field::Snug), from_report(app, joint::torque_plus_angle)];
    let model =
        vec![heading("Stiffness model"), form::switch(app, Field::Model), from_report(app, joint::load_factors)];
    Workspace {
        view: View::Joint,
        examples: examples::JOINT,
        choices,
        action: add_to_sheet(app),
        more: vec![form::joint::more(app)],
        answer: vec![verdict, torque_readings(app), setting_line(app)],
        notes: vec![explanation, findings::list(app), assumptions(app), from_report(app, joint::window::table)],
        drawing: figure(app, "", joint_section::draw),
        lead: vec![
            group("panel", vec![from_report(app, joint::checks::of_joint)]),
            Section::new(app, "Find a bolt").showing(joint::find::of_joint),
        ],
        details: vec![
            group(
                "columns wide-first",
                vec![group("panel", vec![heading("Joint diagram"), plot(app, joint_diagram)]), group("panel", model)],
            ),
            group("panel", vec![heading("Where the greatest preload goes"), share_bar(app, joint::budget_cells)]),
            Section::new(app, "Torque plus angle").holding(&[Field::Snug]).printed().with(angle),
            Section::new(app, "All results").printed().with(vec![from_report(app, joint::all_results)]),
            Section::new(app, "Working")
                .printed()
                .showing(|report| joint::working::of_joint(report).blocks(report.units)),
            paragraph("remark", JOINT_LIMITS),
        ],
        printed: |report| [form::joint::printed(report), JOINT_LOADS.to_vec()].concat(),
    }
    .render(app)
}
