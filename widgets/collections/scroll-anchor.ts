import { getLocalRect, getScroll, requestPass, scrollTo, use } from "imtsx";

/** A row that was in view before the data changed. */
interface Survivor {
  /** Where it is now, and by how many places it has moved. */
  readonly index: number;
  readonly shift: number;
}

/**
 * Of the rows that were in view, from the top, the one that the view should stay with. None if they were sorted or
 * dragged, and never a single one that has left the others, as a chat does that moves to the top.
 */
export function steadyRow<Row extends Survivor>(rows: readonly Row[], added: number): Row | undefined {
  const outOfOrder = rows.filter(({ index }, at) => at > 0 && rows[at - 1]!.index > index).length;
  if (outOfOrder > rows.length / 4) return undefined;
  const staysWithNext = ({ index, shift }: Row, at: number): boolean => {
    const next = rows[at + 1];
    return next !== undefined && next.index > index && next.shift - shift <= Math.max(0, added);
  };
  return rows.find(staysWithNext) ?? (outOfOrder === 0 ? rows[0] : undefined);
}

interface AnchorState {
  ids: readonly string[];
  /** A row, and how far below the top of the view it was before the change that is being laid out. */
  held?: { id: string; top: number };
}

/** Holds the view of a scroller that builds all its rows still, when rows come and go above it. */
export function useScrollAnchor(listId: string, rows: readonly { id: string }[]): void {
  const state = use<AnchorState>(useScrollAnchor, () => ({ ids: [] }));
  const { ids: before, held } = state;
  const ids = rows.map(({ id }) => id);
  Object.assign(state, { ids, held: undefined });
  const scrolled = getScroll(listId).y;
  // As in browsers, a list that is at its very top shows the rows that arrive there.
  const view = (scrolled > 0 || held) && getLocalRect(listId);
  if (!view) return;
  if (held) {
    const rect = getLocalRect(held.id, listId);
    if (rect) scrollTo({ y: scrolled + rect.y - held.top }, listId);
    return;
  }
  if (before.every((id, index) => id === ids[index])) return;
  const indexes = new Map(ids.map((id, index) => [id, index]));
  const inView = before.flatMap((id, was) => {
    const [index, rect] = [indexes.get(id), getLocalRect(id, listId)];
    const shows = rect && rect.y + rect.height > 0 && rect.y < view.height;
    return shows && index !== undefined ? [{ id, index, shift: index - was, top: rect.y }] : [];
  });
  state.held = steadyRow(inView, ids.length - before.length);
  if (state.held) requestPass();
}
