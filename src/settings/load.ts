import { dirname, resolve } from 'node:path';
import { closest, distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { decodeText } from '../pds4/encoding.ts';
import { UserError } from '../pds4/user-error.ts';
import { readNamedFile } from './named-files.ts';
import { settingsSchema, type Settings } from './schema.ts';

function keysAt(path: PropertyKey[]): string[] {
  const [name] = path;
  if (name === undefined) return Object.keys(settingsSchema.shape);
  const list = settingsSchema.shape[name as keyof Settings].unwrap();
  return list instanceof z.ZodArray && list.element instanceof z.ZodObject
    ? Object.keys(list.element.shape)
    : [];
}

function suggestion(key: string, known: string[]): string {
  const folded = known.map((name) => name.toLowerCase());
  const written = key.toLowerCase();
  const nearest = folded.find((name) => written.startsWith(name)) ?? closest(written, folded);
  const isNear =
    written.startsWith(nearest) || distance(written, nearest) <= Math.max(2, key.length / 3);
  return isNear
    ? `Did you mean "${known[folded.indexOf(nearest)]}"?`
    : `Known keys: ${known.join(', ')}.`;
}

function describe(issue: z.core.$ZodIssue): string[] {
  const place = z.core.toDotPath(issue.path);
  if (issue.code === 'unrecognized_keys') {
    const known = keysAt(issue.path);
    return issue.keys.map(
      (key) =>
        `"${key}" is not a ${place ? `key of ${place}` : 'setting'}. ${suggestion(key, known)}`,
    );
  }
  if (issue.code !== 'invalid_type') return [`${place} ${issue.message}.`];
  const names: Record<string, string> = {
    string: 'text in quotes',
    array: 'a list',
    boolean: 'true or false',
  };
  return [`${place || 'The file'} must be ${names[issue.expected] ?? 'an object'}.`];
}

/** Checks settings, and makes their paths absolute. `origin` names them in messages. */
export function checkSettings(data: unknown, directory: string, origin: string): Settings {
  const parsed = settingsSchema.safeParse(data);
  if (!parsed.success)
    throw new UserError(`${origin}: ${parsed.error.issues.flatMap(describe).join(' ')}`);
  const settings = parsed.data;
  for (const key of ['logo', 'css', 'out'] as const) {
    if (settings[key]) settings[key] = resolve(directory, settings[key]);
  }
  for (const page of settings.pages ?? []) page.file = resolve(directory, page.file);
  for (const files of [settings.introductions ?? {}, settings.publications ?? {}]) {
    for (const [lid, file] of Object.entries(files)) files[lid] = resolve(directory, file);
  }
  if (settings.dictionaries)
    settings.dictionaries = settings.dictionaries.map((path) => resolve(directory, path));
  return settings;
}

export function loadSettings(path: string): Settings {
  const { text } = decodeText(readNamedFile(path));
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? `:${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new UserError(
      `${path}${line}: the settings are not valid JSON (${message.replace(/\s+/g, ' ')}).`,
    );
  }
  return checkSettings(data, dirname(resolve(path)), path);
}
