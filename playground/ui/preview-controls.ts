import type { Size } from "imtsx";
import { Activity, Moon, SquareDashedMousePointer, type IconNode } from "lucide";
import type { PreviewSettings } from "../protocol.ts";
import { byId, setUpButton } from "./dom.ts";

/** Around a window of a fixed size. */
const MARGIN = 16;

/** The size of the app's window, in its own CSS pixels. */
export function previewSize(): Size {
  const { offsetWidth, offsetHeight } = byId("window");
  return { width: offsetWidth, height: offsetHeight };
}

/** A window that is larger than the pane is scaled down. The app does not notice. */
function fitWindow(): void {
  const [stage, holder] = [byId("stage"), byId("window")];
  const [width, height] = byId<HTMLSelectElement>("size").value.split("x").map(Number);
  const isFixed = Boolean(width && height);
  const room = (side: number): number => Math.max(1, side - 2 * MARGIN);
  const zoom = isFixed ? Math.min(1, room(stage.clientWidth) / width!, room(stage.clientHeight) / height!) : 1;
  holder.classList.toggle("fixed", isFixed);
  Object.assign(holder.style, {
    width: isFixed ? `${width}px` : "",
    height: isFixed ? `${height}px` : "",
    scale: isFixed ? zoom : "",
  });
  const size = previewSize();
  byId("dimensions").textContent = `${size.width} × ${size.height}${zoom < 1 ? ` at ${Math.round(zoom * 100)}%` : ""}`;
}

/** Calls `onChange` at once, and after each change. */
export function setUpPreviewControls(onChange: (settings: PreviewSettings) => void): void {
  const settings: PreviewSettings = { pixelRatio: undefined, dark: false, inspector: false, frameTimes: false };
  const update = (changes: Partial<PreviewSettings>): void => {
    Object.assign(settings, changes);
    byId("window").dataset.theme = settings.dark ? "dark" : "light";
    onChange({ ...settings });
  };
  const setUpToggle = (id: string, shape: IconNode, name: "dark" | "inspector" | "frameTimes"): void => {
    const button = setUpButton(id, shape, () => {
      update({ [name]: !settings[name] });
      button.ariaPressed = String(settings[name]);
    });
  };
  setUpToggle("preview-theme", Moon, "dark");
  setUpToggle("inspector", SquareDashedMousePointer, "inspector");
  setUpToggle("frame-times", Activity, "frameTimes");

  const ratio = byId<HTMLSelectElement>("ratio");
  ratio.onchange = () => update({ pixelRatio: Number(ratio.value) || undefined });
  byId("size").onchange = fitWindow;
  new ResizeObserver(fitWindow).observe(byId("stage"));
  update({});
}
