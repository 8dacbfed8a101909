import { mount } from "imtsx/browser";
import App from "./examples/hello.tsx";

await mount(App, document.body);
