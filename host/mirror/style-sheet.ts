export const ROOT_ATTRIBUTE = "data-imtsx-mirror";
/** On an element that sets the variables for spacing. A rule with variables on all would slow every restyle down. */
export const SPACED_ATTRIBUTE = "data-spaced";
const ROOT = `[${ROOT_ATTRIBUTE}]`;

/** An important rule in a layer beats all of the page's rules outside layers, however specific. */
export function important(declarations: string): string {
  return declarations.replaceAll(";", "!important;");
}

// A filter hides the marks of IMEs and autofill in a field. Password managers pass over one with no opacity.
// In a far group, what has no position yet fills its row. It takes no pointer, so a test tool waits until it has one.
const RULES = `@layer imtsx {
${ROOT} { all: initial; cursor: inherit; visibility: inherit; display: block; position: absolute; left: 0; top: 0;
  overflow: clip; contain: strict; direction: ltr; color: transparent; forced-color-adjust: none; white-space: pre;
  text-rendering: geometricPrecision; font-optical-sizing: none; overflow-wrap: break-word; tab-size: 1;
  -webkit-user-select: none; user-select: none; -webkit-text-size-adjust: none; -webkit-tap-highlight-color: transparent; }
${ROOT} * { all: unset; display: block; position: absolute; z-index: 0; box-sizing: border-box; overflow-anchor: none; }
${ROOT}, ${ROOT} [${SPACED_ATTRIBUTE}] { line-height: var(--imtsx-line); letter-spacing: var(--imtsx-spacing); }
${ROOT}::before, ${ROOT}::after, ${ROOT} ::before, ${ROOT} ::after { content: none; }
${ROOT} [data-group] { content-visibility: auto; pointer-events: none; }
${ROOT} [data-group=near] > * { pointer-events: auto; }
${ROOT} [data-group~=far] * { width: 100%; height: 100%; -webkit-user-select: text; user-select: text; }
${ROOT} [data-group~=stack] { display: flex; flex-direction: column; }
${ROOT} [data-group~=stack] > * { position: relative; height: 0; min-height: 0; flex-grow: 1; }
${ROOT} img { opacity: 0; }
${ROOT} :is(input, textarea) { -webkit-user-select: text; user-select: text; caret-color: transparent;
  filter: opacity(0); overflow: hidden; }
${ROOT} textarea { white-space: pre-wrap; }
${ROOT} ::selection { color: transparent; background: rgb(51 133 255 / 35%); }
${ROOT} ::-ms-reveal { display: none; }
${ROOT} [data-scrolls]::after { all: unset; content: ""; display: block; width: max-content; contain: size;
  contain-intrinsic-size: inherit; }
}`;

type StyleScope = Document | ShadowRoot;

const sheets = new WeakMap<StyleScope, { sheet: CSSStyleSheet; users: Set<Element> }>();

/** The mirror's rules, as a constructed sheet: that passes a strict CSP, and works in a shadow root. */
export class MirrorSheet {
  private scope: StyleScope | undefined = undefined;
  private readonly root: Element;

  constructor(root: Element) {
    this.root = root;
  }

  /** Call often: the page may move the app, or replace its list of sheets. */
  adopt(): void {
    const { root } = this;
    const top = root.getRootNode();
    const scope = "adoptedStyleSheets" in top ? (top as StyleScope) : root.ownerDocument;
    if (scope !== this.scope) this.drop();
    this.scope = scope;
    if (!sheets.has(scope)) {
      const sheet = new root.ownerDocument.defaultView!.CSSStyleSheet();
      sheet.replaceSync(important(RULES));
      sheets.set(scope, { sheet, users: new Set() });
    }
    const { sheet, users } = sheets.get(scope)!;
    users.add(root);
    if (!scope.adoptedStyleSheets.includes(sheet)) scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, sheet];
  }

  drop(): void {
    const { scope } = this;
    if (!scope) return;
    const { sheet, users } = sheets.get(scope)!;
    users.delete(this.root);
    if (users.size === 0) scope.adoptedStyleSheets = scope.adoptedStyleSheets.filter((other) => other !== sheet);
  }
}
