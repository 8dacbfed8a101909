import { decode } from "fast-png";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium } from "../../support/chromium.ts";
import { serveFixture } from "../../support/fixture-site.ts";

/** Every test of the host runs under this, so any breach of it fails a test. */
const STRICT_POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src data:";
export const RED = [255, 0, 0];
export const BLUE = [0, 0, 255];
export const RENDERERS = ["webgl", "cpu"];
export const VIEWPORT = { width: 600, height: 400 };

export function serveHostFixture() {
  const headers = { "content-security-policy": STRICT_POLICY };
  const files = { "/own.wasm": new URL("../../../canvaskit-backend/assets/canvaskit.wasm", import.meta.url) };
  return serveFixture(new URL("./fixture/main.ts", import.meta.url), { headers, files });
}

/** One page for a suite, made blank after each test. An uncaught error or a console error fails the test. */
export function fixturePage() {
  const errors = [];
  const fixture = {
    /** Another page, with nothing loaded yet. */
    async open() {
      const page = await fixture.context.newPage();
      await page.goto(fixture.site.url);
      return page;
    },
    run: (action, argument) => fixture.page.evaluate(action, argument),
    frames: (count) => fixture.run((count) => nextFrames(count), count),
    log: () => fixture.run(() => log),
    /** The middle of a box, in the page's viewport. */
    middleOf: (id) =>
      fixture.run((id) => {
        const { x, y, width, height } = app.rect(id);
        const outer = app.element.getBoundingClientRect();
        const zoom = outer.width / app.element.offsetWidth;
        return [outer.x + (x + width / 2) * zoom, outer.y + (y + height / 2) * zoom];
      }, id),
    async click(id, options) {
      await fixture.page.mouse.click(...(await fixture.middleOf(id)), options);
    },
    /** What the browser really shows. */
    async screen(clip) {
      await fixture.frames();
      const { width, height, data, channels } = decode(await fixture.page.screenshot({ clip }));
      const at = (x, y) => [...data.subarray((y * width + x) * channels).subarray(0, 3)];
      return { width, height, data, at };
    },
  };

  beforeAll(async () => {
    [fixture.site, fixture.browser] = await Promise.all([serveHostFixture(), launchChromium()]);
    const permissions = ["clipboard-read", "clipboard-write"];
    fixture.context = await fixture.browser.newContext({ viewport: VIEWPORT, permissions, hasTouch: true });
    fixture.context.setDefaultTimeout(30_000);
    fixture.page = await fixture.open();
    fixture.devtools = await fixture.context.newCDPSession(fixture.page);
    fixture.page.on("pageerror", (error) => errors.push(error.stack));
    fixture.page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  });
  afterEach(async () => {
    await fixture.run(() => reset());
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await fixture.browser?.close();
    await fixture.site?.close();
  });
  return fixture;
}
