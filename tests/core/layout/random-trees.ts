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
  const entries = Object.entries(choices).filter(([, [chance]]) => random() < chance);
  return Object.fromEntries(entries.map(([name, [, make]]) => [name, make()]));
}

/** A tree of `{ props, children, text?, image? }`. `texts` and `images` are the chances that a leaf is one. */
export function randomTree(random, depth, options = {}) {
  const props = randomProps(random, options);
  const count = depth === 0 ? 0 : Math.floor(random() * 5);
  const children = Array.from({ length: count }, () => randomTree(random, depth - 1, options));
  if (count > 0) return { props, children };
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
