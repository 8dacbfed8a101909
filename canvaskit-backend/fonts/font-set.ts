import type { BackendServices } from "../../core/contracts/backend.ts";
import { errorClause } from "../../core/base/diagnostics.ts";
import type { TextStyle } from "../../core/contracts/shaper.ts";
import type { BackendOptions, FontOptions, ReadFile } from "../options.ts";
import { FontChain, type FaceLoader } from "./font-chain.ts";
import { describeFont, FontFace } from "./font-face.ts";
import { checkFontSize, openFontFile } from "./font-file.ts";
import { matchFaces } from "./match-faces.ts";
import type { TypefacePool } from "./typeface-pool.ts";
import { formatCodePoint } from "./unicode-range.ts";

const CHAINS_KEPT = 64;
const MISSING_NAMED = 12;
const MISSING_WARNINGS = 20;
const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|math|emoji|system-ui|ui-[a-z-]+|-apple-system)$/;

/** The fonts of one app: which there are, which suit a style, and the loading of their files. */
export class FontSet implements FaceLoader {
  readonly #pool: TypefacePool;
  readonly #readFile: ReadFile;
  readonly #services: BackendServices;
  readonly #onArrival: () => void;
  readonly #defaults: FontFace[];
  readonly #own: FontFace[];
  /** By lower-case name. As in CSS, a later face comes before an earlier one. */
  readonly #families = new Map<string, FontFace[]>();
  readonly #chains = new Map<string, FontChain>();
  readonly #loads = new Map<FontFace, Promise<void>>();
  readonly #reportedMissing = new Set<string>();
  #missingWarnings = 0;
  #disposed = false;

  /** `onArrival` is called when a load that took time ends, well or badly. */
  constructor(pool: TypefacePool, options: BackendOptions, services: BackendServices, onArrival: () => void) {
    this.#pool = pool;
    this.#readFile = options.readFile;
    this.#services = services;
    this.#onArrival = onArrival;
    this.#defaults = options.defaultFonts.flatMap((font) => this.#declare(font, true));
    this.#own = options.fonts.flatMap((font) => this.#declare(font, false));
    for (const face of this.#own) {
      const name = face.options.family.toLowerCase();
      this.#families.set(name, [face, ...(this.#families.get(name) ?? [])]);
    }
  }

  /** Loads what a first frame is sure to need. Never rejects. */
  async ready(): Promise<void> {
    const eager = this.#own.filter(({ options }) => !options.fallback && options.unicodeRange === undefined);
    const faces = [...this.#defaults.slice(0, 1), ...eager];
    await Promise.all(faces.flatMap((face) => this.#load(face) ?? []));
  }

  get loaded(): FontFace[] {
    return [...this.#defaults, ...this.#own].filter((face) => face.font);
  }

  chainFor(style: TextStyle): FontChain {
    const key = `${style.weight} ${style.italic} ${style.stretch} ${style.families.join()}`;
    let chain = this.#chains.get(key);
    if (!chain) {
      if (this.#chains.size >= CHAINS_KEPT) this.#chains.clear();
      const fallbacks = [...this.#families.values()].map((faces) => faces.filter((face) => face.options.fallback));
      const families = [...style.families.map((name) => this.#family(name)), this.#defaults, ...fallbacks];
      const faces = families.flatMap((family) => matchFaces(family, style));
      // If an italic file fails, slanted upright letters are better than none.
      const upright = matchFaces(this.#defaults, { ...style, italic: false });
      // So is another weight, if its range says that it has the character.
      const otherWeights = fallbacks.flat().filter((face) => face.options.unicodeRange !== undefined);
      chain = new FontChain([...new Set([...faces, ...upright, ...otherWeights])], this);
      this.#chains.set(key, chain);
    }
    return chain;
  }

  request(face: FontFace, codePoints: readonly number[]): boolean {
    if (face.state === "failed") return false;
    try {
      if (!face.mayHave(codePoints)) return false;
    } catch (error) {
      this.#fail(face, error);
      return false;
    }
    const load = face.state === "idle" ? this.#load(face) : undefined;
    if (load) this.#services.track(load, describeFont(face.options));
    return true;
  }

  standIns(face: FontFace): FontFace[] {
    return (face.isDefault ? this.#defaults : this.#family(face.options.family)).filter((other) => other.font);
  }

  /** Warns about each character once. */
  reportMissing(clusters: Iterable<string>): void {
    if (this.#missingWarnings >= MISSING_WARNINGS || this.#disposed) return;
    const fresh = [...new Set(clusters)].filter((cluster) => !this.#reportedMissing.has(cluster));
    if (fresh.length === 0) return;
    for (const cluster of fresh) this.#reportedMissing.add(cluster);
    this.#missingWarnings++;
    const named = fresh.slice(0, MISSING_NAMED).map((text) => `"${text}" (${formatCodePoint(text.codePointAt(0)!)})`);
    const rest = fresh.length > MISSING_NAMED ? ` and ${fresh.length - MISSING_NAMED} more` : "";
    this.#services.warn(
      `No font has ${named.join(", ")}${rest}. Add one that does to the app's options: fonts: [{ family, src, fallback: true }].`,
    );
  }

  dispose(): void {
    this.#disposed = true;
    this.#chains.clear();
    for (const face of [...this.#defaults, ...this.#own]) {
      if (face.font) this.#pool.release(face.font.pooled);
      face.font = undefined;
      face.state = "failed";
    }
  }

  #declare(options: FontOptions, isDefault: boolean): FontFace[] {
    try {
      return [new FontFace(options, isDefault)];
    } catch (error) {
      this.#warnOfFailure(options, error);
      // One warning is enough: the family doesn't count as unknown too.
      this.#families.set(String(options.family).toLowerCase(), []);
      return [];
    }
  }

  #family(name: string): FontFace[] {
    const key = name.toLowerCase();
    const faces = this.#families.get(key);
    if (faces) return faces;
    if (GENERIC_FAMILY.test(key) || key === this.#defaults[0]?.options.family.toLowerCase()) return this.#defaults;
    const known = [this.#defaults, ...this.#families.values()].flatMap((family) => family[0]?.options.family ?? []);
    const list = known.slice(0, 8).join(", ") + (known.length > 8 ? ", …" : "");
    this.#services.warn(
      `The font family "${name}" is unknown; the app has ${list}. Add it to the app's options: fonts: [{ family, src }].`,
    );
    return [];
  }

  /** Gives a promise only if the file is still on its way. */
  #load(face: FontFace): Promise<void> | undefined {
    if (face.state !== "idle") return this.#loads.get(face);
    const { src } = face.options;
    try {
      const file = typeof src === "string" || src instanceof URL ? this.#readFile(src, checkFontSize) : bytesOf(src);
      if (ArrayBuffer.isView(file)) {
        this.#open(face, file);
        return undefined;
      }
      face.state = "loading";
      const load = this.#openLater(face, file);
      this.#loads.set(face, load);
      return load;
    } catch (error) {
      this.#fail(face, error);
      return undefined;
    }
  }

  async #openLater(face: FontFace, file: Promise<Uint8Array>): Promise<void> {
    try {
      const bytes = await file;
      if (!this.#disposed) this.#open(face, bytes);
    } catch (error) {
      if (!this.#disposed) this.#fail(face, error);
    }
    this.#chains.clear();
    this.#onArrival();
  }

  #open(face: FontFace, file: Uint8Array): void {
    const { bytes, variable, color } = openFontFile(file, face.options.index ?? 0);
    const pooled = this.#pool.acquire(bytes);
    face.font = { pooled, bytes, variable, color, hasSpace: pooled.typeface.getGlyphIDs(" ")[0] !== 0 };
    face.state = "loaded";
  }

  #fail(face: FontFace, error: unknown): void {
    face.state = "failed";
    this.#warnOfFailure(face.options, error);
  }

  #warnOfFailure(options: FontOptions, error: unknown): void {
    this.#services.warn(`Could not load ${describeFont(options)}: ${errorClause(error)}.`);
  }
}

export function bytesOf(src: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(src)) return new Uint8Array(src.buffer, src.byteOffset, src.byteLength);
  if (typeof src.byteLength !== "number") throw new Error("its src is not a URL, a path or bytes");
  return new Uint8Array(src);
}
