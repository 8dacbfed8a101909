import { isTag, type Tag, type View } from "imtsx";
import { mount, type BrowserApp, type MountOptions } from "imtsx/browser";
import { DebugPanel, Inspector, Themed } from "imtsx/widgets";
import type { MountedApp } from "../../host/browser/mounted-app.ts";
import type { PreviewSettings } from "../protocol.ts";
import { log } from "./console.ts";
import { boot, tellPage } from "./page.ts";

/** What to show, and who hears of its faults. */
export interface Showing extends Pick<MountOptions, "fonts" | "background" | "renderer"> {
  view: View;
  keepState: boolean;
  onError(error: unknown): void;
  onWarning(message: string): void;
}

const wasm = WebAssembly.compile(boot.wasm);
const screenRatio = Object.getOwnPropertyDescriptor(window, "devicePixelRatio")!;
/** The light theme adds no paint, so that the picture is the one that `mount` gives in a project. */
const UNPAINTED = { bg: undefined, color: undefined };

let settings: PreviewSettings;
let showing: Showing;
let app: MountedApp | undefined;
/** The options that `app` was mounted with. */
let mountedWith = "";
let queue: Promise<unknown> = Promise.resolve();

/** The tree has one shape whatever the settings, so changing them keeps the view's state. */
function Playground(): Tag {
  const { view: Content } = showing;
  const { dark, inspector, frameTimes } = settings;
  return (
    <>
      <Themed theme={dark ? "dark" : "light"} width="100%" height="100%" {...(dark ? {} : UNPAINTED)}>
        {isTag(Content) ? Content : <Content />}
      </Themed>
      {frameTimes && <DebugPanel />}
      {inspector && (
        <Inspector
          onPickSource={({ lineNumber, columnNumber = 1 }) =>
            tellPage({ type: "picked", position: { line: lineNumber, column: columnNumber } })
          }
        />
      )}
    </>
  );
}

/** Takes the playground's own components out of the component path in a message. */
export function withoutWrapper(message: string): string {
  return message.replace(/\bPlayground > Themed > \w+ > box > /g, "");
}

async function mountAnew({ fonts = [], background, renderer }: Showing): Promise<MountedApp> {
  app?.dispose();
  app = undefined;
  const mounted = (await mount(Playground, document.body, {
    wasm: await wasm,
    fonts: [...fonts, ...boot.fonts],
    background,
    renderer,
    onError: (error) => showing.onError(error),
    onWarning: (message) => showing.onWarning(message),
  })) as MountedApp;
  mounted.runtime.host.openLink = (href) => log("log", `The preview does not follow links. This one leads to ${href}`);
  // For the browser's console.
  Object.assign(globalThis, { imtsxApp: mounted });
  return mounted;
}

async function swap(next: Showing): Promise<BrowserApp> {
  showing = next;
  const options = JSON.stringify([next.fonts, next.background, next.renderer]);
  if (!app?.element.isConnected || !next.keepState || options !== mountedWith) app = await mountAnew(next);
  mountedWith = options;
  app.setEnvironment({ dark: settings.dark });
  app.setView(Playground);
  try {
    app.frame();
  } catch (error) {
    next.onError(error);
  }
  return app;
}

/** Draws a view in the frame's one app. */
export function show(next: Showing): Promise<BrowserApp> {
  const shown = queue.then(() => swap(next));
  queue = shown.catch(() => undefined);
  return shown;
}

export function applySettings(next: PreviewSettings): void {
  settings = next;
  const ratio = next.pixelRatio ? { value: next.pixelRatio, configurable: true } : screenRatio;
  Object.defineProperty(window, "devicePixelRatio", ratio);
  if (app?.element.isConnected) app.setEnvironment({ dark: next.dark });
}

export function takePng(): Uint8Array | undefined {
  return app?.element.isConnected ? app.png() : undefined;
}

/** Removes what a run has put in the document beside the app. */
export function clearDocument(): void {
  for (const node of [...document.body.childNodes]) if (node !== app?.element) node.remove();
}
