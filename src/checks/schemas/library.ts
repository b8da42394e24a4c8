import { readFileSync } from 'node:fs';
import {
  closeBuffer,
  openBuffer,
  readBuffer,
  XmlDocument,
  xmlRegisterInputProvider,
  XsdValidator,
} from 'libxml2-wasm';
import { schemaName, type SchemaFiles } from './directory.ts';

/** A schema that a label cites. `name` is its file name, without the address around it. */
export interface Cited {
  namespace: string;
  name: string;
}

/** A compiled set takes some megabytes, and an archive may mix dozens of them. */
const MOST_KEPT = 12;

const escape = (text: string): string => text.replace(/[&<"]/g, (c) => `&#${c.charCodeAt(0)};`);

/** Compiles the schemas of one directory. Whatever they import comes from there, or not at all. */
export class SchemaLibrary {
  private readonly files: SchemaFiles;
  private readonly kept = new Map<string, { validator: XsdValidator; source: XmlDocument }>();
  private readonly failed = new Set<string>();

  constructor(files: SchemaFiles) {
    this.files = files;
    xmlRegisterInputProvider({
      match: () => true,
      open(address) {
        const path = files.get(schemaName(address).toLowerCase());
        try {
          return path ? openBuffer(readFileSync(path)) : undefined;
        } catch {
          // The set then fails to compile, and its labels are counted as unchecked.
          return undefined;
        }
      },
      read: readBuffer,
      close(descriptor) {
        closeBuffer(descriptor);
        return true;
      },
    });
  }

  has({ name }: Cited): boolean {
    return this.files.has(name.toLowerCase());
  }

  /**
   * The common schema must come first: a dictionary's own import of another version of it is then
   * passed over. `undefined` if the set does not compile. The result lasts until the next call.
   */
  validatorOf(schemas: Cited[]): XsdValidator | undefined {
    const imports = schemas
      .map((s) => `<import namespace="${escape(s.namespace)}" schemaLocation="${escape(s.name)}"/>`)
      .join('');
    const known = this.kept.get(imports);
    if (known || this.failed.has(imports)) return known?.validator;
    const source = XmlDocument.fromString(
      `<schema xmlns="http://www.w3.org/2001/XMLSchema">${imports}</schema>`,
    );
    try {
      const validator = XsdValidator.fromDoc(source);
      this.makeRoom();
      this.kept.set(imports, { validator, source });
      return validator;
    } catch {
      source.dispose();
      this.failed.add(imports);
      return undefined;
    }
  }

  private makeRoom(): void {
    for (const [imports, { validator, source }] of this.kept) {
      if (this.kept.size < MOST_KEPT) return;
      validator.dispose();
      source.dispose();
      this.kept.delete(imports);
    }
  }
}
