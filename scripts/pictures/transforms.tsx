import type { BoxProps, Tag } from "imtsx";
import { headless } from "imtsx/node";
import { lightTheme, Slider } from "imtsx/widgets";
import { cutOut, SCALE, type Picture } from "./pixels.ts";

function Sample({ caption, ...props }: BoxProps & { caption: string }): Tag {
  return (
    <box width={240} crossAlign="center" gap={68}>
      <text>{caption}</text>
      <box border={1} borderColor={lightTheme.controlBorder} radius={8} bg={lightTheme.border}>
        <box pad={8} radius={8} bg="white" shadow={2} {...props}>
          <text weight="bold">Gain</text>
          <Slider label="Gain" hideLabel hideValue value={60} />
        </box>
      </box>
    </box>
  );
}

/** The figure of docs/transforms.md. */
export async function transformPicture(): Promise<Picture> {
  const sheet = (
    <box id="sheet" row pad={[12, 12, 40, 12]} size={13}>
      <Sample caption="As laid out" />
      <Sample caption="{ scale: 1.5 }" transform={{ scale: 1.5 }} />
      <Sample caption="{ rotate: -0.4 } about [0, 0]" transform={{ rotate: -0.4 }} origin={[0, 0]} />
    </box>
  );
  const app = await headless(sheet, { width: 750, height: 300, scale: SCALE });
  const picture: Picture = ["transforms", cutOut([app.image()], app.rect("sheet")!)];
  app.dispose();
  return picture;
}
