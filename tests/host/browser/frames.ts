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
