import type { BoxProps, Children, Tag } from "imtsx";
import { headless } from "imtsx/node";
import { lightTheme } from "imtsx/widgets";
import { cutOut, SCALE, type Picture } from "./pixels.ts";

const WIDTH = 720;

function Item(props: BoxProps): Tag {
  const look = { bg: lightTheme.accent, color: lightTheme.onAccent, radius: 4 };
  return <box {...look} pad={[4, 8]} mainAlign="center" crossAlign="center" {...props} />;
}

function Sample({ caption, ...box }: BoxProps & { caption: string }): Tag {
  return (
    <box basis={200} grow gap={4}>
      <text color={lightTheme.mutedText}>{caption}</text>
      <box row grow expand pad={6} gap={6} radius={8} bg="#e6e9ee" {...box} />
    </box>
  );
}

const three = [<Item>1</Item>, <Item>2</Item>, <Item>3</Item>];

const sheets: Record<string, Children> = {
  "main-align": (["start", "center", "end", "between", "around", "evenly"] as const).map((align) => (
    <Sample caption={`mainAlign="${align}"`} mainAlign={align}>
      {three}
    </Sample>
  )),
  "cross-align": [
    ...(["start", "center", "end", "stretch", "baseline"] as const).map((align) => (
      <Sample caption={`crossAlign="${align}"`} crossAlign={align} height={76}>
        <Item>1</Item>
        <Item size={26}>2</Item>
        <Item size={18}>3</Item>
      </Sample>
    )),
    <Sample caption="selfAlign on one" height={76}>
      <Item>1</Item>
      <Item selfAlign="end">selfAlign="end"</Item>
      <Item>3</Item>
    </Sample>,
  ],
  grid: [
    ...["60px 1fr 2fr", "auto 1fr", "repeat(auto-fill, 48px)"].map((tracks) => (
      <Sample caption={`grid="${tracks}"`} grid={tracks} height={102}>
        {[1, 2, 3, 4, 5, 6].map((number) => (
          <Item>{number}</Item>
        ))}
      </Sample>
    )),
    <Sample caption="grid={3}, with lines" grid={3} height={102}>
      <Item gridColumn="1 / -1">gridColumn="1 / -1"</Item>
      <Item gridRow="span 2">span 2</Item>
      {[3, 4, 5, 6].map((number) => (
        <Item>{number}</Item>
      ))}
    </Sample>,
    ...(["row", "dense"] as const).map((flow) => (
      <Sample caption={`gridFlow="${flow}"`} grid={3} gridRows={3} gridFlow={flow} height={102}>
        {[2, 2, 1, 1].map((span, index) => (
          <Item gridColumn={`span ${span}`}>{index + 1}</Item>
        ))}
      </Sample>
    )),
  ],
  sizes: [
    <Sample caption="A column, the default" row={false} height={102}>
      <Item>fits its content</Item>
      <Item expand>expand</Item>
      <Item width="50%">width="50%"</Item>
    </Sample>,
    <Sample caption="row" height={102}>
      <Item>fits</Item>
      <Item grow>grow</Item>
      <Item expand>expand</Item>
    </Sample>,
    <Sample caption="row wrap, and a float" wrap height={102}>
      {Array.from({ length: 6 }, (_, index) => (
        <Item width={44}>{index + 1}</Item>
      ))}
      <Item float={{ right: 6, bottom: 6 }} bg={lightTheme.success}>
        float
      </Item>
    </Sample>,
  ],
};

/** The figures of docs/layout.md and docs/grid.md, laid out by the props that they name. */
export async function layoutPictures(): Promise<Picture[]> {
  const pictures: Picture[] = [];
  for (const [name, samples] of Object.entries(sheets)) {
    const sheet = (
      <box id="sheet" row wrap expand pad={12} gap={12} size={13}>
        {samples}
      </box>
    );
    const app = await headless(sheet, { width: WIDTH, height: 300, scale: SCALE });
    pictures.push([`layout-${name}`, cutOut([app.image()], app.rect("sheet")!)]);
    app.dispose();
  }
  return pictures;
}
