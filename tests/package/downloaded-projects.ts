import { strFromU8, unzipSync } from "fflate";
import { PROJECT_NAME, projectFiles, zipProject } from "../../playground/export/project.ts";
import { installedVersion } from "../support/package.ts";

export const WITH_EXPORT = `import { Icon } from "imtsx/widgets";
import { Heart } from "lucide";
export default () => <box grow expand bg="red"><Icon icon={Heart} /><text>שלום</text></box>;`;

export const WITH_MOUNT = `import { mount } from "imtsx/browser";
await mount(() => <text>Mounted</text>, document.body, { background: "red" });`;

export const WITH_OWN_FONT = `import hebrew from "@fontsource/noto-sans-hebrew/index.css?inline";
import { fontsource, mount } from "imtsx/browser";
await mount(() => <text>שלום</text>, document.body, {
  background: "red",
  fonts: fontsource(hebrew, { fallback: true }),
  onWarning(message) { throw new Error(message); },
});`;

/** The files in the zip that the playground gives for this code, asking for imtsx from a tarball. */
export function downloadedProject(code, tarball) {
  const versions = new Proxy({}, { get: (_, name) => (name === "imtsx" ? `file:${tarball}` : installedVersion(name)) });
  const entries = Object.entries(unzipSync(zipProject(projectFiles(code, { width: 120, height: 80 }, versions))));
  const files = entries.filter(([path]) => !path.endsWith("/"));
  return Object.fromEntries(files.map(([path, bytes]) => [path.replace(`${PROJECT_NAME}/`, ""), strFromU8(bytes)]));
}
