//! One signal holds the fields, and one memo their outcome.

use super::kit::node::Node;
use crate::browser::{address, embed, page, storage, timing};
use crate::calc::pattern::sweep::Sweep;
use crate::calc::units::System;
use crate::fields::choices::View;
use crate::fields::field::Field;
use crate::fields::link::{Change, Fields, LinkTooLong};
use crate::fields::unit::{DisplayUnits, Unit};
use crate::report::Report;
use leptos::prelude::*;

/// One pointer, so that the many closures that hold it stay small. The state lives as long as the page.
pub type App = &'static State;

/// Fetches the second part if need be, and calls back once that has worked or failed.
pub type Fetch = fn(App, Box<dyn FnOnce()>);

#[derive(Clone, Copy)]
pub enum Extra {
    Plot,
    Lubricants,
    Working,
    Guide,
}

/// What the second part of the app adds once it has arrived.
pub struct Later {
    pub report: fn(&Fields, Option<&Sweep>) -> Report,
    /// Goes to a view, from these fields.
    pub open: fn(App, Fields, View),
    /// Every view but Torque.
    pub views: Box<dyn Fn() -> Node + Send + Sync>,
    pub torque_extra: fn(App, Extra) -> Node,
    pub add_to_sheet: Box<dyn Fn() + Send + Sync>,
    pub save_to_row: Box<dyn Fn() -> Node + Send + Sync>,
    pub embed_dialog: fn(App) -> Node,
}

pub struct State {
    pub later: RwSignal<Option<&'static Later>>,
    fetch_later: Fetch,
    /// Of the effects that outlive every view.
    pub owner: Owner,
    /// An error while the link that was opened is too long to read.
    input: RwSignal<Result<Fields, LinkTooLong>>,
    /// A finished sweep of many load cases, with the fields that it is for.
    pub swept: RwSignal<Option<(Fields, Sweep)>>,
    report: Memo<Report>,
    pub view: Memo<View>,
    pub embedded: bool,
    pub printing: RwSignal<bool>,
    /// Counts changes of size and theme, which canvases must be drawn again for.
    pub appearance: RwSignal<u32>,
    /// The share of a sweep that is done, once it has taken long enough to show.
    pub progress: RwSignal<Option<f64>>,
    /// Whether the first answer has been painted. What is out of sight is built only then.
    pub painted: RwSignal<bool>,
    /// The unit that a load was last typed or shown in, and the system that was shown then.
    pub load_unit: RwSignal<Option<(&'static Unit, System)>>,
    pub update_ready: RwSignal<bool>,
    /// A passing word on what a button did.
    pub notice: RwSignal<String>,
}

/// A link always wins; without one, the full app returns to the last calculation.
fn first_input(embedded: bool) -> Result<Fields, LinkTooLong> {
    match address::fragment() {
        fragment if fragment.is_empty() && !embedded => {
            let last = || storage::read(storage::LAST_CALCULATION).ok().flatten();
            Ok(Fields::decode(&address::long_calculation().or_else(last).unwrap_or_default()))
        }
        fragment => Fields::from_link(&fragment),
    }
}

/// A calculation too long for a link leaves none, rather than a stale one; its step of the history holds it.
fn entry(fields: &Fields) -> address::Entry {
    fields.link().map_or_else(|_| address::Entry::Long(fields.encode()), address::Entry::Fragment)
}

impl State {
    pub fn start(fetch_later: Fetch) -> App {
        let embedded = embed::is_embedded();
        let (input, swept) = (RwSignal::new(first_input(embedded)), RwSignal::new(None::<(Fields, Sweep)>));
        let later = RwSignal::new(None::<&'static Later>);
        let in_full = move |fields: &Fields| match later.get() {
            Some(later) => {
                (later.report)(fields, swept.read().as_ref().filter(|(of, _)| of == fields).map(|(_, sweep)| sweep))
            }
            None => Report::pending(fields),
        };
        let calculate = move |_: Option<&Report>| match &*input.read() {
            Ok(fields) => Report::torque_only(fields).unwrap_or_else(|| in_full(fields)),
            Err(LinkTooLong) => Report::refused(),
        };
        let report = Memo::new_with_compare(calculate, |_, _| true);
        Box::leak(Box::new(State {
            later,
            fetch_later,
            owner: Owner::new(),
            input,
            swept,
            report,
            view: Memo::new(move |_| report.read().view),
            embedded,
            printing: RwSignal::new(page::matches("print")),
            appearance: RwSignal::new(0),
            progress: RwSignal::new(None),
            painted: RwSignal::new(false),
            load_unit: RwSignal::new(None),
            update_ready: RwSignal::new(false),
            notice: RwSignal::new(String::new()),
        }))
    }

    /// Runs a job that needs the second part: at once, or when that has arrived.
    pub fn with_later(&'static self, job: Box<dyn FnOnce(&'static Later)>) {
        (self.fetch_later)(
            self,
            Box::new(move || match self.later.get_untracked() {
                Some(later) => untrack(|| job(later)),
                None => self.notify("That part of Snug could not be downloaded. Check the connection, then try again."),
            }),
        );
    }

    /// The present outcome. Reading it subscribes.
    pub fn report(&self) -> impl std::ops::Deref<Target = Report> + use<> {
        self.report.read()
    }

    pub fn units(&self) -> DisplayUnits {
        self.report().units
    }

    /// None while a refused link stands.
    pub fn fields(&self) -> Option<Fields> {
        self.input.read().as_ref().ok().cloned()
    }

    pub fn load(&self, input: Result<Fields, LinkTooLong>) {
        self.input.set(input);
    }

    /// Goes to another calculation or tab, in a step that Back undoes.
    pub fn go(&self, fields: Fields) {
        if !self.embedded {
            self.write_address();
            address::push(&entry(&fields));
        }
        self.load(Ok(fields));
        page::scroll_to_top();
    }

    pub fn apply(&self, changes: &[Change]) {
        let mut fields = self.fields().unwrap_or_default();
        fields.apply(changes);
        if changes.iter().any(|(field, _)| *field == Field::View) { self.go(fields) } else { self.load(Ok(fields)) }
    }

    pub fn set(&self, field: Field, text: Option<String>) {
        self.apply(&[(field, text)]);
    }

    pub fn write_address(&self) {
        if let Some(fields) = self.fields() {
            address::replace(&entry(&fields));
        }
    }

    /// The present calculation in the full app.
    pub fn url(&self) -> Option<String> {
        Some(format!("{}#{}", address::home(), self.fields()?.link().ok()?))
    }

    pub fn notify(&'static self, text: &str) {
        let text = text.to_owned();
        self.notice.set(text.clone());
        timing::after(5000, move || {
            if *self.notice.read_untracked() == text {
                self.notice.set(String::new());
            }
        });
    }
}
