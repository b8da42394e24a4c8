import { readFileSync } from 'node:fs';
import { ParseOption, XmlDocument, XmlLibError, type ErrorDetail } from 'libxml2-wasm';
import { decodeText } from '../../pds4/encoding.ts';
import { isCoreNamespace } from '../../pds4/label.ts';
import { causeOf } from '../../pds4/user-error.ts';
import type { Problem } from '../data/faults.ts';
import { schemaName, type SchemaFiles } from './directory.ts';
import { SchemaLibrary, type Cited } from './library.ts';

export interface SchemaTask {
  schemas: SchemaFiles;
  paths: string[];
}

/** A schema that a label could not be checked against. */
export interface Lacking {
  name: string;
  isCommon: boolean;
  /** It is in the directory, but it or something that it imports does not compile. */
  isBroken: boolean;
}

export interface SchemaOutcome {
  problems: Problem[];
  lacking: Lacking[];
}

const MOST_LISTED = 10;
const PARSING = {
  encoding: 'utf-8',
  option:
    ParseOption.XML_PARSE_NOENT |
    ParseOption.XML_PARSE_NO_XXE |
    ParseOption.XML_PARSE_NONET |
    ParseOption.XML_PARSE_BIG_LINES,
};

/** Model 1.26.0.0 has the schema PDS4_PDS_1Q00.xsd. */
function schemaOfModel(label: XmlDocument): string {
  const model = label.get('/*/*/*[local-name()="information_model_version"]')?.content ?? '';
  const digits = model.trim().split('.');
  return `PDS4_PDS_${digits.map((digit) => Number(digit).toString(36).toUpperCase()).join('')}.xsd`;
}

function citedSchemas(label: XmlDocument): { common: Cited; others: Cited[] } {
  const locations = label.get('/*/@*[local-name()="schemaLocation"]')?.content ?? '';
  const names = new Map<string, string>();
  for (const [, namespace = '', address = ''] of locations.matchAll(/(\S+)\s+(\S+)/g)) {
    if (!names.has(namespace)) names.set(namespace, schemaName(address));
  }
  const namespace = label.root.namespaceUri;
  const common = { namespace, name: names.get(namespace) ?? schemaOfModel(label) };
  names.delete(namespace);
  return { common, others: [...names].map(([namespace, name]) => ({ namespace, name })) };
}

/** `disp:` for the display dictionary, and nothing for the common one. */
function prefixOf(namespace: string): string {
  const name = /(\w+)(\/v\d+)?\/?$/.exec(namespace)?.[1];
  return !name || isCoreNamespace(namespace) ? '' : `${name}:`;
}

function problemsOf(details: ErrorDetail[]): Problem[] {
  const problems = details.slice(0, MOST_LISTED).map(({ line, message }): Problem => {
    // Each name comes with its whole namespace, and each pattern runs to hundreds of characters.
    const plain = message
      .replace(/\{(\w+:[^}\s]*)\}/g, (_, namespace: string) => prefixOf(namespace))
      .replace(/ '[^']{200,}'/g, '');
    return { code: 'schema-invalid', line, message: `${plain.trim()} Correct the label.` };
  });
  const next = details[MOST_LISTED];
  if (!next) return problems;
  const message = `The schema refuses ${details.length - MOST_LISTED} more parts of this label, from here on.`;
  return [...problems, { code: 'schema-invalid', line: next.line, message }];
}

/** The common schema can only say of an absent dictionary's element that it does not know it. */
function isOfAbsentDictionary({ message }: ErrorDetail, used: Cited[]): boolean {
  const namespace = /^Element '\{([^}]*)\}/.exec(message)?.[1];
  const isUnknown = message.includes('No matching global element declaration');
  return isUnknown && !!namespace && !used.some((schema) => schema.namespace === namespace);
}

function validate(label: XmlDocument, library: SchemaLibrary): SchemaOutcome {
  const { common, others } = citedSchemas(label);
  const present = others.filter((schema) => library.has(schema));
  let used = [common, ...present];
  if (library.has(common) && !library.validatorOf(used)) {
    used = [common, ...present.filter((schema) => library.validatorOf([common, schema]))];
  }
  const validator = library.has(common) ? library.validatorOf(used) : undefined;
  const unused = validator ? others.filter((schema) => !used.includes(schema)) : [common];
  const lacking = unused.map((schema) => ({
    name: schema.name,
    isCommon: schema === common,
    isBroken: library.has(schema),
  }));
  try {
    validator?.validate(label);
    return { problems: [], lacking };
  } catch (error) {
    if (!(error instanceof XmlLibError)) throw error;
    const details = error.details.filter((detail) => !isOfAbsentDictionary(detail, used));
    return { problems: problemsOf(details), lacking };
  }
}

function validateFile(path: string, library: SchemaLibrary): SchemaOutcome {
  let label: XmlDocument | undefined;
  try {
    const { text } = decodeText(readFileSync(path));
    label = XmlDocument.fromBuffer(Buffer.from(text), PARSING);
    return validate(label, library);
  } catch (error) {
    if (error instanceof XmlLibError) return { problems: problemsOf(error.details), lacking: [] };
    const message = `This file cannot be read: ${causeOf(error)}. Mend or restore it.`;
    return { problems: [{ code: 'file-unreadable', line: undefined, message }], lacking: [] };
  } finally {
    label?.dispose();
  }
}

/** It needs no `onNewRun`, since only a build's threads are kept, and a build checks no schemas. */
let shared: SchemaLibrary | undefined;

/** Checks labels against the schemas that they cite. A worker serves one directory of schemas. */
export function validateLabels({ schemas, paths }: SchemaTask): SchemaOutcome[] {
  shared ??= new SchemaLibrary(schemas);
  const library = shared;
  return paths.map((path) => validateFile(path, library));
}
