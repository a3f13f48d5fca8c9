//! The dialog that gives a site owner the widget, with the present inputs.

use super::{TOO_LONG, copy};
use crate::browser::address;
use crate::fields::choices::{Pick, View};
use crate::fields::field::Field;
use crate::ui::form::{Control, TextBox, segments, text_area};
use crate::ui::kit::node::{IntoNode, Node};
use crate::ui::kit::{Button, group, live, paragraph};
use crate::ui::state::App;
use leptos::prelude::*;

/// The same for any number of widgets on a page.
const FOLLOW_HEIGHT: &str = r#"
<script>
addEventListener("message", ({ source, data }) => {
  if (data?.type !== "snug:height") return;
  for (const frame of document.querySelectorAll("iframe"))
    if (frame.contentWindow === source) frame.units.height = data.height + "px";
});
</script>"#;

fn widget_url(app: App, theme: &str) -> Option<String> {
    let mut fields = app.fields()?;
    if matches!(fields.view(), View::Sheet | View::Validation) {
        fields.set(Field::View, None);
    }
    let theme = if theme == "auto" { String::new() } else { format!("&theme={theme}") };
    Some(format!("{}?embed{theme}#{}", address::home(), fields.link().ok()?))
}

fn choices_and_preview(app: App, theme: RwSignal<String>, height: RwSignal<String>) -> Node {
    let Some(url) = widget_url(app, &theme.read()) else { return paragraph("", TOO_LONG) };
    let snippet = format!(
        "<iframe src=\"{}\" title=\"Snug bolt calculator\" width=\"100%\" height=\"720\" style=\"border:0\"></iframe>{}",
        url.replace('&', "&amp;"),
        if *height.read() == "follow" { FOLLOW_HEIGHT } else { "" }
    );
    let picks = |list: &[(&str, &str)]| list.iter().map(|(id, label)| Pick::new(id, label, "")).collect();
    let code =
        TextBox { control: Control::labelled("Snippet".to_owned()), text: snippet.clone(), ..TextBox::default() };
    group(
        "embed",
        vec![
            segments(
                "theme",
                "Theme",
                picks(&[("auto", "Automatic"), ("light", "Light"), ("dark", "Dark")]),
                &theme.read(),
                move |id| theme.set(id),
            ),
            segments(
                "height",
                "Height",
                picks(&[("fixed", "Fixed height"), ("follow", "Height follows")]),
                &height.read(),
                move |id| height.set(id),
            ),
            text_area(code, "4", Box::new(drop)),
            Button { class: "primary", ..Button::new("Copy snippet") }
                .on_click(move || copy(app, &snippet, "Snippet copied.")),
            live(move || paragraph("remark", &app.notice.get())),
            view! { <iframe title="Preview of the widget" src=url></iframe> }.node(),
        ],
    )
}

pub fn content(app: App) -> Node {
    let (theme, height) = (RwSignal::new("auto".to_owned()), RwSignal::new("follow".to_owned()));
    live(move || choices_and_preview(app, theme, height))
}
