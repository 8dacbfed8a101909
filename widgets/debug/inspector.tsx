import {
  callHandler,
  input,
  inspectBox,
  isHovered,
  pressAction,
  shortcut,
  use,
  useId,
  type BoxInfo,
  type SourceLocation,
  type Tag,
} from "imtsx";
import { Button } from "../controls/button.tsx";
import { chevronDown, chevronLeft, chevronRight, chevronUp } from "../display/glyphs.ts";
import { darkTheme } from "../theme.ts";
import type { WidgetProps } from "../widget-props.ts";
import { DEBUG_Z, DebugCard, Entry, Heading } from "./debug-card.tsx";
import { formatValue } from "./format-value.ts";

/** The props of `Inspector`. */
export interface InspectorProps extends Pick<WidgetProps, "id"> {
  /** Runs when a box is picked whose place in the source is known, to show that line in an editor. */
  onPickSource?: (source: SourceLocation) => unknown;
}

/** More outlines than this would be a blur. */
const MAX_OUTLINES = 200;
const OUTLINE = { border: 1, borderColor: "#a23bd6b0" };

/** The outlines of those tracks of a grid that lie inside it. */
function Tracks({ grid, rect }: { grid: NonNullable<BoxInfo["grid"]>; rect: BoxInfo["rect"] }): Tag {
  const columns = grid.columns.filter(({ x, width }) => x + width >= 0 && x <= rect.width).slice(0, MAX_OUTLINES);
  const rows = grid.rows.filter(({ y, height }) => y + height >= 0 && y <= rect.height).slice(0, MAX_OUTLINES);
  return (
    <box float={[0, 0]} width="100%" height="100%" clip animate={false}>
      {columns.map(({ x, width }) => (
        <box float={[x, 0]} width={width} height="100%" {...OUTLINE} />
      ))}
      {rows.map(({ y, height }) => (
        <box float={[0, y]} width="100%" height={height} {...OUTLINE} />
      ))}
    </box>
  );
}

/** The content in blue, the padding around it in green, and the tracks of a grid in purple. */
function Highlight({ box: { rect, pad, grid } }: { box: BoxInfo }): Tag {
  return (
    <box
      layer
      z={DEBUG_Z}
      float={[rect.x, rect.y]}
      width={rect.width}
      height={rect.height}
      bg="#4a90ff40"
      border={pad}
      borderColor="#4fc36e70"
      clickThrough
      animate={false}
    >
      <box grow expand border={1} borderColor="#2f74e8" />
      {grid && <Tracks grid={grid} rect={rect} />}
    </box>
  );
}

function Details({ box }: { box: BoxInfo }): Tag {
  const { tag, component, path, source, text, rect, pad, grid, props } = box;
  return (
    <>
      <text weight="semibold">{`<${tag}>${component ? ` in ${component}` : ""}`}</text>
      <text color={darkTheme.mutedText}>{path}</text>
      {source && <Entry name="source">{`${source.fileName.split(/[\\/]/).at(-1)}:${source.lineNumber}`}</Entry>}
      {text !== undefined && <Entry name="text">{formatValue(text)}</Entry>}
      <Heading>Layout</Heading>
      <Entry name="position">{`${formatValue(rect.x)}, ${formatValue(rect.y)}`}</Entry>
      <Entry name="size">{`${formatValue(rect.width)} × ${formatValue(rect.height)}`}</Entry>
      <Entry name="padding">{formatValue(pad)}</Entry>
      {grid && <Entry name="columns">{formatValue(grid.columns.map(({ width }) => width))}</Entry>}
      {grid && <Entry name="rows">{formatValue(grid.rows.map(({ height }) => height))}</Entry>}
      {Object.keys(props).length > 0 && <Heading>Props</Heading>}
      {Object.entries(props).map(([name, value]) => (
        <Entry key={name} name={name}>
          {formatValue(value)}
        </Entry>
      ))}
    </>
  );
}

/**
 * A floating panel that picks a box with the pointer, and shows its component, source line (in development), props and
 * layout. Its arrows walk the tree from there. Draw it after the app.
 *
 * @example
 * <><App /><Inspector /></>
 */
export function Inspector({ id, onPickSource }: InspectorProps): Tag {
  const state = use("inspector", () => ({ isPicking: false, key: undefined as number | undefined }));
  const shield = useId();
  const choose = (box: BoxInfo | undefined): void => {
    Object.assign(state, { isPicking: false, key: box?.key });
    if (box?.source) callHandler(onPickSource, box.source);
  };
  if (state.isPicking && shortcut("Escape")) state.isPicking = false;
  const pointed = state.isPicking && isHovered(shield) ? inspectBox(input().pointer) : undefined;
  const shown = pointed ?? (state.key === undefined ? undefined : inspectBox(state.key));

  const siblings = shown?.parentKey === undefined ? [] : (inspectBox(shown.parentKey)?.childKeys ?? []);
  const place = siblings.indexOf(shown?.key ?? 0);
  const moves = [
    { label: "Parent", icon: chevronUp, key: shown?.parentKey },
    { label: "First child", icon: chevronDown, key: shown?.childKeys[0] },
    { label: "Previous sibling", icon: chevronLeft, key: siblings[place - 1] },
    { label: "Next sibling", icon: chevronRight, key: siblings[place + 1] },
  ];
  const actions = [
    moves.map(({ key, label, icon }) => (
      <Button
        label={label}
        icon={icon}
        variant="ghost"
        disabled={key === undefined}
        onClick={() => choose(inspectBox(key!))}
      />
    )),
    <Button pressed={state.isPicking} onClick={() => (state.isPicking = !state.isPicking)}>
      Pick
    </Button>,
  ];
  return (
    <>
      {state.isPicking && (
        <box id={shield} layer z={DEBUG_Z} width="100%" height="100%" cursor="crosshair" keepFocus>
          {() => void (pressAction() && choose(pointed))}
        </box>
      )}
      {shown && <Highlight box={shown} />}
      <DebugCard id={id} title="Inspector" corner="bottom" actions={actions}>
        {shown ? <Details box={shown} /> : <text color={darkTheme.mutedText}>Press Pick, then click a box.</text>}
      </DebugCard>
    </>
  );
}
