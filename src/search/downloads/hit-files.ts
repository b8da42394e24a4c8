import { encodePath } from '../../addresses/links.ts';
import { addNew } from '../../collections.ts';
import type { Searcher } from '../engine/searcher.ts';
import { rowsOf } from './hit-table.ts';

export interface HitFile {
  /** From its archive directory. */
  path: string;
  /** That directory, or `undefined` if the site does not say where it is. */
  base: URL | undefined;
}

/** The label and the files of each product, each once. `page` is the address of the search page. */
export async function filesOf(
  searcher: Searcher,
  products: readonly number[],
  page: string,
): Promise<HitFile[]> {
  const seen = new Set<string>();
  const bases = new Map<string | undefined, URL | undefined>();
  const files: HitFile[] = [];
  for await (const rows of rowsOf(searcher, products)) {
    for (const { row } of rows) {
      const { dataBase } = row;
      if (dataBase !== undefined && !bases.has(dataBase)) {
        bases.set(dataBase, new URL(dataBase || '.', page));
      }
      for (const path of [row.label, ...row.files]) {
        if (addNew(seen, `${dataBase} ${path}`)) files.push({ path, base: bases.get(dataBase) });
      }
    }
  }
  return files;
}

/** A URL where the file is on a server, else its path on the disk or in the archive. */
function locationOf({ path, base }: HitFile): string {
  if (!base) return path;
  const url = new URL(`./${encodePath(path)}`, base);
  if (url.protocol !== 'file:') return url.href;
  const onDisk = decodeURIComponent(url.pathname).replace(/^\/(?=[a-z]:\/)/i, '');
  return url.host ? `//${url.host}${onDisk}` : onDisk;
}

export const fileListLines = (files: HitFile[]): string[] =>
  files.map((file) => `${locationOf(file)}\n`);

const shellQuoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

const SCRIPT_START = `#!/bin/sh
# Fetches or copies the chosen labels and their files, keeping the archive's folders.
# Usage: sh search-files.sh [destination]
# Files that are already there are kept, so it can be run again after an interruption.
into=\${1:-pds4-files}
case $into in -*) into=./$into ;; esac
failed=0

transfer() {
  case $1 in
    http://* | https://*)
      if command -v curl >/dev/null; then curl -fsSLg -o "$2" "$1"; else wget -q -O "$2" "$1"; fi ;;
    *) cp -- "$1" "$2" ;;
  esac
}

get() {
  target=$into/$2
  [ -e "$target" ] && return
  if mkdir -p "\${target%/*}" && transfer "$1" "$target.part" && mv "$target.part" "$target"; then
    return
  fi
  rm -f "$target.part"
  failed=$((failed + 1))
}

`;

const SCRIPT_END = `
[ "$failed" -eq 0 ] || { echo "$failed of the files could not be had." >&2; exit 1; }
echo "The files are in $into."
`;

/** Several archive directories each get a folder of their own, named as they are. */
function folderNames(files: HitFile[]): Map<URL | undefined, string> {
  const bases = [...new Set(files.map(({ base }) => base))];
  const taken = new Set<string>();
  return new Map(
    bases.map((base, i) => {
      const own =
        base?.pathname
          .split('/')
          .at(-2)
          ?.replace(/[^\w-]/g, '_') || 'archive';
      return [base, bases.length > 1 ? `${addNew(taken, own) ? own : `${own}.${i}`}/` : ''];
    }),
  );
}

/** A POSIX shell script. Names from labels reach it only inside single quotes. */
export function scriptLines(files: HitFile[]): string[] {
  const folders = folderNames(files);
  const commands = files.map((file) => {
    const unlinked = file.base ? '' : `"\${ARCHIVE:?Set ARCHIVE to the directory of the archive}"/`;
    const inside = file.path.replace(/(?<=^|\/)\.\.(?=\/|$)/g, '__');
    const target = shellQuoted(`${folders.get(file.base)}${inside}`);
    return `get ${unlinked}${shellQuoted(locationOf(file))} ${target}\n`;
  });
  return [SCRIPT_START].concat(commands, SCRIPT_END);
}
