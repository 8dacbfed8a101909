import { expect, test } from "vitest";

export function lifetimeTests(fixture) {
  const { run } = fixture;
  const counters = async () => {
    for (let round = 0; round < 2; round++) await fixture.devtools.send("HeapProfiler.collectGarbage");
    return fixture.devtools.send("Memory.getDOMCounters");
  };

  // The text engine's own test runs all 10,000 frames, and watches the Wasm's memory. This one adds the page.
  test("over frames of changing text, the DOM and the heap outside bounded caches level off", async () => {
    await run(async () => {
      let count = 0;
      await start(() => h("text", { key: count }, count++), {}, add("div", { width: "40px", height: "20px" }));
    });
    const measure = async () => {
      await run(() => Array.from({ length: 1000 }).forEach(() => app.frame(16)));
      const { nodes } = await counters();
      const cached = await run(() =>
        Object.values(app.runtime.backend.cacheStats).reduce((sum, { size }) => sum + size, 0),
      );
      return { nodes, heap: (await fixture.devtools.send("Runtime.getHeapUsage")).usedSize - cached };
    };
    const [half, whole] = [await measure(), await measure()];
    expect(whole.heap - half.heap).toBeLessThan(200_000);
    expect(whole.nodes).toBeLessThanOrEqual(half.nodes);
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
          const app = await imtsx.mount(view, container, { renderer: index % 100 === 0 ? "webgl" : "cpu" });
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
    await cycle(2);
    const before = await counters();
    expect(await cycle(200)).toEqual({ wasmObjects: 0, html: "", fonts: 0, sheets: 0 });
    const after = await counters();
    expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
    expect(after.nodes).toBeLessThanOrEqual(before.nodes);
    // A pending timer or a forgotten listener would keep its app alive.
    expect(await run(() => refs.filter((ref) => ref.deref()).length)).toBe(0);
  });

  /** Holds back the answers for /slow.* until the function that it gives is called. */
  async function stallLoads() {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await fixture.page.route("**/slow.*", (route) => released.then(() => route.fulfill({ body: "not a file" })));
    return async () => {
      release();
      await fixture.page.unrouteAll({ behavior: "wait" });
      await run(() => fetch("/index.html").then(() => nextFrames()));
    };
  }

  test("an app that is disposed while a font, an image and a useAsync load stays silent when they end", async () => {
    const release = await stallLoads();
    const loads = await run(async () => {
      const load = (signal) => fetch("/slow.json", { signal }).catch((error) => log.push(error.name));
      const view = () => (imtsx.useAsync("data", load), [h("image", { src: "/slow.png" }), "世界"]);
      const fonts = [{ family: "Slow", src: "/slow.ttf", fallback: true }];
      await start(view, { fonts, onWarning: (message) => log.push(message) });
      const loads = app.runtime.scheduler.loads.size;
      const settling = app.settle();
      app.dispose();
      await settling;
      window.frameCount = app.stats.frames;
      return loads;
    });
    await release();
    expect(loads).toBe(3);
    expect(await run(() => [log, app.stats.frames - frameCount, document.fonts.size])).toEqual([["AbortError"], 0, 0]);
  });

  test("a signal ends a mount that still loads, and disposes one that is done", async () => {
    const release = await stallLoads();
    const early = await run(async () => {
      const controller = new AbortController();
      const options = { signal: controller.signal, onWarning: (message) => log.push(message) };
      const view = () => void log.push("frame");
      const mounting = start(view, { ...options, fonts: [{ family: "Slow", src: "/slow.ttf" }] }, document.body);
      await nextFrames();
      controller.abort("enough");
      return Promise.all([mounting, start(view, options, document.body)].map((ended) => ended.catch(String)));
    });
    await release();
    expect([early, await fixture.log()]).toEqual([["enough", "enough"], []]);
    const counts = await run(async () => {
      const controller = new AbortController();
      await start(() => "Hi", { signal: controller.signal }, document.body);
      const mounted = document.body.childElementCount;
      controller.abort();
      return [mounted, document.body.childElementCount, app.stats.wasmObjects];
    });
    expect(counts).toEqual([1, 0, 0]);
  });
}
