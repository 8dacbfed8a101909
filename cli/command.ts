import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { parseArgs, type ParseArgsConfig } from "node:util";

/** A subcommand: a file in commands/ exports one as `command`, and has a line in the table in main.ts. */
export interface Command {
  help: string;
  /** The options that take a value, each with its one-letter form or "". */
  options: Record<string, string>;
  /** The options that take none. */
  flags?: string[];
  /** To fail, it throws an error whose message is all that the user should see. */
  run(input: CommandInput): Promise<void> | void;
}

export interface CommandInput {
  paths: string[];
  options: Partial<Record<string, string>>;
  flags: Set<string>;
}

/** The command line itself is wrong. */
export class UsageError extends Error {}

export async function runCommand(name: string, command: Command, args: string[]): Promise<void> {
  const known: ParseArgsConfig["options"] = { help: { type: "boolean", short: "h" } };
  for (const flag of command.flags ?? []) known[flag] = { type: "boolean" };
  for (const [option, short] of Object.entries(command.options)) {
    known[option] = short ? { type: "string", short } : { type: "string" };
  }
  try {
    const { values, positionals } = parseArgs({ args, options: known, allowPositionals: true });
    if (values.help) return console.log(command.help);
    const input: CommandInput = { paths: positionals, options: {}, flags: new Set() };
    for (const [option, value] of Object.entries(values)) {
      if (value === "") throw new UsageError(`--${option} needs a value.`);
      if (typeof value === "string") input.options[option] = value;
      else input.flags.add(option);
    }
    await command.run(input);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!(error instanceof UsageError) && !code?.startsWith("ERR_PARSE_ARGS")) throw error;
    const problem = message.replace(/ To specify a positional argument.*/s, "");
    throw new UsageError(`${problem}\nSee imtsx ${name} --help.`);
  }
}

/** Writes a command's result, making its folder if need be. */
export function writeOutput(path: string, content: string | Uint8Array): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  } catch (cause) {
    throw new Error(`${path} can't be written: ${(cause as Error).message}`, { cause });
  }
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
