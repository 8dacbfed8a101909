import { expect, test, vi } from "vitest";
import { binding, createContext, ref, use, useAsync, useContext, useData, useId } from "imtsx";
import { start } from "../../support/headless-app.ts";

test("use gives one object for each owner and key, and drops it after a frame without it", async () => {
  let isUsed = true;
  const seen = [];
  const dispose = vi.fn();
  const app = await start(() => (
    <box>
      {() => void (isUsed && seen.push(use("a", () => ({}), dispose)))}
      <box>{() => void seen.push(use("a", () => ({})))}</box>
    </box>
  ));
  app.frame();
  expect(seen.map((state) => seen.indexOf(state))).toEqual([0, 1, 0, 1]);
  isUsed = false;
  app.frame();
  expect(dispose.mock.calls[0][0]).toBe(seen[0]);
  isUsed = true;
  app.frame();
  expect(seen.at(-2)).not.toBe(seen[0]);
  expect(seen.at(-1)).toBe(seen[1]);
});

test("useData outlives frames without it, and belongs to one app", async () => {
  const item = {};
  let isShown = true;
  const View = () => isShown && ++useData(item, "visits", () => ({ count: 0 })).count;
  const app = await start(View);
  for (isShown of [false, true]) app.frame();
  expect([app.text(), (await start(View)).text()]).toEqual([["2"], ["1"]]);
});

test("useAsync loads once for each key, and aborts a load that is no longer wanted", async () => {
  let key = "slow";
  const signals = [];
  const load = (signal) => {
    signals.push(signal);
    if (key === "bad") throw new Error("no such user");
    return key === "slow" ? new Promise(() => {}) : Promise.resolve(`user ${key}`);
  };
  const app = await start(() => {
    const { value, error, loading } = useAsync(key, load);
    return loading ? "loading" : (value ?? error.message);
  });
  expect(app.text()).toEqual(["loading"]);
  await expect(app.settle({ timeout: 10 })).rejects.toThrow(/still waits for useAsync\("slow"\)/);
  key = "7";
  await app.settle();
  expect([app.text(), signals.map(({ aborted }) => aborted)]).toEqual([["user 7"], [true, false]]);
  key = "bad";
  await app.settle();
  expect(app.text()).toEqual(["no such user"]);
});

test("a context reaches what is inside it, and the innermost wins", async () => {
  const Locale = createContext("en");
  const Show = () => <text>{useContext(Locale)}</text>;
  const app = await start(() => (
    <>
      <Locale value="de">
        <Locale value="fr">
          <Show />
        </Locale>
        <Show />
      </Locale>
      <Show />
    </>
  ));
  expect(app.text()).toEqual(["fr", "de", "en"]);
});

test("useId differs between instances and stays between frames", async () => {
  const Named = () => <text>{useId()}</text>;
  const app = await start(() => [<Named />, <Named />]);
  const first = app.text();
  app.frame();
  expect(new Set([...first, ...app.text()]).size).toBe(2);
});

test("a binding writes through and reports real changes only", async () => {
  const form = { name: "a" };
  const onChange = vi.fn();
  const writes = ["a", "b", "b"];
  await start(() => {
    const name = binding({ bind: ref(form, "name"), onChange });
    for (const value of writes.splice(0)) name.value = value;
  });
  expect([form.name, onChange.mock.calls]).toEqual(["b", [["b"]]]);
});

test.each([
  [{ bind: "hunter2" }, /"bind" must be ref\(object, "field"\).*not a string/],
  [{ bind: false }, /not a boolean/],
  [{ bind: { current: 1 } }, /not an object without one/],
  [{ checked: true }, /needs the prop "bind", or "value"/],
])("a binding of %o warns, and still reports changes", async (props, message) => {
  const onChange = vi.fn();
  const app = await start(() => {
    const bound = binding({ ...props, onChange });
    if (onChange.mock.calls.length === 0) bound.value = "new";
  });
  expect(app.warnings).toEqual([expect.stringMatching(message)]);
  expect(app.warnings[0]).not.toContain("hunter2");
  expect(onChange).toHaveBeenCalledWith("new");
});

test("ref refuses a plain value, and an object without a field", () => {
  expect(() => ref("")).toThrow('as in ref(form, "name")');
  expect(() => ref({ name: "" })).toThrow('as in ref(form, "name")');
});
