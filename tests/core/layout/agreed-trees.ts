// Keeps random trees to what is meant to match CSS. docs/layout.md and docs/grid.md list what is left out here.

import { flatten } from "./plain-nodes.ts";

const HEIGHTS = ["height", "minHeight", "maxHeight", "basis"];
const isPercent = (value) => typeof value === "string";
const fills = (tracks) => /auto-fi/.test(tracks);
const clips = ({ props }) => props.clip || props.scroll;

function dropGridMismatches({ props, children }) {
  if (isPercent(props.minHeight)) delete props.minHeight;
  delete props.maxHeight;
  delete props.aspect;
  if (fills(props.grid)) for (const name of ["minWidth", "maxWidth"]) if (isPercent(props[name])) delete props[name];
  if (fills(props.gridRows) && (typeof props.height !== "number" || props.basis || props.grow)) delete props.gridRows;
  for (const name of ["grid", "gridRows"]) {
    if (typeof props[name] === "string")
      props[name] = props[name].replace(/(repeat\([^,]+, minmax\(.*?\)) minmax\(.*?\)/, "$1");
  }
  for (const { props: own } of children) {
    if (own.float && (own.gridColumn || own.gridRow)) own.selfAlign = own.justifySelf = undefined;
    if (isPercent(own.width) || isPercent(own.maxWidth)) delete own.aspect;
  }
}

/** Takes out the props that the manual lists under "Known mismatches". */
export function withoutKnownMismatches(tree) {
  for (const node of flatten(tree)) {
    const { props, children, text } = node;
    const hasPercentChild = children.some((child) => HEIGHTS.some((name) => isPercent(child.props[name])));
    if ((props.float && (children.length > 0 || text)) || props.wrap || hasPercentChild) delete props.aspect;
    if (props.grid) dropGridMismatches(node);
  }
  return tree;
}

function fixSize({ props }, random) {
  Object.assign(props, { width: 20 + Math.floor(random() * 140), height: 20 + Math.floor(random() * 140), shrink: 0 });
  delete props.basis;
}

/**
 * Unlike in CSS, a box that clips asks nothing of its ancestors, gives way where it doesn't stretch, and keeps its
 * content inside a scroller. So each one gets a fixed size, or stretches in a parent that has one and doesn't scroll.
 */
export function withAgreedClips(tree, random, parent = undefined) {
  if (clips(tree)) {
    const { props } = tree;
    const canGiveWay = parent && !parent.props.scroll && !parent.props.wrap && !props.float && !tree.image;
    if (canGiveWay && random() < 0.7) {
      fixSize(parent, random);
      Object.assign(props, { selfAlign: "stretch", justifySelf: "stretch", margin: undefined, aspect: undefined });
      for (const name of ["width", "height"]) if (isPercent(props[name])) delete props[name];
    } else {
      fixSize(tree, random);
      if (parent?.props.scroll) Object.assign(props, { minWidth: 0, minHeight: 0 });
    }
  }
  for (const child of tree.children) withAgreedClips(child, random, tree);
  return tree;
}
