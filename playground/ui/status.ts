import { CircleAlert, X } from "lucide";
import type { Position, Problem } from "../protocol.ts";
import { lineLink } from "./console-pane.ts";
import { byId, element, icon } from "./dom.ts";

/** What the preview is doing: `loading` until its first picture, `stopped` while it has no frame. */
export type PreviewState = "loading" | "running" | "ready" | "stopped";

export function showState(state: PreviewState): void {
  byId("preview").dataset.state = state;
}

export function showProgress(fraction: number): void {
  byId<HTMLProgressElement>("progress").value = fraction;
  byId("progress-label").textContent = fraction < 1 ? "Loading the renderer" : "Starting";
}

export function showStopped(reason: string): void {
  byId("stopped-reason").textContent = reason;
  showState("stopped");
}

export function hideProblem(): void {
  byId("problem").replaceChildren();
}

export function showProblem({ text, position }: Problem, reveal: (position: Position) => void): void {
  byId("problem").replaceChildren(
    icon(CircleAlert),
    element("p", { tabIndex: 0 }, text),
    position ? lineLink(position, reveal) : "",
    element("button", { className: "square", ariaLabel: "Dismiss the error", onclick: hideProblem }, icon(X)),
  );
}
