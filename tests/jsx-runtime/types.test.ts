import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../support/package.ts";

const GOOD = [
  `<box grow expand pad={[1, 2]} margin={[0, "auto"]} width="50%" bg={[220, 20, 90, 1]} hover={{ bg: "red" }} />`,
  `<box>{0}{null}{[<text key={1}>a <span italic>b</span></text>]}{new Set(["a"])}{() => {}}</box>`,
  `<box onClick={async () => (form.name = "x")} />`,
  `<canvas draw={(g, size) => g.rect(0, 0, size.width, size.height)} />`,
  `<TextInput label="Name" bind={ref(form, "name")} key="a" />`,
  `<Toggle label="On" value={true} onChange={(on) => (form.on = on)} />`,
  `<Select label="Size" options={["S", "M"]} bind={ref(order, "size")} onChange={(size) => (order.size = size)} />`,
  `<Select label="Seats" options={[{ value: 2, label: "Two" }]} value={order.seats} onChange={(n) => n.toFixed()} />`,
  `<RadioGroup label="Size" options={["S", { value: "M", label: "Medium" }]} bind={ref(order, "size")} />`,
  `<ListBox label="Size" options={["S"]} bind={ref(order, "size")} onActivate={(size) => (order.size = size)} />`,
  `<ListBox label="Sizes" multiple options={["S"]} bind={ref(order, "sizes")} onChange={(all) => (order.sizes = all)} />`,
  `select("Size", ref(order, "size"), ["S", "M"])`,
  `<DrawsByCalls />`,
  `<Locale value="de">{() => useContext(Locale).toUpperCase()}</Locale>`,
];

const BAD = [
  `<box paddding={4} />`,
  `<box width="wide" />`,
  `<box pad={[1, 2, 3]} />`,
  `<box mainAlign="baseline" />`,
  `<box hover={{ width: 3 }} />`,
  `<box maxLines={1} />`,
  `<box>{{ name: "a" }}</box>`,
  `<div />`,
  `<image />`,
  `<image src="a.png">child</image>`,
  `<TextInput label="Name" bind={ref(form, "on")} />`,
  `<TextInput label="Name" bind={ref(form, "nmae")} />`,
  `<TextInput label="Name" />`,
  `<Toggle label="On" bind={ref(form, "name")} />`,
  `<Toggle label="On" bind={ref(form, "on")} value={true} />`,
  `<Select label="Size" options={["S", "XL"]} bind={ref(order, "size")} />`,
  `<Select label="Seats" options={["2"]} bind={ref(order, "seats")} />`,
  `<Select label="Seats" options={[2]} bind={ref(order, "seats")} />`,
  `<RadioGroup label="Size" options={[{ value: "XL", label: "Large" }]} bind={ref(order, "size")} />`,
  `<RadioGroup label="Size" options={["S"]} value={order.size} onChange={(size: number) => size} />`,
  `<ListBox label="Sizes" options={["S"]} bind={ref(order, "sizes")} />`,
  `<ListBox label="Size" multiple options={["S"]} bind={ref(order, "size")} />`,
  `<ListBox label="Sizes" multiple options={["XL"]} bind={ref(order, "sizes")} />`,
  `select("Size", ref(order, "size"), ["XL"])`,
  `<Button onclick={() => {}} />`,
  `<Locale value={1} />`,
  `<Async />`,
];

const PRELUDE = `import { createContext, ref, text, useContext } from "imtsx";
import { Button, ListBox, RadioGroup, Select, select, TextInput, Toggle } from "imtsx/widgets";
const form = { name: "", on: true };
declare const order: { size: "S" | "M"; sizes: ("S" | "M")[]; seats: number };
const Locale = createContext("en");
function DrawsByCalls() { text("a"); }
async function Async() { return <box />; }
`;

const file = join(ROOT, "tests/jsx-runtime/sample.tsx");
const source = PRELUDE + [...GOOD, ...BAD].map((line) => `void (${line});\n`).join("");
const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile).config,
  ts.sys,
  ROOT,
);
const read = (name) => (name === file ? source : ts.sys.readFile(name));
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ ...options, types: [] }),
  getScriptFileNames: () => [file],
  getScriptVersion: () => "0",
  getScriptSnapshot: (name) => (read(name) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(name))),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

test("misspelt props and values of the wrong type are compile errors, and nothing else is", () => {
  const lines = source.split("\n");
  const wrong = service
    .getSemanticDiagnostics(file)
    .map((error) => lines[error.file.getLineAndCharacterOfPosition(error.start).line]);
  expect([...new Set(wrong)]).toEqual(BAD.map((line) => `void (${line});`));
});

test.each([
  ["expand", "align-self: stretch"],
  ["bind={ref", "reads and writes"],
  ["canvas", "Custom drawing"],
])("hovering %s shows its doc", (word, doc) => {
  expect(ts.displayPartsToString(service.getQuickInfoAtPosition(file, source.indexOf(word)).documentation)).toContain(
    doc,
  );
});
