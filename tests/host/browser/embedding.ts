import { expect, test } from "vitest";
import { formHelpers } from "./form.ts";

export function embeddingTests(fixture) {
  const { run, frames, click, log } = fixture;
  const { press, type, focused } = formHelpers(fixture);

  /** An app with a field that has `autoFocus`, in a box that is there while `state.box` has its props. */
  const startField = (box = {}) =>
    run(async (box) => {
      const { Button, TextInput, ref } = imtsx;
      window.state = { box, text: "" };
      await start(() => [
        h(Button, { id: "open", keepFocus: true, onClick: () => (state.box = {}) }, "Open"),
        state.box && h("box", state.box, h(TextInput, { id: "own", bind: ref(state, "text"), autoFocus: true })),
        `focus ${imtsx.hasFocus("own")}`,
      ]);
    }, box);
  const setBox = (box) => run((box) => nextFrames(2, (state.box = box), imtsx.requestFrame()), box);
  const focusPage = (tag) => run((tag) => Object.assign(add(tag), { title: "page" }).focus(), tag);

  test("autoFocus takes the focus from a button of the page", async () => {
    await focusPage("button");
    await startField();
    expect(await focused()).toBe("own");
  });

  test("neither autoFocus nor a trap takes the focus from a field of the page, but a click does", async () => {
    await focusPage("input");
    await type("a");
    await startField();
    await type("b");
    for (const box of [null, { layer: true, trapFocus: true }, null]) await setBox(box).then(() => type("c"));
    await setBox({});
    expect(await run(() => [document.activeElement.value, app.text().at(-1)])).toEqual(["abccc", "focus false"]);
    await setBox(null);
    await click("open");
    expect(await focused()).toBe("own");
  });

  test("a dialog that closes does not take the focus back from a field of the page", async () => {
    await startField(null);
    await fixture.page.getByRole("button").focus();
    await setBox({ layer: true, trapFocus: true });
    expect(await focused()).toBe("own");
    await focusPage("textarea");
    await setBox(null);
    expect(await focused()).toBe("page");
  });

  test("focus() does take it from a field of the page", async () => {
    await focusPage("input");
    await run(async () => void (await start(() => h("box", { id: "own", focusable: true }, () => imtsx.focus()))));
    expect(await focused()).toBe("own");
  });

  test("an app in a frame leaves the focus in the page around it, until it is clicked", async () => {
    await focusPage("input");
    await run(async () => {
      const frame = Object.assign(add("iframe"), { src: "/" });
      await new Promise((resolve) => (frame.onload = resolve));
      const { imtsx, h, start } = frame.contentWindow;
      const field = () => h(imtsx.TextInput, { value: "", onChange: (text) => log.push(text), autoFocus: true });
      await start(field);
    });
    await type("a");
    expect(await run(() => [document.activeElement.value, log])).toEqual(["a", []]);
    await fixture.page.frameLocator("iframe").getByRole("textbox").click();
    await type("b");
    expect(await log()).toEqual(["b"]);
  });

  test("the page scrolls to the focus and the caret that keys move, and stays for other keys", async () => {
    await run(async () => {
      const { Button, TextArea } = imtsx;
      const view = () => [
        () => void imtsx.shortcut("Mod+S"),
        h(Button, { id: "top", autoFocus: true }, "Top"),
        h(Button, { id: "far", margin: [500, 0, 0, 0] }, "Far"),
        h(TextArea, { id: "area", value: "line\n".repeat(39), onChange() {}, rows: 40 }),
      ];
      await start(view, {}, add("div", { width: "200px", height: "1400px" }));
    });
    const place = () => run(() => document.activeElement.getBoundingClientRect().toJSON());
    await press("Tab");
    expect((await place()).bottom).toBeCloseTo(392, -0.5);
    await press("Tab", "Control+End");
    expect((await place()).bottom).toBeCloseTo(400, -1.3);
    await press("Control+Home");
    expect((await place()).top).toBeCloseTo(0, -1.3);
    await run(() => scrollTo(0, 0));
    await press("Control+s");
    expect(await run(() => scrollY)).toBe(0);
  });

  test("under React's StrictMode one app is mounted, takes keys, and leaves with its component", async () => {
    await run(async () => {
      const { renderInReact } = await importReactPage();
      window.root = renderInReact(add("div"), greeter());
    });
    await expect.poll(log).toEqual(["effect", "effect", "app"]);
    await click("name");
    await type("Ada");
    await click("greet");
    await frames();
    expect(await run(() => [app.text()[0], document.querySelectorAll("canvas").length])).toEqual(["Hello, Ada!", 1]);
    await run(() => root.unmount());
    expect(await run(() => [document.fonts.size, app.stats.wasmObjects, app.element.isConnected])).toEqual([
      0,
      0,
      false,
    ]);
  });

  test("imtsx/graphics reads a WOFF2 under the strict policy", async () => {
    const result = await run(async () => {
      const { loadDefaultFont } = await importGraphics();
      const font = await loadDefaultFont();
      return [font.family, font.face({ size: 20 }).bounds("g").width > 5];
    });
    expect(result).toEqual(["Inter", true]);
  });
}
