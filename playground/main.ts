import { Play, RotateCw } from "lucide";
import { errorMessage } from "../core/diagnostics.ts";
import { hasUnstoredDrafts } from "./documents/drafts.ts";
import { loadLanguageFeatures } from "./editor/language-features.ts";
import { setUpExports } from "./export/actions.ts";
import { Session } from "./session.ts";
import { setUpButton } from "./ui/dom.ts";
import { notify } from "./ui/notice.ts";
import { setUpPanes } from "./ui/panes.ts";
import { setUpPicker } from "./ui/picker.ts";
import { setUpPreviewControls } from "./ui/preview-controls.ts";
import { setUpSiteTheme } from "./ui/site-theme.ts";

const session = new Session();
const { editor, runner } = session;

setUpSiteTheme();
setUpPanes();
setUpPicker(() => session.current);
setUpPreviewControls((settings) => runner.preview.configure(settings));
setUpExports(() => editor.code, runner.preview);
setUpButton("restart", RotateCw, () => runner.restart());
setUpButton("run-anyway", Play, () => runner.restart());

addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || (event.key !== "Enter" && event.key !== "s")) return;
  event.preventDefault();
  if (event.key === "Enter") runner.restart();
  else if (!hasUnstoredDrafts()) notify("Drafts are saved as you type.");
});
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
