import { readdirSync, readFileSync } from 'node:fs';
import { customAsset } from '../addresses/pages.ts';
import { compiledFile } from '../compiled.ts';
import type { WriteFile } from '../output/output.ts';
import { accentCss } from '../settings/accent.ts';
import type { Settings } from '../settings/schema.ts';

/** How the publisher's own files come into a site. */
export interface Customising {
  read: (path: string) => Buffer;
  write: WriteFile;
  warn: (message: string) => void;
}

/** Gives the address of the copy. */
export function writeCustomAsset(name: string, bytes: Buffer, write: WriteFile): string {
  const path = customAsset(name, bytes);
  write(path, bytes);
  return path;
}

/** Writes the scripts, styles and logo, and gives the logo's address. */
export function writeAssets(
  settings: Settings,
  { read, write }: Omit<Customising, 'warn'>,
): string | undefined {
  const styles =
    (settings.accent ? accentCss(settings.accent) : '') +
    (settings.css ? read(settings.css).toString() : '');
  for (const name of readdirSync(compiledFile('assets/'))) {
    const content = readFileSync(compiledFile(`assets/${name}`));
    write(`assets/${name}`, name === 'site.css' ? content.toString() + styles : content);
  }
  // Without it GitHub Pages drops files whose names start with "_" or ".".
  write('.nojekyll', '');
  return settings.logo && writeCustomAsset(settings.logo, read(settings.logo), write);
}
