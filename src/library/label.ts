import { resolve } from 'node:path';
import type { DataArray } from '../data/array.ts';
import {
  readArray,
  readDataObjects,
  readTable,
  type DataObject,
  type ObjectSource,
} from '../data/data-objects.ts';
import type { Table } from '../data/table.ts';
import { pdsCitation } from '../exports/citations/pds.ts';
import { bareDoi, readCitation, type Agent } from '../pds4/citation.ts';
import { mentionsOf, processingLevels, timeSpan, type SubjectKind } from '../pds4/context.ts';
import { value, type Element } from '../pds4/element.ts';
import { lidvidOf } from '../pds4/identifiers.ts';
import { labelFiles } from '../pds4/label-files.ts';
import { identificationArea, isLabel, readXmlFile } from '../pds4/label.ts';
import { externalReferences, visitReferences } from '../pds4/references.ts';
import { parseTime } from '../pds4/times.ts';
import { causeOf, UserError } from '../pds4/user-error.ts';
import { XmlError } from '../pds4/xml-limits.ts';
import type { ArchiveProduct } from './archive.ts';
import { labelElement, type Findable } from './label-element.ts';

export interface LabelCitation {
  /** The whole citation, in the PDS form. */
  text: string;
  authors: Agent[];
  editors: Agent[];
  year: number | undefined;
  /** Bare, as in `10.5555/halcyon.v2`. */
  doi: string | undefined;
  publisher: string;
  description: string;
  keywords: string[];
}

/** What one label says. A text that it lacks is empty. */
export interface Label extends Findable {
  /** Of the label's file, and absolute. */
  path: string;
  lid: string;
  vid: string;
  lidvid: string;
  /** Such as `Product_Observational`. */
  class: string;
  title: string;
  citation: LabelCitation;
  /** The first and last millisecond that the times cover, so a stop of `2018Z` ends that year. */
  start: Date | undefined;
  stop: Date | undefined;
  processingLevels: string[];
  subjects: { kind: SubjectKind; name: string; lid: string }[];
  /** `ref` is a LID or LIDVID, which `Archive.find` takes. */
  references: { type: string; ref: string }[];
  externalReferences: { text: string; doi: string; description: string }[];
  /** `path` starts from the label's directory. `size` and `md5` are as declared. */
  files: { path: string; size: number | undefined; md5: string }[];
  /** As `readTable`, `readArray` and `readDataObjects`. */
  table(which?: string | number): ObjectSource & Table;
  array(which?: string | number): ObjectSource & DataArray;
  dataObjects(): DataObject[];
}

function parseLabel(path: string): Element {
  let root: Element;
  try {
    root = readXmlFile(path);
  } catch (error) {
    const message =
      error instanceof XmlError
        ? `${path}:${error.line}: this is not well-formed XML: ${error.message}.`
        : `${path} cannot be read: ${causeOf(error)}.`;
    throw new UserError(message, { cause: error });
  }
  if (!isLabel(root))
    throw new UserError(`${path} is not a PDS4 label: its root is <${root.name}>.`);
  return root;
}

function citationIn(root: Element): LabelCitation {
  const citation = readCitation(root);
  const { authors, editors, year, publisher, description, keywords } = citation;
  return {
    text: pdsCitation(citation).text,
    authors,
    editors,
    year: year ? Number(year) : undefined,
    doi: bareDoi(citation.doi),
    publisher,
    description,
    keywords,
  };
}

function timesIn(root: Element): Pick<Label, 'start' | 'stop'> {
  const written = timeSpan(root);
  const start = parseTime(written.start);
  const stop = parseTime(written.stop);
  // A stop that gives its second is that moment, rather than the end of that second.
  const isExact = /:\d\d:\d\d/.test(written.stop);
  return {
    start: start && new Date(start.from),
    stop: stop && new Date(isExact ? stop.from : stop.to),
  };
}

function referencesIn(root: Element): Label['references'] {
  const references: Label['references'] = [];
  visitReferences(root, ({ type, ref }) => references.push({ type, ref }));
  return references;
}

/** Reads one label, given by its path or as a product of `readArchive`. Its data is left unread. */
export function readLabel(source: string | Pick<ArchiveProduct, 'directory' | 'label'>): Label {
  const path =
    typeof source === 'string' ? resolve(source) : resolve(source.directory, source.label);
  const root = parseLabel(path);
  const area = identificationArea(root);
  const lid = value(area, 'logical_identifier');
  const vid = value(area, 'version_id');
  const { find, findAll } = labelElement([root]);
  return {
    path,
    lid,
    vid,
    lidvid: lidvidOf({ lid, vid }),
    class: root.name,
    title: value(area, 'title'),
    citation: citationIn(root),
    ...timesIn(root),
    processingLevels: processingLevels(root),
    subjects: mentionsOf(root).map(({ mention }) => mention),
    references: referencesIn(root),
    externalReferences: externalReferences(root),
    files: labelFiles(root).map((file) => ({
      path: file.path,
      size: file.declaredSize,
      md5: file.md5,
    })),
    find,
    findAll,
    table: (which) => readTable(path, which),
    array: (which) => readArray(path, which),
    dataObjects: () => readDataObjects(path),
  };
}
