import { describe, expect, test } from "vitest";
import { filled, until } from "./helpers.ts";

const counter = (label) => `import { use } from "imtsx";
import { Button, TextInput } from "imtsx/widgets";
function Counter() {
  const state = use("state", () => ({ count: 0 }));
  return <Button onClick={() => state.count++}>${label} {state.count}</Button>;
}
export default () => {
  return (
    <box pad={10} gap={10}>
      <Counter />
      <TextInput label="Field" value="" onChange={() => {}} />
      <box scroll height={100} width={100}>
        <box height={1000} width={100} bg="red" />
        <box height={100} width={100} bg="lime" />
      </box>
    </box>
  );
};`;

export function editingTests(site, user) {
  describe("editing", () => {
    test("the first example can be used", async () => {
      await user.preview.getByRole("textbox", { name: "Name" }).click();
      await user.page.keyboard.type("Ada");
      await user.preview.getByRole("button", { name: "Greet" }).click();
      await user.preview.getByText("Hello, Ada!").waitFor();
    });

    test("an edit changes the pixels, and does not load the Wasm again", async () => {
      const frame = user.page.frames()[1];
      await frame.evaluate(() => (globalThis.isSameFrame = true));
      const requests = site.requests.length;
      await user.run(filled("red"));
      await until(() => user.pixel(50, 50)).toEqual([255, 0, 0]);
      await user.run(filled("blue"));
      await until(() => user.pixel(50, 50)).toEqual([0, 0, 255]);
      expect(await frame.evaluate(() => globalThis.isSameFrame)).toBe(true);
      expect(site.requests.slice(requests).filter((path) => path.endsWith(".wasm"))).toEqual([]);
    });

    test("an edit keeps hook state and scrolling, and Restart drops them", async () => {
      await user.run(counter("Before"));
      await user.preview.getByRole("button", { name: "Before 0" }).click();
      const { x, y } = await user.page.locator("#window").boundingBox();
      await user.page.mouse.move(x + 50, y + 140);
      await user.page.mouse.wheel(0, 5000);
      await until(() => user.pixel(50, 140)).toEqual([0, 255, 0]);

      await user.run(counter("After"));
      await user.preview.getByRole("button", { name: "After 1" }).waitFor();
      expect(await user.pixel(50, 140)).toEqual([0, 255, 0]);

      await user.page.keyboard.press("ControlOrMeta+Enter");
      await user.preview.getByRole("button", { name: "After 0" }).waitFor();
      expect(await user.code()).toBe(counter("After"));
    });

    test("an edit keeps the app's focus, and the keyboard stays in the editor", async () => {
      const view = (label) => `import { focus, hasFocus, use } from "imtsx";
        const Target = () => <box id="target" role="button" focusable><text>${label} {String(hasFocus())}</text></box>;
        export default function Focusing() {
          use("once", () => focus("target"));
          return <Target />;
        }`;
      await user.run(view("One"));
      await user.preview.getByText("One true").waitFor();
      expect(await user.editor.evaluate((editor) => editor === document.activeElement)).toBe(true);
      await user.preview.getByRole("button").click();
      await user.run(view("Two"));
      await user.preview.getByText("Two true").waitFor();
      expect(await user.editor.evaluate((editor) => editor === document.activeElement)).toBe(true);
    });

    test("code that mounts itself runs, with its options, even if it never ends", async () => {
      await user.run(`import { mount } from "imtsx/browser";
        const app = await mount(() => <text>Mounted</text>, document.body, { background: "yellow" });
        console.log(app.text());
        for (;;) await new Promise((resolve) => setTimeout(resolve, 100));`);
      expect(await user.logs()).toEqual(['["Mounted"]']);
      await until(() => user.pixel(200, 200)).toEqual([255, 255, 0]);
    });

    test.each([
      ["a syntax error", "const a = 1;\n\nconst b = ;", /^SyntaxError: Expression expected/, 3],
      ["a name declared twice", "let a;\n\n\nlet a;", /^SyntaxError: .*already been declared/, 4],
      ["a throw at the top", 'type A = 1;\ninterface B {}\nthrow new Error("Top");', /^Error: Top/, 3],
      [
        "a throw in the view",
        "const a = null;\nfunction Row() {\n  for (;;)\n    a.b;\n}\nexport default function App() { return <Row /> }",
        /^TypeError: .*\n {2}in App > RowLine/,
        4,
      ],
      [
        "a throw in the library",
        'import { use } from "imtsx";\nexport default () => {\n  use("a", 1);\n};',
        /takes a function/,
        3,
      ],
      ["an unknown module", '\nimport a from "react";\na();', /can't import "react". It has imtsx, /, 2],
      [
        "an unknown export",
        'import { Buton } from "imtsx/widgets";\nexport default () =>\n<Buton />;',
        /no export named "Buton"/,
        3,
      ],
    ])("%s points at its line, and the last picture stays", async (_, code, message, line) => {
      await user.run(filled("lime"));
      expect(await user.problem()).toBe("");
      await user.run(code);
      expect(await user.problem()).toMatch(message);
      expect(await user.page.locator(".failed-line").textContent()).toBe(code.split("\n")[line - 1]);
      await user.button(`Line ${line}`).click();
      expect(await user.page.locator(".cm-lineNumbers .cm-activeLineGutter").textContent()).toBe(String(line));
      expect(await user.pixel(50, 50)).toEqual([0, 255, 0]);
      expect(await user.preview.getByRole("alert").count(), "the library's own error panel").toBe(0);
    });

    test("errors from a handler and from a promise point at their lines", async () => {
      await user.run(`import { Button } from "imtsx/widgets";
        void Promise.resolve().then(() => JSON.parse("{"));
        export default () => <Button onClick={() => {
          throw new Error("Pressed");
        }}>Press</Button>;`);
      await until(() => user.problem()).toMatch(/^SyntaxError.*Line 2$/);
      await user.preview.getByRole("button", { name: "Press" }).click();
      await until(() => user.problem()).toMatch(/^Error: Pressed.*Line 4$/s);
    });

    test("the console shows logs and warnings as text, for each run anew", async () => {
      const code = `console.log("<img src=x>", { a: [1] });\nexport default () => <box width={-1} />;`;
      for (const source of [code, `${code} `]) {
        await user.run(source);
        expect(await user.logs()).toEqual(["<img src=x> { a: [1] }", expect.stringMatching(/width.*-1/)]);
      }
      await user.run('throw "<img src=x>"');
      expect(await user.problem()).toBe("<img src=x>");
      expect(await user.page.locator("main img").count()).toBe(0);
    });

    test("an error does not cover the console, and alert() goes there", async () => {
      await user.run('alert("Hi");\nthrow 1;');
      expect(await user.logs()).toEqual(["Hi"]);
      const problem = await user.page.locator("#problem").boundingBox();
      expect(problem.y + problem.height).toBeLessThan((await user.page.locator("#console").boundingBox()).y);
    });

    test("imtsx/graphics reads a WOFF2 font and draws with the shared CanvasKit", async () => {
      await user.run(`import { decodeImage, createImage, encodePng, loadDefaultFont } from "imtsx/graphics";
        const image = await decodeImage(encodePng(createImage(3, 2)));
        console.log((await loadDefaultFont()).family, image.width);
        ${filled("red")}`);
      expect([await user.problem(), await user.logs()]).toEqual(["", ["Inter 3"]]);
    });

    test("the timers, animation frames and listeners of a run end with it", async () => {
      await user.run(`const beat = (name) => globalThis.beats?.add(name);
        setInterval(() => beat("interval"), 5);
        (function again() { beat("timeout"); window.setTimeout(again, 5); })();
        (function again() { beat("frame"); requestAnimationFrame(again); })();
        addEventListener("poke", () => beat("listener"));
        document.body.addEventListener("poke", () => beat("body"));
        window.ononline = () => beat("handler");
        new Promise((resolve) => (globalThis.resume = resolve)).then(() => setInterval(() => beat("late"), 5));
        ${filled("red")}`);
      const beats = () =>
        user.page.frames()[1].evaluate(async () => {
          globalThis.beats = new Set();
          document.body.dispatchEvent(new Event("poke", { bubbles: true }));
          dispatchEvent(new Event("online"));
          await new Promise((resolve) => setTimeout(resolve, 50));
          await new Promise(requestAnimationFrame);
          return [...globalThis.beats].sort();
        });
      expect(await beats()).toEqual(["body", "frame", "handler", "interval", "listener", "timeout"]);
      await user.run(filled("blue"));
      await user.page.frames()[1].evaluate(() => globalThis.resume());
      expect(await beats()).toEqual([]);
    });

    test("a timer that a hook owns starts again after an edit", async () => {
      const clock = (label) => `import { requestFrame, use } from "imtsx";
        let hasTicked = false;
        export default function Clock() {
          use("timer", () => setInterval(() => { hasTicked = true; requestFrame(); }, 20), clearInterval);
          return <text>${label} {String(hasTicked)}</text>;
        }`;
      for (const label of ["First", "Second"]) {
        await user.run(clock(label));
        await user.preview.getByText(`${label} true`).waitFor();
      }
    });

    test("fallback fonts and icons are fetched when the code needs them, and not before", async () => {
      const fetched = () =>
        site.requests.flatMap((path) => /fonts\/noto-\w+-(\w+)|runtime\/(icons)/.exec(path)?.slice(1).join("") ?? []);
      expect(fetched()).toEqual([]);
      // Encoded, or the editor would fetch the fonts for itself.
      const words = encodeURI("日本語 مرحبا שלום नमस्ते 😀");
      await user.run(`import { Icon } from "imtsx/widgets";
        import { Heart } from "lucide";
        export default () => <box><Icon icon={Heart} /><text>{decodeURI("${words}")}</text></box>;`);
      await until(() => [...new Set(fetched())].sort()).toEqual([
        "arabic",
        "devanagari",
        "emoji",
        "hebrew",
        "icons",
        "jp",
      ]);
      expect([await user.problem(), await user.logs()]).toEqual(["", []]);
    });
  });
}
