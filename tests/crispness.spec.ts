// Pixels on real screens: equal squares of one colour, with the overlay's lines on their edges.
import { chromium } from "@playwright/test";
import { expect, type Page, test } from "./support/browser.ts";
import { line, linePixels } from "./support/embed.ts";
import { ask } from "./support/lab.ts";
import { screenOf } from "./support/screen.ts";
import { untilStill } from "./support/settle.ts";

const [paper, ink] = ["255,255,255", "37,99,201"];
const scene = `${line}&grid=18,8,32,20&lock=1`;

const range = (from: number, to: number) => Array.from({ length: to - from }, (_, index) => from + index);

async function expectCrisp(page: Page, pane: number, message: string) {
  const plot = page.locator(".plot").nth(pane);
  const showOnly = (selector: string) =>
    plot.evaluate((element, shown) => {
      for (const part of element.querySelectorAll<HTMLElement>("canvas, .overlay path")) {
        part.style.visibility = part.matches(shown) ? "" : "hidden";
      }
    }, selector);
  const [left, top, right, bottom] = await plot.evaluate((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    // Inside its border.
    return [left + 2, top + 2, right - 2, bottom - 2].map((edge) => Math.round(edge * devicePixelRatio));
  });

  await showOnly("canvas");
  const pixels = await screenOf(page);
  const colors = new Set<string>();
  const lit: number[][] = [];
  for (const y of range(top, bottom)) {
    for (const x of range(left, right)) {
      const color = pixels(x, y).join();
      colors.add(color);
      if (color === ink) lit.push([x, y]);
    }
  }
  expect([...colors], message).toEqual([paper, ink]);
  const cell = Math.sqrt(lit.length / linePixels.length);
  expect(cell % 1, message).toBe(0);
  const [x0, y0] = [lit.reduce((least, [x]) => Math.min(least, x), right), lit.at(-1)[1]];
  const cells = new Set(lit.map(([x, y]) => `${20 + Math.floor((x - x0) / cell)},${10 + Math.floor((y0 - y) / cell)}`));
  expect(cells, message).toEqual(new Set(linePixels.map(String)));

  await showOnly(".grid-lines");
  const lines = await screenOf(page);
  const middle = Math.floor(cell / 2);
  const across = (at: number) => lines(x0 + at, y0 - middle);
  const upwards = (at: number) => lines(x0 + middle, y0 - at);
  for (const read of [across, upwards]) {
    for (const edge of [0, 4 * cell, 8 * cell]) {
      const ruled = range(edge - middle, edge + middle).filter((at) => read(at).join() !== paper);
      // An edge lies between two device pixels, and a line an odd number of them wide has to lean to one side.
      expect(Math.abs((ruled[0] + ruled.at(-1) + 1) / 2 - edge), message).toBeLessThanOrEqual(0.5);
      expect(new Set(ruled.map((at) => read(at).join())).size, message).toBe(1);
    }
  }
}

// Browser zoom and screen density are the same thing to Chromium's layout, so 2 is also 200% zoom. Playwright's own
// `deviceScaleFactor` only magnifies a layout made for a ratio of 1, so each ratio gets a browser of its own.
for (const [ratio, size] of [
  [1.25, "1283,771"],
  [1.5, "1111,707"],
  [2, "641,563"],
  [2.625, "503,801"],
] as const) {
  test(`pixels are crisp at a device pixel ratio of ${ratio}`, async ({ site, launchOptions, pageErrors }) => {
    const args = [...launchOptions.args, `--force-device-scale-factor=${ratio}`, `--window-size=${size}`];
    const browser = await chromium.launch({ ...launchOptions, args });
    try {
      const page = await browser.newPage({ viewport: null });
      page.on("pageerror", (error) => pageErrors.push(error));
      await page.goto(site.url);
      expect(await page.evaluate(() => devicePixelRatio)).toBe(ratio);
      for (const [link, pane] of [
        [scene, 0],
        [`${scene}&vs=line-midpoint&vs.tie=diagonal&measures=off`, 1],
      ] as const) {
        await ask(page, (lab, link) => lab.load(link), link);
        if (pane) await page.locator(".view-controls").waitFor({ state: "attached" });
        await page.evaluate(untilStill);
        await expectCrisp(page, pane, link);
      }
    } finally {
      await browser.close();
    }
  });
}
