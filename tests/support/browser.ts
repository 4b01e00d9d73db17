// The `test` that every browser test imports. `page.goto("/#algo=…")` opens the built site.
import { test as base, expect, type Page } from "@playwright/test";
import type { Page as FirefoxPage } from "puppeteer-core";
import { launchFirefox } from "./browser-firefox.ts";
import { type Server, type ServerOptions, startServer } from "./server.ts";

export { dist, root } from "../../scripts/paths.mjs";
export { expect, type Page };

interface Fixtures {
  /** Starts another server, which is another origin. It closes when the test ends. */
  serve: (options?: ServerOptions) => Promise<Server>;
  /** Uncaught errors from any page or frame. Any left at the end fail the test: remove one that it expects. */
  pageErrors: Error[];
  /** A Puppeteer page in Firefox. It has no base address: use `site.url`. */
  firefox: FirefoxPage;
}

export const test = base.extend<Fixtures, { site: Server }>({
  site: [
    async ({ playwright: _ }, use) => {
      const server = await startServer();
      await use(server);
      await server.close();
    },
    { scope: "worker" },
  ],

  baseURL: ({ site }, use) => use(site.url),

  serve: async ({ playwright: _ }, use) => {
    const servers: Server[] = [];
    await use(async (options) => {
      const server = await startServer(options);
      servers.push(server);
      return server;
    });
    await Promise.all(servers.map((server) => server.close()));
  },

  pageErrors: async ({ playwright: _ }, use) => {
    const errors: Error[] = [];
    await use(errors);
    expect(errors, "uncaught errors in the page").toEqual([]);
  },

  context: async ({ context, pageErrors }, use) => {
    context.on("weberror", (event) => pageErrors.push(event.error()));
    await use(context);
  },

  page: async ({ page, context }, use) => {
    // A test that races the page passes on a fast processor. `SLOWDOWN=3` brings the race out.
    const rate = Number(process.env.SLOWDOWN);
    if (rate > 1) await (await context.newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
    await use(page);
  },

  firefox: async ({ pageErrors }, use) => {
    const browser = await launchFirefox();
    const page = await browser.newPage();
    page.on("pageerror", (error) => pageErrors.push(error instanceof Error ? error : new Error(String(error))));
    await use(page);
    await browser.close();
  },
});
