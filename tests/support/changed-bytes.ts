import fc from "fast-check";

/** Up to `most` pairs of a place and a new byte, which is often an extreme one. */
export const changes = (most) =>
  fc.array(fc.tuple(fc.noBias(fc.nat(1_000_000)), fc.oneof(fc.nat(255), fc.constantFrom(0, 6, 255))), {
    minLength: 1,
    maxLength: most,
  });

/** Changes the bytes in place. */
export function changed(bytes, edits) {
  for (const [at, value] of edits) bytes[at % bytes.length] = value;
  return bytes;
}
