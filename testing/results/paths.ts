// These paths are a stored format: users commit files under them, so no rule here may ever change.
import { createHash } from "node:crypto";
import { join } from "node:path";

export const BASELINES_FOLDER = "screenshots";
const PARENT = "__parent__";

// Fixed ranges, because Unicode's classes grow from one Node version to the next.
const UNSAFE =
  /(?:[^\w.\-\u00a1-\u{10ffff}]|[\u2000-\u200f\u2028-\u202f\u205f-\u206f\u3000\ud800-\udfff\ufeff\ufffe\uffff])+/u;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|(com|lpt)[0-9¹²³])(\.|$)/i;
const MAX_BYTES = 120;
const HASH_DIGITS = 8;

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** A screenshot's name as a file name, less ".png", that Linux, macOS and Windows all accept. */
export function safeName(name: string): string {
  const normal = name.normalize("NFC").replace(/\.png$/i, "");
  const words = normal.split(UNSAFE).filter((word) => !/^\.*$/.test(word));
  const safe = words
    .join("-")
    .replace(/^\.+|\.+$/g, "")
    .replace(WINDOWS_DEVICE, "_$&");
  if (safe === "") return sha256(normal).slice(0, HASH_DIGITS);
  if (Buffer.byteLength(safe) <= MAX_BYTES) return safe;
  const { read } = new TextEncoder().encodeInto(safe, new Uint8Array(MAX_BYTES - HASH_DIGITS - 1));
  return `${safe.slice(0, read)}-${sha256(normal).slice(0, HASH_DIGITS)}`;
}

/** The same for all names that a file system which ignores case takes for one. */
export function foldName(name: string): string {
  return name.normalize("NFC").toUpperCase().toLowerCase();
}

/** A test file's path from the root as a folder that stays inside its parent, even for a file outside the root. */
export function folderOfTestFile(testFile: string): string {
  return testFile.replace(/(?<=^|\/)\.\.(?=\/)/g, PARENT);
}

export function testFileOfFolder(folder: string): string {
  return folder
    .split("/")
    .map((part) => (part === PARENT ? ".." : part))
    .join("/");
}

export function baselineFolder(root: string, testFile: string): string {
  return join(root, BASELINES_FOLDER, folderOfTestFile(testFile));
}
