// Reads CSS's syntax for tracks and lines, without line names, areas, subgrid and calc().

import { limits } from "../base/limits.ts";
import {
  AUTO_LINES,
  countTracks,
  type Breadth,
  type Lines,
  type Repeat,
  type TrackList,
  type TrackSize,
} from "../layout/grid-style.ts";
import type { Percent } from "../layout/layout-style.ts";
import { amount, count, reader, type Reader } from "./values.ts";

const NUMBER_AND_UNIT = /^(\+?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?)(px|%|fr|)$/;
const INTEGER = /^[+-]?\d+$/;
const EQUAL_SHARE: TrackSize = { min: 0, max: "flex", flex: 1 };

/** The words and punctuation of a value, taken one at a time. */
class Tokens {
  private readonly tokens: string[];
  private at = 0;

  constructor(text: string) {
    this.tokens = text.toLowerCase().match(/[^\s(),/]+\(?|\S/g) ?? [];
  }

  /** Empty at the end. */
  get next(): string {
    return this.tokens[this.at] ?? "";
  }

  /** Takes the next token if it is this one. */
  skip(token: string): boolean {
    return this.next === token && ++this.at > 0;
  }

  /** Takes the next token if it is a number of 0 or more with this unit. */
  number(unit: "px" | "%" | "fr"): number | undefined {
    const [, digits, given] = NUMBER_AND_UNIT.exec(this.next) ?? [];
    const value = amount.read(Number(digits));
    if (value === undefined || (given || (value === 0 && "px")) !== unit) return undefined;
    this.at++;
    return value;
  }

  integer(): number | undefined {
    return INTEGER.test(this.next) ? Number(this.tokens[this.at++]) : undefined;
  }
}

function readLength(tokens: Tokens): number | Percent | undefined {
  const percent = tokens.number("%");
  return percent === undefined ? tokens.number("px") : { fraction: percent / 100 };
}

function readBreadth(tokens: Tokens): Breadth | undefined {
  return (["auto", "min-content", "max-content"] as const).find((word) => tokens.skip(word)) ?? readLength(tokens);
}

/** With no `min`, the one that CSS gives a size that stands alone. */
function readMax(tokens: Tokens, min?: Breadth): TrackSize | undefined {
  const flex = tokens.number("fr");
  if (flex !== undefined) return { min: min ?? "auto", max: "flex", flex };
  const max = readBreadth(tokens);
  return max === undefined ? undefined : { min: min ?? max, max };
}

function readSize(tokens: Tokens): TrackSize | undefined {
  if (tokens.skip("minmax(")) {
    const min = readBreadth(tokens);
    const size = min !== undefined && tokens.skip(",") ? readMax(tokens, min) : undefined;
    return tokens.skip(")") ? size : undefined;
  }
  if (!tokens.skip("fit-content(")) return readMax(tokens);
  const fit = readLength(tokens);
  return fit !== undefined && tokens.skip(")") ? { min: "auto", max: "max-content", fit } : undefined;
}

/** One size or more, up to the end of the value or of a `repeat()`, or to the start of one. */
function readSizes(tokens: Tokens): TrackSize[] | undefined {
  const sizes: TrackSize[] = [];
  do {
    const size = readSize(tokens);
    if (!size) return undefined;
    sizes.push(size);
  } while (!["", ")", "repeat("].includes(tokens.next));
  return sizes;
}

function readRepeat(tokens: Tokens): Repeat | undefined {
  if (!tokens.skip("repeat(")) {
    const sizes = readSizes(tokens);
    return sizes && { sizes, times: 1 };
  }
  const times = (["auto-fill", "auto-fit"] as const).find((word) => tokens.skip(word)) ?? tokens.integer() ?? 0;
  if ((typeof times === "number" && times < 1) || !tokens.skip(",")) return undefined;
  const sizes = readSizes(tokens);
  return sizes && tokens.skip(")") ? { sizes, times } : undefined;
}

function readTrackList(text: string): TrackList | undefined {
  const tokens = new Tokens(text);
  if (tokens.skip("none")) return tokens.next === "" ? [] : undefined;
  const list: Repeat[] = [];
  do {
    const repeat = readRepeat(tokens);
    if (!repeat) return undefined;
    list.push(repeat);
  } while (tokens.next !== "");
  // How many tracks fit can only be told if there is one such question, and every track has a length to go by.
  const filling = list.filter(({ times }) => typeof times === "string").length;
  const hasLength = ({ min, max }: TrackSize): boolean => typeof min !== "string" || typeof max !== "string";
  return filling === 0 || (filling === 1 && list.every(({ sizes }) => sizes.every(hasLength))) ? list : undefined;
}

/** One side of the slash. */
function readEdge(tokens: Tokens): { line: number; span: number } | undefined {
  if (tokens.skip("auto")) return { line: 0, span: 0 };
  const startsWithSpan = tokens.skip("span");
  const number = tokens.integer();
  if (!number) return undefined;
  if (!startsWithSpan && !tokens.skip("span")) return { line: number, span: 0 };
  return number > 0 ? { line: 0, span: number } : undefined;
}

function readLines(value: unknown): Lines | undefined {
  if (typeof value === "number") return count.read(Math.abs(value)) ? { ...AUTO_LINES, start: value } : undefined;
  if (typeof value !== "string") return undefined;
  const tokens = new Tokens(value);
  const start = readEdge(tokens);
  const end = tokens.skip("/") ? readEdge(tokens) : { line: 0, span: 0 };
  if (!start || !end || tokens.next !== "") return undefined;
  return { start: start.line, end: end.line, span: start.span || end.span };
}

function checkTrackLimit(prop: string, tracks: number): void {
  if (tracks <= limits.gridTracks) return;
  const [asked, limit] = [tracks, limits.gridTracks].map((number) => number.toLocaleString("en-US"));
  throw new RangeError(`The prop "${prop}" asks for ${asked} tracks, past the limit of ${limit}.`);
}

/** For `grid` and `gridRows`. `others` names the values that the prop takes besides. */
export function trackList(prop: string, others = ""): Reader<TrackList> {
  const list = 'CSS tracks in px, % and fr, such as "200px 1fr" or "repeat(auto-fill, minmax(120px, 1fr))"';
  return reader(`${others}a whole number above 0, or ${list}`, (value) => {
    const times = count.read(value);
    const tracks = typeof value === "string" ? readTrackList(value) : times && [{ sizes: [EQUAL_SHARE], times }];
    if (!tracks) return undefined;
    checkTrackLimit(prop, countTracks(tracks, 1));
    return tracks;
  });
}

/** For `gridColumn` and `gridRow`. */
export function lines(prop: string): Reader<Lines> {
  return reader('a line counted from 1 or back from -1, or CSS lines such as "1 / 3" or "span 2"', (value) => {
    const given = readLines(value);
    if (given) checkTrackLimit(prop, Math.max(Math.abs(given.start) - 1, Math.abs(given.end) - 1, given.span));
    return given;
  });
}

export const implicitTracks = reader<readonly TrackSize[]>(
  'a number of pixels, or CSS tracks without repeat(), such as "minmax(40px, auto)"',
  (value) => {
    const pixels = amount.read(value);
    if (typeof value !== "string") return pixels === undefined ? undefined : [{ min: pixels, max: pixels }];
    const tokens = new Tokens(value);
    const sizes = readSizes(tokens);
    return tokens.next === "" ? sizes : undefined;
  },
);
