import { setTimeout as sleep } from "node:timers/promises";
import type { Point } from "imtsx";
import type { Page } from "playwright-core";
import { FORM, FORM_BUTTONS, inBar, inForm, inTable, TABLE_BUTTONS } from "./geometry.ts";
import type { AppName, ContenderName, FontName } from "./setup.ts";

/** How long a button or a key is held, and the pause after a key. Frames fall in between, as they do for a person. */
const HOLD_MS = 40;
const FRAME_MS = 16;
const TYPED = "quickbrown";
const MOVES = 20;

type Input = (page: Page, turn: number) => Promise<void>;

/** Something that a person does. */
export interface Scene {
  /** For `--scenes`. */
  name: string;
  title: string;
  /** The button that gives the list that it starts from. */
  from: ButtonName;
  /** The list is as that button would leave it, or near enough for the next scene to go on from there. */
  leaves?: ButtonName;
  /** Before the clock starts: brings the pointer or the focus to its place. */
  approach: Input;
  act: Input;
  /** It moves the pointer and no more, so it has no time from input to picture, and changes no content. */
  onlyMoves?: boolean;
  /** The runs of the view are reported for each of so many inputs. */
  counts?: { each: string; inputs: number; target?: number };
  /** They take part besides those of the group. */
  guests?: ContenderName[];
}

/** Scenes that share a page. */
export interface SceneGroup {
  name: string;
  app: AppName;
  font: FontName;
  scenes: Scene[];
}

type ButtonName = (typeof TABLE_BUTTONS | typeof FORM_BUTTONS)[number];

export function placeOf(button: ButtonName): Point {
  const buttons: readonly string[] = button === "Open" || button === "Close" ? FORM_BUTTONS : TABLE_BUTTONS;
  return inBar(buttons.indexOf(button));
}

function moveTo(page: Page, { x, y }: Point): Promise<void> {
  return page.mouse.move(x, y);
}

async function click(page: Page): Promise<void> {
  await page.mouse.down();
  await sleep(HOLD_MS);
  await page.mouse.up();
}

function clicking(target: ButtonName | ((turn: number) => Point)): Pick<Scene, "approach" | "act"> {
  return {
    approach: (page, turn) => moveTo(page, typeof target === "string" ? placeOf(target) : target(turn)),
    act: click,
  };
}

/** The letters replace the field's text, and are others in each turn. */
function typingAt(field: Point): Pick<Scene, "approach" | "act"> {
  return {
    async approach(page) {
      await page.mouse.click(field.x, field.y);
      await page.keyboard.press("Control+a");
    },
    async act(page, turn) {
      for (let index = 0; index < TYPED.length; index++) {
        await page.keyboard.press(TYPED.at((index + turn) % TYPED.length)!, { delay: HOLD_MS });
        await sleep(HOLD_MS);
      }
    },
  };
}

async function sweep(page: Page, pointAt: (step: number) => Point): Promise<void> {
  for (let step = 1; step <= MOVES; step++) await Promise.all([moveTo(page, pointAt(step)), sleep(2 * FRAME_MS)]);
}

const FULL = { from: "Create", leaves: "Create" } as const;

/** The nine operations of js-framework-benchmark, a sweep of the pointer, and typing. */
export const HEADLINE: Scene[] = [
  { name: "create", title: "create 1,000 rows", from: "Clear", leaves: "Create", ...clicking("Create") },
  { name: "replace", title: "replace 1,000 rows", ...FULL, ...clicking("Create") },
  { name: "update", title: "update every 10th row", ...FULL, ...clicking("Update") },
  {
    name: "select",
    title: "select a row",
    ...FULL,
    ...clicking((turn) => inTable(4 + (turn % 2), "label")),
    counts: { each: "a click", inputs: 1, target: 3 },
    guests: ["eased"],
  },
  { name: "swap", title: "swap two rows", ...FULL, ...clicking("Swap") },
  {
    name: "sweep",
    title: "20 pointer moves over the rows",
    ...FULL,
    approach: (page) => moveTo(page, inTable(0, "label")),
    act: (page) => sweep(page, (step) => inTable(step, "label")),
    onlyMoves: true,
    counts: { each: "a pointer move that changes no answer", inputs: MOVES, target: 0 },
    guests: ["eased"],
  },
  {
    name: "type",
    title: "10 keys in a field beside the rows",
    ...FULL,
    ...typingAt(inBar(TABLE_BUTTONS.length)),
    counts: { each: "a typed letter", inputs: TYPED.length, target: 3 },
  },
  { name: "remove", title: "remove a row", from: "Create", ...clicking(() => inTable(3, "remove")), guests: ["eased"] },
  { name: "append", title: "append 1,000 rows", from: "Create", ...clicking("Append") },
  { name: "clear", title: "clear 1,000 rows", from: "Create", leaves: "Clear", ...clicking("Clear") },
  { name: "many", title: "create 10,000 rows", from: "Clear", ...clicking("Many") },
];

const NEW_TEXT = { ...FULL, ...clicking("Rename") };

/** Sliders differ in where a value lies, so a drag ends past an end of the track, the left and the right in turn. */
function alongSlider(turn: number, step: number): Point {
  return inForm(2, "slider", FORM.width / 2 + (turn % 2 === 0 ? 1 : -1) * step * (FORM.width / 2 / MOVES));
}

async function dragSlider(page: Page, turn: number): Promise<void> {
  await page.mouse.down();
  await sweep(page, (step) => alongSlider(turn, step));
  await page.mouse.up();
}

const OPEN = { from: "Open", leaves: "Open" } as const;

export const GROUPS: SceneGroup[] = [
  {
    name: "table",
    app: "table",
    font: "sourceSans",
    scenes: HEADLINE.toSpliced(2, 0, {
      name: "rename",
      title: "every row gets new text",
      ...NEW_TEXT,
      guests: ["inter"],
    }),
  },
  {
    name: "japanese",
    app: "table",
    font: "japanese",
    scenes: [{ name: "japanese", title: "every row gets new text, in Japanese", ...NEW_TEXT }],
  },
  {
    name: "form",
    app: "form",
    font: "sourceSans",
    scenes: [
      {
        name: "form-open",
        title: "open a form of 200 fields and sliders",
        ...OPEN,
        from: "Close",
        ...clicking("Open"),
      },
      { name: "form-type", title: "10 keys in the form", ...OPEN, ...typingAt(inForm(1, "field", 100)) },
      {
        name: "form-drag",
        title: "drag a slider of the form, 20 moves",
        ...OPEN,
        approach: (page, turn) => moveTo(page, alongSlider(turn, 0)),
        act: dragSlider,
      },
    ],
  },
];
