export { mount } from "./mount.ts";
export type { BrowserApp, MountOptions } from "./mount.ts";
export type { Renderer } from "./renderer.ts";
export type { App, AppOptions, AppStats } from "../app.ts";
export { SettleError } from "../settle.ts";
export type { SettleOptions } from "../settle.ts";
export type { FontOptions } from "../../canvaskit-backend/options.ts";
export { fontsource } from "../fontsource.ts";
export type { FontsourceOptions } from "../fontsource.ts";
