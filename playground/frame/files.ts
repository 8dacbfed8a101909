import { SITE_SCHEME } from "../protocol.ts";
import { tellPage } from "./page.ts";

type Bytes = Uint8Array<ArrayBuffer> | undefined;

const waiting = new Map<string, ((bytes: Bytes) => void)[]>();

export function receiveFile(path: string, bytes: Bytes): void {
  for (const answer of waiting.get(path) ?? []) answer(bytes);
  waiting.delete(path);
}

/** Sends requests for the site's own files, such as fonts, by way of the page. */
export function routeFetch(): void {
  const nativeFetch = fetch;
  globalThis.fetch = async (input, init) => {
    const url = input instanceof Request ? input.url : String(input);
    if (!url.startsWith(SITE_SCHEME)) return nativeFetch(input, init);
    const path = url.slice(SITE_SCHEME.length);
    const bytes = await new Promise<Bytes>((answer) => {
      waiting.set(path, [...(waiting.get(path) ?? []), answer]);
      tellPage({ type: "file", path });
    });
    if (!bytes) throw new TypeError(`The playground could not fetch ${path}`);
    return new Response(bytes);
  };
}
