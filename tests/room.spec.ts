// What must stay readable and within reach where room is short.
import { expect, type Page, test } from "./support/browser.ts";
import { button, linkOf, open } from "./support/lab.ts";

async function compare(page: Page, name: string) {
  await open(page, "algo=line-bresenham");
  await button(page, "Compare").click();
  await button(page, name).click();
  await expect(page.locator(".view-controls")).toBeAttached();
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  for (const name of ["Staircase against smooth", "4- against 8-connected", "Exact against naive clipping"]) {
    test(`“${name}” shows two pictures of a useful size, and the player`, async ({ page }) => {
      await compare(page, name);
      for (const pane of [0, 1]) {
        const plot = page.locator("rasterlab-picture .plot").nth(pane);
        await expect(plot).toBeInViewport({ ratio: 1 });
        await expect.poll(async () => (await plot.boundingBox())?.height).toBeGreaterThan(110);
      }
      await expect(button(page, "Play")).toBeInViewport({ ratio: 1 });
    });
  }

  test("the staircase and the smooth line are both in sight at actual size, and enlarged", async ({ page }) => {
    await compare(page, "Staircase against smooth");
    await expect(page.locator(".inset canvas")).toHaveCount(4);
    for (const inset of await page.locator(".inset canvas").all()) await expect(inset).toBeInViewport({ ratio: 1 });
  });

  test("the current row is on the screen at every step", async ({ page }) => {
    await open(page, "algo=line-bresenham&from=2,3&to=9,8&step=0");
    for (let step = 1; step < 7; step++) {
      await button(page, "Step forward").tap();
      await expect(page.locator(`tr.live[data-step="${step}"]`)).toBeInViewport({ ratio: 0.9 });
    }
  });
});

test("a 600×400 frame gives a caption its own row, and shows the active edges", async ({ page }) => {
  await page.setViewportSize({ width: 600, height: 400 });
  await open(page, "algo=fill-scanline&lock=1&step=7&title=Watch the active edge list change at each vertex");
  expect((await page.locator(".caption").boundingBox())?.height).toBeLessThan(45);
  await expect(page.getByRole("table", { name: "Active edge list" })).toBeInViewport({ ratio: 0.9 });
});

test("a pane's heading says in full how it differs", async ({ page }) => {
  await compare(page, "Exact against naive clipping");
  await expect(page.locator(".differences")).toHaveText(["Clipping: exact", "Clipping: naive"]);
  await compare(page, "4- against 8-connected");
  const isCut = (element: Element) =>
    element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight + 1;
  for (const pane of [0, 1]) expect(await page.locator(".differences").nth(pane).evaluate(isCut)).toBe(false);
});

test("a vertex keeps its letter at the step that counts it", async ({ page }) => {
  await open(page, "algo=fill-scanline&points=2,3;7,1;13,5;13,11;7,7;2,9&step=5");
  const letters = page.locator(".overlay .label", { hasText: /^[A-F]$/ });
  await expect.poll(async () => (await letters.allTextContents()).sort()).toEqual([..."ABCDEF"]);
  await expect(page.locator(".overlay .label", { hasText: "counts 1" })).toBeVisible();
});

test("every named dash is on offer, whatever the field holds", async ({ page }) => {
  await open(page, "algo=line-bresenham&dash=1101");
  await page.getByText("Style").click();
  await page.getByLabel("Choose: Dash").selectOption("dotted");
  await expect.poll(() => linkOf(page)).toContain("dash=dotted");
  await expect(page.getByRole("textbox", { name: "Dash", exact: true })).toHaveValue("dotted");
});

test("a refused field is red while it still has the focus", async ({ page }) => {
  await open(page, "algo=line-bresenham");
  const field = page.getByRole("textbox", { name: "To", exact: true });
  await field.fill("9;x");
  await field.press("Enter");
  await expect(field).toHaveAttribute("aria-invalid", "true");
  await expect(field).toHaveCSS(
    "outline-color",
    await field.evaluate((input) => getComputedStyle(input).borderTopColor),
  );
});
