import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { findProgram } from "../../scripts/lib/chromium.js";
import { assertNear, eventually, shared } from "./support.js";

test("the main path of each view works in Firefox", async (t) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: findProgram("FIREFOX", ["firefox-esr", "firefox"]), timeout: 120_000 });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.setViewport({ width: 1280, height: 800 });
  const click = async (selector) => (await page.waitForSelector(selector)).click();
  const press = (text) => click(`::-p-xpath(//button[.="${text}"])`);
  const expectResult = (name, expected, share) =>
    eventually(async () => assertNear(await page.$eval(`output[name="${name}"]`, (output) => Number(output.dataset.value)), expected, share));
  const type = async (name, text) => {
    await page.$eval(`input[name="${name}"]`, (input) => (input.focus(), input.select()));
    await page.keyboard.type(text);
  };

  await page.goto(shared.site.url);
  await expectResult("torque", 41.2);
  await page.waitForSelector("html[data-ready]");
  await page.select("select[name=lube]", "dry");
  await type("size", "M20");
  await expectResult("torque-k", 441);
  await press("Add to sheet");

  await press("Joint");
  await press("VDI B2, coupling");
  await type("shear", "4,2");
  await expectResult("safety-slip", 2 * 1.26, 0.01);

  await press("Pattern");
  await press("Shigley 8-7, bracket");
  await expectResult("shear-max", 21_000);

  await press("Chart");
  await click('a[href*="size=M10&grade=8.8"]');
  await expectResult("torque", 41.2);

  await press("Job sheet");
  await (await page.waitForSelector("input[type=file]")).uploadFile(resolve("tests/fixtures/pump.csv"));
  await expectResult("row-count", 5);
  await page.reload();
  await expectResult("row-count", 5);
  assert.deepEqual(errors, []);
});
