import { getRect, hasFocus, input, isHovered, requestFrame, type Point, type Rect } from "imtsx";
import type { MenuEntry } from "./menu-highlight.ts";
import { panelIdOf, type PanelLevel } from "./menu-level.ts";

/** A pointer that only passes over an item doesn't open its submenu. */
const SUBMENU_DELAY_MS = 100;
/** A pointer on its way to an open submenu may cross other items, unless it rests on one for this long. */
const GRACE_MS = 300;
/** How far above and below the submenu it may aim. */
const AIM_MARGIN = 8;

/** Whether a move, carried on in a straight line, would meet the near edge of a rectangle. */
function aimsAt(target: Rect, at: Point, motion: Point): boolean {
  const edge = at.x < target.x ? target.x : target.x + target.width;
  const steps = (edge - at.x) / motion.x;
  const y = at.y + motion.y * steps;
  return steps > 0 && steps < Infinity && y >= target.y - AIM_MARGIN && y <= target.y + target.height + AIM_MARGIN;
}

/** Makes a panel's highlight and its open submenu follow the pointer. One that lies still leaves them to the keys. */
export class MenuPointer {
  private followAt: number | undefined = undefined;
  private submenu: { id: string; opensAt: number } | undefined = undefined;
  private wasOnItem = false;

  /** Call once the panel's items are built. */
  update(level: PanelLevel, panelId: string): void {
    const { time, motion, pointer, press, key } = input();
    const hovered = level.entries.find(({ id }) => isHovered(id));
    if (key) this.followAt = this.submenu = undefined;
    if (press || motion.x !== 0 || motion.y !== 0) {
      const open = level.opened && level.opened.id !== hovered?.id && getRect(panelIdOf(level.opened.id));
      this.followAt = time + (open && !press && aimsAt(open, pointer, motion) ? GRACE_MS : 0);
    }

    if (this.followAt !== undefined && time < this.followAt) requestFrame(this.followAt - time);
    else if (this.followAt !== undefined) this.follow(level, panelId, hovered);

    const { submenu } = this;
    if (submenu && time < submenu.opensAt) requestFrame(submenu.opensAt - time);
    else if (submenu) {
      this.submenu = undefined;
      level.opened ??= { id: submenu.id, focus: undefined };
      requestFrame();
    }
  }

  private follow(level: PanelLevel, panelId: string, hovered: MenuEntry | undefined): void {
    const { opened } = level;
    this.followAt = undefined;
    if (hovered?.id !== this.submenu?.id) this.submenu = undefined;
    if (hovered) level.moveTo(hovered.id);
    else if (this.wasOnItem && !opened && level.entries.some(({ id }) => hasFocus(id))) level.moveTo(panelId);
    if (hovered?.hasSubmenu && !level.opened)
      this.submenu ??= { id: hovered.id, opensAt: input().time + SUBMENU_DELAY_MS };
    this.wasOnItem = hovered !== undefined;
    if (opened !== level.opened) requestFrame();
  }
}
