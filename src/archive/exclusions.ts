import picomatch from 'picomatch/posix.js';

/** `**` spans directories even inside a name, where picomatch would take it for `*`. */
function spellOutSpans(glob: string): string[] {
  const span = /(?<=[^/*])\*\*|\*\*(?=[^/*])/.exec(glob);
  if (!span) return [glob];
  const [before, after] = [glob.slice(0, span.index), glob.slice(span.index + 2)];
  return [`${before}*${after}`, `${before}*/**/*${after}`].flatMap(spellOutSpans);
}

/** Only `*`, `**` and `?` are wildcards: brackets and braces are common in real file names. */
function patternsOf(glob: string): string[] {
  const trimmed = glob.replace(/^\.?\//, '').replace(/\/(\*\*)?$/, '');
  const literal = trimmed.replace(/[\\()[\]{}!+@|"^$]/g, '\\$&').replace(/\*{3,}/g, '**');
  const isBareName = !glob.replace(/\/$/, '').includes('/');
  return literal ? spellOutSpans(isBareName ? `**/${literal}` : literal) : [];
}

/** Tells whether the `exclude` setting names a path. A bare name matches at any depth. */
export function exclusionTest(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const matches = picomatch(globs.flatMap(patternsOf), { dot: true, fastpaths: false });
  return (path) => matches(path);
}
