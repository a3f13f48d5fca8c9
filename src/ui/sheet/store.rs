//! The sheets of this tab: editing, undo, and saving as you go.

use crate::browser::timing::Paced;
use crate::browser::{on_window, storage};
use crate::report::block::Finding;
use crate::sheets::edit::Edit;
use crate::sheets::stored::Unreadable;
use crate::sheets::sync::Replica;
use crate::sheets::{Id, Row, Sheet};
use crate::ui::kit::effect;
use crate::ui::state::App;
use leptos::prelude::*;

const UNDO_STEPS: usize = 200;
/// Which sheet was last looked at.
const CURRENT: &str = "snug.sheet";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trouble {
    Blocked,
    Full,
    /// What is stored is left as it is, and nothing is saved over it.
    Stored(Unreadable),
}

/// All else that the sheet's controls remember.
#[derive(Default)]
pub struct Desk {
    pub current: Id,
    pub undo: Vec<Edit>,
    pub trouble: Option<Trouble>,
    /// What the last import came to.
    pub summary: Vec<Finding>,
    /// The row that was reopened in the calculator.
    pub reopened: Option<Id>,
    pub page: usize,
    pub only_bad: bool,
    loaded: bool,
    next_id: Id,
}

pub type Sheets = &'static Store;

pub struct Store {
    pub app: App,
    pub replica: RwSignal<Replica>,
    pub desk: RwSignal<Desk>,
    typed: Trigger,
}

impl Store {
    pub fn start(app: App) -> Sheets {
        // Below 2⁵³, so that any JSON reader keeps ids exact.
        let next_id = (js_sys::Math::random() * 4e15) as Id + 1;
        let sheets: Sheets = Box::leak(Box::new(Store {
            app,
            replica: RwSignal::default(),
            typed: Trigger::new(),
            desk: RwSignal::new(Desk { next_id, ..Desk::default() }),
        }));
        let in_use = move || sheets.desk.read_untracked().loaded;
        let sync = move || {
            if in_use() {
                sheets.sync();
            }
        };
        let typing = Paced::new(250, sync);
        effect(move || {
            sheets.typed.track();
            typing.when_quiet();
        });
        storage::on_change(storage::SHEETS, sync);
        on_window("pagehide", move |_| sync());
        on_window("visibilitychange", move |_| sync());
        on_window("beforeunload", move |event| {
            sync();
            if sheets.replica.read_untracked().has_unsaved() {
                event.prevent_default();
            }
        });
        sheets
    }

    /// Reads storage the first time that sheets are needed, so that a long one never slows the start.
    pub fn load(&self) {
        if !self.desk.read_untracked().loaded {
            let current = storage::read(CURRENT).ok().flatten().and_then(|id| id.parse().ok()).unwrap_or_default();
            self.change(&|desk| (desk.loaded, desk.current) = (true, current));
            self.sync();
        }
    }

    pub fn change(&self, change: &dyn Fn(&mut Desk)) {
        change(&mut self.desk.write());
    }

    /// The first of `count` consecutive new ids.
    pub fn new_ids(&self, count: usize) -> Id {
        let mut desk = self.desk.write_untracked();
        desk.next_id += count as Id;
        desk.next_id - count as Id
    }

    /// Takes in what other tabs saved, then saves what this one changed.
    pub fn sync(&self) {
        let (mark, mut replica) = (self.new_ids(1), self.replica.write());
        let merged = storage::read(storage::SHEETS)
            .map_err(|_| Trouble::Blocked)
            .and_then(|json| replica.merge(json).map_err(Trouble::Stored));
        if merged.is_ok() && replica.has_unsaved() {
            replica.save(mark, &mut |json| storage::write(storage::SHEETS, json));
        }
        let trouble = merged.err().or(replica.has_unsaved().then_some(Trouble::Full));
        drop(replica);
        if self.desk.read_untracked().trouble != trouble {
            self.change(&|desk| desk.trouble = trouble);
        }
    }

    pub fn with_current<T>(&self, read: impl FnOnce(&Sheet) -> T) -> T {
        read(self.replica.read().book.sheet(self.desk.read().current))
    }

    pub fn current_id(&self) -> Id {
        self.with_current(|sheet| sheet.id)
    }

    pub fn open(&self, sheet: Id) {
        storage::write(CURRENT, &sheet.to_string());
        self.change(&|desk| desk.summary.clear());
        self.change(&|desk| (desk.current, desk.page, desk.only_bad, desk.reopened) = (sheet, 0, false, None));
    }

    /// Typing is saved once it pauses; all else at once.
    pub fn edit(&self, edit: Edit) {
        let is_typing = edit.continues(&edit);
        let Some(undo) = self.replica.write().edit(edit) else { return };
        let is_new_step = self.desk.read_untracked().undo.last().is_none_or(|earlier| !undo.continues(earlier));
        if is_new_step {
            let mut desk = self.desk.write();
            if desk.undo.len() == UNDO_STEPS {
                desk.undo.remove(0);
            }
            desk.undo.push(undo);
        }
        if is_typing { self.typed.notify() } else { self.sync() }
    }

    pub fn undo(&self) {
        let Some(edit) = self.desk.write().undo.pop() else { return };
        let restored = if let Edit::AddSheet { sheet, .. } = &edit { Some(sheet.id) } else { None };
        self.replica.write().edit(edit);
        restored.inspect(|sheet| self.open(*sheet));
        self.change(&|desk| desk.summary.clear());
        self.app.notice.set(String::new());
        self.sync();
    }

    pub fn with_new_ids(&self, mut rows: Vec<Row>) -> Vec<Row> {
        let first = self.new_ids(rows.len());
        rows.iter_mut().zip(first..).for_each(|(row, id)| row.id = id);
        rows
    }

    /// False if the sheet has no room for them.
    pub fn insert(&self, at: usize, rows: Vec<Row>) -> bool {
        let has_room = self.with_current(|sheet| sheet.has_room_for(rows.len()));
        if has_room {
            self.edit(Edit::Insert { sheet: self.current_id(), at, rows: self.with_new_ids(rows) });
        }
        has_room
    }
}
