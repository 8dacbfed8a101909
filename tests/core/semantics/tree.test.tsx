import { render } from "imtsx/testing";
import { expect, test } from "vitest";
import { isSafeHref } from "../../../core/base/links.ts";

const DOT = { width: 1, height: 1, data: new Uint8ClampedArray(4) };
const outline = ({ role, name, children }) => [`${role} ${name}`.trim(), ...children.map(outline)];
const outlineOf = async (view) => (await render(view)).tree().children.map(outline);

test("has what has a meaning, and no box that only arranges", async () => {
  const view = (
    <box>
      <box row>bare</box>
      <text role="heading">Title</text>
      <box onClick={() => {}}>
        <image src={DOT} label="Star" />
        <text decorative>*</text>
        it
      </box>
      <image src={DOT} />
      <text>
        See{" "}
        <span href="/docs">
          the <span weight="bold">docs</span>
        </span>
        .
      </text>
      <text role="status">Saved</text>
    </box>
  );
  expect(await outlineOf(view)).toEqual([
    ["text bare"],
    ["heading Title"],
    ["button Star it", ["img Star"], ["text it"]],
    ["text See the docs.", ["link the docs"]],
    ["status", ["text Saved"]],
  ]);
});

test("a name comes from labelledBy, then label, then the content", async () => {
  const view = (
    <box>
      <text id="title" decorative>
        Title
      </text>
      <box role="tab" labelledBy="title" label="Label" />
      <box role="tab" labelledBy="absent" label="Label" />
      <box role="tab" id="self" labelledBy="self">
        Content
        <box layer>Popup</box>
      </box>
    </box>
  );
  expect((await render(view)).tree().children.map(({ name }) => name)).toEqual(["Title", "Label", "Content"]);
});

test("gives values, states, the focus and rectangles", async () => {
  const ui = await render(
    <box pad={5}>
      <box
        id="level"
        role="slider"
        label="Level"
        valueNow={3}
        valueMax={9}
        focusable
        autoFocus
        width={40}
        height={10}
      />
      <box disabled>
        <box role="checkbox" checked="mixed" onClick={() => {}} />
      </box>
    </box>,
  );
  expect(ui.tree().children).toMatchObject([
    { id: "level", value: 3, states: { valueMax: 9 }, focused: true, rect: { x: 5, y: 5, width: 40, height: 10 } },
    { states: { checked: "mixed", disabled: true }, focusable: false, focused: false },
  ]);
});

test("a password is nowhere in the tree, even where it is drawn", async () => {
  const field = (value, password) => (
    <box label="Field" field={{ value, anchor: 0, caret: 0, password }}>
      {value}
      <box onClick={() => {}}>Clear</box>
    </box>
  );
  const tree = (await render(<box role="row">{[field("ada", false), field("hunter2", true)]}</box>)).tree();
  expect(tree.children[0].children.map(({ value }) => value)).toEqual(["ada", undefined]);
  expect(outline(tree.children[0].children[1])).toEqual(["textbox Field", ["button Clear", ["text Clear"]]]);
  expect(JSON.stringify(tree)).not.toContain("hunter2");
});

test("a link can't run code, however its scheme is spelled", () => {
  const unsafe = [
    "javascript:1",
    " JavaScript:1",
    "java\nscript:1",
    "\x01javascript:1",
    "data:text/html,",
    "vbscript:1",
  ];
  expect(unsafe.filter(isSafeHref)).toEqual([]);
  expect(["https://example.com/javascript:", "/a", "#b", "mailto:a@example.com", ""].every(isSafeHref)).toBe(true);
});
