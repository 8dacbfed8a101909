/** A seeded source of numbers in [0, 1). */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

const MAIN = ["start", "center", "end", "between", "around", "evenly"];
const CROSS = ["start", "center", "end", "stretch", "stretch", "baseline"];
const WORDS = ["a", "on", "the", "flex", "boxes", "shrink", "quickly"];

const pick = (random, values) => values[Math.floor(random() * values.length)];

/** Random values for every prop that layout reads. Those that clip come only with `clips`. */
export function randomProps(random, { clips = false } = {}) {
  const int = (limit) => Math.floor(random() * limit);
  const length = (limit) => (random() < 0.3 ? `${10 + int(100)}%` : int(limit));
  const inset = () => (random() < 0.5 ? undefined : random() < 0.2 ? `${int(40)}%` : int(40) - 8);
  const margin = () => (random() < 0.2 ? "auto" : random() < 0.3 ? 0 : int(22) - 6);
  const choices = {
    row: [0.5, () => true],
    wrap: [0.25, () => true],
    dir: [0.12, () => pick(random, ["rtl", "rtl", "ltr"])],
    gap: [0.25, () => [int(12), int(12)]],
    pad: [0.3, () => [int(12), int(12), int(12), int(12)]],
    margin: [0.25, () => [margin(), margin(), margin(), margin()]],
    width: [0.4, () => length(160)],
    height: [0.4, () => length(160)],
    minWidth: [0.1, () => length(100)],
    maxWidth: [0.12, () => length(160)],
    minHeight: [0.1, () => length(100)],
    maxHeight: [0.12, () => length(160)],
    basis: [0.15, () => length(120)],
    grow: [0.3, () => pick(random, [0.3, 1, 1, 2])],
    shrink: [0.3, () => pick(random, [0, 0.4, 1, 3])],
    aspect: [0.08, () => pick(random, [0.5, 1, 2])],
    mainAlign: [0.3, () => pick(random, MAIN)],
    crossAlign: [0.5, () => pick(random, CROSS)],
    selfAlign: [0.2, () => pick(random, CROSS)],
    lineAlign: [0.3, () => pick(random, [...MAIN, "stretch"])],
    float: [0.08, () => ({ top: inset(), right: inset(), bottom: inset(), left: inset() })],
    clip: [clips ? 0.1 : 0, () => true],
    scroll: [clips ? 0.1 : 0, () => pick(random, [true, "x", "y"])],
  };
  return choose(random, choices);
}

/** A list of tracks. With `fixed`, each has a length, as `auto-fill` and `auto-fit` demand. */
function randomTracks(random, most, fixed = false) {
  const length = () => (random() < 0.25 ? `${5 + Math.floor(random() * 40)}%` : `${5 + Math.floor(random() * 70)}px`);
  const content = () => pick(random, ["auto", "auto", "min-content", "max-content"]);
  const flex = () => pick(random, ["1fr", "1fr", "2fr", "0.5fr", "0fr"]);
  const any = (...makers) => pick(random, makers)();
  const withLength = [
    length,
    () => `minmax(${length()}, ${any(length, content, flex)})`,
    () => `minmax(${content()}, ${length()})`,
  ];
  const others = [
    content,
    content,
    flex,
    flex,
    () => `minmax(${content()}, ${any(content, flex)})`,
    () => `fit-content(${length()})`,
  ];
  const count = 1 + Math.floor(random() * most);
  return Array.from({ length: count }, () => any(...withLength, ...(fixed ? [] : others))).join(" ");
}

function randomTemplate(random) {
  const kind = random();
  if (kind < 0.1) return 1 + Math.floor(random() * 3);
  if (kind < 0.2) return `repeat(${1 + Math.floor(random() * 3)}, ${randomTracks(random, 2)})`;
  if (kind < 0.8) return randomTracks(random, 4);
  const beside = () => (random() < 0.3 ? randomTracks(random, 1, true) : "");
  return `${beside()} repeat(${pick(random, ["auto-fill", "auto-fit"])}, ${randomTracks(random, 2, true)}) ${beside()}`;
}

function randomLines(random) {
  const line = () => pick(random, [1, 1, 2, 2, 3, 4, 6, -1, -1, -2, -3, -5]);
  const span = () => `span ${1 + Math.floor(random() * 3)}`;
  const edge = () => pick(random, [line, line, span, () => "auto"])();
  return pick(random, [line, span, span, () => `${edge()} / ${edge()}`])();
}

function choose(random, choices) {
  const entries = Object.entries(choices).filter(([, [chance]]) => random() < chance);
  return Object.fromEntries(entries.map(([name, [, make]]) => [name, make()]));
}

/** Random props for a box that is a grid, and for one that stands in a grid. */
export function randomGridProps(random, isGrid, isInGrid) {
  const justify = () => pick(random, ["start", "center", "end", "stretch"]);
  const ofGrid = {
    grid: [1, () => (random() < 0.1 ? true : randomTemplate(random))],
    gridRows: [0.4, () => randomTemplate(random)],
    gridAutoColumns: [0.2, () => randomTracks(random, 2)],
    gridAutoRows: [0.25, () => randomTracks(random, 2)],
    gridFlow: [0.35, () => pick(random, ["row", "column", "dense", "column dense"])],
    justifyItems: [0.25, justify],
  };
  const ofChild = {
    gridColumn: [0.35, () => randomLines(random)],
    gridRow: [0.3, () => randomLines(random)],
    justifySelf: [0.2, justify],
  };
  return choose(random, { ...(isGrid && ofGrid), ...(isInGrid && ofChild) });
}

/**
 * A tree of `{ props, children, text?, image? }`. `texts` and `images` are the chances that a leaf is one, and `grids`
 * that any other box is a grid.
 */
export function randomTree(random, depth, options = {}, isInGrid = false) {
  const isGrid = depth > 0 && options.grids > 0 && random() < options.grids;
  const props = { ...randomProps(random, options), ...randomGridProps(random, isGrid, isInGrid) };
  const count = depth === 0 ? 0 : Math.floor(random() * (isGrid ? 7 : 5));
  const children = Array.from({ length: count }, () => randomTree(random, depth - 1, options, isGrid));
  if (count > 0 || isGrid) return { props, children };
  if (random() < (options.texts ?? 0)) {
    const words = Array.from({ length: 1 + Math.floor(random() * 5) }, () => pick(random, options.words ?? WORDS));
    return { props: leafProps(props), children, text: words.join(" ") };
  }
  if (random() < (options.images ?? 0)) {
    const image = { width: pick(random, [20, 60]), height: pick(random, [30, 40]) };
    return { props: leafProps(props), children, image };
  }
  const size = { width: Math.floor(random() * 60), height: Math.floor(random() * 60) };
  return { props: random() < 0.5 ? { ...size, ...props } : props, children };
}

function leafProps(props) {
  const forParents = ["row", "wrap", "gap", "dir", "mainAlign", "crossAlign", "lineAlign", "scroll"];
  return Object.fromEntries(Object.entries(props).filter(([name]) => !forParents.includes(name)));
}
