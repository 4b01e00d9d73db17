// Saving exports as a user would, and decoding them with other code than made them.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { PNG } from "pngjs";
import { button, open, sorted } from "./lab.ts";

export async function showExports(page: Page) {
  await button(page, "Share").click();
  await page.getByRole("tab", { name: "Export" }).click();
}

export async function openExports(page: Page, link: string) {
  await open(page, link);
  await showExports(page);
}

export async function save(page: Page, what: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, `Save ${what}`).click()]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString("utf8") };
}

export interface Bitmap {
  width: number;
  height: number;
  data: Uint8Array;
}

export const readPng = (bytes: Buffer): Bitmap => PNG.sync.read(bytes);

/** The number of frames, and the wanted ones as the browser's decoder composes them. */
export async function readGif(page: Page, bytes: Buffer, wanted: number[]) {
  const { count, pngs } = await page.evaluate(
    async ({ base64, indices }) => {
      const data = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      const decoder = new ImageDecoder({ data, type: "image/gif" });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const count = decoder.tracks.selectedTrack?.frameCount ?? 0;
      const pngs = [];
      for (const index of indices) {
        const { image } = await decoder.decode({ frameIndex: (index + count) % count });
        const size = { width: image.displayWidth, height: image.displayHeight };
        const canvas = Object.assign(document.createElement("canvas"), size);
        canvas.getContext("2d")?.drawImage(image, 0, 0);
        image.close();
        pngs.push(canvas.toDataURL().split(",")[1]);
      }
      return { count, pngs };
    },
    { base64: bytes.toString("base64"), indices: wanted },
  );
  return { count, frames: pngs.map((png) => readPng(Buffer.from(png, "base64"))) };
}

/** Opens an SVG as a document of its own, which has to be well-formed, and reads where its axis numbers stand. */
export async function readSvg(page: Page, text: string) {
  const tab = await page.context().newPage();
  await tab.goto(`data:image/svg+xml;base64,${Buffer.from(text).toString("base64")}`);
  const found = await tab.evaluate(() => {
    const texts = [...document.querySelectorAll("text")];
    const numbers = (anchor: string) =>
      texts
        .filter((label) => label.getAttribute("text-anchor") === anchor && /^−?\d+$/.test(label.textContent))
        .map((label) => {
          const { x, y, width, height } = label.getBoundingClientRect();
          return { value: Number(label.textContent.replace("−", "-")), x: x + width / 2, y: y + height / 2 };
        });
    const { width, height } = document.documentElement.getBoundingClientRect();
    const elements = [...new Set([...document.querySelectorAll("*")].map(({ localName }) => localName))].sort();
    const words = texts.map((label) => label.textContent);
    return { width, height, elements, words, columns: numbers("middle"), rows: numbers("end") };
  });
  const clip = { x: 0, y: 0, width: found.width, height: found.height };
  const bitmap = readPng(await tab.screenshot({ clip }));
  await tab.close();
  return { ...found, bitmap };
}

export function isInk({ width, data }: Bitmap, x: number, y: number) {
  const start = 4 * (Math.round(y) * width + Math.round(x));
  return data[start] === 0x25 && data[start + 1] === 0x63 && data[start + 2] === 0xc9;
}

/** Reads a picture as a person would: the inked cells, by the axis numbers in line with them. */
export function litCells(bitmap: Bitmap, { width, columns, rows }: Awaited<ReturnType<typeof readSvg>>) {
  const zoom = bitmap.width / width;
  // A mark may cover some of a cell.
  const offsets = [-8, -4, 0, 4, 8].flatMap((dx) => [-8, -4, 0, 4, 8].map((dy) => [dx, dy]));
  const isLit = (x: number, y: number) =>
    offsets.filter(([dx, dy]) => isInk(bitmap, (x + dx) * zoom, (y + dy) * zoom)).length > 2;
  return sorted(
    columns.flatMap((column) => rows.filter((row) => isLit(column.x, row.y)).map((row) => [column.value, row.value])),
  );
}

export function readCsv(text: string) {
  const lines = text.replace(/^\ufeff/, "").split("\r\n");
  const cells = (line: string) =>
    [...`,${line}`.matchAll(/,(?:"((?:[^"]|"")*)"|([^,]*))/g)].map(
      ([, quoted, bare]) => bare ?? quoted.replaceAll('""', '"'),
    );
  return lines.slice(0, -1).map(cells);
}
