/** The sizes past which imtsx stops with an error, before time or memory runs out. */
export const limits = {
  nesting: 500,
  boxes: 1_000_000,
  /** Lists and function children count as components. */
  components: 5_000_000,
  /** Those in a row with no box, of the ones that are nested deeper than `flatComponentDepth` inside a box. */
  boxlessComponents: 500_000,
  flatComponentDepth: 8,
  gridTracks: 100_000,
  textLength: 1_000_000,
  pixels: 100_000_000,
  fontBytes: 64 * 1024 * 1024,
} as const;

/** Throws if an image or a window of this size is past the pixel limit. `subject` starts the message. */
export function checkPixelLimit(subject: string, width: number, height: number): void {
  if (width * height > limits.pixels) {
    throw new RangeError(`${subject} is ${width}×${height} pixels, past the limit of 100 megapixels.`);
  }
}
