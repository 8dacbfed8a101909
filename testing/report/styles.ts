/** Each article sets --span, the width of its widest image, and each figure --own, so that all share one scale. */
export const STYLES = `
:root {
  color-scheme: light dark;
  --page: #f4f5f8; --card: #fff; --line: #d9dce4; --text: #1b1e27; --quiet: #596072; --accent: #3451d1; --bad: #b3202c;
  font: 15px/1.45 system-ui, sans-serif;
  scroll-padding-top: 76px;
}
@media (prefers-color-scheme: dark) {
  :root { --page: #14161c; --card: #1e212a; --line: #363b49; --text: #e9ebf1; --quiet: #a3aabb; --accent: #93a7ff; --bad: #ff959c; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
:focus-visible, .choices input:focus-visible + span { outline: 2px solid var(--accent); outline-offset: 2px; }
body { --zoom: 1; margin: 0; display: grid; grid-template-columns: 250px minmax(0, 1fr); background: var(--page); color: var(--text); }

header {
  grid-column: 1 / -1; position: sticky; top: 0; z-index: 3; min-height: 60px; padding: 10px 20px;
  display: flex; flex-wrap: wrap; align-items: center; gap: 8px 14px;
  background: var(--card); border-bottom: 1px solid var(--line);
}
h1 { margin: 0 auto 0 0; font-size: 18px; }
.choices { display: flex; padding: 3px; border-radius: 9px; background: var(--page); }
.choices input { position: absolute; opacity: 0; }
.choices span { display: block; padding: 4px 12px; border-radius: 6px; cursor: pointer; white-space: nowrap; }
.choices input:checked + span, #pause[aria-pressed="true"] { background: var(--accent); color: var(--card); }
#filter, #pause { padding: 6px 12px; border: 1px solid var(--line); border-radius: 8px; background: var(--card); color: inherit; font: inherit; }
#pause { display: none; order: -1; cursor: pointer; }
h1 { order: -2; }
[data-view="blink"] #pause { display: block; }

nav { position: sticky; top: 60px; align-self: start; max-height: calc(100vh - 60px); overflow: auto; padding: 20px 4px 20px 12px; }
nav a { display: block; padding: 6px 10px; border-radius: 8px; color: inherit; text-decoration: none; }
nav a:hover, nav a[aria-current="true"] { background: var(--card); }
nav bdi, nav small { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
nav small, .where, figcaption, .keys, #none { color: var(--quiet); }

main { padding: 20px; }
article { margin-bottom: 20px; padding: 16px 20px; border: 1px solid var(--line); border-radius: 12px; background: var(--card); overflow-wrap: anywhere; }
h2 { margin: 0; font-size: 16px; }
article p { margin: 2px 0; }
.where, figcaption, .keys { font-size: 13px; }
.summary { color: var(--bad); }
kbd { padding: 1px 6px; border: 1px solid var(--line); border-radius: 4px; background: var(--card); font: inherit; }

.scroller { margin-top: 12px; overflow-x: auto; }
.stage { --wipe: 50%; --column: calc(var(--span) * var(--zoom) * 1px); display: grid; gap: 0 16px; width: max-content; }
[data-zoom="fit"] .stage { width: auto; }
figure { margin: 0; min-width: 0; display: grid; grid-template: 26px 1fr / 100%; }
figcaption { white-space: nowrap; }
figcaption b { color: var(--text); }
.pane { width: var(--column); background: var(--card); }
[data-zoom="fit"] .pane { max-width: 100%; }
img {
  display: block; width: calc(100% * var(--own) / var(--span)); height: auto; image-rendering: pixelated;
  outline: 1px solid #8884; outline-offset: 0;
  background: repeating-conic-gradient(#aaa 0 25%, #ccc 0 50%) 0 0 / 16px 16px;
}
[data-zoom="fit"] img { image-rendering: auto; }
.stage { --track: max(var(--column), 120px); padding: 0 1px 1px; grid-template-columns: repeat(3, var(--track)); }
[data-zoom="fit"] .stage { grid-template-columns: repeat(3, minmax(0, var(--track))); }
body .single .stage, body:not([data-view="side"]) .pair .stage { grid-template-columns: minmax(0, var(--track)); }

body:not([data-view="side"]) .pair figure { grid-area: 1 / 1; }
body:not([data-view="side"]) .pair .delta { display: none; }
.wipe { display: none; }
[data-view="wipe"] .pair .stage { --track: max(var(--column), 220px); }
[data-view="wipe"] .pair .expected figcaption { text-align: right; }
[data-view="wipe"] .pair .expected .pane { position: relative; clip-path: inset(0 0 0 var(--wipe)); }
[data-view="wipe"] .pair .expected .pane::after { content: ""; position: absolute; inset: 0 auto 0 var(--wipe); width: 2px; background: var(--accent); }
[data-view="wipe"] .wipe {
  display: block; grid-area: 1 / 1; z-index: 1; margin: 26px 0 0; width: var(--column); max-width: 100%; height: calc(100% - 26px);
  appearance: none; background: none; cursor: ew-resize; outline-offset: -2px;
}
.wipe::-webkit-slider-thumb { appearance: none; width: 2px; height: 32px; border-radius: 2px; background: #fff; box-shadow: 0 0 0 4px var(--accent); }
.wipe::-moz-range-thumb { width: 2px; height: 32px; border: 0; border-radius: 2px; background: #fff; box-shadow: 0 0 0 4px var(--accent); }
[data-view="blink"].show-want .pair .actual, [data-view="blink"]:not(.show-want) .pair .expected { visibility: hidden; }

@media (max-width: 900px) {
  :root { scroll-padding-top: 0; }
  body { display: block; }
  header { position: static; }
  nav { display: none; }
  [data-view="side"][data-zoom="fit"] .stage { grid-template-columns: repeat(auto-fill, min(100%, var(--track))); row-gap: 12px; }
}
`;
