import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { defaultFonts } from "../../canvaskit-backend/default-fonts.ts";
import { launchChromium } from "../support/chromium.ts";
import { describeInBrowser } from "../support/describe-in-browser.ts";
import { wasmPath } from "./painting.ts";

const likeCpu = (width, height) => ({ size: [width, height], far: expect.toSatisfy((share) => share < 0.004) });

describeInBrowser("WebGlSurface, under a strict Content-Security-Policy", () => {
  let browser, server, page, problems;
  const open = (query = "") => page.goto(`http://127.0.0.1:${server.address().port}/${query}`);

  beforeAll(async () => {
    const input = fileURLToPath(new URL("webgl-page.ts", import.meta.url));
    const { output } = await build({
      configFile: false,
      logLevel: "silent",
      build: { write: false, rolldownOptions: { input } },
    });
    const files = {
      "/page.js": ["text/javascript", output[0].code],
      "/canvaskit.wasm": ["application/wasm", readFileSync(wasmPath)],
      "/inter.woff2": ["font/woff2", readFileSync(defaultFonts[0].src)],
    };
    server = createServer(({ url }, response) => {
      const [type, body] = files[url] ?? ["text/html", '<body><script type="module" src="/page.js"></script>'];
      const policy = url.endsWith("?no-wasm") ? "default-src 'self'" : "default-src 'self' 'wasm-unsafe-eval'";
      response.writeHead(200, { "content-type": type, "content-security-policy": policy }).end(body);
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    browser = await launchChromium();
  });

  beforeEach(async () => {
    problems = [];
    page = await browser.newPage();
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error" || /INVALID_/.test(message.text())) problems.push(message.text());
    });
    await open();
  });

  afterEach(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  test("apps take turns, resize and leave, and each draws what the CPU draws", async () => {
    const seen = await page.evaluate(async () => {
      const [a, b] = [await makeApp(), await makeApp()];
      const paints = [a.paint("red"), b.paint("blue"), a.paint("red"), a.paint("lime", 1.5), b.paint("red")];
      a.backend.dispose();
      paints.push(b.paint("blue", 2));
      return { paints, objects: a.backend.wasmObjects, freed: a.canvas.getContext("webgl2").isContextLost() };
    });
    const small = likeCpu(200, 130);
    const paints = [small, small, undefined, likeCpu(300, 195), small, likeCpu(400, 260)];
    expect(seen).toEqual({ paints, objects: 0, freed: true });
  });

  test("a surface whose context is lost paints nothing, can be disposed, and can be made anew", async () => {
    const seen = await page.evaluate(async () => {
      const app = await makeApp();
      const next = (type) =>
        new Promise((resolve) =>
          app.canvas.addEventListener(type, (event) => setTimeout(resolve, 0, event.preventDefault())),
        );
      app.paint("red");
      const extension = app.canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
      extension.loseContext();
      await next("webglcontextlost");
      const whileLost = [app.paint("blue"), app.surface.dispose(), app.attach()];
      extension.restoreContext();
      await next("webglcontextrestored");
      app.attach();
      return { whileLost, restored: app.paint("blue") };
    });
    expect(seen).toEqual({ whileLost: [undefined, undefined, undefined], restored: likeCpu(200, 130) });
  });

  test("a policy that forbids Wasm gets an error with the fix", async () => {
    await open("?no-wasm");
    await expect(page.evaluate(() => makeApp())).rejects.toThrow("Add 'wasm-unsafe-eval' to script-src");
  });
});
