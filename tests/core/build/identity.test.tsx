import { expect, test } from "vitest";
import { box, createElement, emit, text, use } from "imtsx";
import { start } from "../../support/headless-app.ts";

/** Shows the name that it first had, which tells whose state it holds. */
function First({ name }) {
  return <text>{use("name", () => name)}</text>;
}

function Other({ name }) {
  return <text>{use("name", () => name)}</text>;
}

/** The texts after a second frame, in which `view` is given true. */
async function afterChange(view) {
  let isLater = false;
  const app = await start(() => view(isLater));
  isLater = true;
  app.frame();
  return app.text();
}

test("a conditional sibling does not disturb the others", async () => {
  const view = (later) => (
    <box>
      {later && <First name="new" />}
      <First name={later ? "lost" : "kept"} />
    </box>
  );
  expect(await afterChange(view)).toEqual(["new", "kept"]);
});

test("another type in the same slot starts afresh", async () => {
  expect(await afterChange((later) => (later ? <Other name="new" /> : <First name="old" />))).toEqual(["new"]);
});

test("a component declared inside another keeps its state", async () => {
  const view = (later) => {
    const Inner = () => <First name={later ? "lost" : "kept"} />;
    return <Inner />;
  };
  expect(await afterChange(view)).toEqual(["kept"]);
});

test("components that are declared inside another and share only their name are different types", async () => {
  const view = (later) => {
    if (later) {
      const Inner = () => <First name="new" />;
      return <Inner />;
    }
    const Inner = () => <First name="old" />;
    return <Inner />;
  };
  expect(await afterChange(view)).toEqual(["new"]);
});

test("two lasting components from one factory are different types", async () => {
  const make = (name) => () => <First name={name} />;
  const [A, B] = [make("a"), make("b")];
  let Current = A;
  const app = await start(() => <Current />);
  app.frame();
  Current = B;
  app.frame();
  expect(app.text()).toEqual(["b"]);
});

test("state follows keys through a reorder; objects are keys too", async () => {
  const keys = ["a", 1, {}];
  const view = (later) => (later ? keys.toReversed() : keys).map((key, index) => <First key={key} name={index} />);
  expect(await afterChange(view)).toEqual(["2", "1", "0"]);
});

test("equal keys stay independent, and warn once", async () => {
  let round = 0;
  const List = () => ["a", "b", "c"].map((name) => <First key="same" name={name + round} />);
  const app = await start(List);
  round++;
  app.frame();
  expect(app.text()).toEqual(["a0", "b0", "c0"]);
  expect(app.warnings).toEqual([expect.stringMatching(/key "same".*in List/)]);
});

test("a call of another type does not shift the calls after it", async () => {
  const view = (later) =>
    box({}, () => {
      if (later) text("note");
      emit(<First name={later ? "lost" : "kept"} />);
    });
  expect(await afterChange(view)).toEqual(["note", "kept"]);
});

test("a key after a spread works", async () => {
  const view = (later) => {
    const props = { name: later ? "lost" : "kept" };
    return later ? [<text key="b">b</text>, <First {...props} key="a" />] : [<First {...props} key="a" />];
  };
  expect(await afterChange(view)).toEqual(["b", "kept"]);
  expect(createElement("box", { key: "a", __self: 1, __source: {} }, "x")).toMatchObject({
    key: "a",
    props: { children: "x" },
  });
});

test("tags from a second copy of the runtime render, and look-alikes from JSON don't", async () => {
  // The query makes it another module. `makeTag` is what the runtime exports as `jsx`.
  const copy = await import("../../../core/base/element.ts?copy");
  const tag = copy.makeTag(copy.Fragment, { children: copy.makeTag("text", { children: "from afar" }) });
  const app = await start(() => [tag, JSON.parse(JSON.stringify(<text>forged</text>))]);
  expect(copy.Fragment).not.toBe((<></>).type);
  expect(app.text()).toEqual(["from afar"]);
  expect(app.warnings).toEqual([expect.stringContaining("can't be drawn")]);
});

test("setView keeps state where names match, whatever the code", async () => {
  const app = await start(function App() {
    return <First name="kept" />;
  });
  app.frame();
  app.setView(function App() {
    return [<First name="lost" />, "more"];
  });
  app.frame();
  expect(app.text()).toEqual(["kept", "more"]);
});

test("what is gone is let go of", async () => {
  let first = 0;
  const app = await start(() => (
    <box id="list">
      {[0, 1, 2].map((index) => (
        <box key={first + index} />
      ))}
    </box>
  ));
  for (; first < 50; first++) app.frame();
  expect(app.runtime.tree.find("list").keyed.size).toBe(3);
});

test("setView starts the warnings afresh", async () => {
  const app = await start(() => [<box width={-1} />, <box height={-1} />]);
  app.setView(() => [<box width={-1} />, <box />]);
  app.frame();
  expect(app.warnings).toEqual([expect.stringContaining('"width"')]);
});
