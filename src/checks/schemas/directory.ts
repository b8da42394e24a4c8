import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, UserError } from '../../pds4/user-error.ts';

/** The path of each schema, by its file name in lower case. */
export type SchemaFiles = Map<string, string>;

/** The file name that ends a schema's address or path. */
export const schemaName = (address: string): string => address.replace(/.*[\\/]/s, '');

/** The XML Schemas in and below a directory. */
export function findSchemas(directory: string): SchemaFiles {
  let paths: string[];
  try {
    paths = readdirSync(directory, { recursive: true, encoding: 'utf8' });
  } catch (error) {
    throw new UserError(`Cannot read the schemas in ${directory}: ${causeOf(error)}.`);
  }
  const schemas = paths.filter((path) => /\.xsd$/i.test(path)).sort();
  if (schemas.length === 0) {
    throw new UserError(
      `There is no XML Schema in ${directory}: it needs files such as PDS4_PDS_1Q00.xsd.`,
    );
  }
  return new Map(schemas.map((path) => [schemaName(path).toLowerCase(), join(directory, path)]));
}
