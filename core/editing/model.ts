import { describeValue } from "../base/diagnostics.ts";
import { clamp } from "../base/geometry.ts";
import { backspaceStart, hasRightToLeft, snap, stepGrapheme, unitAt } from "./boundaries.ts";
import { changeBetween, growthOf, type Change } from "./change.ts";
import { cleanInput, truncate, withoutControls, withPlainBreaks } from "./clean-text.ts";
import { inverseOf, NO_HISTORY, record, withoutIdleStep, type History } from "./history.ts";
import { Navigator, type Caret } from "./motion.ts";
import { offsetAfterFormat } from "./reformat.ts";
import { LineBlocks } from "./text-lines.ts";
import type { EditCommand, EditMotion, EditOptions, EditState, TextSelection } from "./types.ts";

type Command<Type> = EditCommand & { type: Type };

/** Edits of one kind that follow each other are one undo step. */
type Run = "typing" | "deleting" | "composing" | undefined;

interface State extends EditState {
  readonly lines: LineBlocks;
  readonly history: History;
  readonly run: Run;
  readonly goal: number | undefined;
}

/** In a text up to this long, the caret is found again letter by letter. */
const LONGEST_MASK = 2000;

const AT_REST = { upstream: false, composition: undefined, run: undefined, goal: undefined };

/**
 * A text to edit, with the caret at its start. Of the options, it reads `multiline`.
 *
 * @example
 * let state = createEditState("world");
 * state = applyEdit(state, { type: "text", text: "Hello, " });
 */
export function createEditState(text: string, { multiline }: EditOptions = {}): EditState {
  const lines = LineBlocks.from(withPlainBreaks(text, multiline));
  const state: State = { ...AT_REST, lines, text: lines.text, anchor: 0, caret: 0, history: NO_HISTORY };
  return state;
}

/** The state after a command. Its `lines` are the same object as before unless the text was edited. */
export function applyEdit(before: EditState, command: EditCommand, options: EditOptions = {}): EditState {
  const state = before as State;
  const { readOnly } = options;
  switch (command.type) {
    case "move":
      return move(state, command, options);
    case "select":
      return select(state, command, options);
    case "selectAll":
      return withSelection(state, 0, Infinity);
    case "set":
      return set(state, command, options);
    case "edit":
      return followBrowser(
        state,
        readOnly ? { ...command, value: undefined, composition: undefined } : command,
        options,
      );
    case "text":
    case "paste":
      return readOnly ? state : insert(state, command, options);
    case "delete":
      return readOnly ? state : remove(state, command.to, options);
    case "cut":
      return readOnly || options.password ? state : edit(state, { ...rangeOf(state), text: "" }, undefined);
    case "undo":
    case "redo":
      return readOnly ? state : travel(state, command.type);
    case "copy":
      return state;
    default:
      throw new TypeError(`There is no edit command ${describeValue((command as EditCommand).type)}.`);
  }
}

function rangeOf({ anchor, caret }: TextSelection): { start: number; end: number } {
  return { start: Math.min(anchor, caret), end: Math.max(anchor, caret) };
}

function withSelection(state: State, anchor: number, caret: number, side?: "start" | "end"): State {
  const snapped = snap(state.lines, caret, side);
  return { ...state, ...AT_REST, caret: snapped, anchor: anchor === caret ? snapped : snap(state.lines, anchor, side) };
}

function caretOf({ caret, upstream, goal }: State): Caret {
  return { offset: caret, upstream, goal };
}

function move(state: State, { to, extend }: Command<"move">, options: EditOptions): State {
  const navigator = new Navigator(state.lines, options);
  const { start, end } = rangeOf(state);
  let from = caretOf(state);
  let target: Caret | undefined;
  if (start < end && !extend) {
    if (to === "left" || to === "right") target = navigator.sideOf(start, end, to === "right");
    else if (to === "backward" || to === "forward")
      target = { offset: to === "forward" ? end : start, upstream: false };
    else if (to === "up" && from.offset !== start) from = { offset: start, upstream: false };
    else if (to === "down" && from.offset !== end) from = { offset: end, upstream: true };
  }
  const { offset, upstream, goal } = target ?? navigator.move(from, to);
  return { ...state, ...AT_REST, anchor: extend ? state.anchor : offset, caret: offset, upstream, goal };
}

function select(
  state: State,
  { anchor, caret, upstream = false, unit }: Command<"select">,
  options: EditOptions,
): State {
  if (!unit) return { ...withSelection(state, anchor, caret), upstream };
  if (options.password) return withSelection(state, 0, Infinity);
  const [from, to] = [unitAt(state.lines, anchor, unit), unitAt(state.lines, caret, unit)];
  if (to[0] < from[0]) return withSelection(state, from[1], to[0]);
  return { ...withSelection(state, from[0], to[1]), upstream: true };
}

/** Changes the text as an undo step, and leaves the caret after the change unless told otherwise. */
function edit(
  state: State,
  change: Change,
  run: Run,
  selection?: TextSelection,
  joins = !!run && run === state.run,
): State {
  const end = change.start + change.text.length;
  const { anchor, caret } = selection ?? { anchor: end, caret: end };
  if (growthOf(change) === 0 && state.lines.slice(change.start, change.end) === change.text) {
    return { ...withSelection(state, anchor, caret), run: joins ? run : undefined };
  }
  const lines = state.lines.with(change);
  const next = withSelection({ ...state, lines, text: lines.text }, anchor, caret, change.text ? "end" : "start");
  const step = {
    change,
    selection: { anchor: next.anchor, caret: next.caret },
    returnSelection: { anchor: state.anchor, caret: state.caret },
  };
  const history = record(state.history, state.lines, step, joins);
  return { ...next, history, run, upstream: hasRightToLeft(lines, next.caret) };
}

function insert(state: State, { type, text }: Command<"text" | "paste">, options: EditOptions): State {
  const { composition } = state;
  const { start, end } = composition ? { start: composition[0], end: composition[1] } : rangeOf(state);
  const room = (options.maxLength ?? Infinity) - state.text.length + (end - start);
  const change = { start, end, text: truncate(cleanInput(text, options.multiline), Math.max(0, room)) };
  if (composition) return edit(state, change, undefined, undefined, state.run === "composing");
  if (change.text === "") return state;
  if (type === "paste") return edit(state, change, undefined);
  // Each new line starts an undo step, so that one undo never takes back pages of typing.
  return edit(state, change, "typing", undefined, state.run === "typing" && !change.text.includes("\n"));
}

function remove(state: State, to: EditMotion, options: EditOptions): State {
  const { lines, anchor, caret } = state;
  if (anchor !== caret) return edit(state, { ...rangeOf(state), text: "" }, "deleting", undefined, false);
  let target =
    to === "backward" ? backspaceStart(lines, caret) : new Navigator(lines, options).move(caretOf(state), to).offset;
  // At the edge of a line, deleting to that edge joins the next line.
  if (target === caret && /^(line|row)(Start|End)$/.test(to)) target = stepGrapheme(lines, caret, to.endsWith("End"));
  return edit(state, { ...rangeOf({ anchor: target, caret }), text: "" }, "deleting");
}

function travel(state: State, way: "undo" | "redo"): State {
  const step = state.history[way].at(-1);
  if (!step) return state;
  const rest = state.history[way].slice(0, -1);
  const back = [...state.history[way === "undo" ? "redo" : "undo"], inverseOf(state.lines, step)];
  const history = way === "undo" ? { undo: rest, redo: back } : { undo: back, redo: rest };
  const lines = state.lines.with(step.change);
  return { ...state, ...AT_REST, ...step.selection, lines, text: lines.text, history };
}

function set(state: State, { value, amends }: Command<"set">, { multiline }: EditOptions): State {
  const text = withPlainBreaks(value, multiline);
  const change = changeBetween(state.text, text);
  if (change.start === change.end && change.text === "") return state;
  const follow = (offset: number): number => {
    if (amends && Math.max(state.text.length, text.length) <= LONGEST_MASK)
      return offsetAfterFormat(state.text, text, offset);
    if (offset < change.start) return offset;
    // A formatter works on what was typed, so in a long text the caret keeps its distance from the end.
    return Math.max(change.start, (amends ? offset : Math.max(offset, change.end)) + growthOf(change));
  };
  const next = edit(state, change, state.run, { anchor: follow(state.anchor), caret: follow(state.caret) }, true);
  if (!amends) return { ...next, history: NO_HISTORY, run: undefined };
  const { composition } = state;
  return {
    ...next,
    composition: composition && [Math.min(composition[0], change.start + change.text.length), follow(composition[1])],
  };
}

function followBrowser(state: State, command: Command<"edit">, options: EditOptions): State {
  const value = command.value === undefined ? undefined : withPlainBreaks(command.value, options.multiline);
  const { length } = value ?? state.text;
  const inText = (offset: number): number => clamp(Math.trunc(offset) || 0, 0, length);
  const selection = { anchor: inText(command.anchor), caret: inText(command.caret) };
  const change =
    value === undefined ? { start: 0, end: 0, text: "" } : changeBetween(state.text, value, selection.caret);
  const clean = withoutControls(change.text, options.multiline);
  if (clean !== change.text) {
    const moved = (offset: number): number =>
      offset <= change.start ? offset : Math.max(change.start, offset + clean.length - change.text.length);
    const cleaned = value!.slice(0, change.start) + clean + value!.slice(change.start + change.text.length);
    const [anchor, caret] = [moved(selection.anchor), moved(selection.caret)];
    return followBrowser(state, { type: "edit", value: cleaned, anchor, caret }, options);
  }
  const isChanged = change.start < change.end || change.text !== "";
  const [from = 0, to = 0] = command.composition?.map(inText) ?? [];
  if (from < to) return { ...edit(state, change, "composing", selection), composition: [from, to] };
  if (!isChanged && !state.composition) {
    // The browser reports a selection that it was given too, and knows nothing of the affinity or the goal column.
    const isEcho = selection.anchor === state.anchor && selection.caret === state.caret;
    return isEcho ? state : withSelection(state, selection.anchor, selection.caret);
  }

  const isAtCaret = change.end === state.caret || change.start === state.caret;
  const keyRun = change.text === "" ? "deleting" : change.start === change.end ? "typing" : undefined;
  const run = state.composition ? "composing" : isAtCaret ? keyRun : undefined;
  const entered = isChanged
    ? { start: Math.min(change.start, state.composition?.[0] ?? Infinity), end: change.start + change.text.length }
    : { start: state.composition![0], end: state.composition![1] };
  const next = withinMaxLength(edit(state, change, run, selection), entered, options, isChanged || state.run === run);
  if (!state.composition) return next;
  return { ...next, run: undefined, history: withoutIdleStep(next.history, next.lines) };
}

/** Cuts off the end of what was entered, if that made the text too long. */
function withinMaxLength(
  state: State,
  { start, end }: { start: number; end: number },
  { maxLength = Infinity }: EditOptions,
  joins: boolean,
): State {
  const excess = Math.min(end - start, state.text.length - maxLength);
  if (!(excess > 0)) return state;
  const cut = { start: Math.max(start, snap(state.lines, end - excess)), end, text: "" };
  return edit(state, cut, state.run, undefined, joins);
}
