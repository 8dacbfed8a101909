import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { swipe } from "../../support/devtools-input.ts";

export function pointerTests(fixture) {
  const { run, frames, click, middleOf, log } = fixture;

  /** A list 100 high beside a box that can't scroll, in a page that can. */
  const startList = () =>
    run(async () => {
      const list = h(
        "box",
        { id: "list", scroll: "y", width: 150, height: 100, size: 16, lineHeight: 1.25 },
        h("box", { id: "content", width: 100, height: 1000 }),
      );
      const slider = h("box", { id: "slider", width: 100, height: 100 }, () => {
        const drag = imtsx.dragAction();
        if (drag && drag.phase !== "move") log.push([drag.phase, Math.round(drag.dx), Math.round(drag.dy)]);
      });
      await start(() => h("box", { row: true }, list, h("box", { id: "still", width: 100, height: 190 }), slider));
      add("div", { height: "2000px" });
    });
  const offsets = async () => {
    await frames();
    return run(() => ({ list: 0 - Math.round(app.rect("content").y), page: scrollY }));
  };

  test("a click runs its handler inside the DOM's event, once", async () => {
    await run(
      async () => void (await start(() => h(imtsx.Button, { id: "b", onClick: () => log.push(event.type) }, "Go"))),
    );
    await click("b", { clickCount: 2 });
    await frames();
    expect(await log()).toEqual(["pointerup", "pointerup"]);
  });

  test.each([
    ["middle", 1],
    ["right", 2],
  ])("a drag with the %s button is the app's alone, also from a link or a selectable text", async (name, button) => {
    await run(async (button) => {
      const follow = () => {
        const drag = imtsx.dragAction({ button });
        if (drag && drag.phase !== "move") log.push([drag.phase, Math.round(drag.dx)]);
      };
      const parts = [
        h("text", { id: "words", selectable: true }, "Words"),
        h("text", { id: "link", href: "#a" }, "Link"),
      ];
      await start(() => [h("box", { pad: 10 }, ...parts, follow), h("box", { id: "other", width: 50, height: 50 })]);
      window.allowed = [];
      for (const type of ["mousedown", "mouseup", "auxclick", "contextmenu"])
        app.element.addEventListener(type, (event) => event.defaultPrevented || allowed.push(type));
    }, button);
    const { mouse } = fixture.page;
    const dragFrom = async (id, distance) => {
      const [x, y] = await middleOf(id);
      await mouse.move(x, y);
      await mouse.down({ button: name });
      await mouse.move(x + distance, y, { steps: 3 });
      await mouse.up({ button: name });
      return run(() => [log.splice(0).flat(), allowed.splice(0)]);
    };
    expect(await dragFrom("words", 500)).toEqual([["start", 0, "end", 500], []]);
    expect(await dragFrom("link", 2)).toEqual([["start", 0, "end", 2], []]);
    expect(await dragFrom("other", 2)).toEqual([
      [],
      expect.arrayContaining([button === 1 ? "mousedown" : "contextmenu"]),
    ]);
  });

  test("moves wait for the next frame, and share a pass", async () => {
    const [during, motions] = await run(async () => {
      await start(() => void (imtsx.input().motion.x && log.push(imtsx.input().motion.x)));
      const { passes } = app.stats;
      for (let x = 20; x <= 120; x++)
        app.element.dispatchEvent(new PointerEvent("pointermove", { clientX: x, clientY: 50 }));
      const during = app.stats.passes - passes;
      await nextFrames();
      return [during, log];
    });
    expect(during).toBe(0);
    expect(motions).toHaveLength(1);
  });

  test("clicks and keys work in a shadow root, in a scaled parent, in a scrolled page", async () => {
    await run(async () => {
      add("div", { height: "1000px" });
      const parent = add("div", {
        width: "400px",
        height: "200px",
        transform: "scale(0.5)",
        transformOrigin: "30% 70%",
      });
      add("div", { height: "1000px" });
      await start(greeter(), {}, parent.attachShadow({ mode: "closed" }));
      scrollTo(0, 900);
    });
    await click("name");
    await fixture.page.keyboard.type("Ada");
    await click("greet");
    expect(await run(() => [app.text()[0], app.element.firstChild.width, scrollY])).toEqual(["Hello, Ada!", 400, 900]);
  });

  test("a wheel delta of 3 is 3 pixels, lines or pages", async () => {
    await startList();
    const moves = [];
    for (const deltaMode of [0, 1, 2]) {
      const { list } = await offsets();
      await run(
        (deltaMode) =>
          app.element.dispatchEvent(new WheelEvent("wheel", { clientX: 50, clientY: 50, deltaY: 3, deltaMode })),
        deltaMode,
      );
      await run(() => app.settle());
      moves.push((await offsets()).list - list);
    }
    expect(moves).toEqual([3, 60, 300]);
  });

  test("the wheel moves a list, and the page where nothing can scroll", async () => {
    const { mouse } = fixture.page;
    await startList();
    await mouse.move(...(await middleOf("list")));
    await mouse.wheel(0, 40);
    await expect.poll(offsets).toEqual({ list: 40, page: 0 });
    await mouse.move(...(await middleOf("still")));
    await mouse.wheel(0, 30);
    await expect.poll(offsets).toEqual({ list: 40, page: 30 });
  });

  test("a finger moves a list, drags a box, and moves the page where nothing can scroll", async () => {
    await startList();
    await frames();
    await swipe(fixture.devtools, [50, 90], [0, -60]);
    expect(await offsets()).toEqual({ list: 60, page: 0 });
    await swipe(fixture.devtools, [300, 90], [0, -60]);
    expect(await log()).toEqual([
      ["start", 0, 0],
      ["end", 0, -60],
    ]);
    expect(await offsets()).toEqual({ list: 60, page: 0 });
    await swipe(fixture.devtools, [200, 180], [0, -90]);
    const { list, page } = await offsets();
    expect([list, page > 30]).toEqual([60, true]);
  });

  test("a drag that leaves its box and the canvas stays with its box", async () => {
    const { mouse } = fixture.page;
    await startList();
    const [x, y] = await middleOf("slider");
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + 250, y + 300, { steps: 3 });
    await mouse.up();
    expect(await log()).toEqual([
      ["start", 0, 0],
      ["end", 250, 300],
    ]);
  });

  test("a list under a popup stays still", async () => {
    await run(async () => {
      const list = h(
        "box",
        { scroll: "y", width: 150, height: 100 },
        h("box", { id: "content", width: 100, height: 1000 }),
      );
      await start(() => [list, h("box", { id: "popup", float: [20, 20], width: 80, height: 60, bg: "red" })]);
    });
    await fixture.page.mouse.move(...(await middleOf("popup")));
    await fixture.page.mouse.wheel(0, 40);
    await frames();
    expect((await offsets()).list).toBe(0);
    await fixture.page.mouse.move(12, 12);
    await fixture.page.mouse.wheel(0, 40);
    await expect.poll(async () => (await offsets()).list).toBe(40);
  });

  test("a second button that goes down during a press is seen, and so is a pen", async () => {
    const { mouse } = fixture.page;
    await run(async () => {
      await start(() => {
        const { press, release, pointer } = imtsx.input();
        if (press) log.push(`${pointer.kind} down ${press.button}`);
        if (release) log.push(`up ${release.button}`);
        if (press && pointer.kind === "pen") log.push(pointer.pressure);
      });
    });
    await mouse.move(50, 50);
    for (const [action, button] of [
      ["down", "left"],
      ["down", "middle"],
      ["up", "left"],
      ["up", "middle"],
    ])
      await mouse[action]({ button });
    for (const type of ["mousePressed", "mouseReleased"]) {
      await fixture.devtools.send("Input.dispatchMouseEvent", {
        type,
        x: 50,
        y: 50,
        button: "left",
        clickCount: 1,
        pointerType: "pen",
        force: 0.25,
      });
    }
    expect(await log()).toEqual(["mouse down 0", "mouse down 1", "up 0", "up 1", "pen down 0", 0.25, "up 0"]);
  });

  test("the cursor is that of the hovered box", async () => {
    await run(async () => void (await start(() => h("box", { id: "b", width: 50, height: 50, cursor: "grab" }))));
    const cursorAt = async (x, y) => {
      await fixture.page.mouse.move(x, y);
      await frames();
      return run(([x, y]) => getComputedStyle(document.elementFromPoint(x, y)).cursor, [x, y]);
    };
    expect([await cursorAt(30, 30), await cursorAt(200, 30)]).toEqual(["grab", "auto"]);
  });

  test("the browser's menu opens on fields and text, and not where the app uses the secondary button", async () => {
    await run(async () => {
      await start(() => [
        h("box", { id: "own", width: 50, height: 30 }, () => void imtsx.isClicked(2)),
        h(imtsx.TextInput, { id: "field", label: "Name", value: "Ada", onChange() {} }),
        h("text", { id: "words" }, "Some words"),
        () => void (window.held = imtsx.input().buttons.size),
      ]);
      document.body.oncontextmenu = (event) => {
        log.push(event.defaultPrevented ? "app" : event.target.localName);
        event.preventDefault();
      };
    });
    for (const id of ["own", "field", "words"]) await click(id, { button: "right" });
    expect(await run(() => ((document.body.oncontextmenu = null), [log, held]))).toEqual([["app", "input", "div"], 0]);
  });

  test("dragging over labels selects them, and a press on a button clears that", async () => {
    const { mouse, keyboard } = fixture.page;
    await run(async () => {
      await start(() =>
        h(
          "box",
          { pad: 10, selectable: true },
          h("text", { id: "one" }, "First"),
          h("text", { id: "two" }, "Second"),
          h(imtsx.Button, { id: "b" }, "Go"),
        ),
      );
    });
    await mouse.move(19, (await middleOf("one"))[1]);
    await mouse.down();
    await mouse.move(await run(() => 8 + 9 + app.rect("two").width), (await middleOf("two"))[1], { steps: 3 });
    await mouse.up();
    await keyboard.press("Control+c");
    expect(await run(() => navigator.clipboard.readText())).toBe("First\nSecond");
    await click("b");
    expect(await run(() => String(getSelection()))).toBe("");
  });

  test("a click with no pointer, as a screen reader's, activates once", async () => {
    await run(async () => void (await start(() => h(imtsx.Button, { id: "b", onClick: () => log.push("go") }, "Go"))));
    await click("b");
    await fixture.page.getByText("Go").evaluate((element) => element.click());
    await fixture.page.getByRole("button").evaluate((element) => {
      for (const type of ["pointerdown", "pointerup", "click"])
        element.dispatchEvent(new PointerEvent(type, { bubbles: true, detail: 1 }));
    });
    await fixture.page.keyboard.press("Enter");
    expect(await log()).toEqual(["go", "go", "go", "go"]);
  });

  test("a link is followed once, in a new tab if asked, and never to a script", async () => {
    await run(async () => {
      const links = {
        here: { href: "#there" },
        tab: { href: "#other", newTab: true },
        script: { href: " JavaScript:log.push('ran')" },
      };
      await start(() => Object.entries(links).map(([id, props]) => h("box", { id, key: id, ...props }, id)), {
        onWarning() {},
      });
      window.entries = history.length;
    });
    await click("script");
    await click("here");
    const [tab] = await Promise.all([fixture.context.waitForEvent("page"), click("tab")]);
    expect(await tab.evaluate(() => [location.hash, opener])).toEqual(["#other", null]);
    await tab.close();
    expect(await run(() => [location.hash, history.length - entries, log, app.warnings])).toEqual([
      "#there",
      1,
      [],
      [expect.stringContaining("not followed")],
    ]);
  });

  test("files are dropped on a box, and picked", async () => {
    await run(async () => {
      const read = (files) => Promise.all(files.map(async (file) => log.push(`${file.name}: ${await file.text()}`)));
      await start(() => [
        h("box", { width: 100, height: 50 }, () => void read(imtsx.droppedFiles() ?? [])),
        h(imtsx.Button, { id: "pick", onClick: () => imtsx.pickFiles({ accept: ".txt" }).then(read) }, "Open"),
      ]);
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["one"], "a.txt"));
      for (const type of ["dragover", "drop"]) {
        const event = new DragEvent(type, { dataTransfer, clientX: 30, clientY: 30, bubbles: true, cancelable: true });
        log.push(document.elementFromPoint(30, 30).dispatchEvent(event));
      }
    });
    const choosing = fixture.page.waitForEvent("filechooser");
    await frames();
    await click("pick");
    await (await choosing).setFiles({ name: "b.txt", mimeType: "text/plain", buffer: Buffer.from("two") });
    await expect.poll(log).toEqual([false, false, "a.txt: one", "b.txt: two"]);
    expect(await run(() => document.querySelector("input"))).toBe(null);
  });

  test("a dropped folder gives all its files, with their paths", async () => {
    const folder = join(mkdtempSync(join(tmpdir(), "imtsx-drop-")), "photos");
    onTestFinished(() => rmSync(dirname(folder), { recursive: true }));
    mkdirSync(join(folder, "old"), { recursive: true });
    const names = ["old/a.txt", ...Array.from({ length: 120 }, (_, index) => `${index}.txt`)];
    for (const name of names) writeFileSync(join(folder, name), name);
    await run(async () => {
      const note = (file) => log.push(file.webkitRelativePath);
      await start(() => h("box", { width: 100, height: 50 }, () => void imtsx.droppedFiles()?.forEach(note)));
    });
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await fixture.devtools.send("Input.dispatchDragEvent", { type, x: 30, y: 30, data });
    await expect.poll(async () => (await log()).sort()).toEqual(names.map((name) => `photos/${name}`).sort());
  });

  test("the first tap on a field focuses a real input within the gesture, and the page stays put", async () => {
    await run(async () => {
      add("div", { height: "500px" });
      await start(greeter());
      add("div", { height: "1000px" });
      scrollTo(0, 200);
      app.element.ontouchend = () => log.push(document.activeElement.localName);
      await nextFrames();
    });
    await fixture.page.touchscreen.tap(...(await middleOf("name")));
    await frames();
    expect(await run(() => [...log, document.activeElement.localName, scrollY])).toEqual(["input", "input", 200]);
  });
}
