import { mount } from "imtsx/browser";
import App from "../playground/examples/hello.tsx";

Object.assign(window, { app: await mount(App, document.body) });
