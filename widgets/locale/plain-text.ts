const DIGIT = /\p{Nd}/u;

/** Unicode sets each script's digits in a row from 0 to 9, and some rows follow each other. */
function valueOfDigit(digit: string): number {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}

export function withoutDirectionMarks(text: string): string {
  return text.replace(/[\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "");
}

/**
 * A typed number or date with ASCII digits, signs and spaces. Tabs and line feeds stay, since they part cells. NFKC
 * would do much of this, but it also turns 10² into 102.
 */
export function plainText(text: string): string {
  return withoutDirectionMarks(text)
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/(?![0-9])\p{Nd}/gu, (digit) => String(valueOfDigit(digit)))
    .replace(/[\u2010-\u2013\u2212]|(?<![\u3040-\u30ff])\u30fc/g, "-")
    .replace(/[\u066b\u3002]/g, ".")
    .replace(/[\u060c\u3001]/g, ",")
    .replace(/[\u2019\u02bc\u066c]/g, "'")
    .replace(/\u066a/g, "%")
    .replace(/\p{Zs}/gu, " ")
    .trim();
}
