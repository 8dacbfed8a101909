import { readFileSync } from "node:fs";
import { headless } from "imtsx/node";
import * as widgets from "imtsx/widgets";
import { expect, onTestFinished, test, vi } from "vitest";
import Gallery from "../../../playground/examples/gallery.tsx";

const SEED = Number(process.env.GALLERY_SEED ?? 1);
const SIZE = { width: 1100, height: 1300 };
const EVENTS = 10_000;
/** How many of them meet all cards at once. The rest meet one card after another, where a pass costs far less. */
const WHOLE = Number(process.env.GALLERY_WHOLE ?? 600);
const EVENTS_PER_CARD = 400;
const GESTURES_PER_FRAME = 5;
/** The moves before a frame's gestures. They share a pass, which keeps the run short; 0 makes it a long, dense one. */
const MOVES = Number(process.env.GALLERY_MOVES ?? 18);
const KEYS = [
  ...["Tab", "Tab", "Enter", " ", "Escape", "Escape", "Home", "End", "PageUp", "PageDown", "Backspace", "Delete"],
  ...["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "ContextMenu", "F2", "a", "z"],
];
const OVERLAYS = ["menu", "dialog", "alertdialog", "tooltip"];

test("the gallery has every widget", () => {
  const source = readFileSync(new URL("../../../playground/examples/gallery.tsx", import.meta.url), "utf8");
  const missing = Object.keys(widgets).filter((name) => /^[A-Z]/.test(name) && !new RegExp(`<${name}\\b`).test(source));
  // These two are the insides of a ColorPicker and a TextInput.
  expect(missing.sort()).toEqual(["ColorPanel", "TextEditor"]);
});

const flatten = (node) => [node, ...node.children.flatMap(flatten)];
const middleOf = ({ rect }) => ({ x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 });
const isInView = ({ x, y }) => x >= 0 && y >= 0 && x < SIZE.width && y < SIZE.height;
const stroke = (key, modifiers) => ["keydown", "keyup"].map((type) => ({ type, key, ...modifiers }));

/** Points to press, in groups with equal chances: one for each role, and several for openers and for what is open. */
function targetsAmong(nodes) {
  const isTarget = ({ role, name, focusable }) =>
    !name?.startsWith("Disable") && (focusable || /option|item|cell|radio|tab$/.test(role));
  const targets = nodes.filter(isTarget);
  const openers = targets.filter(({ states, name }) => states.expanded === false || name === "Context menu area");
  const inOverlays = nodes
    .filter(({ role, name }) => OVERLAYS.includes(role) && name !== "Notes")
    .flatMap(flatten)
    .filter(isTarget);
  const byRole = [...new Set(targets.map(({ role }) => role))].map((role) =>
    targets.filter((node) => node.role === role),
  );
  return [...byRole, ...Array(6).fill(openers), ...Array(12).fill(inOverlays)]
    .map((group) => group.map(middleOf).filter(isInView))
    .filter((points) => points.length > 0);
}

/** Gives the events of one frame, mostly aimed at `targets`. Some gestures leave a button down. */
function randomEvents(seed) {
  let state = seed;
  const below = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  const pick = (list) => list[below(list.length)];
  const anywhere = () => ({ x: below(SIZE.width + 40) - 20, y: below(SIZE.height + 40) - 20 });
  const click = (at) => ["pointerdown", "pointerup"].map((type) => ({ type, ...at }));
  const key = () => stroke(pick(KEYS), { shift: below(5) === 0, ctrl: below(10) === 0, alt: below(20) === 0 });
  const drag = (at) => {
    const to = { ...at, ...anywhere() };
    const moves = [{ ...at, x: at.x + 12 }, to].map((point) => ({ type: "pointermove", ...point }));
    return [{ type: "pointerdown", ...at }, ...moves, { type: "pointerup", ...to }];
  };
  const gestures = [
    ...[click, click, click, click, key, key, key, drag],
    (at) => pick([click, drag])({ ...at, kind: "touch" }),
    (at) => click({ ...at, button: pick([1, 2, 2]) }),
    (at) => [{ type: pick(["pointerdown", "pointerup", "pointermove", "pointermove"]), ...at }],
    (at) => [{ type: "wheel", ...at, dx: 0, dy: below(1600) - 700 }],
    () => [{ type: pick(["text", "paste"]), text: pick(["a", "7", "é", "-1e9", "1/2/2030", "two\nlines"]) }],
    () => [{ type: pick(["pointercancel", "pointerleave", "copy", "cut"]) }],
  ];
  const gesture = (targets) => pick(gestures)(targets.length > 0 && below(6) > 0 ? pick(pick(targets)) : anywhere());
  return (targets) => [
    ...Array.from({ length: MOVES }, () => ({ type: "pointermove", ...anywhere() })),
    ...Array.from({ length: GESTURES_PER_FRAME }, () => gesture(targets)).flat(),
  ];
}

/** The gallery with its header, its overlays and one of its cards. */
function galleryWithCard(turn) {
  const locale = Gallery().props;
  const { props } = locale.children.type();
  const [header, main, ...overlays] = props.children;
  const cards = main.props.children.map((card, index, all) => index === turn % all.length && card);
  const page = <widgets.Themed {...props} children={[header, <box {...main.props}>{cards}</box>, ...overlays]} />;
  return <widgets.Locale {...locale} children={page} />;
}

test(
  "10,000 random events throw nothing, leave no press or popup stuck, and end idle",
  async () => {
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    onTestFinished(() => vi.useRealTimers());
    let sent = 0;
    const View = () =>
      sent < WHOLE || sent >= EVENTS ? Gallery() : galleryWithCard(Math.floor(sent / EVENTS_PER_CARD));
    const app = await headless(View, { ...SIZE, scale: 0.25 });
    onTestFinished(() => app.dispose());
    const nextEvents = randomEvents(SEED);
    const nodes = () => flatten(app.tree());
    const focusedRoles = new Set();
    const opened = new Set();

    while (sent < EVENTS) {
      const all = nodes();
      for (const { role, name, focused } of all) {
        if (focused) focusedRoles.add(role);
        if (OVERLAYS.includes(role)) opened.add(name);
      }
      const events = nextEvents(targetsAmong(all));
      app.send(...events);
      app.frame(250);
      sent += events.length;
    }

    // A person lets go and presses Escape. Windows and debug panels stay until they are closed, so they aren't stuck.
    app.send(...[0, 1, 2].map((button) => ({ type: "pointerup", x: -1, y: -1, button })));
    app.send(...Array.from({ length: 6 }, () => stroke("Escape")).flat(), { type: "pointerleave" }, { type: "blur" });
    await vi.runAllTimersAsync();
    for (let count = 0; count < 500 && app.runtime.scheduler.delay < Infinity; count++) app.frame(10_000);

    const stuck = nodes().filter(({ role, name }) => OVERLAYS.includes(role) && name !== "Notes");
    const lists = nodes().filter(({ role, name }) => role === "listbox" && name !== "Toppings");
    expect([...stuck, ...lists].map(({ name }) => name)).toEqual([]);
    expect([app.runtime.pointer.press, app.runtime.scheduler.delay, app.warnings]).toEqual([undefined, Infinity, []]);
    // The run must have reached the widgets.
    expect(opened.size).toBeGreaterThanOrEqual(5);
    expect(focusedRoles.size).toBeGreaterThanOrEqual(10);
  },
  MOVES > 0 ? 180_000 : 900_000,
);
