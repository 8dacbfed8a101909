import { CellStyle, GridStyle } from "../layout/grid-style.ts";
import type { FloatInsets, LayoutStyle, Margin } from "../layout/layout-style.ts";
import * as gridValues from "./grid-values.ts";
import { paintReaders } from "./paint-props.ts";
import { DEFAULT_FOCUS_RING, type FocusRingStyle, type PaintStyle } from "./paint-style.ts";
import type * as Props from "./props.ts";
import type { SemanticProps } from "./semantic-props.ts";
import { semanticReaders } from "./semantic-readers.ts";
import type { Style, TagName } from "./style.ts";
import type { TextOverrides } from "./text-style.ts";
import * as values from "./values.ts";
import { reader, type Reader } from "./values.ts";

/** How one prop gets into a style. */
export interface PropRule {
  readonly expected: string;
  /** False for a bad value, which leaves the style as it was. */
  apply(style: Style, value: unknown): boolean;
}

/** A rule for each prop of a type, so that the types and the parser can't drift apart. */
type Rules<T> = Record<keyof T, PropRule>;

function rule<T>(values: Reader<T>, set: (style: Style, value: T & {}) => unknown): PropRule {
  return {
    expected: values.expected,
    apply(style, value) {
      const parsed = values.read(value);
      if (parsed !== undefined) set(style, parsed!);
      return parsed !== undefined;
    },
  };
}

function own<Name extends keyof Style>(name: Name, values: Reader<Style[Name]>): PropRule {
  return rule(values, (style, value) => (style[name] = value));
}

function layout<Name extends keyof LayoutStyle>(name: Name, values: Reader<LayoutStyle[Name]>): PropRule {
  return rule(values, (style, value) => (style.layout[name] = value));
}

function grid<Name extends keyof GridStyle>(name: Name, values: Reader<GridStyle[Name]>): PropRule {
  return rule(values, (style, value) => ((style.layout.grid ??= new GridStyle())[name] = value));
}

function cell<Name extends keyof CellStyle>(name: Name, values: Reader<CellStyle[Name]>): PropRule {
  return rule(values, (style, value) => ((style.layout.cell ??= new CellStyle())[name] = value));
}

function text<Name extends keyof TextOverrides>(name: Name, values: Reader<TextOverrides[Name]>): PropRule {
  return rule(values, (style, value) => ((style.text ??= {})[name] = value));
}

function rulesInto<T extends object>(
  readers: { [Name in keyof T]-?: Reader<T[Name]> },
  target: (style: Style) => T,
): Rules<T> {
  const names = Object.keys(readers) as (keyof T)[];
  const rules = names.map((name) => [name, rule(readers[name], (style, value) => (target(style)[name] = value))]);
  return Object.fromEntries(rules) as Rules<T>;
}

function mapped<From, To>(values: Reader<From>, convert: (value: From) => To): Reader<To> {
  return reader(values.expected, (value) => {
    const parsed = values.read(value);
    return parsed === undefined ? undefined : convert(parsed);
  });
}

/** For a prop that the builder reads from the tag, since a style is shared between boxes. */
const perBox: PropRule = { expected: "", apply: () => true };

const MAIN_ALIGNS = ["start", "center", "end", "between", "around", "evenly"] as const;
const crossAlign = values.oneOf("start", "center", "end", "stretch", "baseline");
const columns = gridValues.trackList("grid", "true, ");

const flow: Rules<Props.FlowProps> = {
  row: layout("row", values.flag),
  wrap: layout("wrap", values.flag),
  gap: rule(values.fourOf(values.amount, 2), ({ layout }, gaps) => ([layout.rowGap, layout.columnGap] = gaps)),
  mainAlign: layout("mainAlign", values.oneOf(...MAIN_ALIGNS)),
  crossAlign: layout("crossAlign", crossAlign),
  lineAlign: layout("lineAlign", values.oneOf(...MAIN_ALIGNS, "stretch")),
  grid: grid(
    "columns",
    reader(columns.expected, (value) => (value === true ? [] : columns.read(value))),
  ),
  gridRows: grid("rows", gridValues.trackList("gridRows")),
  gridAutoColumns: grid("autoColumns", gridValues.implicitTracks),
  gridAutoRows: grid("autoRows", gridValues.implicitTracks),
  gridFlow: grid("flow", values.oneOf("row", "column", "dense", "row dense", "column dense")),
  justifyItems: grid("justifyItems", crossAlign),
  stickToEnd: own("stickToEnd", values.flag),
  scrollbars: own("scrollbars", values.flag),
  scroll: rule(values.oneOf(true, false, "x", "y"), ({ layout }, axis) => {
    layout.scrollX = axis === true || axis === "x";
    layout.scrollY = axis === true || axis === "y";
    layout.clip ||= axis !== false;
  }),
};

const margin = reader<Margin>('a number or "auto"', (value) =>
  value === "auto" ? value : values.anyNumber.read(value),
);
const insets = values.recordOf<FloatInsets>({
  top: values.offset,
  right: values.offset,
  bottom: values.offset,
  left: values.offset,
});
const float = reader<FloatInsets>(`[x, y] or ${insets.expected}`, (value) => {
  const isPair = Array.isArray(value) && value.length === 2;
  const given = insets.read(isPair ? { left: value[0] as unknown, top: value[1] as unknown } : value);
  return given && { top: given.top, right: given.right, bottom: given.bottom, left: given.left };
});

const placement: Rules<Props.PlacementProps> = {
  margin: rule(values.fourOf(margin, 2, 4), ({ layout }, sides) => {
    [layout.marginTop, layout.marginRight, layout.marginBottom, layout.marginLeft] = sides;
  }),
  width: layout("width", values.size),
  height: layout("height", values.size),
  minWidth: layout("minWidth", values.size),
  maxWidth: layout("maxWidth", values.size),
  minHeight: layout("minHeight", values.size),
  maxHeight: layout("maxHeight", values.size),
  basis: layout("basis", values.size),
  grow: layout("grow", values.factor),
  shrink: layout("shrink", values.factor),
  expand: rule(values.flag, ({ layout }, expand) => expand && (layout.selfAlign ??= "stretch")),
  aspect: layout("aspect", values.positive),
  selfAlign: layout("selfAlign", crossAlign),
  gridColumn: cell("column", gridValues.lines("gridColumn")),
  gridRow: cell("row", gridValues.lines("gridRow")),
  justifySelf: cell("justifySelf", crossAlign),
  float: layout("float", float),
  sticky: own("sticky", values.oneOf(true, false, "x", "y")),
  transform: perBox,
  origin: perBox,
  z: own("z", values.anyNumber),
};

const WEIGHTS: Record<string, number> = { light: 300, normal: 400, medium: 500, semibold: 600, bold: 700 };
const weight = reader(`a number from 1 to 1000, or one of ${Object.keys(WEIGHTS).join(", ")}`, (value) => {
  const number = values.positive.read(typeof value === "string" ? WEIGHTS[value] : value);
  return number !== undefined && number <= 1000 ? number : undefined;
});
const families = reader("a family name or a list of them", (value) => {
  if (typeof value === "string") return value.split(",").map((family) => family.trim().replace(/^(["'])(.*)\1$/, "$2"));
  return Array.isArray(value) ? values.readAll(value, values.string) : undefined;
});
const features = reader("an object of four-letter OpenType tags, such as { tnum: true }", (value) => {
  if (!values.isRecord(value)) return undefined;
  const entries = Object.entries(value).map(([tag, setting]) => [tag, values.factor.read(setting)] as const);
  const isGood = entries.every(([tag, setting]) => tag.length === 4 && setting !== undefined);
  return isGood ? (Object.fromEntries(entries) as Record<string, number>) : undefined;
});

const font: Rules<Props.FontProps> = {
  size: text("size", values.positive),
  font: text("families", families),
  weight: text("weight", weight),
  italic: text("italic", values.flag),
  stretch: text("stretch", values.positive),
  lineHeight: text("lineHeight", values.lineHeight),
  letterSpacing: text("letterSpacing", values.anyNumber),
  textAlign: text("align", values.oneOf("start", "center", "end", "left", "right", "justify")),
  selectable: text("selectable", values.flag),
  dir: text(
    "rtl",
    mapped(values.oneOf("ltr", "rtl"), (dir) => dir === "rtl"),
  ),
};

const decoration: Rules<Props.DecorationProps> = {
  underline: text("underline", values.flag),
  strike: text("strike", values.flag),
  features: text("features", features),
};

const paragraph: Rules<Props.ParagraphProps> = {
  maxLines: text("maxLines", values.count),
  noWrap: text(
    "wrap",
    mapped(values.flag, (noWrap) => !noWrap),
  ),
  vertical: text("vertical", values.flag),
};

const paint: Rules<Props.PaintProps> = rulesInto(paintReaders, (style) => style.paint);
const semantics = rulesInto<SemanticProps>(semanticReaders, (style) => (style.semantics ??= {}));

const statePaint = values.recordOf<PaintStyle>(paintReaders);
const ringFields = values.recordOf<FocusRingStyle>({
  color: values.color,
  width: values.amount,
  offset: values.anyNumber,
});
const ring = mapped(ringFields, (given) => ({ ...DEFAULT_FOCUS_RING, ...given }));

const interaction: Rules<Props.InteractionProps> = {
  id: perBox,
  key: perBox,
  onClick: own("onClick", values.callback),
  onKeyDown: own("onKeyDown", values.callback),
  focusable: own("focusable", values.flag),
  tabStop: own("tabStop", values.flag),
  autoFocus: own("autoFocus", values.flag),
  trapFocus: own("trapFocus", values.flag),
  keepFocus: own("keepFocus", values.flag),
  focusRing: own(
    "focusRing",
    reader(`false or ${ring.expected}`, (value) => (value === false ? value : ring.read(value))),
  ),
  disabled: own("disabled", values.flag),
  clickThrough: own("clickThrough", values.flag),
  hover: own("hover", statePaint),
  active: own("active", statePaint),
  focus: own("focus", statePaint),
};

const transitionFields = values.recordOf<Props.Transition>({
  opacity: values.share,
  x: values.anyNumber,
  y: values.anyNumber,
  scale: values.amount,
});
const transition = reader(`true, or ${transitionFields.expected}`, (value) =>
  transitionFields.read(value === true ? { opacity: 0 } : value),
);

const common: Rules<Props.CommonProps> = {
  ...placement,
  ...paint,
  ...interaction,
  ...semantics,
  pad: rule(values.fourOf(values.amount, 2, 4), ({ layout }, sides) => {
    [layout.padTop, layout.padRight, layout.padBottom, layout.padLeft] = sides;
  }),
  clip: rule(values.flag, ({ layout }, clip) => (layout.clip ||= clip)),
  layer: layout("layer", values.flag),
  animate: own("animate", values.flag),
  enter: own("enter", transition),
  exit: own("exit", transition),
};

const { bg, radius, color, cursor } = paint;
const box: Rules<Props.BoxProps> = { ...common, ...flow, ...font, children: perBox };
const textTag: Rules<Props.TextProps> = { ...common, ...font, ...decoration, ...paragraph, children: perBox };
const span: Rules<Props.SpanProps> = {
  bg,
  radius,
  color,
  cursor,
  ...font,
  ...decoration,
  ...interaction,
  ...semantics,
  children: perBox,
};
const image: Rules<Props.ImageProps> = { ...common, src: perBox, version: perBox };
const canvas: Rules<Props.CommonProps & Props.FontProps & { draw: unknown }> = {
  ...common,
  ...font,
  draw: rule(values.callback, () => {}),
};

export const propRules: Record<TagName, Readonly<Record<string, PropRule>>> = {
  box,
  text: textTag,
  span,
  image,
  canvas,
};
