import { expect, test } from "vitest";

export function longListTests(fixture) {
  const { run, frames } = fixture;

  /** `rows` is the list's data. A row that is `raised` is drawn out of order. */
  const startList = (count, props = {}) =>
    run(
      async ({ count, props }) => {
        window.rows = Array.from({ length: count }, (_, id) => ({ id, note: "" }));
        const row = (item) =>
          h(
            "box",
            { key: item.id, row: true, gap: 4, pad: 2, z: item.raised ? 1 : 0 },
            h("text", { id: `name ${item.id}` }, "Row ", h("span", { weight: "bold" }, item.id)),
            h(imtsx.TextEditor, { label: `Note ${item.id}`, bind: imtsx.ref(item, "note"), width: 40 }),
            h("box", { onClick: () => log.push(item.id) }, `Open ${item.id}`),
          );
        await start(() => h("box", { scroll: true, height: 200, width: 400, animate: false, ...props }, rows.map(row)));
      },
      { count, props },
    );

  test.each([{}, { row: true, wrap: true }])(
    "after any changes a long list is in order, and what shows is where it is drawn: %j",
    async (props) => {
      await startList(150, props);
      const faults = await run(() => {
        let seed = 1;
        let nextId = rows.length;
        const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
        const changes = [
          () =>
            rows.splice(
              below(rows.length),
              0,
              ...Array.from({ length: below(60) }, () => ({ id: nextId++, note: "" })),
            ),
          () => rows.splice(below(rows.length), Math.min(below(60), rows.length - 20)),
          () => rows.splice(below(rows.length), 0, ...rows.splice(below(rows.length), 3)),
          () => (rows[below(rows.length)].raised ^= true),
          () => app.send({ type: "wheel", x: 9, y: 9, dx: 0, dy: below(4000) - 2000 }),
          () => rows.reverse(),
        ];
        const faults = [];
        for (let step = 0; step < 40; step++) {
          changes[below(changes.length)]();
          app.frame(500);
          app.frame(500);
          const names = [...document.querySelectorAll("[data-testid^=name]")];
          if (String(names.map((name) => name.textContent)) !== String(rows.map(({ id }) => `Row ${id}`)))
            faults.push(`order at ${step}`);
          const origin = app.element.getBoundingClientRect();
          for (const name of names) {
            const drawn = app.rect(name.dataset.testid);
            if (drawn.y < -drawn.height || drawn.y > 200) continue;
            const { x, y, width } = name.getBoundingClientRect();
            const offsets = [x - origin.x - drawn.x, y - origin.y - drawn.y, width - drawn.width];
            if (offsets.some((offset) => Math.abs(offset) > 1)) faults.push(`${name.textContent} at ${step}`);
          }
        }
        return faults;
      });
      expect(faults).toEqual([]);
    },
  );

  test("a far row is found by its role, and can be clicked and typed in", async () => {
    await startList(400);
    await fixture.page.getByRole("button", { name: "Open 350" }).click();
    await fixture.page.getByRole("textbox", { name: "Note 200" }).click();
    await fixture.page.keyboard.type("hi");
    expect([await fixture.log(), await run(() => rows[200].note)]).toEqual([[350], "hi"]);
  });

  test("a search finds far words that run across a span", async () => {
    await startList(400);
    await run(() => (location.hash = ":~:text=Row%20333"));
    await expect.poll(() => run(() => app.text())).toContain("Row 333");
  });

  test.each(["even", "uneven"])("far rows stand where they are drawn, also once they are %s", async (last) => {
    const offsets = await run(async (last) => {
      let isEven = last !== "even";
      const row = (_, index) =>
        h("box", { id: `${index}`, height: isEven || index % 16 < 8 ? 20 : 90 }, h("text", {}, `Row ${index}`));
      await start(() => h("box", { scroll: true, height: 200, gap: 4 }, Array.from({ length: 400 }, row)));
      isEven = !isEven;
      app.frame();
      const { y } = app.element.getBoundingClientRect();
      return ["200", "217", "399"].map(
        (id) => document.querySelector(`[data-testid="${id}"] > *`).getBoundingClientRect().y - y - app.rect(id).y,
      );
    }, last);
    expect(offsets.filter((offset) => !(Math.abs(offset) <= 4))).toEqual([]);
  });

  test("a swap of a near row and a far one moves those two alone", async () => {
    await startList(400);
    const moved = await run(() => {
      const watcher = new MutationObserver(() => {});
      watcher.observe(app.element, { childList: true, subtree: true });
      [rows[1], rows[390]] = [rows[390], rows[1]];
      app.frame();
      return watcher.takeRecords().flatMap(({ addedNodes }) => [...addedNodes].map((node) => node.textContent));
    });
    expect(moved).toEqual(["Row 390Open 390", "Row 1Open 1"]);
  });

  test("rows that come and go leave the focused element where it is", async () => {
    await startList(150);
    await fixture.page.getByRole("textbox", { name: "Note 2", exact: true }).click();
    await run(() => {
      const watcher = new MutationObserver((records) => {
        const field = document.querySelector("[aria-label='Note 2']");
        if (records.some(({ removedNodes }) => [...removedNodes].some((node) => node.contains(field))))
          log.push("moved");
      });
      watcher.observe(app.element, { childList: true, subtree: true });
      for (const [at, gone] of [
        [0, 0],
        [2, 0],
        [0, 2],
        [10, 100],
      ]) {
        rows.splice(at, gone, { id: `new ${at} ${gone}`, note: "" });
        app.frame();
      }
    });
    await frames();
    expect([await fixture.log(), await run(() => document.activeElement.ariaLabel)]).toEqual([[], "Note 2"]);
  });

  test("a scroller in a far row keeps its offset as the row comes near", async () => {
    const offset = await run(async () => {
      let target = "start";
      const row = (_, index) =>
        h(
          "box",
          {},
          h("box", { id: `${index}`, scroll: true, height: 30, stickToEnd: true }, h("box", { height: 100 }, "Tall")),
        );
      await start(() => {
        imtsx.scrollIntoView(target === "start" ? "0" : "300");
        return h("box", { scroll: true, height: 200 }, Array.from({ length: 400 }, row));
      });
      target = "end";
      app.frame();
      await app.settle();
      return document.querySelector("[data-testid='300']").scrollTop;
    });
    expect(offset).toBe(70);
  });

  test("a selection takes in far rows", async () => {
    await startList(400);
    await run(() => getSelection().selectAllChildren(app.mirror.root));
    expect((await run(() => app.mirror.selectedText())).split("\n")).toHaveLength(400);
  });
}
