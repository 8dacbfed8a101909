import { PNG_SIGNATURE } from "../../core/image/png-chunks.ts";
import { LOG_LEVELS, MAX_TEXT_LENGTH, type FromFrame, type Position, type Problem } from "../protocol.ts";

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) > 0;
}

function isPng(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array && PNG_SIGNATURE.every((byte, index) => value[index] === byte);
}

function readPosition(value: unknown): Position | undefined {
  const { line, column } = fieldsOf(value);
  return isCount(line) && isCount(column) ? { line, column } : undefined;
}

function readProblem(value: unknown): Problem | undefined {
  const { text, position } = fieldsOf(value);
  return typeof text === "string"
    ? { text: text.slice(0, MAX_TEXT_LENGTH), position: readPosition(position) }
    : undefined;
}

/** The code in the frame may be a stranger's, so a message is built anew from the parts that pass, or dropped. */
export function readMessage(data: unknown): FromFrame | undefined {
  const { type, id, path, bytes, ...rest } = fieldsOf(data);
  switch (type) {
    case "pong":
      return { type };
    case "started":
    case "ran":
      return isCount(id) ? { type, id } : undefined;
    case "file":
      return typeof path === "string" ? { type, path } : undefined;
    case "png":
      return { type, bytes: isPng(bytes) ? bytes : undefined };
    case "picked": {
      const position = readPosition(rest.position);
      return position && { type, position };
    }
    case "failed": {
      const problem = readProblem(rest.problem);
      return problem && isCount(id) ? { type, id, problem } : undefined;
    }
    case "log": {
      const problem = readProblem(rest.entry);
      const level = LOG_LEVELS.find((known) => known === fieldsOf(rest.entry).level);
      return problem && level && { type, entry: { ...problem, level } };
    }
    default:
      return undefined;
  }
}
