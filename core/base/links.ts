const SAFE_SCHEME = /^(?!javascript:|vbscript:|data:)/i;

/** False for a URL that would run code in the page. Browsers skip spaces and control characters in a scheme. */
export function isSafeHref(href: string): boolean {
  return SAFE_SCHEME.test(href.replace(/[\0- ]/g, ""));
}
