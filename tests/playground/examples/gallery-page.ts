import { mount } from "imtsx/browser";
import Gallery from "../../../playground/examples/gallery.tsx";

Object.assign(window, { app: await mount(Gallery, document.body, { renderer: "cpu" }) });
