import { statSync } from "node:fs";
import { expect, test } from "vitest";
import { WASM_BYTES } from "../../../host/browser/loading.ts";

export function loadingTests(fixture) {
  test("progress is measured against the real size of the Wasm", () => {
    expect(statSync(new URL("../../../canvaskit-backend/assets/canvaskit.wasm", import.meta.url)).size).toBe(
      WASM_BYTES,
    );
  });

  test("an HTML page in place of the Wasm names the URL and the fix, and a later mount works", async () => {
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
}
