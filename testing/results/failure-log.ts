import { rmSync } from "node:fs";
import { dirname } from "node:path";
import type { RgbaImage } from "../../core/contracts/backend.ts";
import { encodePng } from "../../core/image/png-encode.ts";
import { removeEmptyFolders, writeAtomically } from "./files.ts";
import { sha256 } from "./paths.ts";
import {
  FAILURE_IMAGES,
  failureImagePath,
  readRecord,
  removeRecord,
  writeRecord,
  type Failure,
  type FailureImage,
  type Origin,
} from "./results.ts";

/** The failures of one test file that are on disk: from this run, and from earlier ones until they pass. */
export class FailureLog {
  private readonly results: string;
  private readonly origin: Origin;
  private readonly failures: Map<string, Failure>;

  constructor(results: string, { testFile, project }: Origin) {
    this.results = results;
    this.origin = { testFile, project };
    const earlier = readRecord(results, "failures", this.origin)?.failures ?? [];
    this.failures = new Map(earlier.map((failure) => [failure.name, failure]));
  }

  /** Returns each file that it wrote. */
  add(
    failure: Omit<Failure, "imagesHash">,
    images: Partial<Record<FailureImage, RgbaImage>>,
  ): [FailureImage, string][] {
    const written: [FailureImage, string][] = [];
    let imagesHash = "";
    for (const kind of FAILURE_IMAGES) {
      const path = failureImagePath(this.results, this.origin, failure.name, kind);
      const png = images[kind] && encodePng(images[kind]);
      if (png) {
        writeAtomically(path, png);
        written.push([kind, path]);
        imagesHash = sha256(imagesHash + sha256(png));
      } else rmSync(path, { force: true });
    }
    this.failures.set(failure.name, { ...failure, imagesHash });
    this.save();
    return written;
  }

  remove(name: string): void {
    if (!this.failures.delete(name)) return;
    const paths = FAILURE_IMAGES.map((kind) => failureImagePath(this.results, this.origin, name, kind));
    for (const path of paths) rmSync(path, { force: true });
    // Only the file's own folder: another worker may be about to write below its parents.
    const folder = dirname(paths[0]!);
    removeEmptyFolders(folder, dirname(folder));
    this.save();
  }

  removeWhere(isOver: (failure: Failure) => boolean): void {
    for (const failure of [...this.failures.values()]) if (isOver(failure)) this.remove(failure.name);
  }

  private save(): void {
    const failures = [...this.failures.values()];
    if (failures.length > 0) writeRecord(this.results, "failures", { ...this.origin, failures });
    else removeRecord(this.results, "failures", this.origin);
  }
}
