import { readIfPresent } from "../results/files.ts";
import { failureImagePath, type FailuresRecord, type Origin } from "../results/results.ts";

export const REPORT_IMAGES = ["actual", "expected", "delta"] as const;
export type ReportImage = (typeof REPORT_IMAGES)[number];

/** One failed screenshot, with all that the report shows of it. */
export interface ReportEntry extends Origin {
  name: string;
  test: string;
  summary: string;
  /** PNG files. There is only the actual image if the baseline is missing or can't be read. */
  images: Partial<Record<ReportImage, Buffer>>;
}

export function loadEntries(results: string, records: FailuresRecord[]): ReportEntry[] {
  return records.flatMap(({ testFile, project, failures }) =>
    failures.map(({ name, test, summary }) => {
      const images: ReportEntry["images"] = {};
      for (const kind of REPORT_IMAGES) {
        images[kind] = readIfPresent(failureImagePath(results, { testFile, project }, name, kind));
      }
      return { testFile, project, name, test, summary, images };
    }),
  );
}
