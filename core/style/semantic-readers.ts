import type { FieldState, Role, SemanticProps } from "./semantic-props.ts";
import { anyNumber, flag, isRecord, oneOf, reader, string, type Reader } from "./values.ts";

const tristate = oneOf(true, false, "mixed");

const field = reader("an object with a string `value`", (value) => {
  return isRecord(value) && typeof value.value === "string" ? ({ ...value } as unknown as FieldState) : undefined;
});

export const semanticReaders: { [Name in keyof SemanticProps]-?: Reader<SemanticProps[Name]> } = {
  role: reader("a WAI-ARIA role", (value) =>
    typeof value === "string" && /^[a-z]+$/.test(value) ? (value as Role) : undefined,
  ),
  label: string,
  labelledBy: string,
  description: string,
  describedBy: string,
  decorative: flag,
  checked: tristate,
  pressed: tristate,
  selected: flag,
  expanded: flag,
  current: oneOf(true, false, "page", "step", "location", "date", "time"),
  invalid: flag,
  required: flag,
  readOnly: flag,
  busy: flag,
  modal: flag,
  multiSelectable: flag,
  hasPopup: oneOf(true, false, "menu", "listbox", "tree", "grid", "dialog"),
  ariaAutocomplete: oneOf("none", "list", "inline", "both"),
  controls: string,
  activeDescendant: string,
  live: oneOf("polite", "assertive", "off"),
  orientation: oneOf("horizontal", "vertical"),
  sort: oneOf("ascending", "descending", "none"),
  valueNow: anyNumber,
  valueMin: anyNumber,
  valueMax: anyNumber,
  valueText: string,
  level: anyNumber,
  posInSet: anyNumber,
  setSize: anyNumber,
  rowIndex: anyNumber,
  rowCount: anyNumber,
  colIndex: anyNumber,
  colCount: anyNumber,
  href: string,
  newTab: flag,
  field,
};
