declare module "virtual:manifest" {
  const manifest: import("./manifest.ts").Manifest;
  export default manifest;
}

declare module "virtual:library" {
  /** The exports of each entry point that runs in a browser, by its name. */
  const library: Record<string, object>;
  export default library;
}
