//! The offline copy, and moving to a new release.

use super::{listen, navigator_property, property, settle};
use leptos::prelude::{window, window_event_listener_untyped};
use leptos::task::spawn_local;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{ServiceWorkerContainer, ServiceWorkerRegistration};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Offline {
    Saving,
    Ready,
    Unavailable,
}

fn container() -> Option<ServiceWorkerContainer> {
    navigator_property("serviceWorker").map(JsCast::unchecked_into)
}

/// Installs the offline copy and follows it. `update_ready` is called once a newer release than this page's is complete.
pub async fn install(status: impl Fn(Offline) + Copy + 'static, update_ready: impl Fn() + 'static) {
    // Only the site that scripts/build puts together has a service worker.
    let Some(container) = container().filter(|_| cfg!(feature = "split")) else { return status(Offline::Unavailable) };
    let Some(registration) = registration(container.register("sw.js").unchecked_into()).await else {
        return status(Offline::Unavailable);
    };
    listen(&container, "message", move |event| {
        match property(&event, "data").and_then(|data| data.as_string()).as_deref() {
            Some("snug:saved") => status(Offline::Ready),
            Some("snug:not-saved") => status(Offline::Unavailable),
            _ => {}
        }
    });

    let watched = registration.clone();
    let check = Rc::new(move || match (watched.active(), watched.waiting()) {
        // Only behind a worker of our own: the page's controller may be another app's.
        (Some(_), Some(_)) => {
            status(Offline::Ready);
            update_ready();
        }
        // Not while another waits, which cannot take over from a worker that is kept busy.
        (Some(worker), None) => drop(worker.post_message(&"save".into())),
        (None, None) if watched.installing().is_none() => status(Offline::Unavailable),
        (None, _) => {}
    });
    let (watched, on_change) = (registration.clone(), check.clone());
    let follow = move || {
        let on_change = on_change.clone();
        watched.installing().inspect(|worker| listen(worker, "statechange", move |_| on_change()));
    };
    follow();
    check();
    listen(&registration, "updatefound", move |_| follow());
    // An installed app may stay open for weeks, so it also asks whenever it comes to the front.
    window_event_listener_untyped("focus", move |_| {
        check();
        if let Ok(asking) = registration.update() {
            spawn_local(async { drop(settle(asking.unchecked_into()).await) });
        }
    });
}

/// Snug's own, and not that of an app in a folder above.
async fn registration(asked: js_sys::Promise) -> Option<ServiceWorkerRegistration> {
    let found: ServiceWorkerRegistration = settle(asked).await.ok().filter(|found| found.is_truthy())?.unchecked_into();
    let folder = super::address::home().rsplit_once('/').map(|(folder, _)| format!("{folder}/"))?;
    (found.scope() == folder).then_some(found)
}

/// Lets a waiting release take over first. `prepare` runs only after that: a change of address makes
/// Chromium fetch the icon, and a worker that is kept busy holds its successor back for half a minute.
pub async fn reload(prepare: impl Fn() + 'static) {
    let reload = move || {
        prepare();
        let _ = window().location().reload();
    };
    let Some(container) = container() else { return reload() };
    let waiting = registration(container.get_registration().unchecked_into()).await.and_then(|found| found.waiting());
    // With none waiting, another tab may have let it take over.
    let Some(waiting) = waiting else { return reload() };
    listen(&container, "controllerchange", move |_| reload());
    let _ = waiting.post_message(&"take-over".into());
}
