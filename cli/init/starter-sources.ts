import { mainModule } from "../project-template.ts";

const APP = `import { ref, use } from "imtsx";
import { Button, TextInput } from "imtsx/widgets";

// This function runs from the top on every frame. A handler changes a variable, and the next frame shows it.
export default function App() {
  const form = use("form", () => ({ name: "", reply: "What is your name?" }));
  return (
    <box grow expand pad={20} gap={12} bg={[220, 20, 96, 1]}>
      <text size={20} weight="bold">
        {form.reply}
      </text>
      <box row crossAlign="center" gap={10}>
        <TextInput label="Name" bind={ref(form, "name")} />
        <Button onClick={() => (form.reply = \`Hello, \${form.name || "stranger"}!\`)}>Greet</Button>
      </box>
    </box>
  );
}
`;

const TEST = `import { render } from "imtsx/testing";
import { expect, test } from "vitest";
import App from "./app.tsx";

test("greets by name", async () => {
  const ui = await render(<App />, { width: 400, height: 140 });
  await ui.user.type(ui.getByRole("textbox", { name: "Name" }), "Ada");
  await ui.user.click(ui.getByRole("button", { name: "Greet" }));
  ui.getByText("Hello, Ada!");
  await expect(ui).toMatchScreenshot("greeted");
});
`;

/** What a new project has under src/. */
export const starterSources = { "src/app.tsx": APP, "src/app.test.tsx": TEST, "src/main.ts": mainModule() };
