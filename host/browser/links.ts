/** These would run code, or show a page that the link's author wrote, with the rights of this page. */
const SCRIPT_PROTOCOLS = ["javascript:", "vbscript:", "data:"];

/** Follows a link. Gives the reason if it will not. */
export function openLink(href: string, newTab: boolean): string | undefined {
  if (!URL.canParse(href, document.baseURI)) return "it is not a URL";
  const url = new URL(href, document.baseURI);
  if (SCRIPT_PROTOCOLS.includes(url.protocol)) return `${url.protocol} URLs can run code`;
  if (newTab) open(url, "_blank", "noopener");
  else location.assign(url);
  return undefined;
}
