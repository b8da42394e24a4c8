/** A namespace less its scheme and version, which differ between labels and their schemas. */
export function namespaceStem(namespace: string): string {
  return namespace
    .trim()
    .toLowerCase()
    .replace(/^https?:\/\//, '')
    .replace(/(\/v\d[\d.]*)?\/?$/, '');
}
