import { getLocalRect, input, toLocal, type BoxProps, type Matrix, type Point, type Size } from "imtsx";
import { localDistance } from "../local.ts";
import { LAYER_Z } from "../overlays/stacking.ts";

/** A source as it was pressed. */
export interface Grabbed extends Size {
  /** Where, in its own coordinates. */
  readonly at: Point;
  /** How it was turned and scaled in the window, if it was. */
  readonly transform: Matrix | undefined;
}

export const NOT_GRABBED: Grabbed = { at: { x: 0, y: 0 }, width: 0, height: 0, transform: undefined };

export function grab(id: string | undefined, point: Point): Grabbed {
  const [size, at] = id === undefined ? [] : [getLocalRect(id), toLocal(point, id)];
  if (!size || !at) return NOT_GRABBED;
  // These two are the matrix from the window to the source, and the picture needs its inverse.
  const [across, down] = [localDistance({ x: 1, y: 0 }, id), localDistance({ x: 0, y: 1 }, id)];
  const area = across.x * down.y - across.y * down.x;
  const isPlain = area === 0 || (across.x === 1 && across.y === 0 && down.x === 0 && down.y === 1);
  const transform = [down.y / area, -across.y / area, -down.x / area, across.x / area, 0, 0] as const;
  return { at, width: size.width, height: size.height, transform: isPlain ? undefined : transform };
}

/** The layer for the picture of a source, which hangs on the pointer as the source did when it was pressed. */
export function previewBox({ at, width, height, transform }: Grabbed): BoxProps {
  const { x, y } = input().pointer;
  const place: BoxProps = { float: [x - at.x, y - at.y], width, height, ...(transform && { transform, origin: at }) };
  return { layer: true, z: LAYER_Z.dragged, ...place, clickThrough: true, animate: false };
}
