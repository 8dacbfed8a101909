/** How the drivers that draw on the processor name themselves: Chromium's, Mesa's, and those of Windows and macOS. */
const SOFTWARE = /SwiftShader|llvmpipe|softpipe|Basic Render|Software Renderer/i;

/**
 * Whether a context has no GPU behind it. It then paints the whole window slowly, where the CPU surface would repaint a
 * part. Chromium grants such a context in spite of `failIfMajorPerformanceCaveat`.
 */
export function isInSoftware(gl: WebGL2RenderingContext): boolean {
  const name = String(gl.getParameter(gl.RENDERER));
  // Firefox gives the true name here, and warns of any use of the extension.
  const names = name === "WebKit WebGL" ? gl.getExtension("WEBGL_debug_renderer_info") : null;
  return SOFTWARE.test(names ? String(gl.getParameter(names.UNMASKED_RENDERER_WEBGL)) : name);
}
