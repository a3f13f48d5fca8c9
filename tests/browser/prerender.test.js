// The page before its WebAssembly has arrived, and the moment when that takes over.
import assert from "node:assert/strict";
import { test } from "node:test";
import { control, expectResult, expectText, output, press, profile, shared, textOf, type, unfold, visit } from "./support.js";

/** Opens the page and holds the WebAssembly back until `start` is called. */
async function held(context, link = "") {
  const page = await context.newPage();
  let release;
  const released = new Promise((resolved) => (release = resolved));
  await page.route("**/*.wasm", (route) => released.then(() => route.continue()));
  await page.goto(shared.site.url + link, { waitUntil: "domcontentloaded" });
  const start = async () => {
    release();
    await page.waitForSelector("html[data-ready]");
  };
  return { page, start };
}

async function assertNoFigure(page) {
  assert.equal(await page.locator("[data-value]").count(), 0);
  assert.doesNotMatch(await textOf(page.locator("body")), /\d\s(N·m|kN|lbf)(?! too much)/);
  await expectText(page.locator(".starting"), /Loading/);
}

test("the default answer is in the HTML, and reads as the app's", async (t) => {
  const { page, start } = await held(await profile(t));
  await expectResult(page, "torque", 41.2);
  assert.ok(await output(page, "torque").isVisible());
  const shown = () => Promise.all([".form", ".top", ".gauge-panel"].map((part) => textOf(page.locator(part))));
  const before = await shown();
  await start();
  assert.deepEqual(await shown(), before);
});

test("what is typed, picked and opened early is kept, with the focus and the caret", async (t) => {
  const { page, start } = await held(await profile(t));
  await unfold(page, "Service load");
  await control(page, "lube").selectOption("dry");
  await assertNoFigure(page);
  await page.getByRole("radio", { name: "US" }).check();
  await type(page, "target", "50");
  await type(page, "size", "M0");
  await page.keyboard.press("ArrowLeft");
  await start();
  await page.keyboard.type("2");
  assert.equal(await control(page, "size").inputValue(), "M20");
  // K · F · d, at half the proof load of 147 kN.
  await expectResult(page, "torque-k", 0.2 * 73.5 * 20);
  await expectText(output(page, "torque"), /lbf·ft/);
  assert.ok(await control(page, "load").isVisible());
});

test("the size list, the slider and a tab work early too", async (t) => {
  const { page, start } = await held(await profile(t));
  await press(page, "Help for Size");
  await expectResult(page, "torque", 41.2);
  await page.getByLabel("Pick a standard size").selectOption("M20");
  await page.getByRole("slider").fill("50");
  await page.getByRole("radio", { name: "US" }).check();
  assert.deepEqual([await control(page, "size").inputValue(), await control(page, "target").inputValue()], ["M20", "50"]);
  await press(page, "Joint");
  assert.equal(await control(page, "size").isVisible(), false);
  await start();
  await expectText(page.locator(".verdict"), /holds/);
  await expectResult(page, "preload", 73_500);
});

test("an early torque cannot be typed into the box for the target", async (t) => {
  const context = await profile(t, { serviceWorkers: "block", noisy: true });
  assert.equal(await control((await held(context, "#torque=80lbf.ft")).page, "target").isVisible(), false);
  const { page, start } = await held(context);
  await page.getByRole("radio", { name: "Torque", exact: true }).check();
  assert.equal(await control(page, "target").isVisible(), false);
  await start();
  assert.ok(await control(page, "torque").isVisible());
});

test("a link, a remembered calculation and the widget show no figure until their own", async (t) => {
  const context = await profile(t, { serviceWorkers: "block", noisy: true });
  const last = await visit(context, "#size=M20&k=0.2");
  await last.waitForFunction(() => localStorage.getItem("snug.last"));
  await last.close();
  for (const link of ["", "#size=M20&k=0.2", "?embed#size=M20&k=0.2", "#view=joint&size=M20&k=0.2"]) {
    const { page, start } = await held(context, link);
    await assertNoFigure(page);
    assert.equal(await control(page, "size").inputValue(), "M20");
    await start();
    await expectResult(page, "torque", 441);
    await page.close();
  }
});

test("an early edit changes the link's calculation, and leaves the rest of it", async (t) => {
  const { page, start } = await held(await profile(t), "#size=M12&k=0.2");
  await type(page, "size", "M20");
  await start();
  await expectResult(page, "torque", 441);
});

test("without its script the page shows no figure, which an edit would leave standing", async (t) => {
  const page = await (await profile(t, { javaScriptEnabled: false })).newPage();
  await page.goto(shared.site.url);
  assert.equal(await output(page, "torque").isVisible(), false);
});
