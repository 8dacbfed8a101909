import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { english } from "imtsx/widgets";
import { decimalText, roundTo } from "../../../widgets/locale/decimal.ts";
import { readNumber } from "../../../widgets/locale/read-number.ts";
import { writeNumber } from "../../../widgets/locale/write-number.ts";

const EUROS = { style: "currency", currency: "EUR" };
const KILOS = { style: "unit", unit: "kilogram" };

function read(text, style = {}) {
  const reading = readNumber(text, style, english);
  return reading?.problem ?? reading?.value;
}

describe("with no locale", () => {
  test.each([
    ["1,5", 1.5],
    ["-.5", -0.5],
    ["1,234", 1.234],
    ["1.234,5", 1234.5],
    ["1,234.5", 1234.5],
    ["12,34,567", 1234567],
    ["1 234,5", 1234.5],
    ["1’234.5", 1234.5],
    ["0.000 001", 1e-6],
    ["−2e3", -2000],
    ["１２．５", 12.5],
    ["ー５", -5],
    ["١٢٫٥", 12.5],
    ["๑๒", 12],
    ["-0", 0],
    ["$1,200.50", 1200.5],
    ["-$5", -5],
    ["US$ -5", -5],
    ["Fr. 12.50", 12.5],
    ["12 €", 12],
    ["50%", 50],
    ["12 km/h", 12],
    ["\u200e-8", -8],
    ...["", "-", ",", " "].map((text) => [text, undefined]),
  ])("reads %j as %s", (text, number) => expect(read(text)).toBe(number));

  test.each([
    ...["1e", "1,,5", "1.2.3", "1,234,56", "12 34", "1\t234", "1\n234", "1/2", "1:30", "12-5", "(50)", "5-", "--5"],
    ...["10²", "½", "0x10", "1.5k", "2 million", "3万", "12abc34", "abc", "kr.12", "1".repeat(100_000)],
  ])("refuses %# ", (text) => expect(read(text)).toBe(english.notANumber));

  test.each(["9007199254740993", "1e999", "1e-999"])("does not take %s for another number", (text) => {
    expect(read(text)).toBe(english.tooManyDigits);
  });

  test.each([
    ["12,000", 0, "12000", "12"],
    ["12.000", 0, "12000", "12"],
    ["1,239", 2, "1239", "1.2390"],
    ["$1,200", undefined, "1200", "1.2"],
  ])("asks about %s with %s decimals", (text, decimals, whole, fraction) => {
    expect(read(text, { decimals })).toBe(english.ambiguousNumber(whole, fraction));
  });
});

describe("with a locale", () => {
  test.each([
    ["de-DE", "1.234", 1234],
    ["de-DE", "1,234", 1.234],
    ["de-DE", "1.5", 1.5],
    ["de-DE", "0.125", 0.125],
    ["en-US", "1,234", 1234],
    ["en-IN", "12,34,567.5", 1234567.5],
    ["fr-FR", "1\u202f234,5", 1234.5],
    ["fr-FR", "1.234", english.ambiguousNumber("1234", "1,2340")],
    ["ar-EG", "؜-١٬٢٣٤٫٥", -1234.5],
  ])("%s reads %s", (tag, text, number) => expect(read(text, { tag })).toBe(number));

  test.each([
    [EUROS, "EUR 12", 12],
    [EUROS, "12 euros", 12],
    [EUROS, "$12", english.notANumber],
    [EUROS, "1€50", english.notANumber],
    [KILOS, "5 Kilograms", 5],
    [KILOS, "5 lb", english.notANumber],
    [{ style: "percent" }, "7.1", 0.071],
  ])("a field in %j reads %s", (format, text, number) => expect(read(text, { tag: "en-US", format })).toBe(number));

  test("reads back all that it writes", () => {
    const tags =
      "en-US en-IN de-DE de-AT de-CH fr-FR fr-CH es-ES pt-BR sv-SE pl ru tr he fa ar-EG ar-MA bn ja zh".split(" ");
    const units = ["kilogram", "kilometer-per-hour", "celsius", "liter"];
    const formats = fc.constantFrom(
      ...[undefined, { style: "percent" }, { signDisplay: "always" }],
      ...["EUR", "USD", "JPY", "CHF", "EGP"].map((currency) => ({ style: "currency", currency })),
      ...units.map((unit) => ({ style: "unit", unit })),
    );
    const numbers = fc
      .tuple(fc.integer(), fc.integer({ min: -9, max: 2 }))
      .map(([digits, power]) => Number(`${digits}e${power}`));
    const property = fc.property(fc.constantFrom(...tags), formats, numbers, (tag, format, number) => {
      const text = writeNumber(number, { tag, format });
      expect([text, read(text, { tag, format })]).toEqual([text, number]);
    });
    fc.assert(property, { seed: 12, numRuns: 2000 });
  });
});

test.each([
  [1.005, 2, "1.01"],
  [-1.005, 2, "-1.01"],
  [8.345, 2, "8.35"],
  [2.5, 0, "3"],
  [-0.001, 2, "0.00"],
  [1.5e-7, 7, "0.0000002"],
  [0.1, 20, "0.10000000000000000000"],
  [0.1 + 0.2, undefined, "0.3"],
  [123456789012.3456, undefined, "123456789012.3456"],
])("%d with %s decimals shows as %s", (value, decimals, text) => {
  expect(decimalText(value, decimals)).toBe(text);
  if (decimals !== undefined) expect(roundTo(value, decimals)).toBe(Number(text));
});
