import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readXmlFile } from '../pds4/label.ts';
import { causeOf, UserError } from '../pds4/user-error.ts';
import { XML_LIMITS } from '../pds4/xml-limits.ts';
import { readDictionary, type Definition } from './dictionary.ts';

/** The schemas and XML files of the directories that the user named. */
export function dictionaryFiles(directories: string[]): string[] {
  return directories.flatMap((directory) => {
    try {
      if (statSync(directory).isFile()) return [directory];
      return readdirSync(directory, { recursive: true, encoding: 'utf8' })
        .filter((name) => /(^|[\\/])(?!\._)[^\\/]*\.(xsd|xml)$/i.test(name))
        .sort()
        .map((name) => join(directory, name));
    } catch (error) {
      throw new UserError(`Cannot read the dictionaries in ${directory}: ${causeOf(error)}.`);
    }
  });
}

export function readDefinitions(files: string[], warn: (message: string) => void): Definition[] {
  return files.flatMap((file) => {
    try {
      if (statSync(file).size > XML_LIMITS.bytes) throw new Error('it is too large');
      return readDictionary(readXmlFile(file));
    } catch (error) {
      warn(`The definitions in ${file} are left out: ${causeOf(error)}.`);
      return [];
    }
  });
}
