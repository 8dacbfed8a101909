import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, vi } from "vitest";
import { launchChromium } from "../support/chromium.ts";
import { describeInBrowser } from "../support/describe-in-browser.ts";
import { controlTests } from "./browser/controls.ts";
import { devServerTests } from "./browser/dev-server.ts";
import { documentTests } from "./browser/documents.ts";
import { editingTests } from "./browser/editing.ts";
import { exampleTests } from "./browser/examples.ts";
import { PATIENCE_MS } from "./browser/helpers.ts";
import { languageTests } from "./browser/language.ts";
import { phoneTests } from "./browser/phone.ts";
import { sandboxTests } from "./browser/sandbox.ts";
import { buildSite, serveSite } from "./site.ts";
import { Visitor } from "./visitor.ts";

vi.setConfig({ testTimeout: 3 * PATIENCE_MS });

/** Each page would optimise code that it barely runs. */
const THRIFT = ["--js-flags=--max-opt=1 --no-wasm-tier-up --no-wasm-dynamic-tiering"];

// The topics are in browser/, and run from this one file so that they share a build and a browser.
describeInBrowser("the playground", () => {
  const folder = mkdtempSync(join(tmpdir(), "imtsx-playground-"));
  const strayRequests = [];
  const pageErrors = [];
  let browser;

  const site = {
    folder,
    /** A clean profile. */
    async newContext(options) {
      const context = await browser.newContext({ viewport: { width: 1000, height: 640 }, ...options });
      context.setDefaultTimeout(PATIENCE_MS);
      context.on("request", (request) => {
        const url = request.url();
        if (!/^(blob|data):/.test(url) && !url.startsWith(site.url)) strayRequests.push(url);
      });
      // The page's own errors have its scripts in their stacks. The frame's have blob URLs.
      context.on(
        "weberror",
        (event) => event.error().stack?.includes(site.url) && pageErrors.push(event.error().stack),
      );
      return context;
    },
    async visit(fragment = "", options = {}, prepare = () => {}) {
      const user = new Visitor(await (await site.newContext(options)).newPage());
      await prepare(user.page);
      await user.page.goto(site.url + fragment);
      return user;
    },
  };

  beforeAll(async () => {
    await buildSite(folder);
    Object.assign(site, await serveSite(folder));
    browser = await launchChromium(THRIFT);
  });

  afterEach(() => {
    expect(strayRequests.splice(0), "requests that left the site").toEqual([]);
    expect(pageErrors.splice(0), "errors in the page").toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    site.close?.();
    rmSync(folder, { recursive: true, force: true });
  });

  /** Loading the page is what costs, so the topics of a `describe` share one. */
  function sharedVisitor() {
    const user = new Visitor();
    beforeAll(async () => {
      user.page = (await site.visit("", { permissions: ["clipboard-read", "clipboard-write"] })).page;
      await user.ready();
      return () => user.page.context().close();
    });
    return user;
  }

  describe("in one visit", () => {
    const user = sharedVisitor();

    editingTests(site, user);
    languageTests(user);
    exampleTests(site, user);
    controlTests(user);
  });

  describe("while the language service has not loaded", () => {
    beforeAll(() => site.stall(/declarations/));
    const user = sharedVisitor();

    sandboxTests(site, user);
    documentTests(site, user);
    phoneTests(site);
  });

  devServerTests(() => browser.newPage());
});
