import { statSync } from "node:fs";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { WASM_BYTES } from "../../../host/browser/loading.ts";
import { describeInBrowser } from "../../support/describe-in-browser.ts";
import { fixturePage, VIEWPORT } from "./fixture-page.ts";

const RED = [255, 0, 0];
const BLUE = [0, 0, 255];
const RENDERERS = ["webgl", "cpu"];

test("progress is measured against the real size of the Wasm", () => {
  expect(statSync(new URL("../../../canvaskit-backend/assets/canvaskit.wasm", import.meta.url)).size).toBe(WASM_BYTES);
});

describeInBrowser("mount", () => {
  const fixture = fixturePage();
  const { run, screen, frames } = fixture;
  const setRatio = async (deviceScaleFactor) => {
    await fixture.devtools.send("Emulation.setDeviceMetricsOverride", {
      ...VIEWPORT,
      deviceScaleFactor,
      mobile: false,
    });
    // Under emulation, media queries see a new ratio only when something else makes them look.
    await fixture.page.emulateMedia({ contrast: deviceScaleFactor === 1 ? "no-preference" : "more" });
  };

  test.each(RENDERERS)("typing a name and clicking Greet shows the reply's pixels on %s", async (renderer) => {
    const line = { x: 0, y: 10, width: 300, height: 34 };
    await run(async (renderer) => void (await start(greeter("Hello, Ada!"), { renderer }, document.body)), renderer);
    const expected = await screen(line);
    await run(() => reset());

    expect(
      await run(async (renderer) => (await start(greeter(), { renderer }, document.body)).renderer, renderer),
    ).toBe(renderer);
    const before = await screen(line);
    await fixture.click("name");
    await fixture.page.keyboard.type("Ada");
    await fixture.click("greet");
    const after = await screen(line);
    expect(Buffer.compare(before.data, expected.data)).not.toBe(0);
    expect(Buffer.compare(after.data, expected.data)).toBe(0);
    expect(expected.data.filter((value) => value < 80).length).toBeGreaterThan(300);
    expect(await run(() => app.warnings)).toEqual([]);
  });

  test("Playwright's queries by role drive the app", async () => {
    const { page } = fixture;
    await run(async () => void (await start(greeter(), {}, document.body)));
    await page.getByRole("textbox", { name: "Name" }).fill("Ada");
    await page.getByRole("textbox", { name: "Name" }).fill("Grace");
    await page.getByRole("button", { name: "Greet" }).click();
    await page.getByText("Hello, Grace!").waitFor();
    await page.getByRole("switch", { name: "Tinted" }).uncheck();
    await run(() => app.settle());
    expect((await screen()).at(590, 390)).toEqual([255, 255, 255]);
  });

  test("in the body it fills the window, with no gap or scrollbar, and follows it", async () => {
    await run(
      async () =>
        void (await start(() => h("box", { id: "all", grow: true, expand: true, bg: "red" }), {}, document.body)),
    );
    const picture = await screen();
    expect([picture.at(0, 0), picture.at(599, 399)]).toEqual([RED, RED]);
    await fixture.page.setViewportSize({ width: 500, height: 300 });
    await frames();
    const { scrollWidth, scrollHeight, rect } = await run(() => {
      const { scrollWidth, scrollHeight } = document.documentElement;
      return { scrollWidth, scrollHeight, rect: app.rect("all") };
    });
    await fixture.page.setViewportSize(VIEWPORT);
    expect([scrollWidth, scrollHeight, rect.width, rect.height]).toEqual([500, 300, 500, 300]);
  });

  test.each(RENDERERS)("a new size is drawn before the browser shows it, on %s", async (renderer) => {
    const seen = await run(async (renderer) => {
      await start(() => h("box", { grow: true, expand: true, bg: "red" }), { renderer });
      await nextFrames();
      app.element.parentElement.style.width = "300px";
      // Observers run in order, after animation frames and before the browser paints.
      return new Promise((resolve) => {
        const observer = new ResizeObserver(() => {
          observer.disconnect();
          const copy = new OffscreenCanvas(300, 200).getContext("2d");
          copy.drawImage(app.element.querySelector("canvas"), 0, 0);
          resolve([app.element.querySelector("canvas").width, ...copy.getImageData(299, 199, 1, 1).data]);
        });
        observer.observe(app.element);
      });
    }, renderer);
    expect(seen).toEqual([300, ...RED, 255]);
  });

  test.each(RENDERERS)("the page shows through a transparent window, on %s", async (renderer) => {
    await run(async (renderer) => {
      const container = add("div", { width: "400px", height: "200px", background: "blue" });
      const view = () => h("box", { width: 50, height: 50, bg: "rgb(255 0 0 / 40%)" });
      await start(view, { renderer, background: "transparent" }, container);
    }, renderer);
    const picture = await screen();
    expect([picture.at(30, 30), picture.at(100, 100)]).toEqual([[102, 0, 153], BLUE]);
  });

  test("C1: a pixel ratio of 1.5 gives 600 sharp pixels for 400, and clicks land", async () => {
    await run(async () => {
      const target = { id: "target", margin: 100, width: 20, height: 20, bg: "blue", onClick: () => log.push("click") };
      await start(() => h("box", { grow: true, expand: true, bg: "red" }, h("box", target)));
    });
    await setRatio(1.5);
    try {
      await expect.poll(() => run(() => [app.scale, document.querySelector("canvas").width])).toEqual([1.5, 600]);
      const shot = decode(Buffer.from((await fixture.devtools.send("Page.captureScreenshot")).data, "base64"));
      const blueAt = (x) => shot.data[(170 * shot.width + x) * shot.channels + 2];
      expect([161, 162, 191, 192].map(blueAt)).toEqual([0, 255, 255, 0]);
      await fixture.page.mouse.click(8 + 118, 8 + 118);
      await fixture.page.mouse.click(8 + 122, 8 + 118);
      expect(await fixture.log()).toEqual(["click"]);
    } finally {
      await setRatio(1);
    }
  });

  test("C2: a container with no size gives a stable, visible one", async () => {
    await setRatio(2);
    const [first, later, grown] = await run(async () => {
      const styles = [{}, { height: "0" }, { display: "inline-block" }, { display: "flex" }, { minHeight: "500px" }];
      const apps = await Promise.all(styles.map((style) => start(() => "Hello", {}, add("div", style))));
      const sizes = () => apps.map(({ element }) => [element.firstChild.height, element.offsetWidth > 500]);
      const first = sizes();
      await nextFrames(8);
      const later = sizes();
      apps[1].element.parentElement.style.height = "50px";
      await nextFrames();
      return [first, later, sizes()[1]];
    }).finally(() => setRatio(1));
    expect(first).toEqual([800, 800, 800, 800, 1000].map((height) => [height, true]));
    expect(later).toEqual(first);
    expect(grown).toEqual([100, true]);
  });

  test("an app mounted while hidden or detached takes its size when it shows", async () => {
    const widths = await run(async () => {
      const container = add("div", { width: "120px", height: "80px" });
      container.remove();
      await start(() => h("box", { id: "all", expand: true }, "Hello"), {}, container);
      document.body.append(container);
      await nextFrames(3);
      const shown = app.rect("all").width;
      const isStyled = getComputedStyle(container.querySelector("[data-testid=all]")).color === "rgba(0, 0, 0, 0)";
      container.hidden = true;
      await nextFrames();
      return [shown, isStyled, app.rect("all").width];
    });
    expect(widths).toEqual([120, true, 120]);
  });

  test("C3: twenty apps on a page all draw", async () => {
    const renderers = await run(async () => {
      const view = () => h("box", { grow: true, expand: true, bg: "blue" });
      const place = (index) => ({
        position: "fixed",
        left: `${index * 30}px`,
        top: "0",
        width: "30px",
        height: "30px",
      });
      const apps = Array.from({ length: 20 }, (_, index) =>
        start(view, { renderer: undefined }, add("div", place(index))),
      );
      return (await Promise.all(apps)).map((app) => app.renderer);
    });
    const picture = await screen();
    expect(renderers.map((_, index) => picture.at(index * 30 + 15, 15))).toEqual(Array(20).fill(BLUE));
    expect(renderers.filter((renderer) => renderer === "webgl")).toHaveLength(8);
  });

  test("C3: a lost context goes on on the CPU, and comes back with its state", async () => {
    await run(async () => {
      const view = () => {
        const state = imtsx.use("state", () => ({ clicks: 0 }));
        const bg = ["white", "red", "blue"][state.clicks];
        return h("box", { id: "all", grow: true, expand: true, bg, animate: false, onClick: () => state.clicks++ });
      };
      await start(view, { renderer: undefined });
      window.loser = document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context");
    });
    await fixture.click("all");
    await run(() => loser.loseContext());
    await expect.poll(() => run(() => app.renderer)).toBe("cpu");
    expect((await screen()).at(50, 50)).toEqual(RED);
    await fixture.click("all");
    await run(() => loser.restoreContext());
    await expect.poll(() => run(() => app.renderer)).toBe("webgl");
    expect((await screen()).at(50, 50)).toEqual(BLUE);
    expect(await run(() => [...app.image().data.slice(0, 4)])).toEqual([...BLUE, 255]);
  });

  test("C3: without WebGL it falls back to the CPU, unless WebGL was demanded", async () => {
    const result = await run(async () => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
        return kind.startsWith("webgl") ? null : getContext.call(this, kind, ...rest);
      };
      const view = () => h("box", { grow: true, expand: true, bg: "red" });
      const { renderer } = await start(view, { renderer: undefined });
      const refusal = await start(view, { renderer: "webgl" }).catch((error) => error.message);
      HTMLCanvasElement.prototype.getContext = getContext;
      return [renderer, refusal, document.querySelectorAll("canvas").length];
    });
    expect(result).toEqual(["cpu", expect.stringContaining("no WebGL 2 context"), 1]);
    expect((await screen()).at(50, 50)).toEqual(RED);
  });

  test("the CPU puts only the damaged area on the canvas", async () => {
    const sizes = await run(async () => {
      let bg = "red";
      await start(() => h("box", { margin: 50, width: 20, height: 10, bg, animate: false }));
      const context = document.querySelector("canvas").getContext("2d");
      context.putImageData = ({ width, height }) => log.push(width * height);
      app.frame();
      bg = "blue";
      app.frame();
      return log;
    });
    expect(sizes).toHaveLength(1);
    expect(sizes[0]).toBeLessThan(1000);
  });

  test("C4: over 10,000 frames of changing text, Wasm objects level off, and so does the heap outside bounded caches", async () => {
    await run(async () => {
      let count = 0;
      await start(() => `Frame ${count++}`, {}, add("div", { width: "100px", height: "20px" }));
    });
    const measure = async () => {
      const wasmObjects = await run(() => {
        let most = 0;
        for (let frame = 0; frame < 5000; frame++) {
          app.frame(16);
          most = Math.max(most, app.stats.wasmObjects);
        }
        return most;
      });
      await fixture.devtools.send("HeapProfiler.collectGarbage");
      const cached = await run(() =>
        Object.values(app.runtime.backend.cacheStats).reduce((sum, { size }) => sum + size, 0),
      );
      return { wasmObjects, heap: (await fixture.devtools.send("Runtime.getHeapUsage")).usedSize - cached };
    };
    const [half, whole] = [await measure(), await measure()];
    expect(whole.heap - half.heap).toBeLessThan(1_000_000);
    expect(whole.wasmObjects).toBeLessThan(half.wasmObjects * 1.1);
  });

  test("C5: an HTML page in place of the Wasm names the URL and the fix, and a later mount works", async () => {
    const page = await fixture.open();
    const [message, children, progress] = await page.evaluate(async () => {
      const message = await imtsx
        .mount(() => "Hi", document.body, { wasm: "/index.html" })
        .catch((error) => error.message);
      const children = document.body.childElementCount;
      await start(() => "Hi", { onProgress: (fraction) => log.push(fraction) });
      return [message, children, log];
    });
    const starts = await page.evaluate(() => {
      const entry = (ending) => performance.getEntriesByType("resource").findLast(({ name }) => name.endsWith(ending));
      return [entry(".woff2").startTime, entry(".wasm").responseEnd];
    });
    await page.close();
    expect(message).toMatch(/"\/index\.html": the answer is an HTML page.*Serve the canvaskit\.wasm/);
    expect(children).toBe(0);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect([progress[0] < 1, progress.at(-1)]).toEqual([true, 1]);
    expect(starts[0]).toBeLessThan(starts[1]);
  });

  test("a compiled module stands in for the download, and a first frame that throws can be mended", async () => {
    const page = await fixture.open();
    const result = await page.evaluate(async () => {
      const wasm = await WebAssembly.compileStreaming(fetch("/own.wasm"));
      await start(() => null.name, { wasm, onError() {} });
      const error = app.element.querySelector("[role=alert]").textContent;
      app.setView(() => "Mended");
      await nextFrames();
      const fetched = performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".wasm"));
      return [error, app.element.textContent, fetched.length];
    });
    await page.close();
    expect(result).toEqual([expect.stringMatching(/^TypeError/), "Mended", 1]);
  });

  test("F5: an idle app runs no frames, and a focused field about two a second", async () => {
    const framesIn = (ms) =>
      run(async (ms) => {
        await nextFrames(3);
        const before = app.stats.frames;
        await new Promise((resolve) => setTimeout(resolve, ms));
        return app.stats.frames - before;
      }, ms);
    await fixture.page.mouse.move(590, 390);
    await run(async () => void (await start(greeter())));
    expect(await framesIn(400)).toBe(0);
    await fixture.page.getByRole("textbox").focus();
    await run(() => app.settle());
    const blinks = await framesIn(1600);
    expect(blinks).toBeGreaterThanOrEqual(1);
    expect(blinks).toBeLessThanOrEqual(4);
  });

  test("requestFrame works from outside a frame, at once or later, and idle time is no part of dt", async () => {
    await run(async () => {
      await start(() => void log.push(imtsx.input().dt));
      await new Promise((resolve) => setTimeout(resolve, 300));
      log.length = 0;
      imtsx.requestFrame();
      imtsx.requestFrame(400);
    });
    await expect.poll(fixture.log).toHaveLength(2);
    const [first, second] = await fixture.log();
    expect(first).toBeLessThanOrEqual(100);
    expect(second).toBeGreaterThan(100);
  });

  test("the dark and reduced-motion preferences reach the view", async () => {
    await run(async () => void (await start(() => `${imtsx.environment().dark} ${imtsx.environment().reducedMotion}`)));
    expect(await run(() => app.text())).toEqual(["false false"]);
    await fixture.page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
    await expect.poll(() => run(() => app.text())).toEqual(["true true"]);
    await fixture.page.emulateMedia({ colorScheme: "light", reducedMotion: "no-preference" });
  });

  test("a view that throws keeps its picture and shows the error as text, until a clean frame", async () => {
    await run(async () => {
      function Fragile() {
        if (window.isBroken) throw new Error("<b>bad</b>");
        return h("box", { grow: true, expand: true, bg: "blue" });
      }
      await start(Fragile, { onError: (error) => log.push(error.message) });
      window.isBroken = true;
      for (let count = 0; count < 3; count++) await nextFrames(2, imtsx.requestFrame());
    });
    expect(await fixture.page.getByRole("alert").textContent()).toBe("Error: <b>bad</b>\n  in Fragile");
    expect(await fixture.log()).toHaveLength(1);
    expect((await screen()).at(50, 50)).toEqual(BLUE);
    await run(() => nextFrames(2, (window.isBroken = false), imtsx.requestFrame()));
    expect(await fixture.page.getByRole("alert").count()).toBe(0);
  });

  test("a handler that throws is reported each time, and one may dispose its own app", async () => {
    await run(async () => {
      const fail = () => {
        throw new Error("no");
      };
      const view = () => [
        h(imtsx.Button, { id: "fail", onClick: fail }, "Fail"),
        h(imtsx.Button, { id: "end", onClick: () => app.dispose() }, "End"),
      ];
      await start(view, { onError: (error) => log.push(error.message) });
    });
    for (const id of ["fail", "fail", "end"]) await fixture.click(id).then(() => frames());
    expect(await fixture.log()).toEqual([expect.stringMatching(/^no\n/), expect.stringMatching(/^no\n/)]);
    expect(await run(() => [document.querySelector("canvas"), app.stats.wasmObjects])).toEqual([null, 0]);
  });

  test("bad arguments are named, and leave nothing in the page", async () => {
    const messages = await run(async () => {
      const view = () => "Hi";
      const calls = [
        [view, null],
        [view, document.createElement("canvas")],
        [view, document.body, { renderer: "gpu" }],
        [7, document.body],
      ];
      const messages = await Promise.all(calls.map((call) => imtsx.mount(...call).catch((error) => error.message)));
      return [...messages, document.body.childElementCount];
    });
    expect(messages).toEqual(
      [/needs an element.*not null/, /its own canvas/, /not "gpu"/, /A view is.*not 7/]
        .map((pattern) => expect.stringMatching(pattern))
        .concat(0),
    );
  });

  test("200 mounts leave no listener, node, timer, font, style sheet or Wasm object", async () => {
    const cycle = (count) =>
      run(async (count) => {
        let wasmObjects = 0;
        const container = add("div", { width: "120px", height: "60px" });
        const view = () => {
          imtsx.requestFrame(30);
          return h(imtsx.TextInput, { label: "Name", value: "Ada", onChange() {}, autoFocus: true });
        };
        const refs = [];
        for (let index = 0; index < count; index++) {
          const app = await imtsx.mount(view, container, { renderer: index % 50 === 0 ? "webgl" : "cpu" });
          if (index % 2) imtsx.requestFrame();
          app.dispose();
          wasmObjects += app.stats.wasmObjects;
          refs.push(new WeakRef(app));
        }
        window.refs = refs;
        const html = container.innerHTML;
        container.remove();
        await nextFrames();
        return { wasmObjects, html, fonts: document.fonts.size, sheets: document.adoptedStyleSheets.length };
      }, count);
    const counters = async () => {
      for (let round = 0; round < 2; round++) await fixture.devtools.send("HeapProfiler.collectGarbage");
      return fixture.devtools.send("Memory.getDOMCounters");
    };
    await cycle(2);
    const before = await counters();
    expect(await cycle(200)).toEqual({ wasmObjects: 0, html: "", fonts: 0, sheets: 0 });
    const after = await counters();
    expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
    expect(after.nodes).toBeLessThanOrEqual(before.nodes);
    // A pending timer or a forgotten listener would keep its app alive.
    expect(await run(() => refs.filter((ref) => ref.deref()).length)).toBe(0);
  });
});
