import { clamp, dragAction, environment, use, type Children, type Insets, type Tag } from "imtsx";
import { Themed } from "../themed.tsx";
import { darkTheme, useTheme } from "../theme.ts";

/** Above every popup and toast. */
export const DEBUG_Z = 1_000_000;
const WIDTH = 264;
const INSET = 8;
const HEADER_HEIGHT = 32;
const COMPACT = { ...darkTheme, controlHeight: 24, radius: 4 };

interface DebugCardProps {
  id: string | undefined;
  title: string;
  /** The right-hand corner that it starts in. */
  corner: "top" | "bottom";
  actions: Children;
  children?: Children;
}

/** A small dark panel that is dragged by its title. It never eases, since it must work while the clock is stopped. */
export function DebugCard({ id, title, corner, actions, children }: DebugCardProps): Tag {
  const { width, height } = environment();
  const place = use("place", () => ({ right: INSET, edge: INSET, from: { right: 0, edge: 0 } }));
  const followDrag = (): void => {
    const drag = dragAction();
    if (drag?.phase === "start") place.from = { right: place.right, edge: place.edge };
    if (drag)
      Object.assign(place, {
        right: place.from.right - drag.dx,
        edge: place.from.edge + (corner === "top" ? drag.dy : -drag.dy),
      });
  };
  const edge = clamp(place.edge, 0, height - 3 * HEADER_HEIGHT);
  const float: Insets = { right: clamp(place.right, 0, width - WIDTH), [corner]: edge };
  return (
    <Themed
      theme={COMPACT}
      id={id}
      role="region"
      label={title}
      layer
      float={float}
      z={DEBUG_Z + 1}
      width={Math.min(WIDTH, width)}
      maxHeight={height - edge - INSET}
      crossAlign="stretch"
      radius={8}
      border={1}
      borderColor={darkTheme.border}
      shadow={4}
      clip
      size={12}
      dir="ltr"
      animate={false}
    >
      <box
        row
        height={HEADER_HEIGHT}
        crossAlign="center"
        gap={4}
        pad={[0, 4, 0, 10]}
        bg={darkTheme.surface}
        cursor="move"
        selectable={false}
      >
        {followDrag}
        <text grow weight="semibold">
          {title}
        </text>
        {actions}
      </box>
      <box scroll="y" crossAlign="stretch" gap={2} pad={10} label={`${title} details`} role="group">
        {children}
      </box>
    </Themed>
  );
}

export function Heading({ children }: { children: string }): Tag {
  return (
    <text margin={[8, 0, 0, 0]} weight="semibold" color={useTheme().accent}>
      {children}
    </text>
  );
}

export function Entry({ name, children }: { name: string; children: string | number }): Tag {
  return (
    <box row gap={12}>
      <text shrink={0} maxWidth="50%" color={useTheme().mutedText}>
        {name}
      </text>
      <text grow textAlign="end" maxLines={3} features={{ tnum: true }}>
        {children}
      </text>
    </box>
  );
}
