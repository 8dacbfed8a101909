import type { Props } from "../base/element.ts";
import { shadowReach } from "./paint-style.ts";
import { parseStyle } from "./parse-style.ts";
import { hashProps } from "./props-snapshot.ts";
import type { Style, TagName } from "./style.ts";

/** A style takes about a kilobyte, so the table is bounded at about a megabyte. */
const SLOTS = 1024;

/** Gives boxes with equal props one style, so that a long list parses the props of its rows once. */
export class StyleCache {
  /** The farthest that any shadow has reached past its box: the margin that culling must keep. */
  shadowReach = 0;
  private readonly slots = new Array<Style | undefined>(SLOTS);
  /** For each slot, the one that was asked for after it. The rows of a list repeat an order, which spares the hash. */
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
      if (paint?.shadow) this.shadowReach = Math.max(this.shadowReach, shadowReach(paint.shadow));
    }
    // A field's text can be long or secret, and is never shared.
    if (!style.semantics?.field) this.slots[slot] = style;
    return style;
  }
}
