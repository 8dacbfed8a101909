import { spawnSync } from "node:child_process";
import { register, SourceMap } from "node:module";
import { extname } from "node:path";
import { pathToFileURL } from "node:url";
import { MessageChannel, receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import { compile, COMPILED } from "./compile.ts";
import { isUsersFile, placeInHead } from "./describe-error.ts";
import { describeAt, readSourceText, sourceError } from "./source-text.ts";

/** Node says where a module fails to parse only when that ends the process, so another process checks the file. */
function findSyntaxError(path: string, { message }: SyntaxError): Error | undefined {
  const text = readSourceText(path);
  const { code, map } = COMPILED.test(path) ? compile(path) : { code: text, map: undefined };
  const { stderr } = spawnSync(process.execPath, ["--input-type=module", "--check"], { input: code, encoding: "utf8" });
  const head = stderr.includes(message) ? placeInHead(stderr) : undefined;
  if (!head) return undefined;
  const origin = map && new SourceMap(map).findOrigin(head.line, head.column);
  const { line, column } =
    origin && "lineNumber" in origin ? { line: origin.lineNumber, column: origin.columnNumber } : head;
  return sourceError(describeAt({ path, line, column }, text, `SyntaxError: ${message}`));
}

function* messagesOn(port: MessagePort): Generator<string> {
  for (let received; (received = receiveMessageOnPort(port));) yield received.message as string;
}

/** Imports a TS or TSX file, with stack traces that point into the source. Call it once in a process. */
export async function importSource(entry: string): Promise<Record<string, unknown>> {
  const { port1: loadedFiles, port2: data } = new MessageChannel();
  process.setSourceMapsEnabled(true);
  register(`./hooks${extname(import.meta.url)}`, import.meta.url, { data, transferList: [data] });
  try {
    return (await import(pathToFileURL(entry).href)) as Record<string, unknown>;
  } catch (error) {
    if (!(error instanceof SyntaxError) || !/compileSourceTextModule|ModuleWrap/.test(error.stack ?? "")) throw error;
    for (const path of [...messagesOn(loadedFiles)].reverse()) {
      const located = /\.m?[jt]sx?$/i.test(path) && isUsersFile(path, entry) && findSyntaxError(path, error);
      if (located) throw located;
    }
    throw error;
  }
}
