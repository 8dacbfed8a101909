const MAX_ITEMS = 8;
const MAX_CHARACTERS = 120;

/** Any value on one short line, circular ones too. */
export function formatValue(value: unknown, depth = 0): string {
  if (typeof value === "number") return String(Number.isInteger(value) ? value : Number(value.toPrecision(5)));
  if (typeof value === "string")
    return JSON.stringify(value.slice(0, MAX_CHARACTERS)) + (value.length > MAX_CHARACTERS ? "…" : "");
  if (typeof value === "function") return `${value.name || "function"}()`;
  if (
    typeof value !== "object" ||
    value === null ||
    value instanceof Date ||
    value instanceof Error ||
    value instanceof URL
  )
    return String(value);
  if (depth === 2) return "…";
  const isList = Symbol.iterator in value;
  const items: string[] = [];
  for (const item of isList ? (value as Iterable<unknown>) : Object.entries(value)) {
    if (items.length === MAX_ITEMS) {
      items.push("…");
      break;
    }
    const [name, inner] = isList ? ["", item] : (item as [string, unknown]);
    items.push(`${name && `${name}: `}${formatValue(inner, depth + 1)}`);
  }
  return isList ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
}
