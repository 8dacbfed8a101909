import type { Role } from "../style/semantic-props.ts";
import type { Box } from "../tree/box.ts";

const roles = (names: string): ReadonlySet<string | undefined> => new Set(names.split(" "));

/** The roles that people operate. The text inside one is its label. */
export const CONTROL_ROLES = roles(
  "button checkbox radio switch slider spinbutton scrollbar combobox option tab treeitem menuitem menuitemcheckbox menuitemradio",
);

/** What a box is, by its `role` or by what it does. Undefined for one that only arranges or decorates. */
export function roleOf({ style, kind }: Box): Role | undefined {
  const { semantics } = style;
  if (semantics?.role) return semantics.role === "none" ? undefined : semantics.role;
  if (semantics?.field) return "textbox";
  if (semantics?.href !== undefined) return "link";
  if (style.onClick) return "button";
  if (!semantics?.label && !semantics?.labelledBy) return undefined;
  return kind === "image" || kind === "canvas" ? "img" : "group";
}

/** Whether the texts inside a box only draw a field's value or placeholder, given whether those around it do. */
export function drawsFieldText(box: Box, isInField: boolean): boolean {
  return box.style.semantics?.field !== undefined || (isInField && !roleOf(box));
}
