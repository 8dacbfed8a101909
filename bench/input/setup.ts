export type AppName = "table" | "form";
export type FontName = "sourceSans" | "japanese" | "inter";

/** By the names that `--contenders` takes. */
export const CONTENDERS = {
  react: "React with memo",
  visibility: "React, content-visibility",
  dom: "hand-written DOM",
  imtsx: "imtsx",
  memo: "imtsx with memo",
  eased: "imtsx, easing on",
  inter: "imtsx in Inter",
  cpu: "imtsx on the CPU",
  webgl: "imtsx on WebGL",
};
export type ContenderName = keyof typeof CONTENDERS;

/** What a page shows. It is the query of the page's URL. */
export interface Setup {
  contender: ContenderName;
  app: AppName;
  font: FontName;
}

/** What a page shows, as a screen reader would find it. */
export interface Content {
  /** All text of the list, without white space. */
  text: string;
  selected: string | undefined;
  /** Of the fields, then of the sliders. */
  values: string[];
}

/** What a page tells the benchmark, as `window.probe`. */
export interface Probe {
  content(): Content;
  /** Forgets the runs and the waits so far. */
  reset(): void;
  /** How often imtsx has run the view in so many milliseconds after the reset. */
  viewRuns(withinMs: number): number;
  /** In milliseconds, the longest that a click or a key has waited for its picture since the reset. */
  latency(): number;
}
