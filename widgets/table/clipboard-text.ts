// Cells as spreadsheets put them on the clipboard: a line for each row, and tabs between cells.

/** A spreadsheet would run this as a formula. Apostrophes in front count, so that adding one can always be undone. */
const FORMULA = /^'*[\s\p{Cc}]*[=+\-@＝＋－＠]/u;
const NEGATIVE_NUMBER = /^-[.,]?\d[\d.,]*(?:e[+-]?\d+)?$/i;
/** One cell and what ends it. Quotes count only around a text that needs them; others are part of the text. */
const CELL = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/y;
const NEEDS_QUOTES = /[\t\r\n]|^"/;

function writeCell(text: string): string {
  const safe = FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function writeCells(rows: readonly (readonly string[])[]): string {
  return rows.map((cells) => cells.map(writeCell).join("\t")).join("\n");
}

/** The reverse of `writeCells`. It gives at least one cell. */
export function readCells(text: string): string[][] {
  const rows: string[][] = [[]];
  for (let at = 0; ; at = CELL.lastIndex) {
    CELL.lastIndex = at;
    const [, quoted, bare, end] = CELL.exec(text)!;
    const cell = bare ?? (/[\t\r\n"]/.test(quoted!) ? quoted!.replaceAll('""', '"') : `"${quoted}"`);
    rows.at(-1)!.push(cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell);
    if (end === "\t") continue;
    // Spreadsheets end what they copy with a line feed.
    if (CELL.lastIndex === text.length) return rows;
    rows.push([]);
  }
}
