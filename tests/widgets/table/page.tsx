import { mount } from "imtsx/browser";
import { Table, VirtualList } from "imtsx/widgets";
import { sheetColumns } from "./data.ts";

const cells = new Map();
const columns = sheetColumns(cells);
const element = document.body.appendChild(document.createElement("main"));
document.body.style.cssText = "margin: 0; height: 3000px";
element.style.cssText = "width: 400px; height: 400px";

const app = await mount(
  <box grow expand>
    <Table id="sheet" label="Sheet" height={200} count={100} rowAt={Number} columns={columns} multiple />
    <VirtualList label="Log" height={200} count={100_000_000} rowHeight={20}>
      {(index) => `Line ${index}`}
    </VirtualList>
  </box>,
  element,
);
Object.assign(window, { app, cells });
