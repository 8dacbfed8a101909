import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The browser in CHROME_PATH, else the first one on PATH. */
export function findChromium(): string | undefined {
  const setting = process.env.CHROME_PATH;
  if (setting && !isExecutable(setting)) throw new Error(`CHROME_PATH is "${setting}", which is not an executable.`);
  const folders = (process.env.PATH ?? "").split(delimiter);
  return setting || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/** WebGL works here without a GPU, through SwiftShader. */
export function launchChromium(args: string[] = []): ReturnType<typeof chromium.launch> {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--enable-unsafe-swiftshader", "--disable-quic", ...args],
  });
}
