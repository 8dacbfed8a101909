import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { UsageError, type Command } from "../command.ts";
import { dependenciesOn } from "../init/own-package.ts";
import { starterSources } from "../init/starter-sources.ts";
import { isTaken, writeNewFiles } from "../init/write-new-files.ts";
import { projectTemplate } from "../project-template.ts";

/** A new repository often has these, and the project works without ours. */
const OPTIONAL_FILES = ["README.md", ".gitignore"];

/** A folder as one word of a command that the user may paste. */
function shellWord(folder: string): string {
  const path = folder.startsWith("-") ? `./${folder}` : folder;
  if (/^[\p{L}\p{N}_./-]+$/u.test(path)) return path;
  // Windows has two shells. Both take double quotes, but only PowerShell's single ones hold $, ` and % as text.
  if (process.platform === "win32") return /[$`%]/.test(path) ? `'${path.replaceAll("'", "''")}'` : `"${path}"`;
  return `'${path.replaceAll("'", "'\\''")}'`;
}

export const command: Command = {
  help: `Usage: imtsx init <folder>

Makes a Vite project with one component and one screenshot test. The folder may exist, and may be ".".
No file is ever overwritten: if one of the project's is there already, nothing is written.
A ${OPTIONAL_FILES.join(" or ")} that is there is kept.`,
  options: {},

  run({ paths }) {
    const [folder] = paths;
    if (!folder || paths.length > 1) throw new UsageError("Give one folder for the project, as in: imtsx init my-app");
    const { versions, vendored } = dependenciesOn(
      dirname(createRequire(import.meta.url).resolve("imtsx/package.json")),
    );
    const name = basename(resolve(folder));
    const files = projectTemplate({ name, sources: starterSources, entry: "src/main.ts", versions });
    const kept = OPTIONAL_FILES.filter((file) => isTaken(join(folder, file)));
    for (const file of kept) delete files[file];
    writeNewFiles(folder, { ...files, ...vendored });

    console.log(`Made a project in ${resolve(folder)}.`);
    for (const file of kept) console.log(`Kept your ${file}.`);
    if (kept.includes(".gitignore")) console.log("It should list node_modules/, dist/ and screenshot-results/.");
    for (const file of Object.keys(vendored))
      console.log(`It installs this copy of imtsx from ${file}. Commit that too.`);
    const enter = resolve(folder) === process.cwd() ? [] : [`cd ${shellWord(folder)}`];
    console.log(["\nNext:", ...enter, "npm install", "npm start"].join("\n  "));
  },
};
