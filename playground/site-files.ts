/** Fetches a file of the site. `onProgress` gets the count of bytes so far, after any decompression. */
export async function fetchSiteFile(
  path: string,
  onProgress?: (bytes: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  try {
    const response = await fetch(path);
    if (!response.ok) throw new Error(`the server answered with status ${response.status}`);
    const reader = response.body!.getReader();
    let loaded = 0;
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      chunks.push(chunk.value);
      loaded += chunk.value.length;
      onProgress?.(loaded);
    }
  } catch (cause) {
    throw new Error(`${path} could not be loaded: ${(cause as Error).message}.`, { cause });
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
