import {
  clamp,
  getLocalRect,
  getScroll,
  hasFocus,
  input,
  isHovered,
  modAttrs,
  ownEvent,
  scrollIntoView,
  textContext,
  use,
  useId,
  warn,
  type BoxProps,
  type Children,
  type KeyPress,
  type Rect,
  type Tag,
} from "imtsx";
import { useTheme } from "../theme.ts";
import type { OwnedEditorProps, TextEditorProps } from "./editor-props.ts";
import { Editor } from "./editor.ts";
import { caretRectIn, isBlinkOn, mark, rangeRectsIn } from "./field-marks.tsx";
import { CARET_WIDTH, lineLayouts } from "./line-layouts.ts";
import { LineViewport } from "./line-viewport.ts";
import { PointerSelection } from "./pointer-selection.ts";
import { endWhenVanished } from "./vanished-editors.ts";
import type { FieldMetrics, PlacedLine, Viewport } from "./viewport.ts";

/** Of an average character, in shares of the font's size. */
const COLUMN_WIDTH = 0.65;
/** How far marks and tall scripts may stick out above and below a single line. */
const OVERHANG = 4;

const EDITING_EVENTS = ["text", "paste", "edit", "commit", "copy", "cut"] as const;

interface Field {
  readonly editor: Editor;
  readonly pointer: PointerSelection;
  readonly viewport: Viewport;
}

/** The box of a text editor, which takes the focus. `View` decides which part of the text shows. */
export function useEditorBox(props: OwnedEditorProps, View: new () => Viewport): Tag {
  const { bind, value, onChange, multiline = false, password, rows, maxRows, columns, features, ...others } = props;
  const { placeholder, maxLength, autocomplete, inputMode, selectOnFocus, selection, ...rest } = others;
  const { onSubmit, onCommit, onFocus, onBlur, owner, ...boxProps } = rest;
  const id = useId();
  const field = use<Field>(View, () => {
    const editor = new Editor(props);
    const viewport = new View();
    return { editor, viewport, pointer: new PointerSelection(editor, viewport) };
  });
  const { editor, viewport } = field;
  const onKeyDown = (key: KeyPress): boolean =>
    editor.handleKey(key, (pages) => {
      const { size, lineHeight } = textContext();
      viewport.scrollBy({ x: 0, y: pages * editor.options.pageRows! * Math.round(size * lineHeight) });
    });
  return (
    <box
      role="textbox"
      focusable
      cursor={props.disabled ? undefined : "text"}
      selectable={false}
      focusRing={useTheme().focusRing}
      mainAlign={multiline ? "start" : "center"}
      scroll={multiline && "y"}
      {...boxProps}
      onKeyDown={onKeyDown}
    >
      {() => runField(field, withGoodCounts(props), id)}
    </box>
  );
}

function withGoodCounts(props: TextEditorProps): TextEditorProps {
  for (const name of ["maxLength", "columns", "rows", "maxRows"] as const) {
    const count = props[name];
    if (count === undefined || (count >= 0 && (count < Infinity || name.startsWith("max")))) continue;
    warn(`A text field's ${name} must be a number from 0 up, not ${count}`);
    props = { ...props, [name]: undefined };
  }
  return props;
}

/** Inside the field's box, where its font is in force: measures, handles this pass's input, and draws. */
function runField(field: Field, props: TextEditorProps, id: string): Children {
  const { editor, viewport } = field;
  const { multiline, password, readOnly, maxLength, placeholder, autocomplete, inputMode } = props;
  const { size, lineHeight: leading, dir } = textContext();
  const lineHeight = Math.max(1, Math.round(size * leading));
  const metrics = measure(props, id, lineHeight, dir === "rtl");
  editor.follow(props, {
    multiline,
    password,
    readOnly,
    maxLength,
    rtl: dir === "rtl",
    pageRows: Math.max(1, Math.floor((metrics?.inner.height ?? 0) / lineHeight) - 1),
    layoutOf: metrics && ((line) => metrics.show(line).layout),
  });
  handleInput(field, metrics, id);

  const { state } = editor;
  const lines = metrics ? viewport.visibleLines() : [];
  const caretRect = editor.isFocused ? caretRectIn(lines, state) : undefined;
  const area = metrics && viewport.settle?.();
  modAttrs({
    field: {
      value: state.text,
      anchor: state.anchor,
      caret: state.caret,
      ...{ multiline, password, placeholder, maxLength, autocomplete, inputMode },
      caretRect: caretRect && {
        x: metrics!.inner.x - metrics!.outer.x + caretRect.x,
        y: metrics!.inner.y - metrics!.outer.y + caretRect.y,
        height: caretRect.height,
      },
    },
    ...(multiline && props.height === undefined ? areaHeight(props, area?.height ?? 0, lineHeight) : undefined),
  });

  const top = area?.scrollY ?? OVERHANG;
  const shape: BoxProps = multiline
    ? { height: area?.height ?? lineHeight }
    : { height: lineHeight + 2 * OVERHANG, margin: [-OVERHANG, 0], clip: true };
  return (
    <box id={`${id}:text`} expand decorative clickThrough animate={false} {...shape}>
      <box width={Math.round((props.columns ?? 20) * size * COLUMN_WIDTH)} />
      {metrics && drawText(editor, lines, caretRect, metrics, top, id)}
    </box>
  );
}

/** Undefined until the field has been laid out once. */
function measure(props: TextEditorProps, id: string, lineHeight: number, rtl: boolean): FieldMetrics | undefined {
  const { multiline, password, features } = props;
  const outer = getLocalRect(undefined, `${id}:text`);
  const text = getLocalRect(`${id}:text`);
  if (!outer || !text) return undefined;
  const inner = multiline
    ? { ...text, y: text.y + getScroll().y, height: Math.max(lineHeight, outer.height - verticalPad(props)) }
    : { ...text, y: text.y + OVERHANG, height: lineHeight };
  const show = lineLayouts(Math.max(0, text.width - CARET_WIDTH), { features, noWrap: !multiline }, password);
  return { outer, inner, lineHeight, rtl, show };
}

function verticalPad({ pad = 0 }: TextEditorProps): number {
  return (typeof pad === "number" ? 2 * pad : pad[0] + (pad[2] ?? pad[0])) || 0;
}

function areaHeight(props: TextEditorProps, textHeight: number, lineHeight: number): BoxProps {
  const { rows = 3, maxRows = rows, shrink = 1 } = props;
  return { height: clamp(textHeight, rows * lineHeight, maxRows * lineHeight) + verticalPad(props), shrink };
}

function handleInput({ editor, pointer, viewport }: Field, metrics: FieldMetrics | undefined, id: string): void {
  const { disabled } = editor.props;
  const isFocused = hasFocus() && !disabled;
  const isArriving = isFocused && !editor.isFocused;
  editor.commitUnfocused();
  editor.setFocused(isFocused);
  endWhenVanished(`${id}:text`, isFocused ? () => editor.commit() : undefined);
  const event = disabled ? undefined : ownEvent(undefined, EDITING_EVENTS);
  if (event) editor.handleEvent(event);
  if (!metrics) return;

  viewport.update(editor.state, metrics);
  pointer.update(`${id}:text`, metrics.inner, isArriving);
  if (editor.wantsReveal) viewport.reveal({ offset: editor.state.caret, upstream: editor.state.upstream });
  if (editor.wantsReveal && isFocused && !isArriving) scrollIntoView(`${id}:caret`);
  if (viewport instanceof LineViewport) {
    if (!isFocused) viewport.scrollToStart();
    else if (isHovered()) viewport.scrollBy(input().wheel);
  }
  editor.wantsReveal = false;
}

function drawText(
  { state, props, isFocused, movedAt }: Editor,
  lines: readonly PlacedLine[],
  caretRect: Rect | undefined,
  metrics: FieldMetrics,
  top: number,
  id: string,
): Children {
  const theme = useTheme();
  const { anchor, caret, composition } = state;
  const { placeholder, multiline, features } = props;
  const placed = (rect: Rect): Rect => ({ ...rect, y: top + rect.y });
  const selected = isFocused ? rangeRectsIn(lines, anchor, caret, metrics) : [];
  const composing = composition ? rangeRectsIn(lines, ...composition, metrics) : [];
  const showsCaret = isFocused && anchor === caret && isBlinkOn(movedAt);
  return [
    selected.map((rect) => mark(placed(rect), theme.selection)),
    state.text.length === 0 && placeholder && (
      <text float={[0, top]} width={lines[0]!.width} maxLines={multiline ? undefined : 1} color={theme.mutedText}>
        {placeholder}
      </text>
    ),
    lines.map(({ x, y, width, text }) => (
      <text float={[x, top + y]} width={width} noWrap={!multiline} features={features}>
        {text}
      </text>
    )),
    composing.map((rect) => mark(placed({ ...rect, y: rect.y + rect.height - 2, height: 1 }))),
    caretRect && mark(placed(caretRect), showsCaret ? undefined : "transparent", `${id}:caret`),
  ];
}
