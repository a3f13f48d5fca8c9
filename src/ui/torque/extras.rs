//! The parts of the Torque view that the first answer can do without. They come with the second file.

use crate::figures::plot::preload_against_torque;
use crate::report::guide::GUIDE;
use crate::report::torque::{self, sections};
use crate::ui::kit::blocks::from_report;
use crate::ui::kit::node::Node;
use crate::ui::kit::plot::plot;
use crate::ui::kit::{all, group, heading, paragraph};
use crate::ui::state::{App, Extra};

pub fn extra(app: App, which: Extra) -> Node {
    match which {
        Extra::Plot => plot(app, preload_against_torque),
        Extra::Lubricants => from_report(app, sections::lubricants),
        Extra::Working => from_report(app, |report| torque::working(report).blocks(report.units)),
        Extra::Guide => {
            group("guide", GUIDE.iter().map(|(title, text)| all(vec![heading(title), paragraph("", text)])).collect())
        }
    }
}
