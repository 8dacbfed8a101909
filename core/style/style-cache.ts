import type { Props } from "../base/element.ts";
import { shadowReach } from "./paint-style.ts";
import { parseStyle } from "./parse-style.ts";
import { hashProps } from "./props-snapshot.ts";
import type { Style, TagName } from "./style.ts";

/** A style takes about a kilobyte, so the table is bounded at about a megabyte. */
const SLOTS = 1024;
/** Room for what a box draws past its edge besides shadows: a focus ring, a glyph's overhang. */
const OVERHANG = 8;

/** Gives boxes with equal props one style, so that a long list parses the props of its rows once. */
export class StyleCache {
  /** The farthest past its edge that any box so far can draw. Culling keeps this margin. */
  inkReach = OVERHANG;
  private readonly slots = new Array<Style | undefined>(SLOTS);
  /** For each slot, the slot that was used next. Rows ask for their styles in the same order, so trying it first saves a hash. */
  private readonly followers = new Uint16Array(SLOTS);
  private lastSlot = 0;

  get(tag: TagName, props: Props): Style {
    let slot = this.followers[this.lastSlot]!;
    let style = this.find(slot, tag, props);
    if (!style) {
      slot = this.followers[this.lastSlot] = (hashProps(props) + tag.length) % SLOTS;
      style = this.find(slot, tag, props) ?? this.parse(slot, tag, props);
    }
    this.lastSlot = slot;
    return style;
  }

  private find(slot: number, tag: TagName, props: Props): Style | undefined {
    const known = this.slots[slot];
    return known?.tag === tag && known.snapshot.matches(props) ? known : undefined;
  }

  private parse(slot: number, tag: TagName, props: Props): Style {
    const style = parseStyle(tag, props);
    for (const paint of [style.paint, style.hover, style.active, style.focus]) {
      if (paint?.shadow) this.inkReach = Math.max(this.inkReach, shadowReach(paint.shadow) + OVERHANG);
    }
    // A field's text can be long or secret, and is never shared.
    if (!style.semantics?.field) this.slots[slot] = style;
    return style;
  }
}
