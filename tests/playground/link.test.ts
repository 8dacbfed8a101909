import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { packCode, unpackCode } from "../../playground/documents/link.ts";

const PINNED = "1.eJxLrSjILypRSElNSyzNKVHQ0FSwtVOwKUmtKLFzLzq85_D8VIUP82c02OiDhay5ALySEow";
const PINNED_CODE = "export default () => <text>Grüße 😀</text>;\n";
const linkOf = (content) => `1.${deflateSync(content).toString("base64url")}`;

test("a link of format 1 opens, for ever", async () => {
  expect(await unpackCode(PINNED)).toBe(PINNED_CODE);
});

test("any text comes back from its link", async () => {
  const roundTrip = async (code) => void expect(await unpackCode(packCode(code))).toBe(code);
  for (const code of ["", "\uFEFFa\r\n", "é".repeat(2 ** 19)]) await roundTrip(code);
  await fc.assert(fc.asyncProperty(fc.string({ unit: "binary", maxLength: 3000, size: "max" }), roundTrip), {
    seed: 1,
    numRuns: 30,
  });
});

test("a link opens after a mail program has broken its line, or with a sentence's punctuation", async () => {
  expect(await unpackCode(`${PINNED.slice(0, 30)}\r\n ${PINNED.slice(30)}).`)).toBe(PINNED_CODE);
});

test("a link that is cut off anywhere, or damaged, says so", async () => {
  const cut = Array.from(PINNED, (_, length) => PINNED.slice(0, length));
  const changed = PINNED.slice(0, 20) + (PINNED[20] === "A" ? "B" : "A") + PINNED.slice(21);
  for (const link of [...cut, changed, "1.<b>", linkOf(Buffer.of(0xff))])
    await expect(unpackCode(link), link).rejects.toThrow("cut off or damaged");
});

test("a link with random edits gives the same code or a message for the user, never other code", async () => {
  const edit = fc.tuple(fc.nat(PINNED.length), fc.nat(3), fc.oneof(fc.stringMatching(/^[\w.=%-]{0,3}$/), fc.string()));
  const edited = fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((link, [at, cut, text]) => link.slice(0, at) + text + link.slice(at + cut), PINNED));
  const noise = fc.uint8Array().map((bytes) => `1.eJ${Buffer.from(bytes).toString("base64url")}`);
  const check = (link) =>
    unpackCode(link).then(
      (code) => void expect(code).toBe(PINNED_CODE),
      ({ message }) => void expect(message).toMatch(/^This link (is cut off or damaged|has format \d{1,9},)/),
    );
  await fc.assert(fc.asyncProperty(fc.oneof(edited, noise, fc.string({ unit: "binary" })), check), {
    seed: 1,
    numRuns: 1000,
  });
});

test("a link of a later format says so", async () => {
  await expect(unpackCode("2.abc")).rejects.toThrow("has format 2");
});

test("the limit is 1 MB, both ways", async () => {
  await expect(unpackCode(linkOf("a".repeat(2 ** 20 + 1)))).rejects.toThrow("limit of 1 MB");
  expect(() => packCode("a".repeat(2 ** 20 + 1))).toThrow("at most 1 MB");
});
