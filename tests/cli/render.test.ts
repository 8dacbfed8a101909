import { expect, test } from "vitest";
import { readSourceText } from "../../cli/loader/source-text.ts";
import { decodePng } from "../../testing/images/decode.ts";
import { pixelAt } from "../support/pixel-at.ts";
import { makeProject } from "./project.ts";

const utf16 = (text) => Buffer.from(text, "utf16le");

test.concurrent("draws a view with its imports at the size asked for, the same in each process", async () => {
  const project = makeProject({
    "src/app.tsx": utf16(`\ufeffimport { use } from "imtsx";\r
      import { Swatch, type Props } from "./parts";\r
      import { Side } from "./side.js";\r
      import theme from "../theme.json";\r
      import "./page.css";\r
      setInterval(() => {}, 1000);\r
      export default () => <box><Swatch {...use("p", (): Props => ({ side: Side.Big, ...theme }))} key="a" />Grüße</box>;`),
    "src/parts/index.tsx": `\ufeffexport interface Props { side: number; color: string }
      export const Swatch = ({ side, color }: Props) => <box width={side} height={side} bg={color} />;`,
    "src/side.ts": "export enum Side { Big = 10 }",
    "src/page.css": "body { margin: 0 }",
    "theme.json": '\ufeff{ "color": "#08f" }',
  });
  const args = ["render", "src/app.tsx", "--width", "60", "--height=40", "--scale", "2"];
  const [first] = await Promise.all([project.imtsx(...args, "-o", "out/a.png"), project.imtsx(...args)]);
  expect(first).toMatchObject({ code: 0, stdout: "Wrote out/a.png (120×80)\n", stderr: "" });
  const image = decodePng(project.read("out/a.png"));
  expect(pixelAt(image, 19, 19)).toEqual([0, 136, 255, 255]);
  expect(pixelAt(image, 20, 19)).toEqual([255, 255, 255, 255]);
  expect(project.read("app.png")).toEqual(project.read("out/a.png"));
});

test.concurrent("draws an element, and a view that never rests, with their warnings", async () => {
  const project = makeProject({
    "app.tsx": `import { requestFrame } from "imtsx";
      const Restless = () => (requestFrame(), <box bg={import.meta.env.PROD && "reddish"} />);
      export default <Restless />;`,
  });
  const { code, stdout, stderr } = await project.imtsx("render", "app.tsx");
  expect([code, stdout]).toEqual([0, "Wrote app.png (800×600)\n"]);
  expect(stderr.match(/reddish/g)).toHaveLength(1);
  expect(stderr).toContain("did not come to rest");
});

test.concurrent.each([
  [
    "a compile error",
    'const é = "😀";\r\n\r\nexport const Part = () => <box></text>;',
    /^part\.tsx:3:34: .*closing tag/,
  ],
  [
    "a missing import",
    '\nimport "./nowhere";\nexport const Part = 1;',
    /^part\.tsx:2:8: "\.\/nowhere" can't be imported/,
  ],
  ["a missing export", "export const Other = 1;", /^app\.tsx:3:\d+: SyntaxError: .*'Part'/],
  ["an error in loading", "type T = 1;\n\nexport const Part = document.body;", /^part\.tsx:3:21: Ref.*mount\(\)/s],
  [
    "an error in a view",
    'type T = 1;\n\nexport function Part() {\n  throw new Error("No!");\n}',
    /^part\.tsx:4:9: Error: No!/,
  ],
  ["a fault that only Node finds", "type T = 1;\n\nexport const Part = /(/;", /^part\.tsx:3:21: .*regular expression/],
  ["an endless wait", "export const Part = await new Promise(() => {});", /^app\.tsx: .*never settles/],
])("%s fails, says where, and leaves the old image", async (_, part, message) => {
  const app = 'type T = 1;\n\nimport { Part } from "./part";\nexport default <Part />;';
  const project = makeProject({ "app.tsx": app, "part.tsx": part, "app.png": "old" });
  expect(await project.imtsx("render", "app.tsx")).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  expect(String(project.read("app.png"))).toBe("old");
});

test.concurrent.each([
  ["render --help", 0, "--scale <n>"],
  ["draw", 2, 'There is no command "draw"'],
  ["render app.tsx --width 1O0", 2, '--width must be a number above 0, not "1O0"'],
  ["render app.tsx --size 3", 2, "Unknown option '--size'"],
  ["render app.tsx -o app.tsx", 2, "must end in .png"],
  ["render app.tsx --scale 100", 1, "past the limit of 100 megapixels"],
  ["render other.tsx", 1, "other.tsx does not exist"],
  ["render app.tsx", 1, "app.tsx has no default export. Add: export default App;"],
])("imtsx %s exits with %i", async (args, code, message) => {
  const project = makeProject({ "app.tsx": "export const App = () => <box />;" });
  expect(await project.imtsx(...args.split(" "))).toMatchObject({ code, output: expect.stringContaining(message) });
  expect(project.list(".")).toEqual(["app.tsx"]);
});

test.concurrent("source is read as editors save it, and a legacy code page is refused at its line", () => {
  const text = "// one\n// Grüße\n";
  const forms = [text, `\ufeff${text}`, text.replaceAll("\n", "\r\n"), text.replaceAll("\n", "\r")];
  const saved = forms.flatMap((form) => [Buffer.from(form), utf16(form), utf16(form).swap16()]);
  const project = makeProject({ ...saved, "latin.tsx": Buffer.from(text, "latin1") });
  expect(saved.map((_, index) => readSourceText(project.path(`${index}`)))).toEqual(saved.map(() => text));
  expect(() => readSourceText(project.path("latin.tsx"))).toThrow("latin.tsx:2:6: This is not valid UTF-8");
});
