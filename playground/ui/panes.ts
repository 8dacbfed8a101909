import { Code, Eye } from "lucide";
import { clamp } from "../../core/base/geometry.ts";
import { byId, setUpButton } from "./dom.ts";

const KEY_STEPS: Record<string, number> = { ArrowLeft: -2, ArrowRight: 2, Home: -100, End: 100 };

/** At phone width one pane shows at a time. */
export function showPane(pane: "code" | "preview"): void {
  byId("panes").dataset.shown = pane;
  for (const name of ["code", "preview"]) byId(`show-${name}`).ariaPressed = String(name === pane);
}

export function setUpPanes(): void {
  const [panes, splitter] = [byId("panes"), byId("splitter")];
  const split = (percent: number): void => {
    const share = clamp(percent, 25, 75);
    splitter.ariaValueNow = String(Math.round(share));
    document.body.style.setProperty("--split", `${share}vw`);
  };
  splitter.onpointerdown = (event) => {
    event.preventDefault();
    splitter.setPointerCapture(event.pointerId);
  };
  splitter.onpointermove = ({ pointerId, clientX }) => {
    if (splitter.hasPointerCapture(pointerId)) split((clientX / panes.clientWidth) * 100);
  };
  splitter.onkeydown = ({ key }) => split(Number(splitter.ariaValueNow) + (KEY_STEPS[key] ?? 0));
  splitter.ondblclick = () => split(50);

  setUpButton("show-code", Code, () => showPane("code"));
  setUpButton("show-preview", Eye, () => showPane("preview"));
}
