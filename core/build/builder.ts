import { describeValue, withPath } from "../base/diagnostics.ts";
import {
  makeTag,
  TAG,
  type Component,
  type FunctionChild,
  type Key,
  type Props,
  type Tag,
  type View,
} from "../base/element.ts";
import { limits } from "../base/limits.ts";
import type { Style, TagName } from "../style/style.ts";
import { StyleCache } from "../style/style-cache.ts";
import { rootText } from "../style/text-style.ts";
import { Box, UNSTYLED } from "../tree/box.ts";
import { BARE_TEXT, FUNCTION_CHILD, LIST, Scope, type ScopeType } from "../tree/scope.ts";
import { finishLeaf, finishText, isUnchangedLeaf, registerBox } from "./box-content.ts";
import { ComponentCount, ComponentLimitError } from "./component-count.ts";
import type { Provided } from "./contexts.ts";
import { runBoxHandlers } from "./handlers.ts";
import { Identity } from "./identity.ts";
import { OpenBox } from "./open-box.ts";
import type { BuildParts } from "./parts.ts";
import { TextCollector } from "./text-collector.ts";

const NO_PROPS: Props = {};
const TAG_NAMES: readonly string[] = ["box", "text", "span", "image", "canvas"] satisfies TagName[];

/**
 * With a boundary on each level, a recursion that branches would run into the limit 2^500 times.
 * Past this many in a pass, only the outermost boundary contains one.
 */
const MAX_CONTAINED_RECURSIONS = 20;

class NestingError extends RangeError {}
const NO_COMPONENT = "Is a component's import missing? A context has no Provider: write <MyContext value={…}>.";

function nestingError(): RangeError {
  return new NestingError(
    `The UI is nested past the limit of ${limits.nesting} levels. Does a component call itself without end?`,
  );
}

/** A component that decides for itself whether to run, as `memo` makes them. */
export interface SelfBuilding {
  buildItself?(parts: BuildParts, scope: Scope, props: Props): void;
}

/** Runs the calls that tags record, from the top down: open, children, close. */
export class Builder {
  readonly styles = new StyleCache();
  readonly identity: Identity;
  /** Where new children and state go. */
  scope: Scope;
  /** What queries are about: the component whose body is running, else the open box. */
  subject: Scope;
  open: OpenBox;
  provided: Provided | undefined = undefined;
  /** While a `memo` component runs: the contexts that are read in it. */
  contextsRead: Set<unknown> | undefined = undefined;
  boxCount = 0;
  /** Drawn after the view, from `drawAtRoot`. */
  readonly rootComponents = new Set<Component>();
  /** From `modAttrs` in a component's body, for the outermost boxes that it draws. */
  attrs: Props | undefined = undefined;

  private readonly stack: OpenBox[];
  private depth = 0;
  /** Scopes entered since the last box. */
  private scopeDepth = 0;
  private readonly components = new ComponentCount();
  /** How often in this pass an attempt has run into the nesting limit. */
  private recursions = 0;
  private readonly text = new TextCollector();
  /** The box for the strings that stand directly in the open box, while more may follow. */
  private bareText: Box | undefined = undefined;
  private rootText = rootText();
  private fontVersion = 0;
  private readonly parts: BuildParts;

  constructor(parts: BuildParts) {
    this.parts = parts;
    this.identity = new Identity(parts.tree, parts.diagnostics);
    this.scope = this.subject = parts.tree.root;
    this.open = new OpenBox(parts.tree);
    this.stack = [this.open];
  }

  /** Builds the whole tree, or throws and leaves it as it was. */
  build(view: View): void {
    const { tree, backend } = this.parts;
    if (this.fontVersion !== backend.text.version) this.rootText = rootText();
    this.fontVersion = backend.text.version;
    const restore = this.checkpoint();
    tree.begin();
    this.boxCount = this.recursions = 0;
    this.components.reset();
    this.open.open(tree.root, NO_PROPS, UNSTYLED, this.rootText);
    try {
      this.fill(tree.root, [typeof view === "function" ? makeTag(view, NO_PROPS) : view, this.emitRootComponents]);
      this.endBareText();
      this.open.close();
      tree.commit();
      if (this.identity.isReloading) this.identity.reloads++;
      this.identity.isReloading = false;
    } catch (error) {
      const located = withPath(this.causeOf(error), this.scope);
      restore();
      tree.abort();
      throw located;
    } finally {
      // The tags of a pass must not outlive it.
      for (const open of this.stack) open.props = NO_PROPS;
    }
  }

  /** Builds something at once, for code that draws by calls. Unkeyed calls are told apart by type, then by order. */
  emit(child: unknown): void {
    const { scope, parts } = this;
    const tag = (child as Tag | null | undefined)?.brand === TAG ? (child as Tag) : undefined;
    const group = typeof tag?.type === "function" ? tag.type.name : tag?.type;
    const key = tag?.key ?? scope.nextKey(group, parts.tree.pass);
    if (tag) this.tag(tag, 0, key);
    else this.group(LIST, 0, key, child);
  }

  private readonly emitRootComponents = (): void => {
    for (const component of this.rootComponents) this.emit(makeTag(component, NO_PROPS));
  };

  modAttrs(attrs: Props): void {
    const { open } = this;
    if (this.subject !== open.box) {
      this.attrs = { ...this.attrs, ...attrs };
      return;
    }
    this.endBareText();
    open.props = { ...open.props, ...attrs };
    open.style = this.styleOf(open.box, open.props);
    open.textStyle = open.style.inheritText(this.stack[this.depth - 1]?.textStyle ?? this.rootText);
  }

  /** Builds `children`; if that throws, takes back all that they did and gives the error. */
  attempt(children: unknown): { error: unknown } | undefined {
    const { tree } = this.parts;
    this.endBareText();
    const logLength = tree.undoLog.length;
    const restores = [this.checkpoint(), this.open.checkpoint(), tree.building.checkpoint()];
    const { scope } = this;
    try {
      this.emit(children);
      return undefined;
    } catch (error) {
      const cause = this.causeOf(error);
      const isOneTooMany = cause instanceof NestingError && ++this.recursions > MAX_CONTAINED_RECURSIONS;
      const boundaries = countItsLikes(scope);
      if (cause instanceof ComponentLimitError || (isOneTooMany && boundaries > 1)) throw cause;
      this.components.addCatch(boundaries);
      const located = withPath(cause, this.scope);
      tree.undoLog.undo(logLength);
      for (const restore of restores) restore();
      return { error: located };
    }
  }

  /** Builds content in a scope that the caller has found. Its strings join none of those around it. */
  fillApart(scope: Scope, content: unknown): void {
    this.endBareText();
    this.fill(scope, content);
    this.endBareText();
  }

  /** Puts a box in the open one just as an earlier pass built it. */
  keepBox(box: Box): void {
    this.endBareText();
    this.open.addChild(box);
  }

  countBoxes(count: number): void {
    if ((this.boxCount += count) <= limits.boxes) return;
    throw new RangeError("The UI is past the limit of 1,000,000 boxes in a pass. Show long lists in a VirtualList.");
  }

  /** The length of the text so far, which more strings would join. */
  get pendingText(): number {
    return this.text.value.length;
  }

  private checkpoint(): () => void {
    const { scope, subject, open, provided, attrs, depth, scopeDepth, bareText } = this;
    const text = { ...this.text, runs: this.text.runs?.slice() };
    return () => {
      Object.assign(this, { scope, subject, open, provided, attrs, depth, scopeDepth, bareText });
      Object.assign(this.text, text);
    };
  }

  private causeOf(error: unknown): unknown {
    // Many components to each box can use up the stack before either count reaches the limit.
    const isOverflow = error instanceof Error && /call stack size|too much recursion/.test(error.message);
    return isOverflow && this.isDeep() ? nestingError() : error;
  }

  private isDeep(): boolean {
    let depth = 0;
    for (let scope = this.scope.parent; scope; scope = scope.parent) depth++;
    return depth > limits.nesting;
  }

  /** Makes a scope the current one while its content is built. */
  private fill(scope: Scope, content: unknown): void {
    const outer = this.enter(scope);
    this.children(content);
    this.leave(scope, outer);
  }

  private enter(scope: Scope): Scope {
    const outer = this.scope;
    this.scope = scope;
    scope.built = 0;
    if (++this.scopeDepth > limits.nesting * 2) throw nestingError();
    return outer;
  }

  private leave(scope: Scope, outer: Scope): void {
    if (scope.built !== scope.held) this.parts.tree.untidy.add(scope);
    this.scope = outer;
    this.scopeDepth--;
  }

  private children(content: unknown): void {
    if (!Array.isArray(content)) return this.child(content, 0);
    for (let slot = 0; slot < content.length; slot++) this.child(content[slot], slot);
  }

  private child(child: unknown, slot: number): void {
    if (typeof child === "object") {
      if (child === null) return;
      if ((child as Tag).brand === TAG) this.tag(child as Tag, slot, (child as Tag).key);
      else if (Array.isArray(child)) this.group(LIST, slot, undefined, child);
      else if (Symbol.iterator in child) this.group(LIST, slot, undefined, drain(child as Iterable<unknown>));
      else this.rejectChild(child);
    } else if (typeof child === "string") this.string(child, slot);
    else if (typeof child === "number" || typeof child === "bigint") this.string(String(child), slot);
    else if (typeof child === "function") this.functionChild(child as FunctionChild, slot);
  }

  private rejectChild(child: object): void {
    const hint = child instanceof Promise ? "A view can't be async; load with useAsync" : "Turn it into a string";
    this.parts.diagnostics.warn(`A child is ${describeValue(child)}, which can't be drawn. ${hint}`, this.scope);
  }

  private scopeAt(slot: number, key: Key | undefined, type: ScopeType, tag?: Tag): Scope {
    const { identity, scope } = this;
    this.components.add(this.scopeDepth, this.boxCount);
    return identity.find(scope, slot, key, type, tag) ?? identity.add(scope, new Scope(scope, type, tag?.source));
  }

  private boxAt(slot: number, key: Key | undefined, type: ScopeType, kind: TagName, tag?: Tag): Box {
    const { identity, scope, open } = this;
    this.countBoxes(1);
    const known = identity.find(scope, slot, key, type, tag) as Box | undefined;
    return known ?? identity.add(scope, new Box(scope, type, tag?.source, kind, open.box, open.textStyle));
  }

  private group(type: ScopeType, slot: number, key: Key | undefined, content: unknown): void {
    this.fill(this.scopeAt(slot, key, type), content);
  }

  private functionChild(run: FunctionChild, slot: number): void {
    const scope = this.scopeAt(slot, undefined, FUNCTION_CHILD);
    const outer = this.enter(scope);
    const { subject } = this;
    this.subject = this.open.box;
    this.children(run());
    this.subject = subject;
    this.leave(scope, outer);
  }

  private tag(tag: Tag, slot: number, key: Key | undefined): void {
    const { type } = tag;
    if (typeof type === "function") return this.component(type as Component<Props>, tag, slot, key);
    const parentKind = this.open.box.kind;
    const isText = type === "text" || type === "span";
    if (type !== "box" && !isText && !TAG_NAMES.includes(type)) {
      const hint = typeof type === "string" ? `The tags are ${TAG_NAMES.join(", ")}` : NO_COMPONENT;
      throw new TypeError(`There is no tag ${describeValue(type)}. ${hint}`);
    }
    if (parentKind === "box") {
      this.endBareText();
      this.box(this.boxAt(slot, key, type, isText ? "text" : (type as TagName), tag), tag.props);
    } else if (isText && (parentKind === "text" || parentKind === "span")) {
      this.text.endRun(this.open.box, this.open.textStyle);
      this.box(this.boxAt(slot, key, type, "span", tag), tag.props);
    } else {
      this.parts.diagnostics.warn(`A <${type}> can't stand inside a <${parentKind}>, and is left out`, this.scope);
    }
  }

  private component(run: Component<Props> & SelfBuilding, tag: Tag, slot: number, key: Key | undefined): void {
    const scope = this.scopeAt(slot, key, run, tag);
    if (run.buildItself) run.buildItself(this.parts, scope, tag.props);
    else this.runComponent(scope, run, tag.props);
  }

  runComponent(scope: Scope, run: Component<Props>, props: Props): void {
    const outer = this.enter(scope);
    const { subject, provided, attrs } = this;
    this.subject = scope;
    this.children(run(props));
    this.subject = subject;
    this.provided = provided;
    this.attrs = attrs;
    this.leave(scope, outer);
  }

  private styleOf(box: Box, props: Props): Style {
    // New code gets its warnings anew.
    if (box.style.snapshot.matches(props) && !this.identity.isReloading) return box.style;
    const style = this.styles.get(box.type as TagName, props);
    for (const problem of style.problems ?? []) this.parts.diagnostics.warn(problem, box);
    return style;
  }

  private push(box: Box, props: Props, style: Style): OpenBox {
    const parent = this.open;
    parent.addChild(box);
    const open = (this.stack[++this.depth] ??= new OpenBox(this.parts.tree));
    open.open(box, props, style, style.inheritText(parent.textStyle));
    return (this.open = open);
  }

  private pop(): void {
    const needsLayout = this.open.close();
    this.open = this.stack[--this.depth]!;
    if (needsLayout) this.open.box.dirty = true;
  }

  private box(box: Box, ownProps: Props): void {
    const { parts, subject, attrs, scopeDepth } = this;
    const props = attrs ? { ...ownProps, ...attrs } : ownProps;
    const style = this.styleOf(box, props);
    if (!this.mayHandleEvent(style) && isUnchangedLeaf(box, style, this.open.textStyle, props.children)) {
      return this.open.addChild(box);
    }
    this.scopeDepth = 0;
    const outer = this.enter(box);
    if (this.depth === limits.nesting) throw nestingError();
    const open = this.push(box, props, style);
    this.subject = box;
    this.attrs = undefined;

    const { kind } = box;
    if (kind === "box") {
      this.children(props.children);
      this.endBareText();
    } else if (kind === "text" || kind === "span") {
      this.children(props.children);
      if (kind === "span" || this.text.runs) this.text.endRun(box, open.textStyle);
      if (kind === "text") finishText(parts, open, this.text);
    } else finishLeaf(parts, open);

    if (open.style.registers || open.style !== box.style) registerBox(parts, open);
    if (this.mayHandleEvent(open.style)) runBoxHandlers(parts, box, open.style, open.props);
    this.pop();
    this.leave(box, outer);
    this.subject = subject;
    this.attrs = attrs;
    this.scopeDepth = scopeDepth;
  }

  private mayHandleEvent(style: Style): boolean {
    return this.parts.input.now.event !== undefined && (style.onKeyDown || style.clickable);
  }

  private string(piece: string, slot: number): void {
    if (this.open.box.kind === "box" && !this.bareText) {
      if (piece === "") return;
      this.bareText = this.boxAt(slot, undefined, BARE_TEXT, "text");
    }
    this.text.append(piece);
  }

  private endBareText(): void {
    const box = this.bareText;
    if (!box) return;
    this.bareText = undefined;
    if (isUnchangedLeaf(box, UNSTYLED, this.open.textStyle, this.text.value)) {
      this.open.addChild(box);
      return this.text.reset();
    }
    finishText(this.parts, this.push(box, NO_PROPS, UNSTYLED), this.text);
    this.pop();
  }
}

/** How many scopes of its type there are from the root down to it. */
function countItsLikes(scope: Scope): number {
  let count = 0;
  for (let at: Scope | undefined = scope; at; at = at.parent) if (at.type === scope.type) count++;
  return count;
}

/** The items of an iterable, which must end. */
function drain(iterable: Iterable<unknown>): unknown[] {
  const items: unknown[] = [];
  for (const item of iterable) {
    if (items.push(item) > limits.boxes)
      throw new RangeError("An iterable child is past the limit of 1,000,000 items.");
  }
  return items;
}
