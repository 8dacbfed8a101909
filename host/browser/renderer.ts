/** What turns an app's frames into pixels. */
export type Renderer = "webgl" | "cpu";
