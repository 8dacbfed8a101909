import { createElement, type AppEvent, type Component } from "imtsx";
import { headless, type HeadlessApp } from "imtsx/node";
import { TextArea, TextInput, type TextInputProps } from "imtsx/widgets";
import { interleave, time, type Finding, type Sampler } from "./measure.ts";

const TARGET = 1.5;
const SENTENCE = "The quick brown fox jumps.";

function startField(Field: Component<TextInputProps>, text: string, caret = 0): Promise<HeadlessApp> {
  const selection = { value: { anchor: caret, caret } };
  const props = { label: "Text", bind: { value: text }, selection, autoFocus: true, grow: true, expand: true };
  return headless(createElement(Field, props), { width: 600, height: 400 });
}

/** An event's whole frame, paint included. */
function timeEvent(app: HeadlessApp, event: AppEvent): number {
  return time(() => {
    app.send(event);
    app.frame();
  });
}

/** Types sentences into the middle of a text, each with a slip that Backspace mends, and Enter after it. */
async function typist(lineCount: number, apps: HeadlessApp[]): Promise<Sampler> {
  const lines = Array.from(
    { length: lineCount },
    (_, line) => `${String(line).padStart(6, "0")} is a line of a long text`,
  );
  const text = lines.join("\n");
  const app = await startField(TextArea, text, text.indexOf("\n", text.length / 2));
  apps.push(app);
  await app.settle();
  const keys: AppEvent[] = [
    { type: "keydown", key: "Enter" },
    ...[...`${SENTENCE}x`].map((text): AppEvent => ({ type: "text", text })),
    { type: "keydown", key: "Backspace" },
  ];
  let count = 0;
  return () => timeEvent(app, keys[count++ % keys.length]!);
}

/** Microseconds a character. Letters are random, so that no cache knows any part of the text. */
function paster(Field: Component<TextInputProps>, length: number): Sampler {
  let seed = length;
  const letter = (): string => String.fromCharCode(97 + ((seed = (seed * 48271) % 0x7fffffff) % 26));
  return async () => {
    const app = await startField(Field, "");
    await app.settle();
    const ms = timeEvent(app, { type: "paste", text: Array.from({ length }, letter).join("") });
    app.dispose();
    return (1000 * ms) / length;
  };
}

/** What a key costs in a long text against a short one, and a long paste against a short one. */
export async function typing(): Promise<Finding[]> {
  const apps: HeadlessApp[] = [];
  const keys = await interleave(1000, { short: await typist(1000, apps), long: await typist(100_000, apps) });
  for (const app of apps) app.dispose();
  const findings: Finding[] = [
    {
      scene: "A key in a TextArea of 100,000 lines",
      unit: "ms",
      figure: keys.long,
      against: { name: "1,000 lines", ...keys.short },
      target: TARGET,
    },
  ];
  for (const [name, Field] of Object.entries({ TextArea, TextInput })) {
    const { short, long } = await interleave(10, { short: paster(Field, 10_000), long: paster(Field, 100_000) });
    findings.push({
      scene: `100,000 characters without a space, pasted into a ${name}`,
      unit: "µs a character",
      figure: long,
      against: { name: "10,000 characters", ...short },
      target: TARGET,
    });
  }
  return findings;
}
