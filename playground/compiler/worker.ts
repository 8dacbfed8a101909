import type { Declarations } from "../build/manifest.ts";
import { compile } from "./compile.ts";
import { Language, type Suggestion } from "./language.ts";

let language: Language;

const methods = {
  compile,
  learn: (json: Uint8Array) =>
    void (language = new Language(JSON.parse(new TextDecoder().decode(json)) as Declarations)),
  problems: (source: string) => language.about(source).problems(),
  hover: (source: string, offset: number) => language.about(source).hover(offset),
  suggestions: (source: string, offset: number) => language.about(source).suggestions(offset),
  callHint: (source: string, offset: number) => language.about(source).callHint(offset),
  details: (source: string, offset: number, chosen: Suggestion) => language.about(source).details(offset, chosen),
};

export type Methods = typeof methods;

onmessage = ({ data: { name, args } }: MessageEvent<{ name: keyof Methods; args: unknown[] }>) => {
  try {
    postMessage({ result: (methods[name] as (...args: unknown[]) => unknown)(...args) });
  } catch (error) {
    postMessage({ error: String(error) });
  }
};
