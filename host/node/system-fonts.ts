import { readdirSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { FontOptions } from "../../canvaskit-backend/options.ts";
import { limits } from "../../core/base/limits.ts";
import { readFontHeaders } from "./font-headers.ts";

/** Which installed fonts to use, and how. */
export interface SystemFontsOptions {
  /** Use them for characters that a text's own font lacks. True unless set. */
  fallback?: boolean;
  /** Where to look, in place of the system's and the user's font folders. */
  folders?: readonly string[];
}

/**
 * The fonts that are installed on this machine. Only their headers are read until a text needs one. Pictures then
 * differ between machines, so leave this out of screenshot tests.
 *
 * @example
 * const app = await headless(App, { width: 400, height: 300, fonts: systemFonts() });
 */
export function systemFonts({ fallback = true, folders = fontFolders() }: SystemFontsOptions = {}): FontOptions[] {
  const visited = new Set<string>();
  const fonts = folders.flatMap((folder) => fontsAt(folder, visited)).map((font) => ({ ...font, fallback }));
  return fonts.sort((a, b) => rank(a) - rank(b) || a.family.localeCompare(b.family, "en"));
}

/** Fallbacks are tried in order: those that look like the default font first, and those with only placeholders last. */
function rank({ family }: FontOptions): number {
  if (/last ?resort|unifont/i.test(family)) return 3;
  return /mono/i.test(family) ? 2 : /sans|gothic|\bUI\b/i.test(family) ? 0 : 1;
}

function fontFolders(): string[] {
  const { env, platform } = process;
  const home = homedir();
  if (platform === "darwin") return ["/System/Library/Fonts", "/Library/Fonts", join(home, "Library/Fonts")];
  if (platform === "win32") {
    const local = env.LOCALAPPDATA ?? join(home, "AppData/Local");
    return [join(env.WINDIR ?? "C:\\Windows", "Fonts"), join(local, "Microsoft/Windows/Fonts")];
  }
  const data = env.XDG_DATA_HOME ?? join(home, ".local/share");
  return ["/usr/share/fonts", "/usr/local/share/fonts", join(data, "fonts"), join(home, ".fonts")];
}

function fontsAt(path: string, visited: Set<string>): FontOptions[] {
  try {
    const real = realpathSync(path);
    if (visited.has(real)) return [];
    visited.add(real);
    const stats = statSync(real);
    if (stats.isDirectory())
      return readdirSync(real)
        .sort()
        .flatMap((name) => fontsAt(join(real, name), visited));
    return stats.isFile() && stats.size <= limits.fontBytes && /\.(ttf|otf|ttc|otc)$/i.test(path)
      ? readFontHeaders(real)
      : [];
  } catch {
    // A missing folder, or a file that is locked or damaged, is not the app's concern.
    return [];
  }
}
