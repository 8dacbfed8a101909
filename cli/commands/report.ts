import { existsSync } from "node:fs";
import { join } from "node:path";
import { collectEntries } from "../../testing/report/collect.ts";
import { renderReport } from "../../testing/report/page.ts";
import { REPORT_FILE, RESULTS_FOLDER } from "../../testing/results/results.ts";
import { count, UsageError, writeOutput, type Command } from "../command.ts";

export const command: Command = {
  help: `Usage: imtsx report [<folder or report.html>...] [-o <file.html>]

Writes one self-contained HTML report of failed screenshots. To merge the runs of several
shards or projects, give their ${RESULTS_FOLDER} folders, a folder that holds them, or their reports.

  <folder>              default: ${RESULTS_FOLDER}
  -o, --output <file>   default: ${RESULTS_FOLDER}/${REPORT_FILE}`,
  options: { output: "o" },

  run({ paths, options: { output = join(RESULTS_FOLDER, REPORT_FILE) } }) {
    if (!/\.html?$/i.test(output))
      throw new UsageError(`The report's name must end in .html, and "${output}" does not.`);
    if (paths.length === 0 && !existsSync(RESULTS_FOLDER)) {
      throw new Error(
        `There is no ${RESULTS_FOLDER} folder here. Run the tests first, or say where their results are.`,
      );
    }
    const entries = collectEntries(paths.length > 0 ? paths : [RESULTS_FOLDER], output);
    writeOutput(output, renderReport(entries));
    console.log(`Wrote ${output} (${count(entries.length, "failed screenshot")})`);
  },
};
