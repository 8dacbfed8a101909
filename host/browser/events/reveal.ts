import type { Rect } from "../../../core/base/geometry.ts";
import { mapRect } from "../../../core/base/matrix.ts";
import type { FieldState } from "../../../core/style/semantic-props.ts";
import type { Box } from "../../../core/tree/box.ts";
import { matrixFrom, windowRect } from "../../../core/tree/placement.ts";
import { styledElement } from "../styled-element.ts";
import type { Bridge } from "./bridge.ts";

/** Room for a focus ring. */
const MARGIN = "8px";

/** Where the keyboard is: the focused box, or the item of it that is active, and the caret in it. */
interface Place extends Partial<Pick<FieldState, "caret" | "caretRect">> {
  box: Box | undefined;
}

function placeOf({ runtime: { focus, tree } }: Bridge): Place {
  const { field, activeDescendant } = focus.box?.style.semantics ?? {};
  const item = activeDescendant && !field ? tree.registry.ids.get(activeDescendant) : undefined;
  return { box: item ?? focus.box, caret: field?.caret, caretRect: field?.caretRect };
}

/** The mirror's own element would also scroll the app's scrollers, and knows nothing of the drawn caret. */
function scrollPageTo({ stage }: Bridge, { x, y, width, height }: Rect): void {
  const place = { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
  const marker = styledElement("div", { position: "absolute", scrollMargin: MARGIN, ...place });
  stage.element.append(marker);
  marker.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  marker.remove();
}

/** If `work` moves the focus or the caret, scrolls the page to it, as the browser does for a key that it handles. */
export function revealingFocus<Result>(bridge: Bridge, work: () => Result): Result {
  if (bridge.stage.fillsWindow) return work();
  const before = placeOf(bridge);
  const result = work();
  const { box, caret, caretRect } = placeOf(bridge);
  const rect = box && windowRect(box);
  if (!rect || (box === before.box && caret === before.caret)) return result;
  const isCaretMove = box === before.box && caretRect;
  scrollPageTo(bridge, isCaretMove ? mapRect(matrixFrom(box), { ...caretRect, width: 1 }) : rect);
  return result;
}
