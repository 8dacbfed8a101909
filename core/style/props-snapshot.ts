import type { Props } from "../base/element.ts";

/** Stands for a prop that differs from box to box and is read from the tag itself. */
const ANY_VALUE = Symbol("any value");
const ANY_FUNCTION = Symbol("any function");
const PER_BOX_PROPS = new Set(["children", "key", "id", "src", "version", "transform", "origin"]);
/** Deeper than any real prop (`hover.gradient.stops[0][0]`), and an end to circular ones. */
const MAX_DEPTH = 6;

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Frozen data needs no copy, so the next frame knows it by its identity alone. */
function isConstant(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return true;
  return (
    depth < MAX_DEPTH && Object.isFrozen(value) && Object.values(value).every((item) => isConstant(item, depth + 1))
  );
}

function copyData(value: unknown, depth: number): unknown {
  if (depth === MAX_DEPTH || isConstant(value, depth)) return value;
  if (Array.isArray(value)) return value.map((item) => copyData(item, depth + 1));
  if (!isPlainObject(value)) return value;
  const copy: Record<string, unknown> = {};
  for (const name in value) copy[name] = copyData(value[name], depth + 1);
  return copy;
}

function sameData(value: unknown, copy: unknown, depth: number): boolean {
  if (value === copy) return true;
  if (typeof value !== "object" || depth === MAX_DEPTH) return Object.is(value, copy);
  if (Array.isArray(value)) {
    if (!Array.isArray(copy) || copy.length !== value.length) return false;
    for (let i = 0; i < value.length; i++) {
      if (value[i] !== copy[i] && !sameData(value[i], copy[i], depth + 1)) return false;
    }
    return true;
  }
  if (!isPlainObject(value) || !isPlainObject(copy)) {
    return value instanceof URL && copy instanceof URL && value.href === copy.href;
  }
  for (const name in value) if (!sameData(value[name], copy[name], depth + 1)) return false;
  for (const name in copy) if (!(name in value)) return false;
  return true;
}

/** A deep copy of a tag's props, to tell cheaply whether the next frame's are the same. It holds no children. */
export class PropsSnapshot {
  private readonly names: string[] = [];
  private readonly values: unknown[] = [];

  constructor(props: Props) {
    for (const name in props) {
      const value = props[name];
      this.names.push(name);
      this.values.push(
        PER_BOX_PROPS.has(name) ? ANY_VALUE : typeof value === "function" ? ANY_FUNCTION : copyData(value, 0),
      );
    }
  }

  matches(props: Props): boolean {
    const { names, values } = this;
    let index = 0;
    for (const name in props) {
      if (index === names.length || names[index] !== name) return false;
      const copy = values[index++];
      const value = props[name];
      if (value === copy || copy === ANY_VALUE) continue;
      if (copy === ANY_FUNCTION ? typeof value !== "function" : !sameData(value, copy, 0)) return false;
    }
    return index === names.length;
  }

  /** The props that are plain data. */
  entries(): [name: string, value: unknown][] {
    const all = this.names.map((name, index): [string, unknown] => [name, this.values[index]]);
    return all.filter(([, value]) => value !== ANY_VALUE && value !== ANY_FUNCTION);
  }
}

/** How much of a long string counts: enough for any colour or name, and little of a field's text. */
const HASHED_CHARACTERS = 32;
const LONG_TEXT = 1000;

function hashData(hash: number, value: unknown, depth: number): number {
  if (typeof value === "number") return Math.imul(hash, 31) + ((value * 1021) | 0);
  if (typeof value === "string") {
    // Reading one character of a field's long text would make V8 join all its pieces, on every key.
    if (value.length > LONG_TEXT) return Math.imul(hash, 31) + value.length;
    for (let i = Math.min(value.length, HASHED_CHARACTERS); i-- > 0;) hash = Math.imul(hash, 31) + value.charCodeAt(i);
  } else if (depth < 2 && (Array.isArray(value) || isPlainObject(value))) {
    for (const item of Object.values(value)) hash = hashData(hash, item, depth + 1);
  }
  return Math.imul(hash, 31) + (value ? 1 : 0);
}

/** Equal for props that match. It only picks where to look: a match is always confirmed. */
export function hashProps(props: Props): number {
  let hash = 0;
  for (const name in props) {
    hash = hashData(hash, name, 0);
    if (!PER_BOX_PROPS.has(name)) hash = hashData(hash, props[name], 0);
  }
  return (hash ^ (hash >>> 15)) >>> 0;
}
