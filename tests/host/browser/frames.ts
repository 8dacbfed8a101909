import { expect, test } from "vitest";

export function frameTests(fixture) {
  const { run } = fixture;

  test("an idle app runs no frames, and a focused field about two a second", async () => {
    await fixture.page.mouse.move(590, 390);
    const idle = await run(async () => {
      await start(greeter());
      await nextFrames(3);
      const before = app.stats.frames;
      await nextFrames(10);
      return [app.stats.frames - before, app.runtime.scheduler.delay];
    });
    expect(idle).toEqual([0, Infinity]);
    await fixture.page.getByRole("textbox").focus();
    const threeBlinks = await run(async () => {
      await app.settle();
      const [before, startTime] = [app.stats.frames, performance.now()];
      while (app.stats.frames < before + 3) await nextFrames(1);
      return performance.now() - startTime;
    });
    // A slow machine can only make it longer. The tests of fields hold the exact rate, on a clock of their own.
    expect(threeBlinks).toBeGreaterThan(900);
  });

  test("the view runs three times for a letter or a click, and not for a move that it doesn't ask about", async () => {
    const { mouse, keyboard } = fixture.page;
    await run(async () => {
      const [name, store] = [{ value: "" }, { clicks: 0 }];
      // As a store that batches its changes does.
      const count = () => queueMicrotask(() => store.clicks++);
      await start(() => [
        h("box", { width: 100, height: 40, hover: { bg: "red" }, onClick: count }, `${store.clicks} clicks`),
        h(imtsx.TextInput, { label: "Name", bind: name }),
      ]);
    });
    const passesOf = async (act) => {
      // The caret's blink would add a pass.
      const read = () =>
        run(async () => (app.setEnvironment({ caretBlinks: false }), await app.settle(), app.stats.passes));
      const before = await read();
      await act();
      return (await run(async () => (await nextFrames(3), app.stats.passes))) - before;
    };
    const { x, y } = await fixture.page.getByText("0 clicks").boundingBox();
    expect(await passesOf(() => mouse.move(x + 5, y + 5, { steps: 5 }))).toBe(0);
    expect(await passesOf(() => mouse.click(x + 5, y + 5, { delay: 40 }))).toBe(3);
    expect(await run(() => app.text()[0])).toBe("1 clicks");
    await fixture.page.getByRole("textbox").click();
    await keyboard.press("a", { delay: 600 });
    for (const delay of [0, 40]) expect(await passesOf(() => keyboard.press("b", { delay }))).toBe(3);
    expect(await run(() => app.text().at(-1))).toBe("abb");
  });

  test.each([
    ["nobody", "a", 0],
    ["the view", "a", 1],
    ["a drawing", "a", 1],
    ["a pressed look", "Space", 1],
  ])("a key's release that %s watches: %s takes %i frames", async (watcher, key, frames) => {
    await run(async (watcher) => {
      const held = () => imtsx.input().keys.size;
      await start(() =>
        h(
          "box",
          { role: "button", animate: false, active: { bg: "red" }, onClick() {} },
          watcher === "the view" ? `${held()} keys` : "Keys",
          watcher === "a drawing" && h("canvas", { width: 9, height: 9, draw: () => void held() }),
        ),
      );
    }, watcher);
    await fixture.page.getByRole("button").focus();
    await fixture.page.keyboard.down(key);
    const count = () => run(async () => (await nextFrames(3), app.stats.frames));
    const before = await count();
    await fixture.page.keyboard.up(key);
    expect((await count()) - before).toBe(frames);
  });

  test("requestFrame works from outside a frame, at once or later, and idle time is no part of dt", async () => {
    const dtAfter = (delay) =>
      run(async (delay) => {
        log.length = 0;
        imtsx.requestFrame(delay);
        while (log.length === 0) await nextFrames(1);
        return log[0];
      }, delay);
    await run(async () => {
      await start(() => void log.push(imtsx.input().dt));
      await new Promise((resolve) => setTimeout(resolve, 150));
    });
    expect(await dtAfter(0)).toBeLessThanOrEqual(100);
    expect(await dtAfter(200)).toBeGreaterThan(100);
  });

  test("the dark and reduced-motion preferences reach the view", async () => {
    await run(async () => void (await start(() => `${imtsx.environment().dark} ${imtsx.environment().reducedMotion}`)));
    expect(await run(() => app.text())).toEqual(["false false"]);
    await fixture.page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
    await expect.poll(() => run(() => app.text())).toEqual(["true true"]);
    await fixture.page.emulateMedia({ colorScheme: "light", reducedMotion: "no-preference" });
  });
}
