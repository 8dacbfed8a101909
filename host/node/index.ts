export { headless } from "./headless.ts";
export type { HeadlessApp, HeadlessOptions } from "./headless.ts";
export type { App, AppOptions, AppStats } from "../app.ts";
export { SettleError } from "../settle.ts";
export type { SettleOptions } from "../settle.ts";
export type { FontOptions } from "../../canvaskit-backend/options.ts";
