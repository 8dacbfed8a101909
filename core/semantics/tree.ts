import type { Rect } from "../base/geometry.ts";
import { isFocusable } from "../input/focus.ts";
import type { InputParts } from "../input/parts.ts";
import type { Role, SemanticProps } from "../style/semantic-props.ts";
import type { Box } from "../tree/box.ts";
import { blockOf, windowRect } from "../tree/placement.ts";
import type { Tree } from "../tree/tree.ts";
import { CONTROL_ROLES, drawsFieldText, roleOf } from "./meaning.ts";

/** The ARIA states of a node, as its box's props give them. */
export type SemanticStates = Omit<SemanticProps, "role" | "label" | "labelledBy" | "decorative" | "field"> & {
  /** It, or a box around it, is disabled. */
  disabled?: boolean;
};

/** Something in the UI that has a meaning. Boxes that only arrange or decorate have no node. */
export interface SemanticNode {
  /** The same for as long as the box lives. It is the `target` of "activate", "focus" and "reveal" events. */
  key: number;
  /** The box's `id`, if it has one. */
  id: string | undefined;
  /** The root is the "window", and a text with no role of its own is a "text". */
  role: Role | "window" | "text";
  /** From `labelledBy`, `label` or the text inside; empty if there is none. */
  name: string;
  /** A field's text (never a password), else `valueNow`, else `valueText`. */
  value: string | number | undefined;
  /** In window coordinates, on screen or not. */
  rect: Rect;
  states: SemanticStates;
  focusable: boolean;
  focused: boolean;
  children: SemanticNode[];
}

const NOT_STATES = ["role", "label", "labelledBy", "decorative", "field"];
const NAMED_BY_CONTENT = /^(link|heading|tooltip|row|cell|gridcell|columnheader|rowheader)$/;
const NEVER_NAMED_BY_CONTENT = /^(slider|spinbutton|scrollbar|combobox)$/;

function ownText(box: Box): string {
  const { value = "", runs } = blockOf(box).text ?? {};
  if (box.kind === "text") return value;
  let end = 0;
  const pieces = runs?.map((run) => {
    end += run.length;
    return box.contains(run.owner) ? value.slice(end - run.length, end) : "";
  });
  return pieces?.join("") ?? "";
}

/** The words in a box, as they go into a name. Popups and fields inside it are no part of them. */
function contentText(box: Box): string {
  if (box.style.semantics?.field) return "";
  if (box.kind !== "box") return ownText(box);
  return box.children
    .filter((child) => !child.layout.layer && !child.style.semantics?.decorative)
    .map((child) => child.style.semantics?.label || contentText(child))
    .filter(Boolean)
    .join(" ");
}

export function nameOf(box: Box, tree: Tree): string {
  const { label, labelledBy } = box.style.semantics ?? {};
  const namer = labelledBy === undefined ? undefined : tree.find(labelledBy);
  const given = (namer && (namer.style.semantics?.label || contentText(namer))) || label;
  if (given) return given;
  const role = roleOf(box);
  if (!role) return box.kind === "box" ? "" : contentText(box);
  const isControl = CONTROL_ROLES.has(role) && !NEVER_NAMED_BY_CONTENT.test(role);
  return isControl || NAMED_BY_CONTENT.test(role) ? contentText(box) : "";
}

function valueOf({ field, valueNow, valueText }: SemanticProps): SemanticNode["value"] {
  if (!field) return valueNow ?? valueText;
  return field.password ? undefined : field.value;
}

/** What the last pass means to someone who can't see it, in source order. */
export function semanticTree({ tree, focus }: Pick<InputParts, "tree" | "focus">): SemanticNode {
  const describe = (box: Box, role: SemanticNode["role"], children: SemanticNode[]): SemanticNode => {
    const semantics = box.style.semantics ?? {};
    const states: SemanticStates = Object.fromEntries(
      Object.entries(semantics).filter(([name, value]) => value !== undefined && !NOT_STATES.includes(name)),
    );
    if (box.isDisabled) states.disabled = true;
    return {
      key: box.serial,
      id: box.id,
      role,
      name: nameOf(box, tree),
      value: valueOf(semantics),
      rect: windowRect(box) ?? { x: 0, y: 0, width: 0, height: 0 },
      states,
      focusable: isFocusable(box),
      focused: box === focus.box,
      children,
    };
  };

  const nodesOf = (box: Box, isInField: boolean): SemanticNode[] => {
    const { semantics } = box.style;
    if (semantics?.decorative) return [];
    const isFieldText = drawsFieldText(box, isInField && !box.layout.layer);
    const children = box.children.flatMap((child) => nodesOf(child, isFieldText));
    const hasText = box.kind === "text" && !isFieldText && Boolean(box.text?.value);
    const role = roleOf(box);
    if (role) {
      // A role that takes no name from its content must not lose its words.
      if (hasText && nameOf(box, tree) !== box.text!.value) {
        children.unshift({ ...describe(box, "text", []), id: undefined, name: box.text!.value, states: {} });
      }
      return [describe(box, role, children)];
    }
    if (hasText) return [describe(box, "text", children)];
    return isFocusable(box) || semantics?.live || semantics?.modal ? [describe(box, "group", children)] : children;
  };

  return describe(
    tree.root,
    "window",
    tree.root.children.flatMap((child) => nodesOf(child, false)),
  );
}
