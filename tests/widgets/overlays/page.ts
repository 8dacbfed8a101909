import { mount } from "imtsx/browser";
import { allOverlays } from "./all-overlays.tsx";

const { state, View } = allOverlays();
Object.assign(window, { state, app: await mount(View, document.body, { renderer: "cpu" }) });
