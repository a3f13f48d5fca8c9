// Keeps one whole release for use offline. The build fills in RELEASE and FILES.
"use strict";

const RELEASE = "";
/** @type {Record<string, string>} The SHA-256 of each file. */
const FILES = {};

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const HOME = worker.registration.scope;
// The scope is in the name because several copies of Snug may share one host.
const PREFIX = `snug ${HOME} `;
const CACHE = PREFIX + RELEASE;

/**
 * @param {string} name
 * @param {Response} response
 */
async function isOfThisRelease(name, response) {
  if (name === "index.html") {
    // Some hosts add to pages, so the page is known by the files that it names.
    const page = await response.text();
    return Object.keys(FILES).every((file) => !/-[0-9a-f]{8}/.test(file) || page.includes(file));
  }
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await response.arrayBuffer()));
  // Some hosts recompress pictures too.
  if (name.endsWith(".png")) return response.headers.get("Content-Type")?.startsWith("image/");
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") === FILES[name];
}

/** The app runs without its manifest and icons, which some hosts refuse. */
const isOptional = (/** @type {string} */ name) => /\.(png|webmanifest)$/.test(name);
const keyOf = (/** @type {string} */ name) => (name === "index.html" ? HOME : HOME + name);

/** @param {string} name */
async function download(name) {
  // A host may lack a folder index. What the page has just fetched is taken from the browser's cache, if it proves to be right.
  /** @type {[string, RequestCache][]} */
  const attempts = name === "index.html" ? [[HOME, "reload"], [HOME + name, "reload"]] : [[HOME + name, "force-cache"], [HOME + name, "reload"]];
  for (const [url, cache] of attempts) {
    const response = await fetch(url, { cache }).catch(() => null);
    if (response?.ok && (await isOfThisRelease(name, response.clone()).catch(() => false))) {
      // A copy, because a browser refuses a redirected response for a navigation.
      return new Response(await response.blob(), { headers: response.headers });
    }
  }
  if (isOptional(name)) return null;
  throw new Error(`${name} is missing, or is of another release`);
}

/** Downloads what the cache lacks. Stores nothing until all has arrived, so a broken download leaves the old release in use. */
async function save() {
  const kept = await Promise.all(Object.keys(FILES).map((name) => caches.match(keyOf(name), { cacheName: CACHE, ignoreVary: true })));
  const missing = Object.keys(FILES).filter((_, index) => !kept[index]);
  const responses = await Promise.all(missing.map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(responses.map((response, index) => response && cache.put(keyOf(missing[index]), response)));
}

async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const url = request.url.split(/[?#]/)[0];
  const kept = await caches.match(url === `${HOME}index.html` ? HOME : url, { cacheName: CACHE, ignoreVary: true });
  return kept ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(save()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => {
  if (event.data === "take-over") worker.skipWaiting();
  // Each visit asks, since a browser may empty the cache and keep the worker.
  if (event.data === "save") event.waitUntil(save().then(() => "snug:saved", () => "snug:not-saved").then((outcome) => event.source?.postMessage(outcome)));
});
worker.addEventListener("fetch", (event) => {
  const name = event.request.url.split(/[?#]/)[0].replace(HOME, "") || "index.html";
  if (event.request.method === "GET" && Object.hasOwn(FILES, name)) event.respondWith(answer(event.request));
});
