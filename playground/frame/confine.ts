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

  // A view that focuses a field must not take the keyboard from the editor on each edit.
  const focus = Reflect.get(HTMLElement.prototype, "focus");
  HTMLElement.prototype.focus = function (options) {
    const { event } = window;
    if (
      document.hasFocus() ||
      (event instanceof UIEvent && /^(pointer|mouse|touch)(down|up|start|end)$|^click$/.test(event.type))
    )
      focus.call(this, options);
  };
}
