import fc from "fast-check";
import { expect, test } from "vitest";
import { randomScene } from "../../core/transform/random-scene.ts";
import { RED, RENDERERS } from "./fixture-page.ts";

export function transformTests(fixture) {
  const { run, frames } = fixture;

  test("as transforms change, each element stays on its box, and the browser hits what the app hits", async () => {
    const result = await run(
      async (scenes) => {
        let [scene, count] = [[], 0];
        const draw = ({ children, ...props }) => h("box", { id: `box${count++}`, ...props }, ...children.map(draw));
        await start(() => ((count = 0), scene.map(draw)));
        const { x: left, y: top } = app.element.getBoundingClientRect();
        const hitAt = (x, y) => {
          app.runtime.pointer.position = { x, y };
          app.runtime.pointer.updateHover();
          return app.runtime.pointer.hovered?.id;
        };
        const [wrong, seen] = [[], new Set()];
        const check = () => {
          app.frame();
          app.mirror.sync();
          for (const element of app.element.querySelectorAll("[data-testid]")) {
            const [box, { x, y, width, height }] = [app.rect(element.dataset.testid), element.getBoundingClientRect()];
            const gaps = [x - left - box.x, y - top - box.y, width - box.width, height - box.height];
            if (gaps.some((gap) => Math.abs(gap) > 0.1)) wrong.push(`${element.dataset.testid} is off by ${gaps}`);
          }
          for (let at = 0; at < 100; at++) {
            const [x, y] = [5 + 15 * (at % 10), 5 + 12 * Math.floor(at / 10)];
            const hit = hitAt(x, y);
            // The browser tests a whole pixel, which at an edge can meet either box.
            const isAtEdge = [-2, 0, 2].some((dx) => [-2, 0, 2].some((dy) => hitAt(x + dx, y + dy) !== hit));
            const found = document.elementFromPoint(left + x, top + y).dataset.testid;
            if (!isAtEdge && found !== hit) wrong.push(`${found} for ${hit} at ${x}, ${y}`);
            seen.add(hit);
          }
        };
        for (scene of scenes) {
          check();
          // Nothing but a transform changes, so nothing is laid out.
          scene[0].children[0].transform = { x: 11, rotate: 0.4, scale: 1.2 };
          check();
        }
        return { wrong: wrong.slice(0, 5), seen: seen.size };
      },
      fc.sample(randomScene, { seed: 2, numRuns: 20 }),
    );
    expect(result.wrong).toEqual([]);
    expect(result.seen).toBeGreaterThan(8);
  });

  test.for(RENDERERS)("a zoomed and turned button is drawn where Playwright clicks it, on %s", async (renderer) => {
    await run(async (renderer) => {
      const button = h("box", { width: 30, height: 10, bg: "red", label: "Go", onClick: () => log.push("go") });
      const transform = { x: 200, y: 20, rotate: Math.PI / 2, scale: 4 };
      await start(() => h("box", { transform, origin: [0, 0] }, button), { renderer });
    }, renderer);
    const button = fixture.page.getByRole("button", { name: "Go" });
    const clip = await button.boundingBox();
    const screen = await fixture.screen(clip);
    expect([clip.width, clip.height, screen.at(0, 0), screen.at(39, 119)]).toEqual([40, 120, RED, RED]);
    await button.click();
    expect(await fixture.log()).toEqual(["go"]);
  });

  test("a drag selects the zoomed text that it passes over", async () => {
    const [from, to] = await run(async () => {
      const words = h("text", {}, "one ", h("span", { id: "word" }, "two"), " three");
      await start(() =>
        h("box", { transform: { x: 40, y: 30, scale: 3 }, origin: [0, 0] }, h("text", {}, "Above"), words),
      );
      const { x, y, width, height } = app.rect("word");
      const outer = app.element.getBoundingClientRect();
      return [x + 1, x + width - 1].map((at) => [outer.x + at, outer.y + y + height / 2]);
    });
    const { mouse } = fixture.page;
    await mouse.move(...from);
    await mouse.down();
    await mouse.move(...to, { steps: 3 });
    await mouse.up();
    expect(await run(() => app.mirror.selectedText())).toBe("two");
  });

  test("the elements in a field with a transform, and those far down a zoomed-out list, are on their boxes", async () => {
    await run(async () => {
      window.zoom = 2;
      const field = { value: "", anchor: 0, caret: 0 };
      const clear = h("box", { id: "clear", label: "Clear", width: 10, height: 10, margin: 5, onClick() {} });
      const rows = Array.from({ length: 300 }, (_, index) =>
        h("box", { pad: [0, 9] }, h("text", { id: `row${index}` }, "Row")),
      );
      await start(() => [
        h("box", { id: "field", label: "Name", field, width: 80, float: [150, 50], transform: { scale: zoom } }, clear),
        h("box", { float: [0, 0], transform: { scale: zoom === 2 ? 1 : 0.03 }, origin: [0, 0] }, rows),
      ]);
      window.zoom = 1.5;
      app.frame();
      app.mirror.sync();
    });
    await frames();
    const gaps = await run(() =>
      ["field", "clear", "row290"].flatMap((id) => {
        const [box, outer] = [app.rect(id), app.element.getBoundingClientRect()];
        const { x, y, width } = document.querySelector(`[data-testid=${id}]`).getBoundingClientRect();
        return [x - outer.x - box.x, y - outer.y - box.y, width - box.width];
      }),
    );
    expect(gaps.filter((gap) => Math.abs(gap) > 0.1)).toEqual([]);
  });
}
