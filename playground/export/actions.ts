import { Camera, Download, Link } from "lucide";
import manifest from "virtual:manifest";
import { errorMessage } from "../../core/base/diagnostics.ts";
import { packCode } from "../documents/link.ts";
import type { Preview } from "../preview/preview.ts";
import { download, setUpButton } from "../ui/dom.ts";
import { notify } from "../ui/notice.ts";
import { previewSize } from "../ui/preview-controls.ts";
import { PROJECT_NAME, projectFiles, zipProject } from "./project.ts";

async function share(code: string): Promise<void> {
  const link = new URL(`#code=${packCode(code)}`, location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    notify("The link is copied. It holds the code itself.");
  } catch {
    // A page without HTTPS has no clipboard.
    history.replaceState(null, "", link);
    notify("The clipboard is blocked here, so copy the link from the address bar.", "failure");
  }
}

async function savePng(preview: Preview): Promise<void> {
  const bytes = await preview.png();
  if (bytes) download("preview.png", bytes, "image/png");
  else notify("There is no picture to save yet.", "failure");
}

/** The buttons that take work out of the playground. */
export function setUpExports(currentCode: () => string, preview: Preview): void {
  setUpButton("share", Link, () => share(currentCode()).catch((error) => notify(errorMessage(error), "failure")));
  setUpButton("save-png", Camera, () => savePng(preview));
  setUpButton("download", Download, () => {
    const files = projectFiles(currentCode(), previewSize(), manifest.versions);
    download(`${PROJECT_NAME}.zip`, zipProject(files), "application/zip");
  });
}
