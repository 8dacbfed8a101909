import { describeValue } from "../../core/base/diagnostics.ts";

export interface Key {
  /** As in the DOM. A grapheme of several code points has no key, and only types itself. */
  key: string;
  code: string;
}

/** One step of a `keyboard` string. */
export interface KeyStep extends Key {
  /** How many times the key goes down; 0 for one that is only released. */
  presses: number;
  isReleased: boolean;
}

const MODIFIERS = ["Shift", "Control", "Alt", "Meta"];
const NAMED_KEYS = [
  ..."Enter Tab Escape Backspace Delete Insert Home End PageUp PageDown ContextMenu CapsLock AltGraph".split(" "),
  ..."ArrowLeft ArrowRight ArrowUp ArrowDown".split(" "),
  ...Array.from({ length: 24 }, (_, index) => `F${index + 1}`),
  ...MODIFIERS,
];
const ALIASES = new Map(Object.entries({ esc: "Escape", ctrl: "Control", cmd: "Meta", del: "Delete", space: " " }));
const CONTROL_CHARACTERS = new Map(Object.entries({ "\n": "Enter", "\r\n": "Enter", "\t": "Tab" }));
const SYMBOL_CODES = new Map(
  Object.entries({
    " ": "Space",
    "-": "Minus",
    "=": "Equal",
    ",": "Comma",
    ".": "Period",
    "/": "Slash",
    ";": "Semicolon",
    "'": "Quote",
    "[": "BracketLeft",
    "]": "BracketRight",
    "\\": "Backslash",
    "`": "Backquote",
  }),
);

function withCode(key: string): Key {
  if (/^[a-z]$/i.test(key)) return { key, code: `Key${key.toUpperCase()}` };
  if (/^\d$/.test(key)) return { key, code: `Digit${key}` };
  if (MODIFIERS.includes(key)) return { key, code: `${key}Left` };
  return { key, code: NAMED_KEYS.includes(key) ? key : (SYMBOL_CODES.get(key) ?? "") };
}

function byName(name: string, mac: boolean): Key | undefined {
  if ([...name].length === 1) return withCode(name);
  const lower = name.toLowerCase();
  if (lower === "mod") return withCode(mac ? "Meta" : "Control");
  const key = ALIASES.get(lower) ?? NAMED_KEYS.find((known) => known.toLowerCase() === lower);
  return key === undefined ? undefined : withCode(key);
}

function byCode(code: string): Key | undefined {
  const key =
    /^(?:Key|Digit|Numpad)(\w)$/.exec(code)?.[1]!.toLowerCase() ??
    [...SYMBOL_CODES].find(([, known]) => known === code)?.[0] ??
    NAMED_KEYS.find((known) => [known, `${known}Left`, `${known}Right`, `Numpad${known}`].includes(code));
  return key === undefined ? undefined : { key, code };
}

function readBracket(token: string, mac: boolean): KeyStep {
  const [, open, slash, name, hold, count, endSlash] =
    /^([{[])(\/(?!.$))?(.+?)(?:(>)(\d*)(\/)?)?[}\]]$/su.exec(token) ?? [];
  const key = name === undefined ? undefined : open === "{" ? byName(name, mac) : byCode(name);
  if (!key) {
    const bracket = token[0]!;
    throw new SyntaxError(
      `${describeValue(token)} is not a key. To type a "${bracket}", write "${bracket}${bracket}".`,
    );
  }
  return { ...key, presses: slash ? 0 : Number(count || 1), isReleased: !hold || Boolean(endSlash) };
}

/** Reads the whole string first, so that one with a mistake presses nothing. */
export function parseKeys(keys: string, mac: boolean): KeyStep[] {
  if (typeof keys !== "string") throw new TypeError(`The keys must be a string, not ${describeValue(keys)}.`);
  return (keys.match(/\{\{|\[\[|\{[^}]*\}?|\[[^\]]*\]?|[^{[]+/g) ?? []).flatMap((token) => {
    const isEscape = token === "{{" || token === "[[";
    if (!isEscape && /^[{[]/.test(token)) return readBracket(token, mac);
    return Array.from(new Intl.Segmenter().segment(isEscape ? token[0]! : token), ({ segment }) => {
      return { ...withCode(CONTROL_CHARACTERS.get(segment) ?? segment), presses: 1, isReleased: true };
    });
  });
}

export function isNamedKey(key: string): boolean {
  return NAMED_KEYS.includes(key);
}
