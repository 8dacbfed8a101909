/** The data of the list that all contenders draw: an icon, two labels and a button to each row. */
export interface Row {
  readonly id: number;
  readonly name: string;
  readonly detail: string;
}

export const WINDOW = { width: 800, height: 600 };

const WORDS = "Annual Budget Client Draft Export Final Invoice Layout Meeting Notes Plan Report Travel Weekly".split(
  " ",
);
let made = 0;

/** A string that no row has had before. */
function newName(): string {
  made++;
  return `${WORDS[made % WORDS.length]} ${WORDS[(made * 5 + (made >> 4)) % WORDS.length]!.toLowerCase()} ${made}`;
}

export function makeRows(count = 1000): Row[] {
  return Array.from({ length: count }, (_, id) => ({ id, name: newName(), detail: `${(id * 37) % 900} kB` }));
}

/** Rows are replaced, not changed, as React's memo needs. The row is on screen. */
export function renameOne(rows: readonly Row[]): Row[] {
  return rows.with(5, { ...rows[5]!, name: newName() });
}

export function renameAll(rows: readonly Row[]): Row[] {
  return rows.map(({ id, detail }) => ({ id, name: newName(), detail }));
}
