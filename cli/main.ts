#!/usr/bin/env node
import { createRequire } from "node:module";
import { runCommand, UsageError, type Command } from "./command.ts";

/** Each command loads only when it is used. */
const commands: Record<string, { summary: string; load(): Promise<{ command: Command }> }> = {
  init: {
    summary: "Make a Vite project with a component and a screenshot test",
    load: () => import("./commands/init.ts"),
  },
  render: { summary: "Draw a TSX file's default export to a PNG", load: () => import("./commands/render.ts") },
  report: {
    summary: "Write one HTML report of failed screenshots, merging those of shards",
    load: () => import("./commands/report.ts"),
  },
  unused: {
    summary: "List or prune the screenshot baselines that no test uses",
    load: () => import("./commands/unused.ts"),
  },
};

const HELP = `Usage: imtsx <command> [options]

${Object.entries(commands)
  .map(([name, { summary }]) => `  ${name.padEnd(9)}${summary}`)
  .join("\n")}

imtsx <command> --help shows a command's options, and imtsx --version the version.`;

async function main([name, ...args]: string[]): Promise<void> {
  if (name === "help" && args[0]) return main([args[0], "--help"]);
  if (name === "help" || name === "--help" || name === "-h") return console.log(HELP);
  if (name === "--version" || name === "-v") {
    return console.log((createRequire(import.meta.url)("imtsx/package.json") as { version: string }).version);
  }
  if (name === undefined) throw new UsageError(HELP);
  if (!Object.hasOwn(commands, name)) throw new UsageError(`There is no command "${name}".\n\n${HELP}`);
  const { command } = await commands[name]!.load();
  await runCommand(name, command, args);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
// A rendered file may have left timers or sockets open. Output is flushed first, since pipes can be asynchronous.
process.stdout.write("", () => process.stderr.write("", () => process.exit()));
