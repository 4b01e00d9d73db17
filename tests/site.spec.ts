// What the build promises about the files in dist/.
import { readdir, readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as streams from "../www/src/engine/streams.ts";
import { unpack } from "../www/src/engine/unpack.ts";
import { dist, expect, root, test } from "./support/browser.ts";

/** Runs in the page. It rejects if the element is undefined or its wasm does not start. */
async function countPixels() {
  const lab = document.querySelector("raster-lab") as HTMLElement & { ready: Promise<void>; pixels(): unknown[] };
  await lab.ready;
  return lab.pixels().length;
}

const fragment = "#algo=line-bresenham&from=20,10&to=30,18";

test("the wasm is inside the script and names no folder of the machine that built it", async () => {
  expect((await readdir(dist)).filter((name) => /\.(wasm|js)$/.test(name))).toEqual([
    "rasterlab-extras.js",
    "rasterlab.js",
  ]);
  const script = await readFile(join(dist, "rasterlab.js"), "utf8");
  const packed = [...script.matchAll(/"([\w+/=]{10000}[^"]*)"/g)].map(([, text]) => Buffer.from(unpack(text ?? "")));
  const wasm = packed.find((bytes) => bytes.toString("latin1", 0, 4) === "\0asm");
  expect(wasm).toBeDefined();
  for (const folder of [root, homedir()]) expect(wasm?.includes(`${folder}/`), folder).toBe(false);
});

test("the site carries the licences of the libraries inside it, and of no build tool", async () => {
  const names = (await readFile(join(dist, "licences.txt"), "utf8")).match(/(?<=^=== ).*(?= ===$)/gm);
  expect(names).toEqual(expect.arrayContaining(["Rasterlab", "lit-html", "gifenc", "libm", "embedded-graphics"]));
  expect(names?.filter((name) => ["esbuild", "syn", "fastrand"].includes(name))).toEqual([]);
});

test("no shipped Rust formats with {:?}, which the release build cuts out", async () => {
  const files = await readdir(join(root, "crates"), { recursive: true });
  const shipped = files.filter((name) => /^(raster|scene|web)\/src\/.*(?<!tests)\.rs$/.test(name));
  expect(shipped).toContain("scene/src/lib.rs");
  for (const name of shipped) {
    const [code] = (await readFile(join(root, "crates", name), "utf8")).split("#[cfg(test)]\nmod tests {");
    expect(code?.match(/^(?!\s*\/\/).*\{\w*:[^{}]*\?\}.*/gm), name).toBeNull();
  }
});

test("a module, even one cut short, comes back intact from its streams", () => {
  // A code section of three functions: one whole, and two that end inside an instruction.
  const branches = [0, 0x0c, 1, 0x0e, 1, 0, 2, 0x0e, 100, 3];
  const code = [3, 7, 1, 1, 0x7f, 0x41, 0x80, 1, 0x0b, branches.length, ...branches, 3, 0, 0x44, 9];
  const module = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 10, code.length, ...code, 0, 2, 1, 0x61];
  for (let length = 0; length <= module.length; length++) {
    const bytes = Uint8Array.from(module.slice(0, length));
    expect(streams.join(streams.split(bytes))).toEqual(bytes);
  }
});

test("the page loads only the files that the size check counts, under a strict CSP", async ({ page, serve }) => {
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  const server = await serve({ path: "/a/b/", headers: { "content-security-policy": policy } });
  const complaints: string[] = [];
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  await page.goto(server.url + fragment);
  expect(await page.evaluate(countPixels)).toBe(11);
  expect(complaints).toEqual([]);
  // A headless browser may skip the icon.
  const requests = server.requests.filter((path) => path !== "/a/b/favicon.svg");
  expect(requests.sort()).toEqual(["/a/b/", "/a/b/page.css", "/a/b/rasterlab.js"]);
});

test("the page works from a file", async ({ page }) => {
  await page.goto(pathToFileURL(join(dist, "index.html")) + fragment);
  expect(await page.evaluate(countPixels)).toBe(11);
});

test("the single file needs no other, in Firefox too", async ({ page, firefox, serve }) => {
  const server = await serve();
  await page.goto(`${server.url}rasterlab.html${fragment}`);
  expect(await page.evaluate(countPixels)).toBe(11);
  await firefox.goto(`${server.url}rasterlab.html${fragment}`);
  expect(await firefox.evaluate(countPixels)).toBe(11);
  expect(server.requests).toEqual(["/rasterlab.html", "/rasterlab.html"]);
});
