import { expect, test } from "vitest";

export function lifetimeTests(fixture) {
  const { run } = fixture;
  const counters = async () => {
    for (let round = 0; round < 2; round++) await fixture.devtools.send("HeapProfiler.collectGarbage");
    return fixture.devtools.send("Memory.getDOMCounters");
  };

  // The text engine's own test runs all 10,000 frames, and watches the Wasm's memory. This one adds the page.
  test("C4: over frames of changing text, the DOM and the heap outside bounded caches level off", async () => {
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
}
