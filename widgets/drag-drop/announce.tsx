import { drawAtRoot, useData, type Tag } from "imtsx";

function useMessage(): { text: string } {
  return useData(Announcer, "message", () => ({ text: "" }));
}

function Announcer(): Tag {
  return (
    <box layer width={1} height={1} clip clickThrough live="assertive" color="transparent" selectable={false}>
      <text noWrap>{useMessage().text}</text>
    </box>
  );
}

/** Gives a function that has screen readers say something. They hear only a live region that was there before its text. */
export function useAnnouncer(): (text: string) => void {
  drawAtRoot(Announcer);
  const message = useMessage();
  return (text) => void (message.text = text);
}
