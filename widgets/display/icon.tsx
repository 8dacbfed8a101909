import { parseSvgPath, warn, type Color, type Painter, type Shape, type Size, type Tag } from "imtsx";
import type { WidgetProps } from "../widget-props.ts";

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An icon as Lucide gives it: SVG elements, stroked on a grid of 24. `import { Save } from "lucide"` is one. */
export type IconData = readonly (readonly [element: string, attributes: Attributes, ...rest: unknown[]])[];

/** The props of `Icon`. */
export interface IconProps extends WidgetProps {
  icon: IconData;
  /** In pixels; 16 unless given. */
  size?: number;
  /** The text's colour unless given. */
  color?: Color;
  /** On the icon's grid of 24; 2 unless given. */
  strokeWidth?: number;
  /** What it means. Without this it is decoration, which assistive technology skips. */
  label?: string;
}

const GRID = 24;

function pathOf(element: string, attributes: Attributes): string | undefined {
  const get = (name: string): number => Number(attributes[name] ?? 0);
  const oval = (rx: number, ry: number): string => {
    return `M${get("cx") - rx} ${get("cy")}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0z`;
  };
  switch (element) {
    case "path":
      return String(attributes.d);
    case "line":
      return `M${get("x1")} ${get("y1")}L${get("x2")} ${get("y2")}`;
    case "polyline":
      return `M${attributes.points}`;
    case "polygon":
      return `M${attributes.points}z`;
    case "circle":
      return oval(get("r"), get("r"));
    case "ellipse":
      return oval(get("rx"), get("ry"));
    case "rect": {
      const rx = Math.min(get("rx") || get("ry"), get("width") / 2);
      const ry = Math.min(get("ry") || get("rx"), get("height") / 2);
      const [across, down] = [get("width") - 2 * rx, get("height") - 2 * ry];
      const corner = (dx: number, dy: number): string => `a${rx} ${ry} 0 0 1 ${dx * rx} ${dy * ry}`;
      return `M${get("x") + rx} ${get("y")}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
    }
  }
  return undefined;
}

interface ParsedIcon {
  parts: { shape: Shape; isFilled: boolean }[];
  problem?: string;
}

const parsed = new WeakMap<IconData, ParsedIcon>();

function parse(icon: IconData): ParsedIcon {
  const result: ParsedIcon = { parts: [] };
  for (const part of icon) {
    try {
      const [element, attributes] = part;
      const path = pathOf(element, attributes);
      if (path === undefined) result.problem = `An icon can't hold a "${element}" element`;
      else result.parts.push({ shape: parseSvgPath(path), isFilled: (attributes.fill ?? "none") !== "none" });
    } catch {
      result.problem = `An icon has a part that is no SVG shape: ${JSON.stringify(part)}`;
    }
  }
  return result;
}

function read(icon: IconData): ParsedIcon {
  const isArray: boolean = Array.isArray(icon);
  if (!isArray)
    return { parts: [], problem: 'The prop "icon" must be an icon\'s data, such as `Save` from the "lucide" package' };
  if (!parsed.has(icon)) parsed.set(icon, parse(icon));
  return parsed.get(icon)!;
}

/**
 * A line icon in the text's colour. Only the icons that you import end up in your bundle.
 *
 * @example
 * import { Search } from "lucide";
 * <Icon icon={Search} />;
 */
export function Icon({ icon, size = 16, strokeWidth = 2, ...rest }: IconProps): Tag {
  const { parts, problem } = read(icon);
  if (problem) warn(problem);
  const draw = (g: Painter, { width }: Size): void => {
    g.transform({ scale: width / GRID }, () => {
      for (const { shape, isFilled } of parts) {
        g.path(shape, {
          fill: isFilled ? "currentColor" : undefined,
          stroke: "currentColor",
          strokeWidth,
          cap: "round",
          join: "round",
        });
      }
    });
  };
  return (
    <canvas width={size} height={size} role={rest.label === undefined ? undefined : "img"} draw={draw} {...rest} />
  );
}
