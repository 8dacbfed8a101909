import { isSafeHref } from "../../core/base/links.ts";
import { isFocusable, isTabStop } from "../../core/input/focus.ts";
import { roleOf } from "../../core/semantics/meaning.ts";
import type { FieldState, Role, SemanticProps } from "../../core/style/semantic-props.ts";
import type { Box } from "../../core/tree/box.ts";
import { DECORATIVE, DISABLED, NO_ATTRIBUTES, type Attributes, type Context } from "./node.ts";

type OpenAttributes = Record<string, string | undefined>;

/** Every other semantic prop is the ARIA attribute of its name. */
const NOT_ARIA = new Set<string>(["role", "decorative", "href", "newTab", "field"] satisfies (keyof SemanticProps)[]);
const REFERENCES = new Set<string>([
  "labelledBy",
  "describedBy",
  "controls",
  "activeDescendant",
] satisfies (keyof SemanticProps)[]);
const DIALOG = /dialog$/;

/** The tag of a box's element. */
export function tagOf({ style: { semantics }, kind }: Box): string {
  if (semantics?.field) return semantics.field.multiline ? "textarea" : "input";
  if (semantics?.href !== undefined) return "a";
  if (kind === "image" && semantics?.label) return "img";
  return kind === "span" ? "span" : "div";
}

/** An id in the page. A space would split a reference to it in two. */
function pageId(prefix: string, id: string): string {
  return prefix + id.replace(/[\s%]/g, encodeURIComponent);
}

function addFieldAttributes(all: OpenAttributes, field: FieldState, box: Box, context: Context): void {
  const { readOnly, required } = box.style.semantics!;
  if (!field.multiline) all.type = field.password ? "password" : "text";
  all.placeholder = field.placeholder || undefined;
  all.autocomplete = field.autocomplete ?? "off";
  all.inputmode = field.inputMode;
  // The browser's red squiggles would not sit under the drawn text.
  all.spellcheck = "false";
  if (Number.isInteger(field.maxLength)) all.maxlength = String(field.maxLength);
  if (readOnly) all.readonly = "";
  if (required) all.required = "";
  if (context & DISABLED) all.disabled = "";
  if (all.role === "textbox") all.role = undefined;
}

function addStates(all: OpenAttributes, semantics: SemanticProps, role: Role | undefined, prefix: string): void {
  for (const name in semantics) {
    const value = semantics[name as Exclude<keyof SemanticProps, "field">];
    if (value === undefined || value === "" || NOT_ARIA.has(name)) continue;
    all[`aria-${name.replace(/^aria/, "").toLowerCase()}`] = REFERENCES.has(name)
      ? pageId(prefix, String(value))
      : String(value);
  }
  // Only a dialog may say so; around any other modal box, the rest is inert all the same.
  if (semantics.modal !== undefined && !DIALOG.test(role ?? "")) all["aria-modal"] = undefined;
}

export function attributesOf(box: Box, tag: string, context: Context, idPrefix: string): Attributes {
  const { style, id } = box;
  const { semantics } = style;
  const role = roleOf(box);
  const canFocus = isFocusable(box) || style.trapFocus;
  if (!semantics && !role && !canFocus && id === undefined && !(context & DECORATIVE)) return NO_ATTRIBUTES;

  const all: OpenAttributes = { role };
  if (id !== undefined) {
    all.id = pageId(idPrefix, id);
    all["data-testid"] = id;
  }
  if (context & DECORATIVE) all["aria-hidden"] = "true";
  if (context & DISABLED && role) all["aria-disabled"] = "true";
  if (canFocus || tag === "a" || semantics?.field)
    all.tabindex = isTabStop(box) && !(context & DECORATIVE) ? "0" : "-1";
  if (!semantics) return all;

  addStates(all, semantics, role, idPrefix);
  const { field, href, newTab, label } = semantics;
  if (role === "heading") all["aria-level"] ??= "2";
  if (tag === "img") all.alt = label;
  if (field) addFieldAttributes(all, field, box, context);
  else if (href !== undefined && isSafeHref(href) && !(context & DISABLED)) {
    all.href = href;
    all.draggable = "false";
    if (newTab) Object.assign(all, { target: "_blank", rel: "noopener" });
  }
  return all;
}

export function writeAttributes(element: Element, old: Attributes, now: Attributes): void {
  if (old === now) return;
  for (const name in old) if (old[name] !== undefined && now[name] === undefined) element.removeAttribute(name);
  for (const name in now) {
    const value = now[name];
    if (value !== undefined && value !== old[name]) element.setAttribute(name, value);
  }
}
