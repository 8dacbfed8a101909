import { matchesCombo, type KeyPress } from "../contracts/keys.ts";
import type { EditCommand, EditMotion } from "./types.ts";

interface Keymap {
  /** With Shift, these select. */
  readonly moves: Readonly<Record<string, EditMotion>>;
  readonly deletes: Readonly<Record<string, EditMotion>>;
  readonly others: Readonly<Record<string, "selectAll" | "cut" | "copy" | "undo" | "redo">>;
}

const SHARED: Keymap = {
  moves: {
    ArrowLeft: "left",
    ArrowRight: "right",
    ArrowUp: "up",
    ArrowDown: "down",
    PageUp: "pageUp",
    PageDown: "pageDown",
    Home: "rowStart",
    End: "rowEnd",
    "Mod+Home": "start",
    "Mod+End": "end",
  },
  deletes: { Backspace: "backward", "Shift+Backspace": "backward", Delete: "forward" },
  others: { "Mod+A": "selectAll", "Mod+C": "copy", "Mod+X": "cut", "Mod+Z": "undo", "Mod+Shift+Z": "redo" },
};

const PC: Keymap = {
  moves: {
    "Ctrl+ArrowLeft": "wordLeft",
    "Ctrl+ArrowRight": "wordRight",
    "Ctrl+ArrowUp": "lineStart",
    "Ctrl+ArrowDown": "lineEnd",
  },
  deletes: { "Ctrl+Backspace": "wordBackward", "Ctrl+Delete": "wordForward" },
  others: { "Ctrl+Y": "redo", "Ctrl+Insert": "copy", "Shift+Delete": "cut" },
};

const MAC: Keymap = {
  moves: {
    "Alt+ArrowLeft": "wordLeft",
    "Alt+ArrowRight": "wordRight",
    "Alt+ArrowUp": "lineStart",
    "Alt+ArrowDown": "lineEnd",
    "Cmd+ArrowLeft": "rowLeft",
    "Cmd+ArrowRight": "rowRight",
    "Cmd+ArrowUp": "start",
    "Cmd+ArrowDown": "end",
    "Ctrl+A": "lineStart",
    "Ctrl+E": "lineEnd",
    "Ctrl+B": "backward",
    "Ctrl+F": "forward",
    "Ctrl+P": "up",
    "Ctrl+N": "down",
  },
  deletes: {
    "Alt+Backspace": "wordBackward",
    "Alt+Delete": "wordForward",
    "Cmd+Backspace": "rowStart",
    "Cmd+Delete": "rowEnd",
    "Ctrl+H": "backward",
    "Ctrl+D": "forward",
    "Ctrl+K": "lineEnd",
  },
  others: {},
};

/** The command that a key stands for in a field, if any. Characters and pastes come as events of their own. */
export function editCommandFor(
  press: KeyPress,
  { mac = false, multiline = false }: { mac?: boolean; multiline?: boolean } = {},
): EditCommand | undefined {
  const unshifted = { ...press, shift: false };
  const find = <Value>(table: Readonly<Record<string, Value>>, key: KeyPress): Value | undefined =>
    Object.entries(table).find(([combo]) => matchesCombo(key, combo, mac))?.[1];

  if (multiline && matchesCombo(unshifted, "Enter", mac)) return { type: "text", text: "\n" };
  for (const { moves, deletes, others } of [SHARED, mac ? MAC : PC]) {
    const type = find(others, press);
    if (type) return { type };
    const deleteTo = find(deletes, press);
    if (deleteTo) return { type: "delete", to: deleteTo };
    const to = find(moves, unshifted);
    // A single line leaves up and down to the list or table around it.
    if (to) return multiline || !/up$|down$/i.test(to) ? { type: "move", to, extend: press.shift } : undefined;
  }
  return undefined;
}
