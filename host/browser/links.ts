/** Follows a link that the core has found safe. False if it is not a URL. */
export function openLink(href: string, newTab: boolean): boolean {
  if (!URL.canParse(href, document.baseURI)) return false;
  if (newTab) open(href, "_blank", "noopener");
  else location.assign(href);
  return true;
}
