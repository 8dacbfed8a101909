import { describe, expect, test, vi } from "vitest";
import { getRect, input, isHovered, modAttrs, requestFrame, use } from "imtsx";
import { headless } from "imtsx/node";
import { Button, button } from "imtsx/widgets";
import { start } from "../support/headless-app.ts";

describe("passes", () => {
  test("two whole clicks between two frames both count, in a label above the button", async () => {
    let count = 0;
    const app = await start(() => (
      <>
        <text>{count}</text>
        <Button id="add" onClick={() => count++}>
          Add
        </Button>
      </>
    ));
    app.send(...app.clickEvents("add"), ...app.clickEvents("add"));
    app.frame();
    expect(app.text()).toEqual(["2", "Add"]);
    expect(app.stats.frames).toBe(2);
  });

  test("a hundred wheel and move events are all applied by the next paint, in one pass", async () => {
    let moved = 0;
    const app = await start(() => {
      moved += input().motion.x;
      return (
        <box scroll height={100} width={200}>
          <box id="content" height={1000} width={100} />
        </box>
      );
    });
    app.move({ x: 0, y: 10 });
    const { passes } = app.stats;
    for (let x = 1; x <= 50; x++)
      app.send({ type: "pointermove", x, y: 10 }, { type: "wheel", x, y: 10, dx: 0, dy: 3 });
    app.frame();
    expect([moved, app.rect("content").y]).toEqual([50, -150]);
    expect(app.stats.passes - passes).toBe(2);
  });

  test("the first and second frames are the same, also for a view that asks about geometry", async () => {
    const app = await start(() => (
      <box pad={10} gap={4} bg="#eee">
        <text id="title" weight="bold">
          Привет, κόσμε
        </text>
        {() => <box height={4} width={getRect("title")?.width} bg="red" />}
        <Button>OK</Button>
      </box>
    ));
    const first = app.image();
    app.frame(16);
    expect(Buffer.from(app.image().data).equals(Buffer.from(first.data))).toBe(true);
    expect(app.pixel(12, 35)).toEqual([255, 0, 0, 255]);
    expect(app.stats.paints).toBe(1);
  });

  test("two widgets with one label are independent", async () => {
    const counts = [0, 0];
    const app = await start(() => counts.forEach((_, index) => button("Same", { id: `b${index}` }) && counts[index]++));
    app.click("b1");
    expect(counts).toEqual([0, 1]);
    expect(app.warnings).toEqual([]);
  });

  test("a click meets what the click before it opened, with no frame between", async () => {
    let isCovered = false;
    let clicks = 0;
    const app = await start(() => (
      <>
        {isCovered && <box layer width={300} height={200} />}
        <Button id="open" onClick={() => ((isCovered = true), clicks++)}>
          Open
        </Button>
      </>
    ));
    app.send(...app.clickEvents("open"), ...app.clickEvents("open"));
    app.frame();
    expect(clicks).toBe(1);
  });

  test("one pass of a frame sees dt, and each key gets a pass", async () => {
    const seen = [];
    const app = await start(() => void seen.push([input().dt, input().key?.key]));
    seen.length = 0;
    app.send({ type: "keydown", key: "a" }, { type: "keydown", key: "b" });
    app.frame(16);
    expect(seen.map(([dt]) => dt).filter(Boolean)).toEqual([16]);
    expect(seen.map(([, key]) => key).filter(Boolean)).toEqual(["a", "b"]);
    expect(seen.at(-1)).toEqual([0, undefined]);
  });

  test("a box that appears under a resting pointer is hovered in the same frame", async () => {
    let isShown = false;
    const app = await start(
      () =>
        isShown && (
          <box width={50} height={50}>
            {() => (isHovered() ? "on" : "off")}
          </box>
        ),
    );
    app.move({ x: 5, y: 5 });
    isShown = true;
    app.frame();
    expect(app.text()).toEqual(["on"]);
  });

  test("a layout that never settles is cut short with a warning that names the query", async () => {
    const Grower = () => <box>{() => modAttrs({ width: (getRect()?.width ?? 0) + 1 })}</box>;
    const app = await start(Grower);
    expect(app.stats.passes).toBe(8);
    expect(app.warnings).toEqual([expect.stringMatching(/never settles.*getRect\(\).*Grower > box/)]);
  });
});

describe("scheduling", () => {
  test("nothing asks for a frame when nothing happens", async () => {
    const app = await start(() => <Button id="b">Hi</Button>);
    expect(app.runtime.scheduler.delay).toBe(Infinity);
    app.click("b");
    await app.settle();
    expect(app.runtime.scheduler.delay).toBe(Infinity);
  });

  test("asking for a delayed frame on each frame keeps one timer", async () => {
    const app = await start(() => requestFrame(500));
    for (let count = 0; count < 5; count++) app.frame(10);
    expect(app.runtime.scheduler.delay).toBe(500);
  });

  test("requestFrame outside a frame reaches the app", async () => {
    const app = await start(() => null);
    requestFrame(100);
    expect(app.runtime.scheduler.delay).toBe(100);
    requestFrame();
    expect(app.runtime.scheduler.delay).toBe(0);
  });

  test("a handler's promise gets a frame when it settles, and its rejection is a warning", async () => {
    let status = "idle";
    const save = async () => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      status = "failed";
      throw new Error("disk full");
    };
    const app = await start(() => (
      <Button id="b" onClick={save}>
        {status}
      </Button>
    ));
    app.click("b");
    await app.settle();
    expect(app.text()).toEqual(["failed"]);
    expect(app.warnings).toEqual([expect.stringContaining("disk full")]);
  });

  test("settle names a component that never stops asking for frames", async () => {
    const Restless = () => requestFrame();
    const app = await start(() => <Restless />);
    await expect(app.settle()).rejects.toThrow(/never settles.*requestFrame\(\) in .*Restless/);
  });

  test("apps share nothing, even when one's frame runs inside the other's", async () => {
    const Counter = () => <text>{++use("n", () => ({ value: 0 })).value}</text>;
    const inner = await start(Counter);
    const outer = await start(() => (inner.frame(), (<Counter />)));
    expect([inner.text(), outer.text()]).toEqual([["2"], ["1"]]);
  });
});

describe("the app", () => {
  test("resize and scale give device pixels", async () => {
    const app = await start(() => <box id="all" grow expand />, { scale: 1.5 });
    app.resize(400, 100);
    app.frame();
    expect(app.image()).toMatchObject({ width: 600, height: 150 });
    expect(app.rect("all")).toEqual({ x: 0, y: 0, width: 400, height: 100 });
  });

  test.each([
    [{ width: NaN, height: 10 }, /width must be a number above 0, not NaN/],
    [{ width: 10, height: 10, scale: 0 }, /scale must be/],
    [{ width: 10_001, height: 10_000 }, /100 megapixels/],
    [{ width: 10, height: 10, background: "nope" }, /background must be a colour/],
  ])("the options %o are refused", async (options, message) => {
    await expect(headless(() => null, options)).rejects.toThrow(message);
  });

  test("a bad event is refused along with those sent with it", async () => {
    const app = await start(() => input().text);
    expect(() => app.send({ type: "text", text: "a" }, { type: "click" })).toThrow(/no event type "click"/);
    expect(() => app.send({ type: "pointerdown", x: 1 })).toThrow(/The y of a "pointerdown" event/);
    expect(app.runtime.queue.isEmpty).toBe(true);
  });

  test("dispose frees state and Wasm objects, also from the app's own handler", async () => {
    const dispose = vi.fn();
    const app = await start(
      () => (
        use("a", () => 1, dispose),
        (
          <Button id="quit" onClick={() => app.dispose()}>
            Quit
          </Button>
        )
      ),
    );
    app.click("quit");
    expect(dispose).toHaveBeenCalledExactlyOnceWith(1);
    expect(app.stats.wasmObjects).toBe(0);
    expect(() => app.frame()).toThrow(/disposed/);
  });

  test("unchanged text is not shaped again", async () => {
    let label = "a";
    const app = await start(() => [
      <text>
        one <span italic>two</span>
      </text>,
      "bare",
      <text size={20}>{label}</text>,
    ]);
    const shape = vi.spyOn(app.runtime.backend.text, "shape");
    label = "b";
    app.frame();
    expect(shape.mock.calls.map(([text]) => text)).toEqual(["b"]);
  });
});
