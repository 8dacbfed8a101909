import axe from "axe-core";
import fc from "fast-check";
import { expect, test } from "vitest";

export function operatingTests(fixture) {
  const { run, frames } = fixture;

  test.for(["the page", "a shadow root"])("Playwright drives the example by role, in %s", async (place) => {
    await run(async (isShadow) => {
      const host = add("div", { width: "400px", height: "200px" });
      await start(greeter(), {}, isShadow ? host.attachShadow({ mode: "open" }) : host);
    }, place !== "the page");
    const { page } = fixture;
    await page.getByRole("textbox", { name: "Name" }).fill("Ada");
    await page.getByRole("button", { name: "Greet" }).click();
    await page.getByRole("switch", { name: "Tinted" }).uncheck();
    expect(await page.getByText("Hello, Ada!").isVisible()).toBe(true);
    expect(await run(() => app.text())).toContain("Hello, Ada!");
  });

  test("axe finds no violation on a form, which can be filled in by keyboard alone", async () => {
    await run(async () => {
      const { Button, NumberInput, PasswordInput, TextArea, TextInput, Toggle, ref } = imtsx;
      const form = { name: "", password: "", age: 0, notes: "", news: false };
      const fields = () => [
        h(TextInput, { label: "Name", autocomplete: "name", required: true, bind: ref(form, "name") }),
        h(PasswordInput, { label: "Password", bind: ref(form, "password") }),
        h(NumberInput, { label: "Age", bind: ref(form, "age") }),
        h(TextArea, { label: "Notes", bind: ref(form, "notes") }),
        h(Toggle, { label: "News", bind: ref(form, "news") }),
        h("box", { scroll: true, height: 30, role: "region", label: "Terms" }, "One\nTwo\nThree"),
        h("text", { href: "/help" }, "Help"),
        h(Button, { disabled: true }, "Undo"),
        h(Button, { onClick: () => log.push({ ...form }) }, "Send"),
      ];
      const title = h("text", { role: "heading", level: 1 }, "Sign up");
      await start(
        () => h("box", { role: "main" }, title, h("box", { role: "form", label: "Sign up" }, fields())),
        {},
        document.body,
      );
    });
    await run(axe.source);
    const { violations, passes } = await run(() => window.axe.run());
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
    expect(passes.map(({ id }) => id)).toEqual(expect.arrayContaining(["label", "aria-command-name", "region"]));

    const { keyboard } = fixture.page;
    const keysFor = {
      Name: "Ada",
      Password: "secret",
      Age: "36",
      Notes: "a\nb",
      News: " ",
      Terms: "",
      Help: "",
      Send: "\n",
    };
    const visited = [];
    while (!visited.includes("Send") && visited.length < 15) {
      await keyboard.press("Tab");
      visited.push(await run(() => document.activeElement.ariaLabel ?? document.activeElement.textContent));
      await keyboard.type(keysFor[visited.at(-1)] ?? "");
    }
    expect(visited.filter((name) => name in keysFor)).toEqual(Object.keys(keysFor));
    expect(await fixture.log()).toEqual([{ name: "Ada", password: "secret", age: 36, notes: "a\nb", news: true }]);
  });

  test("the browser and the app agree on what is at each point", async () => {
    const result = await run(async () => {
      let count = 0;
      const pad = (props, ...children) =>
        h("box", { id: `box${count++}`, width: 60, height: 40, ...props }, ...children);
      const scene = [
        h(
          "box",
          { row: true },
          pad({ z: 2 }),
          pad({ margin: [0, 0, 0, -30] }),
          pad({ z: -1, margin: [10, 0, 0, -20] }),
        ),
        h(
          "box",
          { clip: true, width: 80, height: 30, radius: 15 },
          pad({ width: 200 }, pad({ layer: true, float: [150, 20] })),
        ),
        pad({ float: [40, 20], clickThrough: true, width: 100 }, pad({ clickThrough: false, width: 20 })),
        h("box", { float: [160, 0] }, pad({ z: 900, height: 100 })),
        pad(
          { id: "list", scroll: true, scrollbars: false, height: 90 },
          h("box", {}, pad({ sticky: true, z: 1, height: 20 }), pad({}), pad({}), pad({})),
        ),
        pad(
          { float: [250, 100], dir: "rtl", id: "rtl", scroll: true, scrollbars: false, row: true, width: 100 },
          pad({}),
          pad({}),
          pad({}),
        ),
      ];
      await start(() => scene);
      const { x: left, y: top } = app.element.getBoundingClientRect();
      app.send({ type: "wheel", x: 10, y: 130, dx: 0, dy: 33 }, { type: "wheel", x: 300, y: 110, dx: -45, dy: 0 });
      await app.settle();
      const points = Array.from({ length: 36 * 18 }, (_, at) => [(at % 36) * 10 + 2, Math.floor(at / 36) * 10 + 2]);
      const answers = points.map(([x, y]) => {
        app.runtime.pointer.position = { x, y };
        app.runtime.pointer.updateHover();
        return {
          x,
          y,
          app: app.runtime.pointer.hovered?.id,
          page: document.elementFromPoint(left + x, top + y).dataset.testid,
        };
      });
      return {
        wrong: answers.filter(({ app, page }) => app !== page),
        seen: new Set(answers.map(({ app }) => app)).size,
      };
    });
    expect(result.wrong).toEqual([]);
    expect(result.seen).toBeGreaterThan(12);
  });

  test("through any changes of layout, each element stays on its box", async () => {
    const looks = [
      {},
      { row: true },
      { pad: 7 },
      { height: 50, scroll: true },
      { grow: true, expand: true },
      { height: "50%" },
    ];
    looks.push(
      { mainAlign: "end", height: 90 },
      { float: [9, 9] },
      { layer: true, float: [30, 5] },
      { sticky: true },
      { dir: "rtl" },
    );
    const change = fc.record({
      at: fc.nat(14),
      look: fc.constantFrom(...looks),
      hasId: fc.boolean(),
      words: fc.nat(9),
    });
    const misplaced = await run(
      async (changes) => {
        const state = [];
        const draw = (at) => {
          const { look, hasId, words = 1 } = state[at] ?? {};
          const content =
            at < 7 ? [draw(2 * at + 1), draw(2 * at + 2)] : [h("text", { id: `text${at}` }, "word ".repeat(words))];
          return h(
            "box",
            { ...look, id: hasId ? `box${at}` : undefined },
            () => imtsx.scrollTo({ y: words * 5 }),
            ...content,
          );
        };
        await start(() => draw(0));
        const origin = app.element.getBoundingClientRect();
        return changes.flatMap((change, step) => {
          state[change.at] = change;
          app.frame();
          app.mirror.sync();
          return [...app.element.querySelectorAll("[data-testid]")].flatMap((element) => {
            const [box, { x, y, width, height }] = [app.rect(element.dataset.testid), element.getBoundingClientRect()];
            const gaps = [x - origin.x - box.x, y - origin.y - box.y, width - box.width, height - box.height];
            return gaps.some((gap) => Math.abs(gap) > 1) ? `${element.dataset.testid} at step ${step}: ${gaps}` : [];
          });
        });
      },
      fc.sample(change, { seed: 1, numRuns: 400 }),
    );
    expect(misplaced.slice(0, 5)).toEqual([]);
  });

  test("Playwright scrolls to a button far down a list", async () => {
    await run(async () => {
      const row = (_, index) =>
        h("box", { row: true }, "Row", h(imtsx.Button, { onClick: () => log.push(index) }, `Open ${index}`));
      await start(() => h("box", { scroll: true, height: 200, width: 300 }, Array.from({ length: 200 }, row)));
    });
    await fixture.page.getByRole("button", { name: "Open 150" }).click();
    expect(await fixture.log()).toEqual([150]);

    // With no frame between the scroll and the press.
    await fixture.page.getByRole("button", { name: "Open 20" }).evaluate((button) => {
      button.scrollIntoView();
      const { x, y } = button.getBoundingClientRect();
      const init = { clientX: x + 9, clientY: y + 9, bubbles: true };
      for (const type of ["pointerdown", "pointerup"]) button.dispatchEvent(new PointerEvent(type, init));
    });
    expect(await fixture.log()).toEqual([150, 20]);
  });

  test("an element stays in place two billion pixels down", async () => {
    await run(async () => {
      const far = h(
        "box",
        { role: "list", width: 100, height: 2e9 },
        h("text", { id: "far", float: [0, 1.5e9] }, "Far"),
      );
      await start(() => h("box", { scroll: true, height: 200 }, () => imtsx.scrollTo({ y: 1.5e9 - 41 }), far));
    });
    await frames();
    const { y, height } = await fixture.page.getByText("Far").boundingBox();
    expect(y + height / 2).toBe((await fixture.middleOf("far"))[1]);
  });

  test("a modal box hides the rest from screen readers, and gives the focus back", async () => {
    await run(async () => {
      let isOpen = false;
      const toggle = (label) => h(imtsx.Button, { onClick: () => (isOpen = !isOpen) }, label);
      const dialog = { layer: true, role: "dialog", label: "Sure?", modal: true, trapFocus: true, float: [100, 50] };
      await start(() => [toggle("Open"), isOpen && h("box", dialog, toggle("Close"))]);
    });
    const buttons = async () => {
      await frames();
      const { nodes } = await fixture.devtools.send("Accessibility.getFullAXTree");
      const isFocused = ({ properties }) => properties.some(({ name }) => name === "focused");
      return nodes.filter(({ role }) => role?.value === "button").map((node) => [node.name.value, isFocused(node)]);
    };
    await fixture.page.getByRole("button", { name: "Open" }).click();
    expect(await buttons()).toEqual([["Close", true]]);
    await fixture.page.keyboard.press("Enter");
    expect(await buttons()).toEqual([["Open", true]]);
  });
}
