import { layoutRoot } from "../../../core/layout/layout.ts";
import { parseStyle } from "../../../core/style/parse-style.ts";

/** Props as layout reads them. */
export function styleOf(props) {
  const { layout, problems } = parseStyle("box", props);
  if (problems) throw new Error(problems.join("\n"));
  return layout;
}

/** A text in which every character is 10 wide and every line 20 high. */
export function monospaced(text) {
  const words = text.split(" ").map((word) => word.length);
  const heightAt = (width) => {
    const columns = Math.max(1, Math.floor(width / 10));
    let [lines, used] = [0, Infinity];
    for (const word of words) {
      if (used + 1 + word <= columns) used += 1 + word;
      else [lines, used] = [lines + Math.ceil(word / columns), word % columns || columns];
    }
    return lines * 20;
  };
  const minWidth = Math.max(...words) * 10;
  return { text, style: { wrap: true, size: 10 }, minWidth, maxWidth: text.length * 10, baseline: 15, heightAt };
}

/** Layout nodes for a tree of `{ props, children, text?, image? }`. */
export function plainNodes({ props, children = [], text, image, layout = styleOf(props) }, inheritedRtl = false) {
  const rtl = props.dir ? props.dir === "rtl" : inheritedRtl;
  return {
    layout,
    children: children.map((child) => plainNodes(child, rtl)),
    rtl,
    shaped: text === undefined ? undefined : monospaced(text),
    image,
    dirty: true,
    layoutCache: undefined,
    x: 0,
    y: 0,
    width: 0,
    height: 0,
    boundsLeft: 0,
    boundsTop: 0,
    boundsRight: 0,
    boundsBottom: 0,
    overflowX: 0,
    overflowY: 0,
  };
}

export const box = (props = {}, ...children) => ({ props, children });
export const text = (words, props = {}) => ({ props, children: [], text: words });
export const image = (size, props = {}) => ({ props, children: [], image: size });

/** A node and all inside it, in tree order. */
export const flatten = (node) => [node, ...node.children.flatMap(flatten)];

/** Lays out a tree in a window, and returns its nodes in tree order. */
export function layOut(tree, width = 400, height = 300) {
  const root = plainNodes(box({}, tree));
  layoutRoot(root, width, height);
  return flatten(root).slice(1);
}

export const rectOf = ({ x, y, width, height }) => [x, y, width, height];
