export const people = () => [
  { name: "Cleo", age: 31, city: "Oslo" },
  { name: "ada", age: 9, city: "" },
  { name: "Bo", age: 120, city: "Rio de Janeiro, far to the south" },
  { name: "Dev", age: 31, city: "Pune" },
];

export const columns = [
  { title: "Name", value: (row) => row.name, width: 90, sortable: true },
  { title: "Age", value: (row) => row.age, width: 70, sortable: true, align: "end" },
  { title: "City", value: (row) => row.city, sortable: true },
];

/** The columns of a spreadsheet, which keeps its cells in a map by name. */
export const sheetColumns = (cells) => [
  { title: "", value: (row) => row, width: 44, rowHeader: true, align: "center", resizable: false },
  ...[..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((title) => ({
    title,
    width: 80,
    value: (row) => cells.get(title + row)?.replace(/^=/, ""),
    editText: (row) => cells.get(title + row) ?? "",
    onEdit: (row, text) => cells.set(title + row, text),
  })),
];
