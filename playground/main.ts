import { Play, RotateCw, WandSparkles } from "lucide";
import { errorMessage } from "../core/base/diagnostics.ts";
import { hasUnstoredDrafts } from "./documents/drafts.ts";
import { lendFallbackFonts } from "./editor/fonts.ts";
import { loadLanguageFeatures } from "./editor/language-features.ts";
import { setUpExports } from "./export/actions.ts";
import { Session } from "./session.ts";
import { setUpButton } from "./ui/dom.ts";
import { setUpKeys } from "./ui/keys.ts";
import { notify } from "./ui/notice.ts";
import { setUpPanes } from "./ui/panes.ts";
import { setUpPicker } from "./ui/picker.ts";
import { setUpPreviewControls } from "./ui/preview-controls.ts";
import { setUpSiteTheme } from "./ui/site-theme.ts";

const session = new Session();
const { editor, runner } = session;

function format(): void {
  // Prettier follows its message with the lines around the fault.
  editor.format().catch((error) => notify(`The code was not formatted. ${errorMessage(error).split("\n")[0]}`));
}

lendFallbackFonts();
setUpSiteTheme();
setUpPanes();
setUpKeys({ Enter: () => runner.restart(), s: format });
setUpPicker(() => session.current);
setUpPreviewControls((settings) => runner.preview.configure(settings));
setUpExports(() => editor.code, runner.preview);
setUpButton("format", WandSparkles, format);
setUpButton("restart", RotateCw, () => runner.restart());
setUpButton("run-anyway", Play, () => runner.restart());

addEventListener("beforeunload", (event) => hasUnstoredDrafts() && event.preventDefault());
addEventListener("hashchange", () => void session.followUrl());
await session.followUrl();

// The first picture gets the network and the processor to itself.
await runner.firstResult;
try {
  editor.extend(await loadLanguageFeatures());
} catch (error) {
  notify(`Completions and type errors are off. ${errorMessage(error)}`, "failure");
}
