import { measureText, textContext, use, type Tag, type TextProps } from "imtsx";

const EVEN_DIGITS = { tnum: true };

const RIGHT_TO_LEFT_LETTER = /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

/** For a text that shows a number: it keeps its width as it changes, and its minus on the left unless its words say otherwise. */
export function numberLook(text: string): TextProps {
  return { noWrap: true, features: EVEN_DIGITS, dir: RIGHT_TO_LEFT_LETTER.test(text) ? undefined : "ltr" };
}

/** A value beside its track. It has room for `samples` and for all that it has shown, so that the track keeps still. */
export function Readout({ text, samples }: { text: string; samples: readonly string[] }): Tag {
  const room = use(`room ${textContext().size} ${samples.join()}`, () => ({ width: 44 }));
  const widths = [text, ...samples].map((sample) => measureText(sample, { features: EVEN_DIGITS }).width);
  room.width = Math.ceil(Math.max(room.width, ...widths));
  return (
    <box width={room.width} crossAlign="end" selectable={false} decorative>
      <text {...numberLook(text)}>{text}</text>
    </box>
  );
}
