import { ImGui, ImGuiImplWeb, ImVec2, ImVec4 } from "@mori2003/jsimgui";
import { time } from "../measure.ts";
import { WINDOW, type Row } from "../rows.ts";
import { addStage, type Contender } from "./contender.ts";

function buildList(rows: readonly Row[]): void {
  const [blue, iconSize] = [new ImVec4(0.27, 0.51, 0.71, 1), new ImVec2(16, 16)];
  ImGui.SetNextWindowPos(new ImVec2(0, 0));
  ImGui.SetNextWindowSize(new ImVec2(WINDOW.width, WINDOW.height));
  ImGui.Begin("Rows");
  for (const row of rows) {
    ImGui.PushIDInt(row.id);
    ImGui.ColorButton("icon", blue, 0, iconSize);
    ImGui.SameLine();
    ImGui.Text(row.name);
    ImGui.SameLine(660);
    ImGui.TextDisabled(row.detail);
    ImGui.SameLine(730);
    if (ImGui.Button("Open")) console.log(row);
    ImGui.PopID();
  }
  ImGui.End();
}

export async function imguiRows(): Promise<Contender> {
  const canvas = addStage().appendChild(Object.assign(document.createElement("canvas"), WINDOW));
  await ImGuiImplWeb.Init({ canvas });
  return (rows) =>
    time(() => {
      ImGuiImplWeb.BeginRender();
      buildList(rows);
      // Makes the draw lists, and hands nothing to WebGL.
      ImGui.Render();
    });
}
