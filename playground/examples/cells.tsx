import { Table, useTheme, type TableColumn } from "imtsx/widgets";

type Value = number | string | Error;

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const CELL = /^[A-Z][1-9]?\d$/;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const TOKEN = /[\d.]+(E[-+]?\d+)?|\w+|\S/g;

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);
const FUNCTIONS: Record<string, (numbers: number[]) => number> = {
  SUM: sum,
  AVERAGE: (numbers) => sum(numbers) / numbers.length,
  MIN: (numbers) => Math.min(...numbers),
  MAX: (numbers) => Math.max(...numbers),
};

// The sheet: what was typed in each cell, what that comes to, and which formulas have read it.
const texts = new Map<string, string>();
const values = new Map<string, Value>();
const readers = new Map<string, Set<string>>();

/** Works out again only the cells that depend on this one. The table needs no telling: it reads them on each frame. */
function setCell(name: string, text: string) {
  texts.set(name, text.trim());
  const stale = new Set([name]);
  for (const cell of stale) {
    values.delete(cell);
    readers.get(cell)?.forEach((reader) => stale.add(reader));
  }
  stale.forEach(valueOf);
}

function valueOf(name: string): Value {
  const text = texts.get(name) ?? "";
  if (!text.startsWith("=")) return NUMBER.test(text) ? Number(text) : text;
  if (!values.has(name)) {
    // A formula that leads back to this cell finds this.
    values.set(name, new Error("#CYCLE"));
    try {
      values.set(name, calculate(text.slice(1), name));
    } catch (error) {
      values.set(name, error as Error);
    }
  }
  return values.get(name)!;
}

function fail(code: string): never {
  throw new Error(code);
}

function cellsBetween(from: string, to = "") {
  if (!CELL.test(from) || !CELL.test(to)) fail("#NAME");
  const [left, right] = [from[0]!, to[0]!].sort();
  const rows = [Number(from.slice(1)), Number(to.slice(1))];
  return LETTERS.filter((letter) => letter >= left! && letter <= right!).flatMap((letter) =>
    Array.from({ length: Math.max(...rows) + 1 }, (_, row) => letter + row).slice(Math.min(...rows)),
  );
}

/** Reads a formula by recursive descent, and works it out on the way. */
function calculate(formula: string, owner: string): number {
  const tokens: string[] = formula.toUpperCase().match(TOKEN) ?? [];
  const next = () => tokens.shift() ?? fail("#SYNTAX");
  const take = (token: string) => tokens[0] === token && next();
  const closed = <T,>(inside: T) => (take(")") ? inside : fail("#SYNTAX"));

  function read(name: string) {
    readers.set(name, (readers.get(name) ?? new Set<string>()).add(owner));
    const value = valueOf(name);
    if (value instanceof Error) throw value;
    return value;
  }

  function expression(): number {
    let result = product();
    for (let sign; (sign = take("+") || take("-"));) result += sign === "+" ? product() : -product();
    return result;
  }

  function product(): number {
    let result = factor();
    for (let sign; (sign = take("*") || take("/"));) {
      result = sign === "*" ? result * factor() : result / (factor() || fail("#DIV/0"));
    }
    return result;
  }

  function factor(): number {
    const token = next();
    if (token === "-") return -factor();
    if (token === "(") return closed(expression());
    if (NUMBER.test(token)) return Number(token);
    if (FUNCTIONS[token] && take("(")) return FUNCTIONS[token](closed(list()));
    if (!CELL.test(token)) fail(/^[A-Z]/.test(token) ? "#NAME" : "#SYNTAX");
    const value = read(token) || 0;
    return typeof value === "number" ? value : fail("#VALUE");
  }

  /** A function's arguments. A range gives the numbers in it. */
  function list(): number[] {
    const items = tokens[1] === ":" ? cellsBetween(next(), take(":") ? next() : "").map(read) : [expression()];
    return [...items.filter((item) => typeof item === "number"), ...(take(",") ? list() : [])];
  }

  const result = expression();
  if (tokens.length > 0) fail("#SYNTAX");
  return Number.isFinite(result) ? result : fail("#NUM");
}

/** Twelve digits hide the noise of binary fractions, so that 0.1 + 0.2 shows as 0.3. */
function textOf(value: Value) {
  if (value instanceof Error) return value.message;
  return typeof value === "number" ? String(Number(value.toPrecision(12))) : value;
}

function Cell({ value }: { value: Value }) {
  const { danger } = useTheme();
  return (
    <text
      grow
      minWidth={0}
      noWrap
      maxLines={1}
      textAlign={typeof value === "number" ? "end" : "start"}
      color={value instanceof Error ? danger : undefined}
    >
      {textOf(value)}
    </text>
  );
}

const columns: TableColumn<number>[] = [
  { title: "Row", value: (row) => row, width: 52, rowHeader: true, align: "center", resizable: false },
  ...LETTERS.map((letter) => ({
    title: letter,
    width: 88,
    value: (row: number) => textOf(valueOf(letter + row)),
    render: (row: number) => <Cell value={valueOf(letter + row)} />,
    editText: (row: number) => texts.get(letter + row) ?? "",
    onEdit: (row: number, text: string) => setCell(letter + row, text),
  })),
];

[
  ["Item", "Price", "Amount", "Cost"],
  ["Tea", "3.5", "2", "=B1*C1"],
  ["Cake", "4.25", "3", "=B2*C2"],
  ["Total", "", "=SUM(C1:C2)", "=SUM(D1:D2)"],
].forEach((cells, row) => cells.forEach((text, column) => setCell(LETTERS[column]! + row, text)));

export default function Cells() {
  return (
    <box grow expand pad={12} gap={8}>
      <Table label="Sheet" count={100} rowAt={(row) => row} columns={columns} rowHeight={28} gridLines grow />
      <text color={useTheme().mutedText}>Type in a cell. Try =(B1+B2)/2, or SUM, AVERAGE, MIN and MAX of B1:C2.</text>
    </box>
  );
}
