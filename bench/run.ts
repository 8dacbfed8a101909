import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { findChromium } from "../tests/support/chromium.ts";
import type { Finding } from "./measure.ts";
import { checkNames, type Options } from "./options.ts";
import { formatVerdict, HEADING, judge, type Verdict } from "./report.ts";
import { suites } from "./suites.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    json: { type: "string", default: "bench/results.json" },
    scenes: { type: "string" },
    contenders: { type: "string" },
    turns: { type: "string" },
    profile: { type: "boolean", default: false },
    child: { type: "string" },
  },
});
if (values.turns !== undefined && !/^[1-9]\d*$/.test(values.turns))
  throw new Error(`--turns takes a whole number above 0, not "${values.turns}".`);
const options: Options = {
  scenes: values.scenes?.split(","),
  contenders: values.contenders?.split(","),
  turns: values.turns === undefined ? undefined : Number(values.turns),
  profile: values.profile,
};

/** A process for each suite, so that none inherits another's heap or its optimised code. */
function runApart(name: string): Finding[] {
  const args = ["--expose-gc", ...process.argv.slice(1), "--child", name];
  const output = execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  return JSON.parse(output.trim().split("\n").at(-1)!) as Finding[];
}

function runAll(names: string[]): void {
  checkNames("suite", names, Object.keys(suites));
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
    if (suites[name]!.needsLinux && process.platform !== "linux") {
      console.log("Skipped: it reads the browser's processor time from Linux's /proc.");
      continue;
    }
    results[name] = runApart(name).map(judge);
    console.log(results[name].map(formatVerdict).join("\n"));
  }
  writeFileSync(values.json, `${JSON.stringify({ machine, results }, undefined, 2)}\n`);
  console.log(`\nAs JSON: ${values.json}`);
}

if (values.child) console.log(JSON.stringify(await suites[values.child]!.run(options)));
else runAll(positionals.length > 0 ? positionals : Object.keys(suites));
