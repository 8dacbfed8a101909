import type { Modifiers } from "./events.ts";

/** A key that went down, with the modifiers that were held. */
export interface KeyPress extends Modifiers {
  /** As in the DOM: "a", "Enter", "ArrowLeft", " ". */
  key: string;
  /** The key's place on the keyboard, as in the DOM: "KeyA". Empty if unknown. */
  code: string;
  /** It is being held down. */
  repeat: boolean;
}

const MODIFIER_NAMES: Readonly<Record<string, keyof Modifiers>> = {
  ctrl: "ctrl",
  control: "ctrl",
  shift: "shift",
  alt: "alt",
  option: "alt",
  meta: "meta",
  cmd: "meta",
};

export function isModifierKey(key: string): boolean {
  return ["Control", "Shift", "Alt", "AltGraph", "Meta", "CapsLock"].includes(key);
}

/** Whether the key types a character. Windows reports AltGr as Ctrl with Alt. */
export function isTyping({ key, ctrl, alt, meta }: KeyPress): boolean {
  return [...key].length === 1 && !meta && (!ctrl || alt);
}

/** Whether a press is a combination such as "Mod+Shift+Z". "Mod" is Cmd on Apple's devices and Ctrl elsewhere. */
export function matchesCombo(press: KeyPress, combo: string, mac: boolean): boolean {
  const names = combo.toLowerCase().split(/\+(?!$)/);
  const name = names.pop()!;
  const key = name === "space" ? " " : name;
  const wanted = { ctrl: false, shift: false, alt: false, meta: false };
  for (const modifierName of names) {
    const modifier = modifierName === "mod" ? (mac ? "meta" : "ctrl") : MODIFIER_NAMES[modifierName];
    if (!modifier) throw new TypeError(`"${combo}" has an unknown modifier. Use Mod, Ctrl, Shift, Alt or Meta.`);
    wanted[modifier] = true;
  }
  // Which symbols need Shift differs between keyboards.
  const isSymbol = /^[^\p{L}\p{N} ]$/u.test(key);
  if (press.ctrl !== wanted.ctrl || press.alt !== wanted.alt || press.meta !== wanted.meta) return false;
  if (press.shift !== wanted.shift && !(isSymbol && press.shift)) return false;
  if (press.key.toLowerCase() === key) return true;
  // Ctrl+S on a Russian keyboard gives "ы", and Option+S on a Mac gives "ß": go by the key's place then.
  const hidesLetter = /^[^ -~]$/.test(press.key) && (!isTyping(press) || (mac && press.alt));
  return hidesLetter && press.code.toLowerCase() === `key${key}`;
}
