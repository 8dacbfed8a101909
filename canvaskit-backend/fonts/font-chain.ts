import type { FontFace } from "./font-face.ts";

const CHOICES_KEPT = 10_000;

/** These need no glyph: the shaper hides them, or uses them to pick other glyphs. */
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
/** The shaper makes every kind of space from the plain one. */
const SPACES = /\p{Zs}/gu;

export interface FontChoice {
  /** Undefined if no loaded font has the character. */
  readonly face: FontFace | undefined;
  /** A better font may be on its way. */
  readonly waiting: boolean;
}

export interface FaceLoader {
  /** Whether the face's range has these characters. If so, its file is now loaded, loading or failed. */
  request(face: FontFace, codePoints: readonly number[]): boolean;
  /** The loaded faces that can stand in for one that is loading. */
  standIns(face: FontFace): FontFace[];
}

/** The faces to try for one font setting, best first. Valid until a file arrives. */
export class FontChain {
  readonly #faces: readonly FontFace[];
  readonly #loader: FaceLoader;
  readonly #choices = new Map<string, FontChoice>();

  constructor(faces: readonly FontFace[], loader: FaceLoader) {
    this.#faces = faces;
    this.#loader = loader;
  }

  /** The face that sets the baseline: as in CSS, the first with a space. */
  get primary(): FontFace | undefined {
    return this.choose(" ").face;
  }

  /** Whether no other face comes before this one. */
  startsWith(face: FontFace): boolean {
    return this.#faces[0] === face;
  }

  /** Undefined `face` and not `waiting` means that no font has the whole cluster. Loads no more than it must. */
  choose(cluster: string): FontChoice {
    let choice = this.#choices.get(cluster);
    if (!choice) {
      if (this.#choices.size >= CHOICES_KEPT) this.#choices.clear();
      choice = this.#search(cluster);
      this.#choices.set(cluster, choice);
    }
    return choice;
  }

  #search(cluster: string): FontChoice {
    const visible = cluster.replace(INVISIBLE, "").replace(SPACES, " ") || " ";
    const spellings = [...new Set([visible.normalize("NFC"), visible])].map(codePointsOf);
    // Subsets of an emoji font share their flag and tag glyphs; only the range tells which one has the ligature.
    const tags = codePointsOf(cluster).filter((codePoint) => codePoint >= 0xe0020 && codePoint <= 0xe007f);
    const asksForColor = cluster.includes("\ufe0f");
    const isEmoji = /\p{Emoji_Presentation}/u.test(cluster) && !cluster.includes("\ufe0e");
    let plain: FontFace | undefined;
    for (const face of this.#faces) {
      const inRange = spellings.filter((codePoints) => this.#loader.request(face, [...codePoints, ...tags]));
      if (inRange.length === 0) continue;
      const fits = (other: FontFace): boolean => inRange.some((codePoints) => other.hasGlyphs(codePoints));
      if (face.state === "loading") {
        return { face: plain ?? [...this.#loader.standIns(face), ...this.#faces].find(fits), waiting: true };
      }
      if (!fits(face)) continue;
      if (face.font?.color || !(asksForColor || (isEmoji && face.options.fallback))) return { face, waiting: false };
      plain ??= face;
    }
    return { face: plain, waiting: false };
  }
}

function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0)!);
}
