import { expect, test } from "vitest";

export function readingTests(fixture) {
  const { run, frames } = fixture;
  const selected = () => run(() => app.mirror.selectedText());

  async function drag(...points) {
    const { mouse } = fixture.page;
    const origin = await run(() => app.element.getBoundingClientRect().toJSON());
    for (const [index, [x, y]] of points.entries()) {
      await mouse.move(origin.x + x, origin.y + y, { steps: 3 });
      if (index === 0) await mouse.down();
    }
    await mouse.up();
  }

  const startLabels = () =>
    run(async () => {
      const grip = () => (imtsx.dragAction(), "Grip");
      const rows = [
        h("text", {}, "First label"),
        h("text", {}, "Second ", h("span", { weight: "bold" }, "label")),
        h("text", { selectable: false }, "Private"),
        h("box", { onClick() {} }, "Button"),
        h("box", {}, grip),
        "Last",
      ];
      await start(() => h("box", { pad: 10, gap: 10 }, rows));
    });

  test("two stacked labels are selected and copied, joined by a newline", async () => {
    await startLabels();
    await drag([11, 20], [60, 35], [200, 50]);
    await fixture.page.keyboard.press("ControlOrMeta+C");
    expect(await run(() => navigator.clipboard.readText())).toBe("First label\nSecond label");
  });

  test("a selection can start beside the text, skips what is not selectable, and ends with a click", async () => {
    await startLabels();
    await drag([300, 195], [2, 50]);
    expect(await selected()).toBe("Second label\nGrip\nLast");
    await drag([300, 100]);
    expect(await selected()).toBe("");
  });

  test("a drag past the end of a list scrolls it, and the selection follows", async () => {
    await run(async () => {
      const lines = Array.from({ length: 12 }, (_, index) => h("text", {}, `Line ${index}`));
      await start(() => h("box", { scroll: true, height: 60, width: 100 }, lines));
    });
    const { mouse } = fixture.page;
    await fixture.page.getByText("Line 0").hover({ position: { x: 1, y: 10 } });
    await mouse.down();
    await mouse.move(90, 180);
    await expect.poll(selected).toMatch(/^Line 0\n.*\nLine 11$/s);
    await mouse.up();
  });

  test("a double click selects a word", async () => {
    await startLabels();
    await fixture.page.getByText("First label").dblclick({ position: { x: 5, y: 10 } });
    expect(await selected()).toBe("First");
  });

  test("a drag from a widget, or from text that is not selectable, selects nothing", async () => {
    await startLabels();
    for (const y of [80, 110, 140]) {
      await drag([20, y], [20, 20]);
      expect(await run(() => String(getSelection())), `from y ${y}`).toBe("");
    }
  });

  test("the browser has each word where it is drawn, whatever the page's CSS", async () => {
    const offsets = await run(async () => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(`body > div > div div, span { margin: 7px !important; padding: 3px; font: 30px serif !important;
        word-spacing: 9px; text-transform: uppercase !important; display: flex } body > div > div div::before { content: "x" }`);
      document.adoptedStyleSheets = [sheet];
      const word = (id) => h("span", { id }, "waffle");
      await start(() => [
        h("text", { pad: [3, 9] }, "AVATAR Typography 1111 ", word("plain")),
        h(
          "text",
          { width: 150, textAlign: "center" },
          "A text that wraps over lines, up to a ",
          word("wrapped"),
          " or two",
        ),
        h("text", { size: 23, weight: 650, letterSpacing: 1.5, lineHeight: 2 }, "Large and bold ", word("styled")),
        h("text", { features: { tnum: true } }, "111,111 ", h("span", { size: 20 }, "big "), word("mixed")),
        h("text", { dir: "rtl", width: 300 }, "Привет ", word("loaded")),
      ]);
      await app.settle();
      await Promise.all([document.fonts.ready, nextFrames()]);
      const origin = app.element.getBoundingClientRect();
      const offsets = ["plain", "wrapped", "styled", "mixed", "loaded"].map((id) => {
        const [drawn, found] = [app.rect(id), document.querySelector(`[data-testid=${id}]`).getBoundingClientRect()];
        const y = found.y + found.height / 2 - origin.y - drawn.y - drawn.height / 2;
        return { id, x: found.x - origin.x - drawn.x, width: found.width - drawn.width, y };
      });
      document.adoptedStyleSheets = [];
      return offsets;
    });
    const isOff = ({ x, y, width }) => Math.abs(x) > 1 || Math.abs(width) > 1 || Math.abs(y) > 3;
    expect(offsets.filter(isOff)).toEqual([]);
  });

  test("a word that is scrolled out of view is found and scrolled to", async () => {
    await run(async () => {
      const row = (_, index) =>
        h("box", { row: true }, h("text", {}, "Row "), h("text", { id: `${index}` }, index === 250 ? "needle" : "hay"));
      await start(() => h("box", { scroll: true, height: 200 }, Array.from({ length: 300 }, row)));
    });
    expect(await run(() => app.text())).not.toContain("needle");
    // A text fragment goes through the browser's own search, and scrolls as its find bar does.
    await run(() => (location.hash = ":~:text=needle"));
    await expect.poll(() => run(() => app.text())).toContain("needle");
    await frames();
    const [found, drawn] = await Promise.all([fixture.page.getByText("needle").boundingBox(), fixture.middleOf("250")]);
    expect(found.y + found.height / 2).toBeCloseTo(drawn[1], 0);
  });

  test("a link is a real one, and each way of following it navigates once", async () => {
    await run(async () => {
      await start(() => h("text", { pad: 10 }, "Read ", h("span", { href: "#more" }, "more")));
      navigation.onnavigate = (event) => (event.preventDefault(), log.push(new URL(event.destination.url).hash));
      document.oncontextmenu = (event) =>
        log.push(`menu ${event.target.href ? "of a link" : ""} ${event.defaultPrevented}`);
    });
    const link = fixture.page.getByRole("link", { name: "more" });
    await link.click();
    await link.press("Enter");
    await link.evaluate((element) => element.click());
    const opened = fixture.context.waitForEvent("page");
    await link.click({ button: "middle" });
    await (await opened).close();
    await link.click({ button: "right" });
    expect(await fixture.log()).toEqual(["#more", "#more", "#more", "menu of a link false"]);
    await run(() => (navigation.onnavigate = document.oncontextmenu = null));
  });
}
