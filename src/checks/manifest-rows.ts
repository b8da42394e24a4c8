export interface ManifestRow {
  md5: string;
  name: string;
}

/** Deliveries often carry a manifest that has no label, and only its name tells. */
export const MANIFEST_NAME = /\.md5$|(^|\/)(md5sums?|[^/]*checksum[^/]*\.(txt|tab))$/i;

/** Reads a row of `md5sum`, of MD5Deep (with or without the size first) or of BSD `md5`. */
export function parseManifestRow(text: string): ManifestRow | undefined {
  const row = text.trim();
  const plain = /^(?:\d{1,20}[\s,]+)?([\da-f]{32})[\s,]+\*?(.+)/i.exec(row);
  const bsd = /^MD5 ?\((.+)\) ?= ?([\da-f]{32})$/i.exec(row);
  const [md5, name] = plain ? [plain[1], plain[2]] : [bsd?.[2], bsd?.[1]];
  return md5 && name ? { md5: md5.toLowerCase(), name: name.replaceAll('\\', '/') } : undefined;
}
