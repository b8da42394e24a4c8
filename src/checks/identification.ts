import { contextArea, timeSpan } from '../pds4/context.ts';
import { attribute, child, children, value, type Element } from '../pds4/element.ts';
import { compareVids, isValidVid, lidFault } from '../pds4/identifiers.ts';
import { identificationArea, isCoreNamespace } from '../pds4/label.ts';
import { parseTime } from '../pds4/times.ts';
import type { Report } from '../findings/finding.ts';

const REQUIRED = [
  'logical_identifier',
  'version_id',
  'title',
  'information_model_version',
  'product_class',
];
const MUST_BE_CITABLE = /^Product_(Bundle|Collection|Document|File_Text)$/;

function checkIdentifiers(label: Element, area: Element, report: Report): void {
  const lid = value(area, 'logical_identifier');
  const lidLine = child(area, 'logical_identifier')?.line;
  const fault = lid && lidFault(lid);
  if (fault) report('lid-invalid', lidLine, `The LID "${lid}" ${fault}. Correct it.`);
  const fields = lid.split(':').length;
  const expected =
    label.name === 'Product_Bundle' ? 4 : label.name === 'Product_Collection' ? 5 : 6;
  if (lid && !lid.includes('::') && fields !== expected) {
    const message = `The LID "${lid}" has ${fields} fields, but that of a ${label.name} has ${expected}. Correct it.`;
    report('lid-field-count', lidLine, message);
  }
  const vid = value(area, 'version_id');
  if (!fault && `${lid}::${vid}`.length > 255) {
    report(
      'lid-invalid',
      lidLine,
      'With its version, the LID is longer than 255 characters. Shorten it.',
    );
  }
  if (vid && !isValidVid(vid)) {
    const message = `"${vid}" is not a VID. Write two integers without leading zeros, such as 1.0.`;
    report('vid-invalid', child(area, 'version_id')?.line, message);
  }
}

const SCHEMA = /PDS4_PDS_([0-9A-Z]{4})\.xsd/;
const SCHEMATRON = /<\?xml-model[^>]*PDS4_PDS_([0-9A-Z]{4})\.sch/;

const modelOf = (code: string): string => [...code].map((digit) => parseInt(digit, 36)).join('.');

function checkModelVersion(label: Element, area: Element, source: string, report: Report): void {
  const code = SCHEMA.exec(attribute(label, 'schemaLocation') ?? '')?.[1];
  const stated = value(area, 'information_model_version');
  if (!code || !stated || modelOf(code) === stated) return;
  // It is the Schematron file that prescribes the version, so a label that agrees with it is valid.
  const isValid = modelOf(SCHEMATRON.exec(source)?.[1] ?? '') === stated;
  report(
    isValid ? 'schema-version-differs' : 'model-version-mismatch',
    child(area, 'information_model_version')?.line,
    `The label says model ${stated}, but cites the schema of ${modelOf(code)} (${code}). Make them agree.`,
  );
}

function checkCitation(label: Element, area: Element, report: Report): void {
  const citation = child(area, 'Citation_Information');
  if (!citation && MUST_BE_CITABLE.test(label.name)) {
    report('citation-missing', area.line, `A ${label.name} needs Citation_Information. Add it.`);
  }
}

function checkHistory(area: Element, report: Report): void {
  const history = child(area, 'Modification_History');
  const details = children(history, 'Modification_Detail')
    .map((detail) => ({
      vid: value(detail, 'version_id'),
      time: parseTime(value(detail, 'modification_date'))?.from ?? NaN,
    }))
    .filter(({ vid }) => vid);
  const vid = value(area, 'version_id');
  const newest = details
    .map((detail) => detail.vid)
    .sort(compareVids)
    .at(-1);
  if (vid && newest && compareVids(newest, vid) !== 0) {
    const message = `The modification history ends at version ${newest}, but the label is version ${vid}. Make them agree.`;
    report('history-version', history?.line, message);
  }
  const steps = details.slice(1).map((detail, i) => detail.time - (details[i]?.time ?? NaN));
  if (steps.some((step) => step > 0) && steps.some((step) => step < 0)) {
    report(
      'history-order',
      history?.line,
      'The modifications are not in date order. Sort them, either way.',
    );
  }
}

/** `source` is the label's text, whose processing instructions are not in its tree. */
export function checkIdentification(label: Element, source: string, report: Report): void {
  if (!isCoreNamespace(label.namespace)) {
    const message = `<${label.name}> is in no namespace. Add xmlns="http://pds.nasa.gov/pds4/pds/v1".`;
    report('label-namespace', label.line, message);
  }
  const area = identificationArea(label);
  if (!area)
    return report('value-missing', label.line, 'The label has no Identification_Area. Add it.');
  for (const name of REQUIRED) {
    if (!value(area, name))
      report('value-missing', area.line, `Identification_Area has no ${name}. Add it.`);
  }
  const statedClass = value(area, 'product_class');
  if (statedClass && statedClass !== label.name) {
    const message = `product_class is "${statedClass}", but the root element is ${label.name}. Make them agree.`;
    report('class-mismatch', child(area, 'product_class')?.line, message);
  }
  const titleBytes = Buffer.byteLength(value(area, 'title'));
  if (titleBytes > 255) {
    report(
      'title-too-long',
      child(area, 'title')?.line,
      `The title has ${titleBytes} bytes. Shorten it to 255.`,
    );
  }
  const { start, stop } = timeSpan(label);
  if ((parseTime(stop)?.to ?? Infinity) < (parseTime(start)?.from ?? -Infinity)) {
    report(
      'time-reversed',
      child(contextArea(label), 'Time_Coordinates')?.line,
      `The stop time ${stop} is before the start time ${start}. Correct one of them.`,
    );
  }
  checkIdentifiers(label, area, report);
  checkModelVersion(label, area, source, report);
  checkCitation(label, area, report);
  checkHistory(area, report);
}
