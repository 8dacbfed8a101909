import type { Props } from "../base/element.ts";
import type { Style } from "../style/style.ts";
import type { InheritedText } from "../style/text-style.ts";
import type { BoxTransform } from "../style/transform.ts";
import type { Box } from "../tree/box.ts";
import type { Tree } from "../tree/tree.ts";

/** A box between its opening and its closing. One record serves each depth, over and over. */
export class OpenBox {
  box: Box;
  props: Props = {};
  style: Style;
  textStyle: InheritedText;
  childCount = 0;
  /** Whether this pass has changed the box, and so has saved what it was. */
  private isChanged = false;
  private ownsChildren = false;
  private readonly tree: Tree;

  constructor(tree: Tree) {
    this.tree = tree;
    this.box = tree.root;
    this.style = tree.root.style;
    this.textStyle = tree.root.textStyle;
  }

  open(box: Box, props: Props, style: Style, textStyle: InheritedText): void {
    this.box = box;
    this.props = props;
    this.style = style;
    this.textStyle = textStyle;
    this.childCount = 0;
    this.isChanged = false;
    this.ownsChildren = false;
  }

  /** Call before writing to the box. */
  change(): Box {
    this.save();
    this.box.dirty = true;
    return this.box;
  }

  /** Unlike any other change, this leaves the layout as it is. */
  setTransform(transform: BoxTransform | undefined): void {
    this.save();
    this.box.transform = transform;
    this.box.markRevised(this.tree.pass);
  }

  addChild(child: Box): void {
    const index = this.childCount++;
    if (this.box.children[index] === child) return;
    if (!this.ownsChildren) this.keepChildren(index);
    this.box.children[index] = child;
  }

  /** Writes to the box what the pass made of it. True if it needs layout. */
  close(): boolean {
    const { box, style, textStyle } = this;
    if (box.children.length !== this.childCount) this.keepChildren(this.childCount);
    if (box.style !== style || box.textStyle !== textStyle) {
      this.change();
      box.style = style;
      box.textStyle = textStyle;
      box.followStyles();
    }
    if (box.dirty) box.markChanged(this.tree.pass);
    return box.dirty;
  }

  /** Gives a function that returns to this point, once the tree's undo log has. */
  checkpoint(): () => void {
    const { props, style, textStyle, childCount, isChanged, ownsChildren } = this;
    return () => Object.assign(this, { props, style, textStyle, childCount, isChanged, ownsChildren });
  }

  private save(): void {
    if (!this.isChanged && this.box.revision !== 0) this.tree.undoLog.save(this.box);
    this.isChanged = true;
  }

  /** The old array stays whole, for the undo log. */
  private keepChildren(count: number): void {
    const box = this.change();
    box.children = box.children.slice(0, count);
    this.ownsChildren = true;
  }
}
