import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdit, createEditState, measureText } from "imtsx";
import { worldFonts } from "../../canvaskit-backend/text/engine-harness.ts";
import { start } from "../../support/headless-app.ts";

const SEED = 20261218;
const WORDS = ["a", "word", " ", ", ", "12", "\n", "שלום", "مرحبا", "कि", "क्षि", "น้ำ", "日本", "🇺🇸", "👨‍👩‍👧", "e\u0301"];
/** These join their neighbours into new graphemes. */
const JOINERS = ["\u0301", "\u093f", "\u200d", "🇩", "\ud83d", "\r\n", "\t", "\u200f"];
const MOTIONS = [
  ...["left", "right", "backward", "forward", "wordLeft", "wordRight", "wordBackward", "wordForward", "up", "down"],
  ...["pageUp", "pageDown", "rowLeft", "rowRight", "rowStart", "rowEnd", "lineStart", "lineEnd", "start", "end"],
];

const textFrom = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(""));
const anyText = (maxLength) => textFrom([...WORDS, ...JOINERS], maxLength);
const offset = fc.integer({ min: -1, max: 40 });
const motion = fc.constantFrom(...MOTIONS);
const of = (types, fields = {}) => fc.record({ type: fc.constantFrom(...types), ...fields });
const command = fc.oneof(
  of(["move"], { to: motion, extend: fc.boolean() }),
  of(["delete"], { to: fc.oneof(fc.constant("backward"), motion) }),
  of(["text", "paste"], { text: anyText(3) }),
  of(["select"], { anchor: offset, caret: offset, unit: fc.constantFrom(undefined, "word", "line") }),
  of(["selectAll", "cut", "undo", "redo"]),
  of(["edit"], {
    value: fc.option(anyText(8), { nil: undefined }),
    anchor: offset,
    caret: offset,
    composition: fc.option(fc.tuple(offset, offset), { nil: undefined }),
  }),
);

function boundariesOf(text) {
  return [...Array.from(new Intl.Segmenter().segment(text), ({ index }) => index), text.length];
}

/** Checks a property inside a frame, where lines can be laid out with real fonts. */
async function inFrame(check) {
  let work = () => void measureText(WORDS.join(""));
  const app = await start(() => work(), { fonts: worldFonts });
  await app.settle();
  work = () => {
    work = () => {};
    check((dir) => (line) => measureText(line, { width: 70, dir }));
  };
  app.frame();
}

test("the caret never sits inside a grapheme, and undoing everything gives back the start", () =>
  inFrame((layoutsIn) => {
    const rules = fc.record({ multiline: fc.boolean(), rtl: fc.boolean(), maxLength: fc.constantFrom(undefined, 20) });
    const property = fc.property(
      anyText(12),
      rules,
      fc.array(command, { maxLength: 40, size: "max" }),
      (text, rules, commands) => {
        const options = { ...rules, pageRows: 2, layoutOf: layoutsIn(rules.rtl ? "rtl" : "ltr") };
        const first = createEditState(text, options);
        let state = first;
        const apply = (each) => {
          state = applyEdit(state, each, options);
          expect(boundariesOf(state.text)).toEqual(expect.arrayContaining([state.anchor, state.caret]));
          expect(state.lines.count).toBe(rules.multiline ? state.text.split("\n").length : 1);
        };
        const repeat = (type) => {
          let steps = -1;
          for (let before; before !== state; steps++) {
            before = state;
            apply({ type });
          }
          return steps;
        };
        commands.forEach(apply);
        const last = state;
        const steps = repeat("undo");
        expect(state.text).toBe(first.text);
        for (let step = 0; step < steps; step++) apply({ type: "redo" });
        expect(state.text).toBe(last.text);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 300 });
  }));

test("the arrow keys cross a row of mixed directions a grapheme at a time, always the way they point", () =>
  inFrame(() => {
    const words = WORDS.filter((word) => word !== "\n");
    const property = fc.property(
      textFrom(words, 8),
      fc.constantFrom("ltr", "rtl"),
      fc.boolean(),
      (text, dir, isRight) => {
        const layout = measureText(text, { dir, noWrap: true });
        const options = { rtl: dir === "rtl", layoutOf: () => layout };
        const { offset, upstream } = layout.positionAt(isRight ? -1e6 : 1e6, 0);
        let state = applyEdit(createEditState(text), { type: "select", anchor: offset, caret: offset, upstream });
        const xOf = ({ caret, upstream }) => layout.caretRect(caret, upstream).x * (isRight ? 1 : -1);
        const press = () => applyEdit(state, { type: "move", to: isRight ? "right" : "left" }, options);
        for (let left = boundariesOf(text).length - 1; left > 0; left--) {
          const next = press();
          expect(xOf(next)).toBeGreaterThan(xOf(state));
          state = next;
        }
        expect(xOf(press())).toBe(xOf(state));
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 200 });
  }));

test("the line index of a long text agrees with a plain string through any edits", () => {
  const linesOf = (count) => Array.from({ length: count }, (_, index) => "x".repeat(index % 7)).join("\n");
  const place = fc.nat(5000);
  const change = fc.record({
    anchor: place,
    length: fc.oneof(fc.nat(3), place),
    lines: fc.oneof(fc.nat(3), fc.nat(700)),
  });
  const property = fc.property(fc.array(change, { maxLength: 8 }), place, (changes, probe) => {
    let text = linesOf(1200);
    let state = createEditState(text, { multiline: true });
    for (const { anchor, length, lines } of changes) {
      const commands = [
        { type: "select", anchor, caret: anchor + length },
        { type: "cut" },
        { type: "paste", text: linesOf(lines) },
      ];
      state = commands.reduce((state, each) => applyEdit(state, each, { multiline: true }), state);
      text = text.slice(0, anchor) + linesOf(lines) + text.slice(anchor + length);
    }
    const { lines } = state;
    expect(state.text).toBe(text);
    expect(Array.from({ length: lines.count }, (_, index) => lines.at(index)).join("\n")).toBe(text);
    const before = text.slice(0, probe);
    expect(lines.indexAt(before.length)).toBe(before.split("\n").length - 1);
    expect(lines.startOf(lines.indexAt(before.length))).toBe(before.lastIndexOf("\n") + 1);
    expect(lines.slice(before.length >> 2, before.length)).toBe(before.slice(before.length >> 2));
  });
  fc.assert(property, { seed: SEED, numRuns: 100 });
});
