import { log } from "./console.ts";

/** Covers what the sandbox and the Content-Security-Policy leave open or unexplained. */
export function confine(): void {
  addEventListener("securitypolicyviolation", ({ blockedURI }) => {
    log(
      "warn",
      `The preview has no network, so ${blockedURI} was not loaded. Use a data: URL, or download the project.`,
    );
  });

  // A sandboxed frame may open no dialogs, and browsers drop them without a word on the page.
  window.alert = (message: unknown = "") => console.log(message);
  window.confirm = () => (log("warn", "The preview opens no dialogs, so confirm() gave false."), false);
  window.prompt = () => (log("warn", "The preview opens no dialogs, so prompt() gave null."), null);

  // No browser's policy covers WebRTC.
  for (const name of ["RTCPeerConnection", "webkitRTCPeerConnection"]) Reflect.deleteProperty(globalThis, name);
}
