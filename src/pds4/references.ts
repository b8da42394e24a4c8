import { child, children, collapse, value, values, walk, type Element } from './element.ts';

export interface Reference {
  type: string;
  /** A LID or LIDVID as written, trimmed. */
  ref: string;
  line: number;
}

export interface MemberEntry {
  ref: string;
  primary: boolean;
  line: number;
}

export interface ExternalReference {
  text: string;
  doi: string;
  description: string;
}

export interface ExternalSource {
  identifiers: string[];
  type: string;
  doi: string;
  facility: string;
  description: string;
}

export function isReference(element: Element): boolean {
  return element.name === 'lid_reference' || element.name === 'lidvid_reference';
}

/** Visits each internal reference wherever it stands, with the class that holds it. */
export function visitReferences(
  label: Element,
  visit: (reference: Reference, holder: Element) => void,
): void {
  // One holder may list thousands of sources before its type.
  let typed: Element | undefined;
  let type = '';
  walk(label, (element, holder) => {
    if (!isReference(element) || holder.name === 'Bundle_Member_Entry') return;
    if (typed !== holder) [typed, type] = [holder, value(holder, 'reference_type')];
    const ref = collapse(element.text);
    if (ref) visit({ type, ref, line: element.line }, holder);
  });
}

export function memberEntries(label: Element): MemberEntry[] {
  return children(label, 'Bundle_Member_Entry').flatMap((entry) => {
    const ref = value(entry, 'lidvid_reference') || value(entry, 'lid_reference');
    const primary = !/^s/i.test(value(entry, 'member_status'));
    return ref ? [{ ref, primary, line: entry.line }] : [];
  });
}

export function externalReferences(label: Element): ExternalReference[] {
  return children(child(label, 'Reference_List'), 'External_Reference').map((reference) => ({
    text: value(reference, 'reference_text'),
    doi: value(reference, 'doi'),
    description: value(reference, 'description'),
  }));
}

export function externalSources(label: Element): ExternalSource[] {
  return children(child(label, 'Reference_List'), 'Source_Product_External').map((source) => ({
    identifiers: values(source, 'external_source_product_identifier'),
    type: value(source, 'reference_type'),
    doi: value(source, 'doi'),
    facility: value(source, 'curating_facility'),
    description: value(source, 'description'),
  }));
}
