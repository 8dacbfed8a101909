export const ROOT_ATTRIBUTE = "data-imtsx-mirror";
const ROOT = `[${ROOT_ATTRIBUTE}]`;

/** An important rule in a layer beats all of the page's rules outside layers, however specific. */
export function important(declarations: string): string {
  return declarations.replaceAll(";", "!important;");
}

// A filter hides the marks of IMEs and autofill in a field. Password managers pass over one with no opacity.
const RULES = `@layer imtsx {
${ROOT} { all: initial; cursor: inherit; visibility: inherit; display: block; position: absolute; left: 0; top: 0;
  overflow: clip; contain: strict; direction: ltr; color: transparent; forced-color-adjust: none; white-space: pre;
  text-rendering: geometricPrecision; font-optical-sizing: none; overflow-wrap: break-word;
  -webkit-user-select: none; user-select: none; -webkit-text-size-adjust: none; -webkit-tap-highlight-color: transparent; }
${ROOT} * { all: unset; display: block; position: absolute; z-index: 0; box-sizing: border-box; overflow-anchor: none;
  line-height: var(--imtsx-line); letter-spacing: var(--imtsx-spacing); }
${ROOT}::before, ${ROOT}::after, ${ROOT} ::before, ${ROOT} ::after { content: none; }
${ROOT} img { opacity: 0; }
${ROOT} :is(input, textarea) { -webkit-user-select: text; user-select: text; caret-color: transparent;
  filter: opacity(0); overflow: hidden; }
${ROOT} textarea { white-space: pre-wrap; }
${ROOT} ::selection { color: transparent; background: rgb(51 133 255 / 35%); }
${ROOT} ::-ms-reveal { display: none; }
${ROOT} [data-scrolls]::after { all: unset; content: ""; display: block; width: max-content; contain: size;
  contain-intrinsic-size: inherit; }
}`;

const sheets = new WeakMap<Node, { sheet: CSSStyleSheet; users: number }>();

/** A constructed sheet passes a strict CSP, and works in a shadow root. Gives a function that takes it away again. */
export function adoptStyleSheet(scope: Document | ShadowRoot): () => void {
  let entry = sheets.get(scope);
  if (!entry) {
    const sheet = new (scope.ownerDocument ?? scope).defaultView!.CSSStyleSheet();
    sheet.replaceSync(important(RULES));
    sheets.set(scope, (entry = { sheet, users: 0 }));
  }
  const { sheet } = entry;
  if (entry.users++ === 0) scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, sheet];
  return () => {
    if (--entry.users === 0) scope.adoptedStyleSheets = scope.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
