/** TypeScript's declarations of what a browser has. They stand apart so that the build need not load the compiler. */
export const STANDARD_LIBRARIES: string[] = ["lib.es2023.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts"];
