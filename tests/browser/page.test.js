import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { BYTE_BUDGET, bytesToFirstAnswer } from "../../scripts/lib/weight.js";
import { eventually, expectResult, expectText, open, output, press, printedPages, profile, shared, textOf, type, visit } from "./support.js";

test("the first answer is within the byte budget", () => {
  assert.ok(bytesToFirstAnswer() <= BYTE_BUDGET, `${bytesToFirstAnswer()} bytes`);
});

test("the archive calculates under Python's server, from a sub-path", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "snug-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const archive = execFileSync("scripts/package", ["--no-build", join(folder, "new", "folder")], { encoding: "utf8" }).trim();
  execFileSync("tar", ["-xzf", archive, "-C", folder]);
  const name = readdirSync(folder).find((entry) => entry.startsWith("snug"));
  assert.ok(existsSync(join(folder, name, "index.html.gz")) && existsSync(join(folder, name, "index.html.br")));
  const python = spawn("python3", ["-u", "-m", "http.server", "0", "--bind", "127.0.0.1"], { cwd: folder, stdio: ["ignore", "pipe", "ignore"] });
  t.after(() => python.kill());
  const port = await new Promise((found) => python.stdout.on("data", (line) => found(String(line).match(/port (\d+)/)?.[1])));
  const page = await visit(await profile(t), "", `http://127.0.0.1:${port}/${name}/`);
  await expectResult(page, "torque", 41.2);
  await expectText(page.locator(".offline"), /^Ready/);
});

test("the policy stops inline scripts and other hosts", async (t) => {
  const page = await open(t, "", { noisy: true });
  const elsewhere = shared.site.url.replace("127.0.0.1", "localhost");
  const blocked = await page.evaluate(async (url) => {
    document.body.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
    return [!window.ran, await fetch(url, { mode: "no-cors" }).then(() => false, () => true)];
  }, elsewhere);
  assert.deepEqual(blocked, [true, true]);
});

test("the frame paints before the WebAssembly arrives, and does not move", async (t) => {
  for (const width of [360, 1280]) {
    const page = await (await profile(t, { viewport: { width, height: 800 } })).newPage();
    let release;
    const held = new Promise((resolved) => (release = resolved));
    await page.route("**/*.wasm", (route) => held.then(() => route.continue()));
    await page.goto(shared.site.url, { waitUntil: "domcontentloaded" });
    const frame = () => Promise.all(["h1", ".tab >> nth=4", ".choices", ".headline", ".examples", ".drawing", ".plot-panel", ".rest"].map(async (part) => page.locator(part).boundingBox().then(({ x, y }) => [Math.round(x), Math.round(y)])));
    const before = await frame();
    release();
    await page.waitForSelector("html[data-ready]");
    assert.deepEqual(await frame(), before);
  }
});

test("each way of failing to start gives a plain message", async (t) => {
  const failing = async (options, prepare, url = shared.site.url) => {
    const page = await (await profile(t, { noisy: true, ...options })).newPage();
    await prepare?.(page);
    await page.goto(url);
    return page.locator(".failure-text:visible");
  };
  await expectText(await failing({}, (page) => page.route("**/*.wasm", (route) => route.abort())), /could not be downloaded/);
  const withPolicy = async (route) => route.fulfill({ response: await route.fetch(), headers: { "Content-Type": "text/html", "Content-Security-Policy": "script-src 'self'" } });
  await expectText(await failing({}, (page) => page.route(shared.site.url, withPolicy)), /WebAssembly is blocked/);
  await expectText(await failing({}, (page) => page.route("**/*.wasm", (route) => route.fulfill({ body: "<p>Not found" }))), /cannot read/);
  await expectText(await failing({ init: () => delete window.WebAssembly }), /needs WebAssembly/);
  await expectText(await failing({}, null, pathToFileURL(resolve("dist/index.html")).href), /cannot run from a file/);
  assert.match(await (await failing({ javaScriptEnabled: false })).textContent(), /needs JavaScript/);
});

test("the first answer needs only the first file, and a click made too early is not lost", async (t) => {
  const page = await (await profile(t)).newPage();
  let release;
  const held = new Promise((resolved) => (release = resolved));
  await page.route("**/snug-lazy*", (route) => held.then(() => route.continue()));
  await page.goto(`${shared.site.url}#k=0.2`);
  await type(page, "size", "M20");
  await expectResult(page, "torque", 441);
  await press(page, "Add to sheet");
  await press(page, "Job sheet");
  release();
  await expectResult(page, "row-count", 1);
});

test("without the lazy files, Torque works on and the other views say why they cannot", async (t) => {
  const context = await profile(t, { noisy: true });
  await context.route("**/snug-lazy*", (route) => route.abort());
  const page = await visit(context);
  await press(page, "Joint");
  await page.locator(".toast", { hasText: "could not be downloaded" }).waitFor();
  await expectResult(page, "torque", 41.2);
  const linked = await context.newPage();
  await linked.goto(`${shared.site.url}#view=joint`);
  await expectText(linked.locator(".failure-text:visible"), /could not be downloaded/);
  await context.unrouteAll();
  await press(page, "Joint");
  await expectText(page.locator(".verdict"), /holds/);
});

test("a host that does not know the media type of WebAssembly will do", async (t) => {
  const context = await profile(t, { noisy: true });
  await context.route("**/*.wasm", async (route) => route.fulfill({ body: await (await route.fetch()).body(), contentType: "application/octet-stream" }));
  await expectResult(await visit(context, "#view=joint"), "torque", 41.2);
  await context.unrouteAll({ behavior: "wait" });
});

test("a panic hides the figures and says so", async (t) => {
  const page = await open(t, "", { noisy: true });
  await page.evaluate(() => {
    document.createElement = () => {
      throw new Error("broken");
    };
    location.hash = "target=99";
  });
  await expectText(page.locator(".failure-text:visible"), /internal error/);
  assert.equal(await output(page, "torque").isVisible(), false);
});

test("it returns to the last calculation, a link wins, and Reset starts afresh", async (t) => {
  const context = await profile(t);
  const first = await visit(context, "#k=0.2");
  await type(first, "size", "M20");
  await eventually(async () => assert.match(await first.evaluate(() => localStorage.getItem("snug.last")), /M20/));
  const again = await visit(context);
  await expectResult(again, "torque", 441);
  await expectResult(await visit(context, "#grade=8.8"), "torque", 41.2);
  await press(again, "Reset");
  await expectResult(again, "torque", 41.2);
});

test("Share copies the link, or opens the share sheet on a phone", async (t) => {
  const page = await open(t, "#size=M12", { permissions: ["clipboard-read", "clipboard-write"] });
  await press(page, "Share");
  await page.getByText("Link copied").waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), `${shared.site.url}#size=M12`);
  const phone = await open(t, "#size=M12", { hasTouch: true, isMobile: true, init: () => (navigator.share = async ({ url }) => (window.shared = url)) });
  await press(phone, "Share");
  assert.equal(await phone.evaluate(() => window.shared), `${shared.site.url}#size=M12`);
});

test("the calculation sheet holds everything, on one page", async (t) => {
  const page = await open(t, "#size=M12&grade=8.8&torque=120Nm&k=0.2&load=10kN&drag=2Nm&wrench=400mm&adapter=50mm", { colorScheme: "dark" });
  assert.deepEqual([await printedPages(page, "A4"), await printedPages(page, "Letter")], [1, 1]);
  await page.emulateMedia({ media: "print" });
  await expectText(page.locator("body"), /Bolt torque calculation Snug \d\.\d+\.\d+ · 20\d\d-\d\d-\d\d/);
  assert.match(await textOf(page.locator("body")), /over the target.*Inputs.*Locknut drag.*All results.*Working.*Wrench setting.*#size=M12&grade=8\.8&torque=120Nm/);
});

test("a view that is not known is named, and one may be named by its tab", async (t) => {
  await expectText((await open(t, "#view=flywheel")).locator('[data-finding="invalid"][data-field="view"]'), /“flywheel” is not known. Choose from torque, joint/);
  await expectResult(await open(t, "#view=Job+sheet"), "row-count", 0);
});
