function entriesOf(reader: FileSystemDirectoryReader): Promise<FileSystemEntry[]> {
  return new Promise((resolve, reject) => reader.readEntries(resolve, reject));
}

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    // As a picked folder's files have it. A file that was dropped by itself has none.
    const path = entry.fullPath.slice(1);
    return [Object.defineProperty(file, "webkitRelativePath", { value: path.includes("/") ? path : "" })];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: File[][] = [];
  // Chromium gives at most 100 entries at a time.
  for (let batch = await entriesOf(reader); batch.length > 0; batch = await entriesOf(reader)) {
    found.push(await filesOf(batch));
  }
  return found.flat();
}

/** The files among these entries, and all those in the folders among them. */
export async function filesOf(entries: readonly FileSystemEntry[]): Promise<File[]> {
  return (await Promise.all(entries.map(filesIn))).flat();
}
