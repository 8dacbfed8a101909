import { mount } from "imtsx/browser";
import App from "../../playground/examples/hello.tsx";

await mount(App, document.body);
