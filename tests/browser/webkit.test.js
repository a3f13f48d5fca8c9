// Safari's engine, through WebDriver.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import { test } from "node:test";
import { assertNear, eventually, shared } from "./support.js";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function startWebKit(t) {
  const port = await freePort();
  const binary = process.env.MINIBROWSER ?? readdirSync("/usr/lib").map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`).find(existsSync);
  const driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1280x1024x24", "WebKitWebDriver", `--port=${port}`], { detached: true, stdio: "ignore" });
  const send = async (method, path, body) => {
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  t.after(() => process.kill(-driver.pid));
  await eventually(() => send("GET", "/status"));
  const { sessionId } = await send("POST", "/session", { capabilities: { alwaysMatch: { "webkitgtk:browserOptions": { binary, args: ["--automation"] } } } });
  return (path, body = {}) => send("POST", `/session/${sessionId}${path}`, body);
}

test("the main path of each view works in WebKit", async (t) => {
  const command = await startWebKit(t);
  const run = (script, ...args) => command("/execute/sync", { script: `return (${script})(...arguments)`, args });
  const find = async (xpath) => `/element/${(await command("/element", { using: "xpath", value: xpath }))[ELEMENT]}`;
  const click = (xpath) => eventually(async () => command(`${await find(xpath)}/click`));
  const press = (text) => click(`//button[.="${text}"]`);
  const type = async (name, text) => {
    await run((field) => document.querySelector(`input[name="${field}"]`).select(), name);
    await command(`${await find(`//input[@name="${name}"]`)}/value`, { text });
  };
  const read = (selector) => run((wanted) => document.querySelector(wanted)?.textContent ?? "", selector);
  const expectText = (selector, pattern) => eventually(async () => assert.match(await read(selector), pattern));
  const expectResult = (name, expected, share) =>
    eventually(async () => assertNear(await run((result) => Number(document.querySelector(`output[name="${result}"]`)?.dataset.value), name), expected, share));

  await command("/url", { url: shared.site.url });
  await expectResult("torque", 41.2);
  await expectText("html[data-ready] h1", /Snug/);
  await click('//select[@name="lube"]/option[@value="dry"]');
  await type("size", "M20");
  await expectResult("torque-k", 441);
  await press("Add to sheet");

  await press("Joint");
  await press("VDI B2, coupling");
  await expectResult("safety-slip", 1.26, 0.01);
  await type("shear", "4,2");
  await expectResult("safety-slip", 2 * 1.26, 0.01);

  await press("Pattern");
  await press("Shigley 8-7, bracket");
  await expectResult("shear-max", 21_000);

  await press("Chart");
  await click('//a[contains(@href, "size=M10&grade=8.8")]');
  await expectResult("torque", 41.2);

  await press("Job sheet");
  await expectResult("row-count", 1);
  await run((text) => {
    const input = document.querySelector("input[type=file]");
    const files = new DataTransfer();
    files.items.add(new File([text], "pump.csv"));
    input.files = files.files;
    input.dispatchEvent(new Event("change"));
  }, readFileSync("tests/fixtures/pump.csv", "utf8"));
  await expectResult("row-count", 5);
  await command("/refresh");
  await expectResult("row-count", 5);

  await press("Validation");
  await expectText(".verdict", /^(\d+) of \1 published/);
  assert.equal(await run(() => document.documentElement.dataset.failure ?? ""), "");
});
