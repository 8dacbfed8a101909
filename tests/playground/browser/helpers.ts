import { expect } from "vitest";

/** A program that fills the preview with one colour. */
export const filled = (color) => `export default () => <box grow expand bg="${color}" />;`;

/** `expect.poll`, with time for a busy machine. */
export const until = (read) => expect.poll(read, { timeout: 30_000 });
