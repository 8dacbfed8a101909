import { expect, test } from "vitest";
import { Language } from "../../playground/compiler/language.ts";
import { formatCode } from "../../playground/editor/format-code.ts";

// A small library. browser/language.ts asks about the real one.
const language = new Language({
  modules: { imtsx: "/index.d.ts", "imtsx/jsx-runtime": "/jsx.d.ts", lucide: "/lucide.d.ts" },
  files: {
    "/lib.es2023.d.ts": "interface Array<T> {} declare function Screen(): void;",
    "/index.d.ts": 'export { Slider, slider, type SliderProps } from "./slider";',
    "/slider.d.ts": `export interface SliderProps { max: number }
      /** Slides. */ export function Slider(props: SliderProps): null;
      /** Slides, as a call. */ export function slider(label: string, ...steps: number[]): boolean;`,
    "/jsx.d.ts": "export namespace JSX { interface IntrinsicElements { box: {} } }",
    "/lucide.d.ts": "export const Sliders: [];",
  },
});

/** Asks at the "|". */
const ask = (method, code, ...rest) => language.about(code.replace("|", ""))[method](code.indexOf("|"), ...rest);
const names = (code) => ask("suggestions", code).list.map(({ name }) => name);

test.each(["<S|", "<box>\n<|\n</box>", "<box>\n<S|\n</box>", "<S| />"])(
  "only tags and components complete %j",
  (tag) => {
    const offered = names(`const Own = () => null, value = 1; export default () => (${tag});`);
    expect(offered.sort()).toEqual(["Own", "Slider", "box"]);
  },
);

test("elsewhere every export is offered, with its kind and its module", () => {
  const imports = ask("suggestions", "1 < S|").list.filter(({ module }) => module);
  expect(imports.map(({ name, kind, module }) => `${kind} ${name} ${module}`)).toEqual([
    "function Slider imtsx",
    "function slider imtsx",
    "type SliderProps imtsx",
    "const Sliders lucide",
  ]);
});

test("a name is described by its signature alone, imported or not", () => {
  const description = { signature: "function Slider(props: SliderProps): null", docs: "Slides." };
  expect(ask("details", "S|", { name: "Slider", module: "imtsx" })).toMatchObject(description);
  expect(ask("hover", 'import { Slider } from "imtsx"; Sli|der;')).toMatchObject(description);
});

test.each([
  ["slider(|)", "slider([label: string], ...steps: number[]): boolean"],
  ['slider("a", 1, 2, |)', "slider(label: string, [...steps: number[]]): boolean"],
  ["Slider({ max: 1 }, |)", "Slider(props: SliderProps): null"],
  ['slider("a")|', undefined],
  ["<Slider | />", undefined],
])("the hint for %s", (code, expected) => {
  const parts = ask("callHint", `import { Slider, slider } from "imtsx"; ${code}`)?.parts;
  expect(parts && parts[0] + (parts[1] && `[${parts[1]}]`) + parts[2]).toBe(expected);
});

test("formatting reads TSX, and keeps the caret at its place in the code", async () => {
  const { formatted, cursorOffset } = await formatCode("const  A=<T,>(a:T)=><box   pad={ 1 }/>", 28);
  expect([formatted.slice(0, cursorOffset), formatted.slice(cursorOffset)]).toEqual([
    "const A = <T,>(a: T) => <box p",
    "ad={1} />;\n",
  ]);
});
