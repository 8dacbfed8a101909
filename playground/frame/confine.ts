import { log } from "./console.ts";

/** Covers what the sandbox and the Content-Security-Policy leave open or unexplained. */
export function confine(): void {
  addEventListener("securitypolicyviolation", ({ blockedURI }) => {
    log(
      "warn",
      `The preview has no network, so ${blockedURI} was not loaded. Use a data: URL, or download the project.`,
    );
  });

  // No browser's policy covers WebRTC.
  for (const name of ["RTCPeerConnection", "webkitRTCPeerConnection"]) Reflect.deleteProperty(globalThis, name);
}
