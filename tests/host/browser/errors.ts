import { expect, test } from "vitest";
import { BLUE } from "./fixture-page.ts";

export function errorTests(fixture) {
  const { run, screen, frames } = fixture;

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
        [view, document.body, { signal: new AbortController() }],
        [7, document.body],
      ];
      const messages = await Promise.all(calls.map((call) => imtsx.mount(...call).catch((error) => error.message)));
      return [...messages, document.body.childElementCount];
    });
    expect(messages).toEqual(
      [/needs an element.*not null/, /its own canvas/, /not "gpu"/, /The signal is/, /A view is.*not 7/]
        .map((pattern) => expect.stringMatching(pattern))
        .concat(0),
    );
  });

  test("a draw callback that throws is shown over the last picture, and a dispose function warns", async () => {
    await run(async () => {
      const fail = (what) => {
        throw new Error(what);
      };
      function Chart() {
        imtsx.use("state", Object, () => fail("from dispose"));
        const draw = (g) => (window.isBroken ? fail("from draw") : g.rect(0, 0, 99, 99, { fill: "blue" }));
        return h("canvas", { width: 99, height: 99, draw });
      }
      await start(Chart, { onError() {}, onWarning: (message) => log.push(message) });
      await nextFrames(2, (window.isBroken = true), imtsx.requestFrame());
    });
    expect(await fixture.page.getByRole("alert").textContent()).toBe("Error: from draw\n  in Chart > canvas");
    expect((await screen()).at(50, 50)).toEqual(BLUE);
    expect(await run(() => (app.dispose(), (window.isBroken = false), [log, app.element.isConnected]))).toEqual([
      [expect.stringContaining("from dispose")],
      false,
    ]);
  });
}
