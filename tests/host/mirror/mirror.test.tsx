import fc from "fast-check";
import { render } from "imtsx/testing";
import { expect, test } from "vitest";
import { Mirror } from "../../../host/mirror/mirror.ts";
import { semanticReaders } from "../../../core/style/semantic-readers.ts";

const act = () => {};
const field = (value, more) => ({ value, anchor: 0, caret: 0, ...more });
const attributes = (element) => Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));

function changesDuring(ui, change) {
  const observer = new ui.container.ownerDocument.defaultView.MutationObserver(act);
  observer.observe(ui.container, { subtree: true, childList: true, attributes: true, characterData: true });
  change();
  ui.frame();
  return observer.takeRecords();
}

test("each semantic prop is an ARIA attribute", async () => {
  const samples = [true, 2, "polite", "list", "vertical", "ascending"];
  const names = Object.keys(semanticReaders).filter((name) => !/^(role|decorative|href|newTab|field)$/.test(name));
  const values = names.map((name) => [name, samples.find((value) => semanticReaders[name].read(value) === value)]);
  const ui = await render(<box role="dialog" {...Object.fromEntries(values)} />);
  const written = attributes(ui.getByRole("dialog"));
  for (const [name, value] of values)
    expect(written[name === "ariaAutocomplete" ? "aria-autocomplete" : `aria-${name.toLowerCase()}`], name).toMatch(
      new RegExp(`${value}$`),
    );
});

test("references work whatever the id, and two apps share none", async () => {
  const view = () => [<text id="my title">Title</text>, <box role="dialog" labelledBy="my title" />];
  const [first, second] = [await render(view), await render(view)];
  first.getByRole("dialog", { name: "Title" });
  expect(first.getByTestId("my title").id).not.toBe(second.getByTestId("my title").id);
});

test("fields are real, and what they draw is not repeated", async () => {
  const ui = await render(
    <box>
      <box label="Secret" required field={field("hunter2", { password: true, autocomplete: "current-password" })}>
        •••••••
        <box label="Show" onClick={act} />
      </box>
      <box label="Notes" disabled field={field("a\nb", { multiline: true, maxLength: 9 })} />
    </box>,
  );
  expect(ui.getByLabelText("Secret")).toMatchObject({ type: "password", value: "hunter2", required: true });
  expect(ui.getByLabelText("Secret").getAttribute("autocomplete")).toBe("current-password");
  expect(ui.getByRole("textbox")).toMatchObject({ localName: "textarea", value: "a\nb", disabled: true, maxLength: 9 });
  ui.getByRole("button", { name: "Show" });
  expect(ui.container.innerHTML).not.toMatch(/hunter2|•/);
});

test("a field is left alone while an IME composes in it", async () => {
  let value = "a";
  const ui = await render(() => <box label="Name" autoFocus field={field(value)} />);
  const input = ui.getByRole("textbox");
  const fire = (type) => input.dispatchEvent(new input.ownerDocument.defaultView.Event(type, { bubbles: true }));
  fire("compositionstart");
  input.value = "aに";
  changesDuring(ui, () => (value = "b"));
  expect(input.value).toBe("aに");
  fire("compositionend");
  ui.frame();
  expect(input.value).toBe("b");
});

test("text stays text, and a link that would run code has no href", async () => {
  const markup = '"><img src=x onerror=alert(1)>';
  const ui = await render(() => [
    <text label={markup}>{markup}</text>,
    <text href=" javascript:alert(1)">Bad</text>,
    <text href="/good" newTab>
      Good
    </text>,
  ]);
  expect(ui.getByText(markup).getAttribute("aria-label")).toBe(markup);
  expect(ui.container.querySelector("img")).toBeNull();
  expect(ui.getByText("Bad").hasAttribute("href")).toBe(false);
  expect(attributes(ui.getByText("Good"))).toMatchObject({ href: "/good", target: "_blank", rel: "noopener" });
});

test("a modal box makes the rest inert, apart from live regions and popups above it", async () => {
  let isOpen = true;
  const ui = await render(() => (
    <box role="main">
      <text>page</text>
      <text live="polite">news</text>
      <text layer>below</text>
      {isOpen && (
        <box layer role="dialog" modal>
          dialog
          <text layer>above</text>
        </box>
      )}
    </box>
  ));
  const inert = () => ui.getAllByText(/./).flatMap((text) => (text.closest("[inert]") ? text.textContent : []));
  expect(inert()).toEqual(["page", "below"]);
  changesDuring(ui, () => (isOpen = false));
  expect(inert()).toEqual([]);
});

test("one label of a long list changes one text node, and a moved row is one move", async () => {
  const rows = Array.from({ length: 200 }, (_, key) => ({ key, label: `Row ${key}` }));
  const ui = await render(() =>
    rows.map(({ key, label }) => (
      <box key={key} row>
        <text>{label}</text>
        <box onClick={act}>Open</box>
      </box>
    )),
  );
  expect(changesDuring(ui, () => (rows[100].label = "New")).map(({ type }) => type)).toEqual(["characterData"]);
  expect(changesDuring(ui, () => rows.push(rows.shift())).flatMap(({ addedNodes }) => [...addedNodes])).toHaveLength(1);
  expect(changesDuring(ui, () => rows.unshift(rows.pop())).flatMap(({ addedNodes }) => [...addedNodes])).toHaveLength(
    1,
  );
});

test("after any changes, the mirror is the same as a new one", async () => {
  const props = fc.constantFrom(
    ...[{}, {}, { role: "list" }, { onClick: act }, { href: "/a" }, { field: field("v") }, { disabled: true }],
    ...[
      { decorative: true },
      { layer: true },
      { role: "dialog", modal: true },
      { live: "polite" },
      { z: 1 },
      { clip: true },
    ],
  );
  const keyed = (item) => fc.uniqueArray(item, { maxLength: 3, selector: ({ key }) => key });
  const tag = (type, children) => fc.record({ key: fc.nat(2), type: fc.constant(type), props, children });
  const spans = fc.array(
    fc.oneof(
      fc.constantFrom("a", "b", ""),
      fc.constantFrom(
        <span href="/s">s</span>,
        <span>
          t<span>u</span>
        </span>,
        <span />,
      ),
    ),
    { maxLength: 3 },
  );
  const boxes = (depth) =>
    keyed(depth === 0 ? tag("text", spans) : fc.oneof(tag("text", spans), tag("box", boxes(depth - 1))));
  const draw = ({ key, type: Tag, props, children }) => (
    <Tag key={key} {...props}>
      {Tag === "box" ? children.map(draw) : children}
    </Tag>
  );
  const shape = (node) =>
    node.attributes ? [node.localName, attributes(node), node.value, ...[...node.childNodes].map(shape)] : node.data;

  let scene = [];
  const ui = await render(() => scene.map(draw), { width: 50, height: 50, onWarning: act });
  const { container } = ui;
  fc.assert(
    fc.property(boxes(2), (next) => {
      scene = next;
      ui.frame();
      const fresh = new Mirror(ui.runtime, container.parentElement, { layout: false });
      fresh.sync();
      expect(shape(container)).toEqual(shape(fresh.root));
      fresh.dispose();
    }),
    { seed: 1, numRuns: 400 },
  );
});
