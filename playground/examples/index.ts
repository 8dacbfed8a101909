/** The examples, in the order of a short tutorial. Each file is a whole program whose default export is its view. */
export const examples: readonly { file: string; title: string; group: string; summary: string }[] = [
  { file: "hello.tsx", title: "Hello", group: "First steps", summary: "A view is a function of ordinary variables." },
];
