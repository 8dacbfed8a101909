import { zlibSync } from "fflate";

/** Links are out in the world for good: a new format takes the next number, and the old ones keep their readers. */
const VERSION = "1";
const MAX_BYTES = 2 ** 20;
/** Deflate gives at most about 1,000 bytes for one, so this bounds how far past the limit unpacking gets. */
const SLICE_BYTES = 1024;

const CUT_OFF = "This link is cut off or damaged. Ask for it again, and copy all of it.";

/** The value of a link's `code` parameter: the version, a dot, and the zlib stream of the UTF-8 text in base64url. */
export function packCode(code: string): string {
  const bytes = new TextEncoder().encode(code);
  if (bytes.length > MAX_BYTES)
    throw new RangeError("A link holds at most 1 MB of code. Download the project instead.");
  const binary = Array.from(zlibSync(bytes, { level: 9 }), (byte) => String.fromCharCode(byte)).join("");
  return `${VERSION}.${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Gives nothing past the limit. The browser's inflater, unlike fflate's, checks the stream's end and its checksum. */
async function inflate(packed: Uint8Array): Promise<string | undefined> {
  let offset = 0;
  const slices = new ReadableStream<BufferSource>({
    pull: (out) => (offset < packed.length ? out.enqueue(packed.slice(offset, (offset += SLICE_BYTES))) : out.close()),
  });
  const reader = slices.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let [text, size] = ["", 0];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > MAX_BYTES) return void reader.cancel().catch(() => undefined);
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

/** Rejects with a message for the user. */
export async function unpackCode(value: string): Promise<string> {
  // Mail programs break long lines, and sentences end in punctuation.
  const [, version, data] = /^(\d{1,9})\.([\w-]+)[.,;:!?)\]>"']*$/.exec(value.replace(/\s/g, "")) ?? [];
  if (!data) throw new Error(CUT_OFF);
  if (version !== VERSION) {
    throw new Error(
      `This link has format ${version}, and this playground reads format ${VERSION}. Open it in a newer one.`,
    );
  }
  let code: string | undefined;
  try {
    const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
    code = await inflate(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
  } catch (cause) {
    throw new Error(CUT_OFF, { cause });
  }
  if (code === undefined)
    throw new RangeError("This link unpacks to more than the limit of 1 MB, so it was not opened.");
  return code;
}
