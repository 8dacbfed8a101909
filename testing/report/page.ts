import { createHash } from "node:crypto";
import { REPORT_IMAGES, type ReportEntry, type ReportImage } from "./entries.ts";
import { SCRIPT } from "./script.ts";
import { STYLES } from "./styles.ts";

const CAPTIONS: Record<ReportImage, string> = { actual: "Have", expected: "Want", delta: "Delta" };
const VIEWS = ["Side by side", "Wipe", "Blink"];
const ZOOMS = ["Fit", "1×", "2×", "4×", "8×"];
const TEXT_FIELDS = ["testFile", "project", "name", "test", "summary"] as const;
const GENERATOR = '<meta name="generator" content="imtsx screenshot report 1">';
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]!);
}

function unescapeHtml(html: string): string {
  return html.replace(/&[#\w]+;/g, (entity) => Object.keys(ENTITIES).find((key) => ENTITIES[key] === entity) ?? entity);
}

function sizeOf(png: Buffer | undefined): [width: number, height: number] {
  return png && png.length >= 24 ? [png.readUInt32BE(16), png.readUInt32BE(20)] : [0, 0];
}

/** Radio buttons, each with the first word or number of its label as its value. */
function choices(legend: string, labels: string[]): string {
  const buttons = labels.map((label, index) => {
    const value = label.toLowerCase().split(/\W/)[0];
    return `<label><input type="radio" name="${legend.toLowerCase()}" value="${value}"${index ? "" : " checked"}><span>${label}</span></label>`;
  });
  return `<div class="choices" role="radiogroup" aria-label="${legend}">${buttons.join("")}</div>`;
}

function figure(kind: ReportImage, { name, images }: ReportEntry): string {
  const png = images[kind];
  if (!png) return "";
  const [width, height] = sizeOf(png);
  return `<figure class="${kind}" style="--own:${width}">
<figcaption><b>${CAPTIONS[kind]}</b> ${width}×${height}</figcaption>
<div class="pane"><img data-image="${kind}" src="data:image/png;base64,${png.toString("base64")}" width="${width}" height="${height}" alt="The ${kind} image of ${escapeHtml(name)}"></div>
</figure>`;
}

function article(entry: ReportEntry, index: number): string {
  const { testFile, project, name, test, summary, images } = entry;
  const span = Math.max(1, ...REPORT_IMAGES.map((kind) => sizeOf(images[kind])[0]));
  const isPair = images.actual && images.expected;
  const fields = JSON.stringify(TEXT_FIELDS.map((field) => entry[field]));
  const wipe = `<input class="wipe" type="range" min="0" max="100" step="1" value="50" aria-label="Wipe between have and want">`;
  return `<article data-entry="${escapeHtml(fields)}" id="failure-${index}" tabindex="-1" class="${isPair ? "pair" : "single"}" style="--span:${span}">
<h2><bdi>${escapeHtml(test)}</bdi></h2>
<p class="where">${[project, testFile, `${name}.png`].flatMap((part) => (part ? `<bdi>${escapeHtml(part)}</bdi>` : [])).join(" › ")}</p>
<p class="summary">${escapeHtml(summary)}</p>
<div class="scroller" tabindex="0" role="group" aria-label="Images"><div class="stage">${REPORT_IMAGES.map((kind) => figure(kind, entry)).join("")}${isPair ? wipe : ""}</div></div>
</article>`;
}

/** One page that needs no other file. `stamp` stands near its start, to tell what it was made from. */
export function renderReport(unsorted: ReportEntry[], stamp = ""): string {
  const sortKey = ({ testFile, project, name }: ReportEntry): string => `${testFile}\0${project}\0${name}`;
  const entries = unsorted.toSorted((a, b) => Number(sortKey(a) > sortKey(b)) - Number(sortKey(a) < sortKey(b)));
  const title = `${entries.length || "No"} failed screenshot${entries.length === 1 ? "" : "s"}`;
  const scriptHash = createHash("sha256").update(SCRIPT).digest("base64");
  const links = entries.map(
    ({ name, testFile }, index) =>
      `<a href="#failure-${index}"><bdi>${escapeHtml(name)}</bdi><small>${escapeHtml(testFile)}</small></a>`,
  );
  return `<!doctype html>
<html lang="en" data-stamp="${stamp}">
<head>
<meta charset="utf-8">
${GENERATOR}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<title>${title}</title>
<style>${STYLES}</style>
</head>
<body data-view="side" data-zoom="fit">
<header>
<h1>${title}</h1>
${choices("View", VIEWS)}
${choices("Zoom", ZOOMS)}
<button id="pause" type="button" aria-pressed="false">Pause</button>
<input id="filter" type="search" placeholder="Filter" aria-label="Filter by test, file or name">
</header>
<nav aria-label="Failures">${links.join("\n")}</nav>
<main>
${entries.map(article).join("\n")}
<p id="none" role="status">${entries.length > 0 ? "" : "No screenshot failed."}</p>
<p class="keys"><kbd>1</kbd> <kbd>2</kbd> <kbd>3</kbd> view · <kbd>J</kbd> <kbd>K</kbd> next, previous · <kbd>Z</kbd> zoom · <kbd>B</kbd> blink by hand · <kbd>/</kbd> filter</p>
</main>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

/** The entries of a page that `renderReport` wrote; undefined for any other. Throws if it is not whole. */
export function parseReport(html: string): ReportEntry[] | undefined {
  if (!html.includes(GENERATOR)) return undefined;
  if (!html.trimEnd().endsWith("</html>")) throw new Error("The report is cut short.");
  return html
    .split('<article data-entry="')
    .slice(1)
    .map((part) => {
      const values = JSON.parse(unescapeHtml(part.slice(0, part.indexOf('"')))) as unknown[];
      const [testFile = "", project = "", name = "", test = "", summary = ""] = values.map(String);
      const images: ReportEntry["images"] = {};
      for (const kind of REPORT_IMAGES) {
        const base64 = part.split(`<img data-image="${kind}" src="data:image/png;base64,`)[1]?.split('"', 1)[0];
        images[kind] = base64 === undefined ? undefined : Buffer.from(base64, "base64");
      }
      return { testFile, project, name, test, summary, images };
    });
}
