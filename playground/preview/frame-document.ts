const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval' blob:",
  "style-src 'unsafe-inline'",
  ...["img", "font", "media", "connect"].map((kind) => `${kind}-src data: blob:`),
  "worker-src 'none'",
  "form-action 'none'",
  "base-uri 'none'",
].join("; ");

/**
 * All that the frame starts with. It waits for the page's first message, and runs the runtime that comes in it.
 * The style hides the library's error panel, as the page shows errors with their lines.
 */
export const FRAME_DOCUMENT = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>Preview</title>
<style>body > div > [role="alert"]:not([data-imtsx-mirror]) { display: none }</style>
<script>
onmessage = ({ source, data: boot, ports: [port] }) => {
  if (source !== parent) return;
  onmessage = null;
  globalThis.handover = { boot, port };
  const script = document.createElement("script");
  script.src = URL.createObjectURL(new Blob([boot.runtime], { type: "text/javascript;charset=utf-8" }));
  document.head.append(script);
};
</script>
<body></body>`;
