import { input } from "imtsx";
import { render } from "imtsx/testing";
import { Button } from "imtsx/widgets";
import { expect, test } from "vitest";

async function eventsOf(keys, options) {
  const events = [];
  const ui = await render(() => {
    const { event } = input();
    const held = ["ctrl", "meta", "shift", "repeat"].filter((name) => event?.[name]);
    if (event?.type === "keydown") events.push([...held, event.key].join("+"));
    else if (event && event.type !== "keyup") events.push(`${event.type}:${event.text ?? ""}`);
  }, options);
  ui.clipboard = "kept";
  await ui.user.keyboard(keys);
  return events;
}

test.for([
  ["aB", ["a", "text:a", "shift+B", "text:B"]],
  ["{Enter}{esc}\n", ["Enter", "Escape", "Enter"]],
  ["{Shift>}a{/Shift}b", ["shift+Shift", "shift+A", "text:A", "b", "text:b"]],
  ["{Delete>2/}", ["Delete", "repeat+Delete"]],
  ["[KeyQ][Space]", ["q", "text:q", " ", "text: "]],
  ["{{[[}{/}", ["{", "text:{", "[", "text:[", "}", "text:}", "/", "text:/"]],
  ["🇺🇸", ["text:🇺🇸"]],
  ["{Mod>}cv", ["ctrl+Control", "ctrl+c", "copy:", "ctrl+v", "paste:kept"]],
])("keyboard(%j)", async ([keys, events]) => {
  expect(await eventsOf(keys)).toEqual(events);
});

test("Mod is Cmd on a Mac", async () => {
  expect(await eventsOf("{Mod>}x", { mac: true })).toEqual(["meta+Meta", "meta+x", "cut:"]);
});

test.for(["{Entr}", "a{b", "[1, 2]", "{}"])("%j is an error that says how to type a bracket", async (keys) => {
  await expect(eventsOf(keys)).rejects.toThrow("is not a key. To type a");
});

test("Tab moves the focus in the app and in the mirror, and leaves at the end", async () => {
  const ui = await render(() => [<Button>One</Button>, <Button>Two</Button>]);
  const focused = [];
  for (const shift of [false, false, true, true]) {
    await ui.user.tab({ shift });
    const { activeElement, body } = ui.container.ownerDocument;
    focused.push(activeElement === body ? "none" : activeElement.textContent);
  }
  expect(focused).toEqual(["One", "Two", "One", "none"]);
});
