import type { Texts } from "../texts.ts";

const KEYS = /* @__PURE__ */ new Map([
  ["Ctrl", "Strg"],
  ["Shift", "Umschalt"],
  ["Delete", "Entf"],
  ["Insert", "Einfg"],
  ["Home", "Pos1"],
  ["End", "Ende"],
  ["Enter", "Eingabe"],
  ["Space", "Leertaste"],
  ["Backspace", "Rücktaste"],
  ["PageUp", "Bild auf"],
  ["PageDown", "Bild ab"],
]);

/** The built-in words in German, for a `Locale`. Model-translated. */
export const german: Readonly<Texts> = {
  close: "Schließen",
  closeNamed: (title) => `${title} schließen`,
  loading: "Wird geladen",
  loadFailed: "Konnte nicht geladen werden",
  noOptions: "Keine Optionen",
  contextMenu: "Kontextmenü",
  keyName: (name) => KEYS.get(name) ?? name,
  deleteToClose: "Zum Schließen Entf drücken",

  notANumber: "Geben Sie eine einzelne Zahl ein",
  ambiguousNumber: (asWhole, asFraction) => `Ist ${asWhole} oder ${asFraction} gemeint? Geben Sie eines davon ein`,
  tooManyDigits: "Diese Zahl hat zu viele Stellen",
  notAColor: "Geben Sie eine Farbe wie #1f5bd8 ein",
  notADate: (pattern) => `Geben Sie ein Datum als ${pattern} ein`,
  tooEarly: (min) => `Wählen Sie den ${min} oder später`,
  tooLate: (max) => `Wählen Sie den ${max} oder früher`,
  unavailable: "Dieses Datum ist nicht verfügbar",

  yearHint: "JJJJ",
  monthHint: "MM",
  dayHint: "TT",
  chooseDate: "Datum wählen",
  previousYear: "Vorheriges Jahr",
  previousMonth: "Vorheriger Monat",
  nextMonth: "Nächster Monat",
  nextYear: "Nächstes Jahr",

  minimumOf: (label) => `${label}, Minimum`,
  maximumOf: (label) => `${label}, Maximum`,

  hue: "Farbton",
  opacity: "Deckkraft",
  hex: "Hexwert",
  colorArea: "Sättigung und Helligkeit",
  colorAreaValue: (saturation, brightness) => `Sättigung ${saturation}, Helligkeit ${brightness}`,

  chooseFile: "Datei wählen",
  chooseFiles: "Dateien wählen",
  chooseFolder: "Ordner wählen",
  clear: (label) => `${label} leeren`,
  fileCount: (count) => (count === 1 ? "1 Datei" : `${count} Dateien`),
  oneFileOnly: "Wählen Sie nur eine Datei",
  wrongFileType: (name, accept) => `${name} ist nicht vom Typ ${accept}`,
  wrongFileTypes: (count, accept) => `${count} Dateien sind nicht vom Typ ${accept}`,
  noFilesOfType: (accept) => `Der Ordner enthält keine Dateien vom Typ ${accept}`,

  move: (label) => `${label} verschieben`,
  resize: (label) => `Größe von ${label} ändern`,
  moveWindowHelp: "Die Pfeiltasten verschieben das Fenster.",
  resizeWindowHelp: "Umschalt mit den Pfeiltasten ändert die Größe des Fensters.",

  pickUpHelp: "Zum Aufnehmen die Leertaste drücken",
  pickedUp: (label) =>
    `${label} aufgenommen. Die Pfeiltasten wählen ein Ziel, die Leertaste legt ab, Escape bricht ab.`,
  isOver: (label, target) => `${label} ist über ${target}.`,
  droppedOn: (label, target) => `${label} auf ${target} abgelegt.`,
  notMoved: (label) => `${label} wurde nicht verschoben.`,
  nowhereToDrop: (label) => `${label} kann nirgends abgelegt werden.`,
  pickedUpAt: (label, position, count) =>
    `${label} an Position ${position} von ${count} aufgenommen. Die Pfeiltasten verschieben, die Leertaste legt ab, Escape bricht ab.`,
  isAt: (label, position, count) => `${label} ist an Position ${position} von ${count}.`,
  droppedAt: (label, position, count) => `${label} an Position ${position} von ${count} abgelegt.`,
  isBackAt: (label, position, count) => `${label} ist wieder an Position ${position} von ${count}.`,

  noData: "Keine Daten",
  noValue: "kein Wert",
  series: (position) => `Reihe ${position}`,
  plotPoints: (count, first, last) =>
    count === 1 ? `1 Punkt bei ${first}.` : `${count} Punkte von ${first} bis ${last}.`,
  plotSeries: (label, type, range) => `${label} (${type === "bar" ? "Balken" : "Linie"}): ${range}.`,
  plotRange: (lowest, highest) => `Minimum ${lowest}, Maximum ${highest}`,
  noValues: "keine Werte",
  magnitudes: [" Tsd.", " Mio.", " Mrd.", " Bio."],
};
