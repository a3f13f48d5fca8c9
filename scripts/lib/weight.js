// What a first visit must download before it can answer.
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** In gzipped bytes. The browser tests fail above it. */
export const BYTE_BUDGET = 260_000;

/** @returns {number} */
export function bytesToFirstAnswer() {
  const page = readFileSync("dist/index.html", "utf8");
  const needed = readdirSync("dist").filter((name) => name === "index.html" || (/\.(css|js|wasm)$/.test(name) && page.includes(name) && !name.startsWith("snug-later")));
  return needed.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length, 0);
}
