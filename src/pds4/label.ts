import { readFileSync } from 'node:fs';
import type { Element } from './element.ts';
import { decodeText } from './encoding.ts';
import { watchedRead } from './failed-reads.ts';
import { parseLookAlike } from './look-alikes.ts';
import { parseXml } from './xml.ts';

export const LABEL_EXTENSION = /\.(xml|lblx)$/i;

export function isCoreNamespace(namespace: string): boolean {
  return /\/pds4\/pds(\/v\d+)?\/?$/i.test(namespace);
}

/** A label is known by its root element. One that lost its namespace still counts. */
export function isLabel(root: Element): boolean {
  if (!root.name.startsWith('Product_')) return false;
  return isCoreNamespace(root.namespace) || (!root.namespace && !!identificationArea(root));
}

/** Drafts before model 1.0 call it `Identification_Area_Product` and the like. */
export function identificationArea(label: Element): Element | undefined {
  return label.children.find((area) => area.name.startsWith('Identification_Area'));
}

export function readXmlFile(path: string): Element {
  return parseXml(decodeText(watchedRead(path, () => readFileSync(path))).text);
}

/** As `readXmlFile`, for the stages that read all labels and change none. */
export function readLookAlike(path: string): Element {
  return parseLookAlike(decodeText(watchedRead(path, () => readFileSync(path))).text);
}
