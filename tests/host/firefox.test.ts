import { decode } from "fast-png";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { describeInBrowser } from "../support/describe-in-browser.ts";
import { findFirefox, launchFirefox } from "../support/firefox.ts";
import { serveHostFixture, VIEWPORT } from "./browser/fixture-page.ts";

const FIREFOX = { find: findFirefox, missing: "No Firefox on PATH or in FIREFOX_PATH" };

function firefoxTests() {
  const errors = [];
  let site, browser, page;
  const run = (action, ...args) => page.evaluate(action, ...args);
  const pointIn = (id, x) =>
    run(
      (id, x) => {
        const [rect, outer] = [app.rect(id), app.element.getBoundingClientRect()];
        return [outer.x + rect.x + (x ?? rect.width / 2), outer.y + rect.y + rect.height / 2].map(Math.round);
      },
      id,
      x,
    );
  const click = async (id) => page.mouse.click(...(await pointIn(id)));
  const press = async (...chords) => {
    for (const keys of chords.map((chord) => chord.split("+"))) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    }
  };

  /** Two labels, two fields and a list, between two of the page's own inputs. */
  const startForm = () =>
    run(async () => {
      const { TextArea, TextInput, VirtualList, ref } = imtsx;
      window.form = { name: "", notes: "" };
      add("input").title = "before";
      const view = () => [
        h("text", { id: "one" }, "First"),
        h("text", { id: "two" }, "Second"),
        h(TextInput, { id: "name", bind: ref(form, "name") }),
        h(TextArea, { id: "notes", bind: ref(form, "notes") }),
        h(VirtualList, { id: "list", count: 1e6, rowHeight: 20, width: 200, height: 40 }, (index) => `Row ${index}`),
      ];
      await start(view, {}, add("div", { width: "300px", height: "200px" }));
      add("input").title = "after";
      add("div", { height: "1000px" });
    });

  beforeAll(async () => {
    await Promise.all([
      serveHostFixture().then((served) => (site = served)),
      launchFirefox().then((launched) => (browser = launched)),
    ]);
    // The first tab leaves the focus in the address bar, and its page gets no focus events.
    page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.setViewport(VIEWPORT);
    await page.goto(site.url);
  });
  afterEach(async () => {
    await run(() => reset());
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  test("the first example greets, and the page shows the app's pixels", async () => {
    await run(async () => void (await start(greeter(), {}, document.body)));
    await click("name");
    await page.keyboard.type("Ada");
    await click("greet");
    expect(await run(() => [app.text()[0], app.warnings])).toEqual(["Hello, Ada!", []]);
    const drawn = await run(async () => {
      await nextFrames();
      const { data, width } = app.image();
      return [...data.subarray(20 * 4 * width, 40 * 4 * width)].filter((_, index) => index % 4 === 0);
    });
    const { data, channels } = decode(await page.screenshot({ clip: { ...VIEWPORT, x: 0, y: 20, height: 20 } }));
    expect(drawn.filter((red) => red < 80).length).toBeGreaterThan(100);
    expect([...data].filter((_, index) => index % channels === 0)).toEqual(drawn);
  });

  test("a canvas of the longest side is drawn to its end", async () => {
    const pixel = await run(async () => {
      await start(() => null, { background: "red" }, add("div", { width: "10px", height: "32767px" }));
      return [...app.element.firstChild.getContext("2d").getImageData(0, 32_766, 1, 1).data];
    });
    expect(pixel).toEqual([255, 0, 0, 255]);
  });

  test("typing, selecting, the clipboard and undo", async () => {
    await startForm();
    await click("name");
    await page.keyboard.type("one twö!");
    await press("Backspace", "Control+Shift+ArrowLeft", "Control+x", "Tab", "Control+v", "Enter", "Control+v", "x");
    expect(await run(() => form)).toEqual({ name: "one ", notes: "twö\ntwöx" });
    await press("Control+z", "Control+z");
    expect(await run(() => [form.notes, document.activeElement.value])).toEqual(["twö\n", "twö\n"]);
  });

  test("Tab enters the app and leaves it at either end", async () => {
    await startForm();
    await run(() => document.querySelector("input").focus());
    const stops = [];
    for (const chord of [...Array(4).fill("Tab"), ...Array(4).fill("Shift+Tab")]) {
      await press(chord);
      stops.push(await run(() => document.activeElement.dataset.testid ?? document.activeElement.title));
    }
    expect(stops).toEqual(["name", "notes", "list", "after", "list", "notes", "name", "before"]);
  });

  test("two labels are copied with a newline, and a click on a field ends the selection", async () => {
    await startForm();
    await page.mouse.move(...(await pointIn("one", 1)));
    await page.mouse.down();
    await page.mouse.move(...(await pointIn("two", 90)), { steps: 2 });
    await page.mouse.up();
    await press("Control+c");
    await click("notes");
    expect(await run(() => getSelection().isCollapsed)).toBe(true);
    await press("Control+v");
    expect(await run(() => form.notes)).toBe("First\nSecond");
  });

  test("the wheel moves a list, and the page where nothing can scroll", async () => {
    const state = () => run(() => [app.text().at(-1), scrollY > 0]);
    await startForm();
    await page.mouse.move(...(await pointIn("list")));
    await page.mouse.wheel({ deltaY: 100 });
    await expect.poll(state).toEqual(["Row 6", false]);
    await page.mouse.move(...(await pointIn("one")));
    await page.mouse.wheel({ deltaY: 100 });
    await expect.poll(state).toEqual(["Row 6", true]);
  });
}

describeInBrowser("in Firefox", firefoxTests, FIREFOX);
