import { describe, expect, test } from "vitest";
import { applyEdit, createEditState, editCommandFor } from "imtsx";

/** A state from a text with "|" at the caret, and "^" at the anchor if that is elsewhere. */
function stateOf(marked, options) {
  const caret = marked.replace("^", "").indexOf("|");
  const anchor = marked.includes("^") ? marked.replace("|", "").indexOf("^") : caret;
  return applyEdit(createEditState(marked.replace(/[|^]/g, ""), options), { type: "select", anchor, caret });
}

function marked({ text, anchor, caret }) {
  const withCaret = `${text.slice(0, caret)}|${text.slice(caret)}`;
  const at = anchor > caret ? anchor + 1 : anchor;
  return anchor === caret ? withCaret : `${withCaret.slice(0, at)}^${withCaret.slice(at)}`;
}

function run(start, commands, options = { multiline: true }) {
  return marked([commands].flat(2).reduce((state, each) => applyEdit(state, each, options), stateOf(start, options)));
}

const move = (to, extend) => ({ type: "move", to, extend });
const remove = (to) => ({ type: "delete", to });
const typed = (text) => [...text].map((text) => ({ type: "text", text }));
const paste = (text) => ({ type: "paste", text });
const edit = (value, caret, composition) => ({ type: "edit", value, anchor: caret, caret, composition });
const UNDO = { type: "undo" };
const REDO = { type: "redo" };

describe("deleting", () => {
  test.each([
    ["a🇺🇸|", "a|"],
    ["🇩🇪🇺🇸|", "🇩🇪|"],
    ["a👨‍👩‍👧|", "a|"],
    ["a👍🏽|", "a|"],
    ["a1️⃣|", "a|"],
    ["a𠮷|", "a|"],
    ["a葛\u{e0100}|", "a|"],
    ["कि|", "क|"],
    ["e\u0301|", "e|"],
    ["a\n|b", "a|b"],
    ["|a", "|a"],
  ])("Backspace takes an emoji whole and a letter's marks one by one: %s", (before, after) => {
    expect(run(before, remove("backward"))).toBe(after);
  });

  test.each([
    ["|किa", "forward", "|a"],
    ["one two |", "wordBackward", "one |"],
    ["one|, two three", "wordForward", "one| three"],
    ["a\nb|c", "rowStart", "a\n|c"],
    ["a\n|bc", "rowStart", "a|bc"],
    ["a|\nb", "lineEnd", "a|b"],
    ["a^bc|d", "wordBackward", "a|d"],
  ])("%s to %s", (before, to, after) => expect(run(before, remove(to))).toBe(after));

  test("leaves the caret outside two graphemes that it joins", () => {
    expect(run("🇺x|🇸", remove("backward"))).toBe("|🇺🇸");
  });
});

describe("moving", () => {
  test.each([
    ["|👨‍👩‍👧a", move("right"), "👨‍👩‍👧|a"],
    ["aकि|", move("left", true), "a|कि^"],
    ["a^bc|d", move("left"), "a|bcd"],
    ["a|bc^d", move("right"), "abc|d"],
    ["|  can't stop", move("wordRight"), "  can't| stop"],
    ["one.\n\n|two", move("wordLeft"), "|one.\n\ntwo"],
    ["|สวัสดีครับ", move("wordRight"), "สวัสดี|ครับ"],
    ["abc|d\nx\nabcd", [move("down"), move("down")], "abcd\nx\nabc|d"],
    ["ab|c", move("up"), "|abc"],
    ["a\nb|c\nd", move("end", true), "a\nb^c\nd|"],
  ])("%s by %j", (before, command, after) => expect(run(before, command)).toBe(after));

  test("a password is one word", () => {
    expect(run("one two|", move("wordLeft"), { password: true })).toBe("|one two");
    expect(run("one two|", { type: "select", anchor: 1, caret: 1, unit: "word" }, { password: true })).toBe(
      "^one two|",
    );
  });

  test("a selection outside the text or inside a grapheme is put right", () => {
    expect(run("|a🇺🇸", { type: "select", anchor: NaN, caret: 3 })).toBe("^a|🇺🇸");
    expect(run("|ab", { type: "select", anchor: -4, caret: 99 })).toBe("^ab|");
  });
});

describe("entering text", () => {
  const messy = "\ufeffa\r\nb\tc\0d\ud83de\rf\u2028g\r\n";

  test("a paste loses its BOM and NUL, and its line breaks in a single line", () => {
    expect(run("[|]", paste(messy), {})).toBe("[a b\tcd\ufffde f g|]");
    expect(run("[|]", paste(messy))).toBe("[a\nb\tcd\ufffde\nf\ng\n|]");
  });

  test("maxLength cuts between graphemes, and never takes what is there", () => {
    expect(run("a|", paste("b🇺🇸c"), { maxLength: 4 })).toBe("ab|");
    expect(run("^abcd|", paste("vwxyz"), { maxLength: 4 })).toBe("vwxy|");
    expect(run("abc|def", typed("x"), { maxLength: 4 })).toBe("abc|def");
    expect(run("abcdef|", remove("backward"), { maxLength: 4 })).toBe("abcde|");
    expect(run("a|d", edit("abcd", 3), { maxLength: 3 })).toBe("ab|d");
  });

  test("maxLength waits for the end of a composition", () => {
    const composing = edit("aにほん", 4, [1, 4]);
    expect(run("a|", composing, { maxLength: 3 })).toBe("aにほん|");
    expect(run("a|", [composing, edit("aにほん", 4)], { maxLength: 3 })).toBe("aにほ|");
    expect(run("a|", [composing, edit("aにほん", 4), UNDO], { maxLength: 3 })).toBe("a|");
  });

  test("nothing but the program changes a read-only text", () => {
    const commands = [typed("x"), paste("x"), remove("backward"), { type: "cut" }, edit("x", 1)];
    expect(run("^ab|", commands, { readOnly: true })).toBe("a|b");
    expect(run("ab|", { type: "set", value: "new" }, { readOnly: true })).toBe("new|");
  });

  test("an unknown command is an error that names it", () => {
    expect(() => run("|", { type: "insert" })).toThrow('There is no edit command "insert"');
  });
});

describe("undo", () => {
  test.each([
    ["typing is one step", "|", [typed("one two"), UNDO], "|"],
    ["redo gives it back", "|", [typed("one"), UNDO, REDO], "one|"],
    ["a move ends the step", "|", [typed("ac"), move("left"), typed("b"), UNDO], "a|c"],
    ["a new line starts one", "|", [typed("a\nb"), UNDO], "a|"],
    ["deleting is one step", "|", [typed("abc"), remove("backward"), remove("backward"), UNDO], "abc|"],
    ["each paste is one", "|", [typed("a"), paste("b"), paste("c"), UNDO], "ab|"],
    ["the selection comes back", "a|bc^d", [typed("xy"), UNDO], "a|bc^d"],
    ["an edit ends redo", "|", [typed("a"), UNDO, typed("b"), REDO], "b|"],
    ["a phone's keys group too", "|", [edit("a", 1), edit("aa", 2), edit("aab", 3), UNDO], "|"],
    [
      "a composition is one step",
      "|",
      [typed("a"), edit("an", 2, [1, 2]), edit("aに", 2, [1, 2]), edit("a二", 2), UNDO],
      "a|",
    ],
    ["a cancelled one is none", "|", [typed("a"), edit("an", 2, [1, 2]), edit("a", 1), UNDO], "|"],
    ["text commits one", "|", [edit("n", 1, [0, 1]), typed("に"), UNDO, REDO], "に|"],
    ["a text from the program ends it", "|", [typed("a"), { type: "set", value: "other" }, UNDO], "other|"],
    ["an amendment joins its edit", "x|", [typed("a"), { type: "set", value: "XA", amends: true }, UNDO], "x|"],
  ])("%s", (_, before, commands, after) => expect(run(before, commands)).toBe(after));
});

describe("shortcuts", () => {
  const commandOf = (combo, options) => {
    const names = combo.split("+");
    const held = (name) => names.includes(name);
    const modifiers = { ctrl: held("Ctrl"), shift: held("Shift"), alt: held("Alt"), meta: held("Cmd") };
    return editCommandFor({ key: names.at(-1), code: "", repeat: false, ...modifiers }, options);
  };

  test.each([
    ["Ctrl+Shift+ArrowLeft", "Alt+Shift+ArrowLeft", move("wordLeft", true)],
    ["Ctrl+End", "Cmd+ArrowDown", move("end", false)],
    ["Ctrl+Backspace", "Alt+Backspace", remove("wordBackward")],
    ["Ctrl+a", "Cmd+a", { type: "selectAll" }],
    ["Ctrl+y", "Cmd+Shift+z", REDO],
    ["Shift+Delete", "Cmd+x", { type: "cut" }],
  ])("%s on a PC is %s on a Mac", (pc, mac, command) => {
    expect(commandOf(pc)).toEqual(command);
    expect(commandOf(mac, { mac: true })).toEqual(command);
    expect(commandOf(pc, { mac: true })).not.toEqual(command);
    expect(commandOf(mac)).not.toEqual(command);
  });

  test.each(["a", " ", "Ctrl+Alt+a", "Ctrl+v", "Tab", "Escape", "Enter", "ArrowUp", "PageDown", "Alt+ArrowLeft"])(
    "%s is no command in a single line",
    (combo) => expect(commandOf(combo)).toBeUndefined(),
  );
});
