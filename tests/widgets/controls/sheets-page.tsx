import { ref } from "imtsx";
import { mount } from "imtsx/browser";
import { ColorPicker, DragValue, FileInput, Form } from "imtsx/widgets";
import { sheets } from "./sheets.tsx";

const live = { count: 0, ink: "red", files: [] };
const pages = {
  ...sheets,
  live: () => (
    <Form expand>
      <DragValue label="Count" bind={ref(live, "count")} />
      <ColorPicker label="Ink" bind={ref(live, "ink")} />
      <FileInput label="Log" bind={ref(live, "files")} />
    </Form>
  ),
};

const element = document.body.appendChild(document.createElement("main"));
element.style.cssText = "width: 420px; height: 420px";
let app;

async function show(name) {
  app?.dispose();
  app = await mount(
    () => (
      <box expand pad={12} gap={8}>
        {pages[name]()}
      </box>
    ),
    element,
  );
}

Object.assign(window, { live, show });
