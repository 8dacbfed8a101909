import { expect, onTestFinished, test } from "vitest";
import { BLUE, RED, RENDERERS } from "./fixture-page.ts";

const GPU = "ANGLE (Intel, Mesa Intel(R) UHD Graphics 620, OpenGL 4.6)";

export function rendererTests(fixture) {
  const { run, screen } = fixture;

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

  test.each(RENDERERS)("the page shows through a transparent window, on %s", async (renderer) => {
    await run(async (renderer) => {
      const container = add("div", { width: "400px", height: "200px", background: "blue" });
      const view = () => h("box", { width: 50, height: 50, bg: "rgb(255 0 0 / 40%)" });
      await start(view, { renderer, background: "transparent" }, container);
    }, renderer);
    const picture = await screen();
    expect([picture.at(30, 30), picture.at(100, 100)]).toEqual([[102, 0, 153], BLUE]);
  });

  /** Gives WebGL's driver this name until the test ends. */
  async function nameDriver(name) {
    await run((name) => {
      const { prototype } = WebGL2RenderingContext;
      const { getParameter } = prototype;
      window.restoreDriver = () => void (prototype.getParameter = getParameter);
      prototype.getParameter = function (key) {
        const UNMASKED_RENDERER_WEBGL = 0x9246;
        return key === UNMASKED_RENDERER_WEBGL ? name : getParameter.call(this, key);
      };
    }, name);
    onTestFinished(() => run(() => restoreDriver()));
  }

  test.each([
    [GPU, "webgl"],
    ["ANGLE (Google, Vulkan 1.3.0 (SwiftShader Device (Subzero)), SwiftShader driver)", "cpu"],
    ["ANGLE (Microsoft, Microsoft Basic Render Driver Direct3D11 vs_5_0 ps_5_0, D3D11)", "cpu"],
  ])("with the driver %s, the default renderer is %s", async (driver, renderer) => {
    await nameDriver(driver);
    await run(
      async () => void (await start(() => h("box", { grow: true, expand: true, bg: "red" }), { renderer: undefined })),
    );
    expect([await run(() => app.renderer), (await screen()).at(50, 50)]).toEqual([renderer, RED]);
  });

  test("twenty apps on a page all draw", async () => {
    await nameDriver(GPU);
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

  test("a lost context goes on on the CPU, and comes back with its state", async () => {
    await nameDriver(GPU);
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

  test("without WebGL it falls back to the CPU, unless WebGL was demanded", async () => {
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
      context.putImageData = (image, x, y, left, top, width = image.width, height = image.height) =>
        log.push(width * height);
      app.frame();
      bg = "blue";
      app.frame();
      return log;
    });
    expect(sizes).toHaveLength(1);
    expect(sizes[0]).toBeLessThan(1000);
  });
}
