import { ref } from "imtsx";
import { mount } from "imtsx/browser";
import { ReorderList } from "imtsx/widgets";
import { sheets } from "./sheets.tsx";

const list = { steps: ["a", "b", "c"] };
const shown = { ...sheets, list: () => <ReorderList label="Steps" bind={ref(list, "steps")} /> };
const main = document.body.appendChild(document.createElement("main"));
Object.assign(main.style, { width: "400px", height: "660px" });

let app;
window.list = list;
window.show = async (name) => {
  app?.dispose();
  app = await mount(shown[name], main);
};
