/** Whether a file's text is the stand-in that Git leaves for data that was not fetched. */
export function isLfsPointer(text: string): boolean {
  return text.startsWith('version https://git-lfs.');
}
