import { isValidDoi } from '../pds4/citation.ts';
import { child, collapse, descendants, value, type Element } from '../pds4/element.ts';
import { isValidVid, lidFault, parseIdentifier } from '../pds4/identifiers.ts';
import { isReference } from '../pds4/references.ts';
import { identificationArea } from '../pds4/label.ts';
import type { Report } from '../findings/finding.ts';
import { checkContent, isNil } from './content-rules.ts';
import { checkDate } from './dates.ts';
import { isEarlyModel } from './early-models.ts';

type Check = (element: Element, report: Report, parent: Element) => void;

const SOURCE_TYPE =
  /^data_to_(raw|calibrated|derived|partially_processed|telemetry)_source_product$/;

/** Why a LID or LIDVID is malformed, if it is. */
export function identifierFault(ref: string): string | undefined {
  const { lid, vid } = parseIdentifier(ref);
  if (ref.length > 255) return 'is longer than 255 characters';
  if (/^urn(:[^:]+){6}/.test(lid)) return 'has more than six fields';
  return (
    lidFault(lid) ?? (vid === undefined || isValidVid(vid) ? undefined : 'has a malformed version')
  );
}

const checkDoi: Check = (element, report) => {
  const doi = element.text.trim();
  if (doi ? isValidDoi(doi) : isNil(element)) return;
  report('doi-malformed', element.line, `"${doi}" is not a bare DOI. Write it like 10.1234/name.`);
};

function checkOneForm(holder: Element, report: Report, mayBeEmpty: boolean): void {
  const forms = holder.children.filter((element) => isReference(element) && element.text.trim());
  if (forms.length === 1) return;
  const has =
    forms.length === 0 ? 'neither lid_reference nor lidvid_reference' : 'more than one identifier';
  const code = mayBeEmpty && forms.length === 0 ? 'reference-doubtful' : 'reference-form';
  report(code, holder.line, `${holder.name} has ${has}. Give exactly one.`);
}

function checkReference(element: Element, report: Report, parent: Element, isEarly: boolean): void {
  const ref = collapse(element.text);
  if (!ref) return;
  const versioned = ref.includes('::');
  if (parent.name === 'Source_Product_Internal' && !versioned) {
    return report(
      'source-unversioned',
      element.line,
      `The source product ${ref} has no version. Give its LIDVID.`,
    );
  }
  const wrongForm = versioned
    ? 'has a version, so it belongs in lidvid_reference'
    : 'has no version, so it belongs in lid_reference';
  const fault =
    identifierFault(ref) ?? (versioned !== (element.name === 'lidvid_reference') && wrongForm);
  if (!fault) return;
  const passesSchema = isEarly && ref !== ref.toLowerCase() && !identifierFault(ref.toLowerCase());
  const code = passesSchema ? 'reference-doubtful' : 'reference-malformed';
  report(code, element.line, `The reference "${ref}" ${fault}. Correct it.`);
}

const checkSource: Check = (source, report) => {
  const type = value(source, 'reference_type');
  if (!SOURCE_TYPE.test(type)) {
    const message = `"${type}" is not a type of source product. Use one such as data_to_raw_source_product.`;
    report('source-type-unknown', (child(source, 'reference_type') ?? source).line, message);
  }
  if (
    source.name.endsWith('External') &&
    !value(source, 'doi') &&
    !value(source, 'curating_facility')
  ) {
    report(
      'source-untraceable',
      source.line,
      'Nobody can find this external source. Add a doi or a curating_facility.',
    );
  }
};

const checkEntry: Check = (entry, report) => {
  checkOneForm(entry, report, false);
  if (/^(primary|secondary)$/i.test(value(entry, 'member_status'))) return;
  report(
    'value-missing',
    entry.line,
    'This entry has no valid member_status. Give Primary or Secondary.',
  );
};

const CORE_CHECKS = new Map<string, Check>([
  ['doi', checkDoi],
  ['Bundle_Member_Entry', checkEntry],
  ['Source_Product_Internal', checkSource],
  ['Source_Product_External', checkSource],
]);

function checkLocalReferences(label: Element, references: Element[], report: Report): void {
  const known = new Set(descendants(label, 'local_identifier').map(({ text }) => collapse(text)));
  for (const { text, line } of references) {
    const wanted = collapse(text);
    if (!wanted || known.has(wanted)) continue;
    const message = `No part of the label has the local_identifier "${wanted}". Correct the reference.`;
    report('local-reference-dangling', line, message);
  }
}

/** The parts that sibling labels share and that have passed, with the model that they passed for. */
const soundParts = new WeakMap<Element, string>();

/** Checks dates, DOIs, references and content rules. Other dictionaries make their own rules. */
export function checkValues(label: Element, report: Report): void {
  const model = value(identificationArea(label), 'information_model_version');
  const isEarly = isEarlyModel(model);
  const localReferences: Element[] = [];
  let faults = 0;
  const counting: Report = (code, line, message) => {
    faults++;
    report(code, line, message);
  };

  function checkElement(element: Element, parent: Element): void {
    if (isReference(element)) checkReference(element, counting, parent, isEarly);
    else if (element.name === 'Internal_Reference') checkOneForm(element, counting, isEarly);
    if (element.namespace !== label.namespace) return;
    if (element.name === 'local_identifier_reference') localReferences.push(element);
    CORE_CHECKS.get(element.name)?.(element, counting, parent);
    checkDate(element, parent, model, counting);
    checkContent(element, model, counting);
  }

  function checkBelow(parent: Element): void {
    for (const element of parent.children) {
      const isSharedClass = element.isShared && element.children.length > 0;
      if (isSharedClass && soundParts.get(element) === model) continue;
      // A part that holds a local reference is only sound together with the rest of its label.
      const before = faults + localReferences.length;
      checkElement(element, parent);
      checkBelow(element);
      if (isSharedClass && faults + localReferences.length === before)
        soundParts.set(element, model);
    }
  }

  checkBelow(label);
  if (localReferences.length > 0) checkLocalReferences(label, localReferences, report);
}
