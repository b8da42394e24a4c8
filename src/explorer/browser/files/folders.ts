/** A folder that the reader has let this page read. */
export interface Folder {
  name: string;
  file(steps: string[]): Promise<File | undefined>;
}

export function folderOfHandle(handle: FileSystemDirectoryHandle): Folder {
  return {
    name: handle.name,
    async file(steps) {
      try {
        let directory = handle;
        for (const step of steps.slice(0, -1)) directory = await directory.getDirectoryHandle(step);
        return await (await directory.getFileHandle(steps.at(-1) ?? '')).getFile();
      } catch {
        return undefined;
      }
    },
  };
}

/** What a folder input gives: all the files below the folder, by paths that start with its name. */
export function folderOfFiles(files: File[]): Folder {
  const name = files[0]?.webkitRelativePath.split('/')[0] ?? '';
  const byPath = new Map(files.map((file) => [file.webkitRelativePath.normalize(), file]));
  return { name, file: async (steps) => byPath.get([name, ...steps].join('/').normalize()) };
}

/**
 * Finds a file by the end of its path, since the folder may be at any level of the archive, or a
 * renamed copy. Many folders hold files of one name, so a bare name counts only if `anyName`.
 */
export async function findInFolder(
  folder: Folder,
  steps: string[],
  anyName: boolean,
): Promise<{ file: File; name: string } | undefined> {
  const starts = steps.map((_, start) => start);
  const afterName = starts.filter((start) => steps[start - 1] === folder.name);
  const elsewhere = anyName ? starts : starts.slice(0, -1);
  for (const start of new Set([...afterName, ...elsewhere])) {
    const file = await folder.file(steps.slice(start));
    if (file) return { file, name: [folder.name, ...steps.slice(start)].join('/') };
  }
  return undefined;
}
