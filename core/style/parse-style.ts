import { describeValue } from "../base/diagnostics.ts";
import type { Props } from "../base/element.ts";
import { NOT_A_GRID } from "../layout/grid-style.ts";
import { propRules } from "./prop-rules.ts";
import { PropsSnapshot } from "./props-snapshot.ts";
import { Style, type TagName } from "./style.ts";

/** What people who know CSS or React type first. */
const HABITS: Readonly<Record<string, string>> = {
  padding: "pad",
  background: "bg",
  backgroundColor: "bg",
  borderRadius: "radius",
  borderWidth: "border",
  boxShadow: "shadow",
  flex: "grow",
  flexDirection: "row",
  justifyContent: "mainAlign",
  alignItems: "crossAlign",
  alignSelf: "selfAlign",
  alignContent: "lineAlign",
  gridTemplateColumns: "grid",
  gridColumns: "grid",
  gridTemplateRows: "gridRows",
  gridAutoFlow: "gridFlow",
  fontSize: "size",
  fontFamily: "font",
  fontWeight: "weight",
  overflow: "scroll",
  zIndex: "z",
  alt: "label",
  flexGrow: "grow",
  flexShrink: "shrink",
  flexBasis: "basis",
  flexWrap: "wrap",
  aspectRatio: "aspect",
  position: "float",
  "aria-label": "label",
  "aria-hidden": "decorative",
  "data-testid": "id",
  tabIndex: "focusable",
};

/** For habits that no one prop stands in for. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^(style|class|className)$/, 'styles are props, as in <box pad={8} bg="white">'],
  [/^(padding|margin)[A-Z]/, "pad and margin take [top, right, bottom, left]"],
  [/^(top|right|bottom|left)$/, "place it with float={{ top, left }}"],
  [/^(display|hidden|visible|open|isOpen)$/, "to hide something, leave it out: {isShown && <box />}"],
  [/^on(Mouse|Pointer)(Enter|Leave|Over|Out)$/, "use the hover prop, or ask isHovered()"],
  [/^on(Mouse|Pointer)(Down|Move|Up)$/, "ask dragAction() or isClicked()"],
  [/^on(Focus|Blur)$/, "use the focus prop, or ask hasFocus()"],
  [/^onDoubleClick$/, "in onClick, input().release?.count is 2"],
  [/^(gridArea|gridTemplateAreas|grid(Column|Row)(Start|End))$/, 'place a child with gridColumn="1 / 3" and gridRow'],
  [/^(row|column)Gap$/, "gap takes [between rows, between columns]"],
  [/^ref$/, "give it an id, for getRect(id) and focus(id)"],
];

/** Equal for names that differ only in case, in the order of letters, or in doubled letters. */
function letters(name: string): string {
  return [...new Set(name.toLowerCase())].sort().join("");
}

function unknownProp(tag: TagName, name: string): string {
  const known = Object.keys(propRules[tag]);
  const meant = known.find((candidate) => candidate === HABITS[name] || letters(candidate) === letters(name));
  const hint = meant ? `did you mean "${meant}"?` : ADVICE.find(([names]) => names.test(name))?.[1];
  return `<${tag}> has no prop "${name}"${hint ? ` (${hint})` : ""}`;
}

/** A bad prop counts as unset, and is listed in the style's problems. */
export function parseStyle(tag: TagName, props: Props): Style {
  const style = new Style(tag, new PropsSnapshot(props));
  const rules = propRules[tag];
  for (const name in props) {
    const value = props[name];
    if (name === "id") style.hasId = true;
    if ((name === "transform" || name === "origin") && tag !== "span") style.hasTransform = true;
    if (value === undefined || value === null || name === "children") continue;
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    // `bg={selected && "blue"}` is a way to leave a prop unset, not a mistake.
    if (rule && (rule.apply(style, value) || value === false)) continue;
    const problem = rule
      ? `The prop "${name}" must be ${rule.expected}, not ${describeValue(value)}`
      : unknownProp(tag, name);
    (style.problems ??= []).push(problem);
  }
  // As in CSS, the other grid props do nothing alone, so `grid={isWide && 3}` can switch them all.
  if (style.layout.grid?.columns === NOT_A_GRID) style.layout.grid = undefined;
  style.dims = style.disabled && tag !== "span" && typeof props.opacity !== "number";
  const { layer, scrollX, scrollY } = style.layout;
  const isListed = style.hasId || layer || scrollX || scrollY || style.sticky !== false || style.trapFocus;
  style.registers = isListed || style.hasTransform || style.paint.image !== undefined;
  return style;
}
