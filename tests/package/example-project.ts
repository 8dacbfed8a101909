import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/package.ts";

export const example = `import { ref } from "imtsx";
import { Button, TextInput, Toggle } from "imtsx/widgets";

const form = { name: "", tinted: true };
let reply = "What is your name?";

export default function App() {
  return (
    <box grow expand pad={20} gap={10} bg={form.tinted ? [220, 20, 90, 1] : "white"}>
      <text weight="bold">{reply}</text>
      <box row crossAlign="center" gap={10}>
        <TextInput label="Name" bind={ref(form, "name")} />
        <Button onClick={() => (reply = \`Hello, \${form.name}!\`)}>Greet</Button>
      </box>
      <Toggle label="Tinted" bind={ref(form, "tinted")} />
    </box>
  );
}
`;
/** The example's background, as RGB. */
export const TINT = [224, 228, 235];

const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const entryPoints = Object.keys(exports).filter((path) => !path.endsWith(".json"));

/** A project as a user would write it by hand: no Vite config, no skipLibCheck and no types for Node. */
export const exampleProject = {
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "nodenext",
      jsx: "react-jsx",
      jsxImportSource: "imtsx",
      rootDir: "src",
      outDir: "out",
    },
    include: ["src"],
  },
  "index.html": '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/src/main.tsx"></script>',
  "src/app.tsx": example,
  "src/entry-points.ts": entryPoints
    .map((path, index) => `export * as entry${index} from "imtsx${path.slice(1)}";`)
    .join("\n"),
  // A key after a spread compiles to createElement.
  "src/main.tsx": `
    import { mount } from "imtsx/browser";
    import App from "./app.js";
    const props = {};
    await mount(() => <App {...props} key="a" />, document.body);`,
  "src/draw.tsx": `
    import { headless } from "imtsx/node";
    import App from "./app.js";
    const props = {};
    const app = await headless(() => <App {...props} key="a" />, { width: 400, height: 200 });
    console.log(JSON.stringify({ text: app.text(), warnings: app.warnings, png: [...app.png()] }));`,
  "src/greet.test.tsx": `
    import { expect, test } from "vitest";
    import { render } from "imtsx/testing";
    import App from "./app.js";
    test("greets", async () => {
      const ui = await render(<App />, { width: 400, height: 200 });
      await ui.user.type(ui.getByRole("textbox", { name: "Name" }), "Ada");
      await ui.user.click(ui.getByRole("button", { name: "Greet" }));
      ui.getByText("Hello, Ada!");
      await expect(ui).toMatchScreenshot("greeted");
    });`,
};
