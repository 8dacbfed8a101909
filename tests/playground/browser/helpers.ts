import { expect } from "vitest";

/** A program that fills the preview with one colour. */
export const filled = (color) => `export default () => <box grow expand bg="${color}" />;`;

/** Only a failure waits this long, so it leaves time for the busiest machine. */
export const PATIENCE_MS = 90_000;

export const until = (read) => expect.poll(read, { timeout: PATIENCE_MS });
