import type { IconData } from "./icon.tsx";

// The icons that the built-in widgets draw, on the grid of 24 that `Icon` takes.

export const chevronDown: IconData = [["path", { d: "M6.5 9.5 12 15l5.5-5.5" }]];
export const chevronUp: IconData = [["path", { d: "M6.5 14.5 12 9l5.5 5.5" }]];
export const chevronLeft: IconData = [["path", { d: "M14.5 6.5 9 12l5.5 5.5" }]];
export const chevronRight: IconData = [["path", { d: "M9.5 6.5 15 12l-5.5 5.5" }]];
export const check: IconData = [["path", { d: "M5 12.75 9.75 17.5 19 7" }]];
export const minus: IconData = [["path", { d: "M6 12h12" }]];
export const close: IconData = [["path", { d: "M6.5 6.5l11 11m0-11-11 11" }]];
export const dot: IconData = [["circle", { cx: 12, cy: 12, r: 3.5, fill: "currentColor" }]];

export const calendar: IconData = [
  ["rect", { x: 3.75, y: 5.25, width: 16.5, height: 15, rx: 2.5 }],
  ["path", { d: "M3.75 9.75h16.5M8.25 3v3M15.75 3v3" }],
];

export const file: IconData = [
  ["path", { d: "M13.5 3.25H7.25a2 2 0 0 0-2 2v13.5a2 2 0 0 0 2 2h9.5a2 2 0 0 0 2-2V8.5z" }],
  ["path", { d: "M12.75 3.5v5.75h5.75" }],
];

export const folder: IconData = [
  ["path", { d: "M3 7.25a2 2 0 0 1 2-2h4.25l2.5 3H19a2 2 0 0 1 2 2v6.5a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2z" }],
];

export const info: IconData = [
  ["circle", { cx: 12, cy: 12, r: 9.25 }],
  ["path", { d: "M12 11.5v5M12 7.75v.1" }],
];

export const alert: IconData = [
  ["path", { d: "M10.5 4.4a1.7 1.7 0 0 1 3 0l7.6 13.4a1.7 1.7 0 0 1-1.5 2.45H4.4a1.7 1.7 0 0 1-1.5-2.45z" }],
  ["path", { d: "M12 9.5v3.75M12 16.75v.1" }],
];

export const checkCircle: IconData = [
  ["circle", { cx: 12, cy: 12, r: 9.25 }],
  ["path", { d: "M8.25 12.25 11 15l4.75-5.5" }],
];

export const closeCircle: IconData = [
  ["circle", { cx: 12, cy: 12, r: 9.25 }],
  ["path", { d: "M9 9l6 6m0-6-6 6" }],
];

export const chevronsLeft: IconData = [["path", { d: "M11.5 7 6.5 12l5 5M17.5 7l-5 5 5 5" }]];
export const chevronsRight: IconData = [["path", { d: "M12.5 7l5 5-5 5M6.5 7l5 5-5 5" }]];
