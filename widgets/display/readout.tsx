import { measureText, textContext, use, type Tag } from "imtsx";

const EVEN_DIGITS = { tnum: true };

/** A value beside its track. It has room for `samples` and for all that it has shown, so that the track keeps still. */
export function Readout({ text, samples }: { text: string; samples: readonly string[] }): Tag {
  const room = use(`room ${textContext().size} ${samples.join()}`, () => ({ width: 40 }));
  const widths = [text, ...samples].map((sample) => measureText(sample, { features: EVEN_DIGITS }).width);
  room.width = Math.ceil(Math.max(room.width, ...widths));
  return (
    <text width={room.width} noWrap textAlign="end" features={EVEN_DIGITS} selectable={false} decorative>
      {text}
    </text>
  );
}
