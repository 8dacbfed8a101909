/** Tells the items of a list apart. Objects count by their identity. */
export type Key = string | number | bigint | symbol | object;

/** A function that draws by calls, as the child of a box. What it returns is drawn too. */
export type FunctionChild = () => Children | void;

/** All that can stand inside a tag. `null`, `undefined` and booleans draw nothing. */
export type Children = Tag | string | number | bigint | boolean | null | undefined | FunctionChild | Iterable<Children>;

/** A function of props that returns tags, draws by calls, or both. It runs on every frame. */
export type Component<Props = object> = (props: Props) => Children | void;

/** The root of a UI: a component without props, or a tag. */
export type View = (() => Children | void) | Tag;

/** Where a tag stands in its source file. Compilers give it in development only. */
export interface SourceLocation {
  fileName: string;
  lineNumber: number;
  columnNumber?: number;
}

export type Props = Readonly<Record<string, unknown>>;

/** From the global registry, so that tags made by another copy of imtsx count too, and parsed JSON never does. */
export const TAG = Symbol.for("imtsx.tag");

/** What a TSX expression gives: a record of a call, which the frame makes later. */
export interface Tag {
  readonly brand: symbol;
  readonly type: string | Component<never>;
  readonly props: Props;
  readonly key: Key | undefined;
  readonly source: SourceLocation | undefined;
}

/** The one place where tags are made, so that all have one shape. */
export function makeTag(type: Tag["type"], props: Props, key?: Key | null, source?: SourceLocation): Tag {
  return { brand: TAG, type, props, key: key ?? (props.key as Key | null | undefined) ?? undefined, source };
}

/** Whether a value came from a TSX expression. */
export function isTag(value: unknown): value is Tag {
  return typeof value === "object" && value !== null && (value as Tag).brand === TAG;
}

/** Makes a tag without TSX. The compiler calls it for a `key` that follows a spread. */
export function createElement(type: string | Component<never>, props?: object | null, ...children: Children[]): Tag {
  // Development builds slip `__self` and `__source` in among the props.
  const { key, __source, ...own } = (props ?? {}) as Record<string, unknown>;
  delete own.__self;
  if (children.length > 0) own.children = children.length === 1 ? children[0] : children;
  return makeTag(type, own, key as Key | undefined, __source as SourceLocation | undefined);
}

/** Groups children without a box: `<>…</>`, or `<Fragment key={…}>` in a list. */
export function Fragment(props: { children?: Children }): Children {
  return props.children;
}
