import { droppedFiles, ref, use, useAsync, type Painter, type Size, type UserFile } from "imtsx";
import { loadDefaultFont, loadFont, type Face, type Font } from "imtsx/graphics";
import { FileInput, Slider, TextInput, useTheme, type ResolvedTheme } from "imtsx/widgets";

const state = { text: "AVg", files: [] as UserFile[], loads: 0 };

function drawGlyphs(g: Painter, { width, height }: Size, face: Face, theme: ResolvedTheme) {
  const { ascent, descent, xHeight, capHeight } = face.metrics;
  const x = Math.max(70, (width - face.advance(state.text)) / 2);
  const y = Math.round((height + ascent - descent) / 2);
  for (const [name, up] of Object.entries({ ascent, cap: capHeight, x: xHeight, baseline: 0, descent: -descent })) {
    const level = y - Math.round(up) + 0.5;
    g.line(60, level, width, level, { stroke: theme.border });
    g.text(name, 52, level + 4, { size: 11, color: theme.mutedText, textAlign: "right" });
  }

  const outline = face.outline(state.text).translate(x, y);
  g.path(outline, { fill: theme.selection, stroke: theme.accent });
  for (const { points } of outline.segments) {
    // A segment's last point is on the outline. Those before it pull a curve.
    for (let at = 0; at < points.length; at += 2) {
      g.circle(points[at]!, points[at + 1]!, 1.5, { fill: at + 2 === points.length ? theme.text : theme.danger });
    }
  }
}

function Specimen({ font }: { font: Font }) {
  const theme = useTheme();
  const variations = use("variations", () => ({ ...font.face().variations }));
  const face = font.face({ size: 130, variations });
  const [first = "", second = ""] = state.text;
  const missing = [...new Set(state.text)].filter((character) => !font.covers(character));
  return (
    <>
      <text weight="bold">
        {font.family} {font.styleName}, {font.glyphCount} glyphs
      </text>
      <canvas label="Outlines" height={180} expand draw={(g, size) => drawGlyphs(g, size, face, theme)} />
      <text color={theme.mutedText}>
        Advance {face.advance(state.text).toFixed(1)} px, first kerning {face.kern(first, second).toFixed(1)} px
      </text>
      {missing.length > 0 && <text color={theme.warning}>Not in this font: {missing.join(" ")}</text>}
      {font.axes.map(({ tag, name, min, max }) => (
        <Slider key={tag} label={name} bind={ref(variations, tag)} min={min} max={max} />
      ))}
    </>
  );
}

export default function GlyphExplorer() {
  const theme = useTheme();
  const dropped = droppedFiles();
  if (dropped?.length) Object.assign(state, { files: [...dropped], loads: state.loads + 1 });
  const [file] = state.files;
  const font = useAsync(state.loads, () => (file ? loadFont(file) : loadDefaultFont()));
  return (
    <box grow expand scroll="y" pad={20} gap={10}>
      <text color={theme.mutedText}>Drop a font file anywhere, or choose one.</text>
      <FileInput label="Font" bind={ref(state, "files")} onChange={() => state.loads++} />
      <TextInput label="Text" bind={ref(state, "text")} />
      {font.error instanceof Error && (
        <text role="alert" color={theme.danger}>
          {font.error.message}
        </text>
      )}
      {font.value && <Specimen key={state.loads} font={font.value} />}
    </box>
  );
}
