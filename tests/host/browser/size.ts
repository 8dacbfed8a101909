import { decode } from "fast-png";
import { expect, test } from "vitest";
import { RED, RENDERERS, VIEWPORT } from "./fixture-page.ts";

export function sizeTests(fixture) {
  const { run, screen } = fixture;
  const setRatio = async (deviceScaleFactor) => {
    await fixture.devtools.send("Emulation.setDeviceMetricsOverride", {
      ...VIEWPORT,
      deviceScaleFactor,
      mobile: false,
    });
    // Under emulation, media queries see a new ratio only when something else makes them look.
    await fixture.page.emulateMedia({ contrast: deviceScaleFactor === 1 ? "no-preference" : "more" });
  };

  test("in the body it fills the window, with no gap or scrollbar, and follows it", async () => {
    await run(
      async () =>
        void (await start(() => h("box", { id: "all", grow: true, expand: true, bg: "red" }), {}, document.body)),
    );
    const picture = await screen();
    expect([picture.at(0, 0), picture.at(599, 399)]).toEqual([RED, RED]);
    await fixture.page.setViewportSize({ width: 500, height: 300 });
    await expect.poll(() => run(() => app.rect("all").width)).toBe(500);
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

  test("a pixel ratio of 1.5 gives 600 sharp pixels for 400, and clicks land", async () => {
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

  test("a container with no size gives a stable, visible one", async () => {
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

  test("a container past a limit shows the error, and the app comes back with its size", async () => {
    const shown = await run(async () => {
      await start(() => h("box", { grow: true, expand: true, bg: "red" }), { onError() {} });
      const shownAt = async ([width, height]) => {
        Object.assign(app.element.parentElement.style, { width: `${width}px`, height: `${height}px` });
        await nextFrames();
        const pixel = app.element.firstChild.getContext("2d").getImageData(0, height - 1, 1, 1);
        return app.element.textContent || [...pixel.data.slice(0, 3)];
      };
      for (const size of [
        [10_001, 10_000],
        [400, 200],
        [10, 32_768],
        [10, 32_767],
      ])
        log.push(await shownAt(size));
      return log;
    });
    expect(shown).toEqual([expect.stringContaining("100 megapixels"), RED, expect.stringContaining("32,767"), RED]);
  });
}
