//! The messages between the widget and the page that embeds it, as JSON.

use super::Report;
use super::joint::verdict::Verdict;
use super::premise::source_name;
use super::tightening::given::TorqueVerdict;
use crate::calc::origin::Origin;
use crate::fields::json::Assignments;
use crate::fields::link::{Fields, LONGEST_LINK};
use serde::{Deserialize, Serialize, Serializer};

#[derive(Deserialize)]
struct Incoming {
    r#type: String,
    fields: Assignments,
}

#[derive(Serialize)]
struct Outgoing<'a> {
    r#type: &'static str,
    fields: &'a Fields,
    #[serde(serialize_with = "as_object")]
    results: Vec<(&'static str, f64)>,
    findings: Vec<FindingOut<'a>>,
    #[serde(serialize_with = "as_object")]
    assumed: Vec<(&'static str, &'a str)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    source: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    verdict: Option<&'static str>,
}

#[derive(Serialize)]
struct FindingOut<'a> {
    code: &'static str,
    level: &'static str,
    text: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<&'static str>,
}

fn as_object<S: Serializer, T: Serialize>(pairs: &[(&str, T)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|(name, value)| (name, value)))
}

pub fn result_message(report: &Report) -> String {
    let findings = report.findings.iter().map(|finding| FindingOut {
        code: finding.code.name(),
        level: finding.level.name(),
        text: &finding.text,
        field: finding.field.map(|field| field.name()),
    });
    let mut assumed: Vec<(&str, &str)> =
        report.premises(Origin::Assumed).map(|premise| (premise.field.name(), premise.words.as_str())).collect();
    for example in report.fields.examples() {
        if assumed.iter().all(|(name, _)| *name != example.name()) {
            assumed.push((example.name(), "an example"));
        }
    }
    let message = Outgoing {
        assumed,
        source: report.torque_origin().map(source_name),
        verdict: report.verdict.as_ref().map(Verdict::name).or(report.torque_verdict.map(TorqueVerdict::name)),
        r#type: "snug:result",
        fields: &report.fields,
        results: report.results.iter().map(|(output, value)| (output.name(), value.amount)).collect(),
        findings: findings.collect(),
    };
    serde_json::to_string(&message).unwrap_or_default()
}

pub fn height_message(height: u32) -> String {
    format!(r#"{{"type":"snug:height","height":{height}}}"#)
}

/// The fields after a `snug:set` message; none if it is malformed in any part.
pub fn apply_message(fields: &Fields, json: &str) -> Option<Fields> {
    let message: Incoming =
        serde_json::from_str(Some(json).filter(|json| json.starts_with('{') && json.len() <= 16 * LONGEST_LINK)?)
            .ok()?;
    (message.r#type == "snug:set").then(|| message.fields.applied_to(fields.clone()))
}
