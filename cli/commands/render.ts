import { realpathSync, statSync } from "node:fs";
import { parse } from "node:path";
import { encodePng } from "../../core/image/png-encode.ts";
import { checkPixelLimit } from "../../core/base/limits.ts";
import { UsageError, writeOutput, type Command, type CommandInput } from "../command.ts";
import { describeError } from "../loader/describe-error.ts";

const DEFAULTS = { width: 800, height: 600, scale: 1 };

function readNumber(name: keyof typeof DEFAULTS, options: CommandInput["options"]): number {
  const text = options[name];
  if (text === undefined) return DEFAULTS[name];
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new UsageError(`--${name} must be a number above 0, not "${text}".`);
}

/** Rejects on what would otherwise end the process with Node's own dump, or with no word at all. */
function strayFailure(): Promise<never> {
  return new Promise((_, reject) => {
    process.on("uncaughtException", reject);
    process.on("unhandledRejection", reject);
    process.once("beforeExit", () => reject(new Error("It waits for a promise that never settles.")));
  });
}

export const command: Command = {
  help: `Usage: imtsx render <file.tsx> [-o <file.png>] [--width <n>] [--height <n>] [--scale <n>]

Draws the file's default export, a view function or an element, once its loads and animations have ended.

  -o, --output <file>   default: the file's name with .png, in this folder
  --width <n>           the window's width in CSS pixels; default: ${DEFAULTS.width}
  --height <n>          its height; default: ${DEFAULTS.height}
  --scale <n>           image pixels for each CSS pixel; default: ${DEFAULTS.scale}`,
  options: { output: "o", width: "", height: "", scale: "" },

  async run({ paths, options }) {
    const [file] = paths;
    if (!file || paths.length > 1)
      throw new UsageError("Give one file to draw, as in: imtsx render app.tsx -o app.png");
    const { output = `${parse(file).name}.png` } = options;
    // This also keeps a slip such as "-o app.tsx" from overwriting a source file.
    if (!/\.png$/i.test(output)) throw new UsageError(`The output's name must end in .png, and "${output}" does not.`);
    const width = readNumber("width", options);
    const height = readNumber("height", options);
    const scale = readNumber("scale", options);
    checkPixelLimit("The image", Math.round(width * scale), Math.round(height * scale));
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) throw new Error(`${file} ${stats ? "is not a file" : "does not exist"}.`);
    if (!/\.([jt]sx?|m[jt]s)$/i.test(file)) throw new Error(`${file} is not a TSX, TypeScript or JavaScript file.`);

    // The engine takes a while to load, which help and a wrong command line need not wait for.
    const { drawFile } = await import("../draw-file.ts");
    const path = realpathSync(file);
    const image = await Promise.race([strayFailure(), drawFile(path, { width, height, scale })]).catch((cause) => {
      throw new Error(describeError(cause, path), { cause });
    });
    writeOutput(output, encodePng(image));
    console.log(`Wrote ${output} (${image.width}×${image.height})`);
  },
};
