/** Every word that the widgets show or speak by themselves. Numbers and dates arrive as the locale writes them. */
export interface Texts {
  /** The button of a modal or a toast, and that of a window. */
  close: string;
  closeNamed: (title: string) => string;
  loading: string;
  loadFailed: string;
  noOptions: string;
  contextMenu: string;
  /** A key in a menu's shortcut, from its English name: "Ctrl", "Shift", "Delete". */
  keyName: (name: string) => string;
  deleteToClose: string;

  /** Under a field whose text can't be taken. */
  notANumber: string;
  ambiguousNumber: (asWhole: string, asFraction: string) => string;
  tooManyDigits: string;
  notAColor: string;
  notADate: (pattern: string) => string;
  tooEarly: (min: string) => string;
  tooLate: (max: string) => string;
  unavailable: string;

  /** The letters of a date's pattern. */
  yearHint: string;
  monthHint: string;
  dayHint: string;
  chooseDate: string;
  previousYear: string;
  previousMonth: string;
  nextMonth: string;
  nextYear: string;

  /** The thumbs of a range slider. */
  minimumOf: (label: string) => string;
  maximumOf: (label: string) => string;

  hue: string;
  opacity: string;
  hex: string;
  colorArea: string;
  colorAreaValue: (saturation: string, brightness: string) => string;

  chooseFile: string;
  chooseFiles: string;
  chooseFolder: string;
  clear: (label: string) => string;
  fileCount: (count: number) => string;
  oneFileOnly: string;
  wrongFileType: (name: string, accept: string) => string;
  wrongFileTypes: (count: number, accept: string) => string;
  noFilesOfType: (accept: string) => string;

  /** The handle of a window or of a list's item. */
  move: (label: string) => string;
  resize: (label: string) => string;
  moveWindowHelp: string;
  resizeWindowHelp: string;

  /** Drag and drop by keyboard. Positions count from 1. */
  pickUpHelp: string;
  pickedUp: (label: string) => string;
  isOver: (label: string, target: string) => string;
  droppedOn: (label: string, target: string) => string;
  notMoved: (label: string) => string;
  nowhereToDrop: (label: string) => string;
  pickedUpAt: (label: string, position: number, count: number) => string;
  isAt: (label: string, position: number, count: number) => string;
  droppedAt: (label: string, position: number, count: number) => string;
  isBackAt: (label: string, position: number, count: number) => string;

  /** A plot, and its summary for those who can't see it. */
  noData: string;
  noValue: string;
  series: (position: number) => string;
  plotPoints: (count: number, first: string, last: string) => string;
  plotSeries: (label: string, type: "line" | "bar", range: string) => string;
  plotRange: (lowest: string, highest: string) => string;
  noValues: string;
  /** What follows a tick's number for 10³, 10⁶, 10⁹ and 10¹². */
  magnitudes: readonly [string, string, string, string];
}

/** The words outside any `Locale`, and those that a `Locale`'s `texts` leave out. */
export const english: Readonly<Texts> = {
  close: "Close",
  closeNamed: (title) => `Close ${title}`,
  loading: "Loading",
  loadFailed: "Could not be loaded",
  noOptions: "No options",
  contextMenu: "Context menu",
  keyName: (name) => name,
  deleteToClose: "Press Delete to close",

  notANumber: "Enter one number",
  ambiguousNumber: (asWhole, asFraction) => `Is that ${asWhole} or ${asFraction}? Enter one of these`,
  tooManyDigits: "That number has too many digits",
  notAColor: "Enter a colour such as #1f5bd8",
  notADate: (pattern) => `Enter a date as ${pattern}`,
  tooEarly: (min) => `Choose ${min} or later`,
  tooLate: (max) => `Choose ${max} or earlier`,
  unavailable: "That date isn't available",

  yearHint: "yyyy",
  monthHint: "mm",
  dayHint: "dd",
  chooseDate: "Choose date",
  previousYear: "Previous year",
  previousMonth: "Previous month",
  nextMonth: "Next month",
  nextYear: "Next year",

  minimumOf: (label) => `${label} minimum`,
  maximumOf: (label) => `${label} maximum`,

  hue: "Hue",
  opacity: "Opacity",
  hex: "Hex",
  colorArea: "Saturation and brightness",
  colorAreaValue: (saturation, brightness) => `Saturation ${saturation}, brightness ${brightness}`,

  chooseFile: "Choose a file",
  chooseFiles: "Choose files",
  chooseFolder: "Choose a folder",
  clear: (label) => `Clear ${label}`,
  fileCount: (count) => (count === 1 ? "1 file" : `${count} files`),
  oneFileOnly: "Choose one file only",
  wrongFileType: (name, accept) => `${name} is not of type ${accept}`,
  wrongFileTypes: (count, accept) => `${count} files are not of type ${accept}`,
  noFilesOfType: (accept) => `The folder has no files of type ${accept}`,

  move: (label) => `Move ${label}`,
  resize: (label) => `Resize ${label}`,
  moveWindowHelp: "Arrow keys move the window.",
  resizeWindowHelp: "Shift with arrow keys resizes the window.",

  pickUpHelp: "Press Space to pick it up",
  pickedUp: (label) => `Picked up ${label}. Arrow keys choose a place, Space drops it, Escape cancels.`,
  isOver: (label, target) => `${label} is over ${target}.`,
  droppedOn: (label, target) => `Dropped ${label} on ${target}.`,
  notMoved: (label) => `${label} was not moved.`,
  nowhereToDrop: (label) => `There is no place to drop ${label}.`,
  pickedUpAt: (label, position, count) =>
    `Picked up ${label} at position ${position} of ${count}. Arrow keys move it, Space drops it, Escape cancels.`,
  isAt: (label, position, count) => `${label} is at position ${position} of ${count}.`,
  droppedAt: (label, position, count) => `Dropped ${label} at position ${position} of ${count}.`,
  isBackAt: (label, position, count) => `${label} is back at position ${position} of ${count}.`,

  noData: "No data",
  noValue: "no value",
  series: (position) => `Series ${position}`,
  plotPoints: (count, first, last) =>
    count === 1 ? `1 point at ${first}.` : `${count} points from ${first} to ${last}.`,
  plotSeries: (label, type, range) => `${label} (${type === "bar" ? "bars" : "line"}): ${range}.`,
  plotRange: (lowest, highest) => `lowest ${lowest}, highest ${highest}`,
  noValues: "no values",
  magnitudes: ["k", "M", "B", "T"],
};
