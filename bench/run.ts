import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { findChromium } from "../tests/support/chromium.ts";
import type { Finding } from "./measure.ts";
import { formatVerdict, HEADING, judge, type Verdict } from "./report.ts";
import { suites } from "./suites.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { json: { type: "string", default: "bench/results.json" }, child: { type: "string" } },
});

/** A process for each suite, so that none inherits another's heap or its optimised code. */
function runApart(name: string): Finding[] {
  const args = ["--expose-gc", process.argv[1]!, "--child", name];
  const output = execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  return JSON.parse(output.trim().split("\n").at(-1)!) as Finding[];
}

function runAll(names: string[]): void {
  const unknown = names.find((name) => !Object.hasOwn(suites, name));
  if (unknown) throw new Error(`There is no suite "${unknown}". The suites are ${Object.keys(suites).join(", ")}.`);
  const browser = findChromium();
  const machine = `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`;
  console.log(`${machine}\n\n${HEADING}`);
  const results: Record<string, Verdict[]> = {};
  for (const name of names) {
    console.log(`\n[${name}]`);
    if (suites[name]!.needsBrowser && !browser) {
      console.log("Skipped: no Chromium or Chrome on PATH or in CHROME_PATH.");
      continue;
    }
    results[name] = runApart(name).map(judge);
    console.log(results[name].map(formatVerdict).join("\n"));
  }
  writeFileSync(values.json, `${JSON.stringify({ machine, results }, undefined, 2)}\n`);
  console.log(`\nAs JSON: ${values.json}`);
}

if (values.child) console.log(JSON.stringify(await suites[values.child]!.run()));
else runAll(positionals.length > 0 ? positionals : Object.keys(suites));
