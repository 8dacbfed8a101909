import { limits } from "../base/limits.ts";
import type { ShapedText, TextShaper } from "../contracts/shaper.ts";
import type { InheritedText } from "../style/text-style.ts";
import type { Box, OwnedRun, TextContent } from "../tree/box.ts";

/** Joins the strings and spans of the text that is being built. */
export class TextCollector {
  value = "";
  runs: OwnedRun[] | undefined = undefined;
  private runsEnd = 0;

  reset(): void {
    this.value = "";
    this.runs = undefined;
    this.runsEnd = 0;
  }

  append(piece: string): void {
    if (this.value.length + piece.length > limits.textLength) {
      throw new RangeError("A text is past the limit of 1,000,000 characters. Split it, or show it in a VirtualList.");
    }
    this.value += piece;
  }

  /** Gives all that was appended since the last run to this owner. */
  endRun(owner: Box, style: InheritedText): void {
    const length = this.value.length - this.runsEnd;
    if (length > 0) (this.runs ??= []).push({ length, style, owner });
    this.runsEnd += length;
  }

  matches(content: TextContent | undefined): boolean {
    const { runs } = this;
    if (content?.value !== this.value) return false;
    const old = content.runs;
    if (!runs || !old) return runs === old;
    const same = (run: OwnedRun, index: number): boolean => {
      return run.length === old[index]!.length && run.style === old[index]!.style && run.owner === old[index]!.owner;
    };
    return runs.length === old.length && runs.every(same);
  }

  shape(shaper: TextShaper, style: InheritedText): TextContent {
    const { value, runs } = this;
    // The shaper caches what it is given, and must not keep boxes alive.
    const plainRuns = runs?.map(({ length, style }) => ({ length, style }));
    return { value, runs, shaped: shaper.shape(value, style, plainRuns) };
  }
}

/** How long the columns of a vertical text are. */
export function columnLength(shaped: ShapedText, { height, maxHeight, padTop, padBottom }: Box["layout"]): number {
  const room = (size: unknown): number =>
    typeof size === "number" ? Math.max(0, size - padTop - padBottom) : Infinity;
  return Math.min(typeof height === "number" ? room(height) : shaped.maxWidth, room(maxHeight));
}

/** A vertical text as the block of fixed size that layout should see. */
export function turnedSideways(shaped: ShapedText, layout: Box["layout"]): ShapedText {
  const { text, style, runs } = shaped;
  const length = columnLength(shaped, layout);
  const width = shaped.heightAt(length);
  const layoutAt: ShapedText["layoutAt"] = () => shaped.layoutAt(length);
  return { text, style, runs, minWidth: width, maxWidth: width, baseline: length, heightAt: () => length, layoutAt };
}
