import { child, children, value, values, type Element } from './element.ts';
import { parseIdentifier } from './identifiers.ts';

export const SUBJECT_KINDS = [
  'investigation',
  'host',
  'instrument',
  'facility',
  'telescope',
  'component',
  'target',
] as const;
export type SubjectKind = (typeof SUBJECT_KINDS)[number];

/** An investigation, a part of an observing system or a target, as one label names it. */
export interface Mention {
  kind: SubjectKind;
  name: string;
  /** The LID of its context product, in lower case, or `''`. */
  lid: string;
}

export function contextArea(label: Element): Element | undefined {
  return child(label, 'Observation_Area') ?? child(label, 'Context_Area');
}

export function timeSpan(label: Element): { start: string; stop: string } {
  const times = child(contextArea(label), 'Time_Coordinates');
  return { start: value(times, 'start_date_time'), stop: value(times, 'stop_date_time') };
}

export function processingLevels(label: Element): string[] {
  const summaries = children(contextArea(label), 'Primary_Result_Summary');
  return summaries.flatMap((summary) => values(summary, 'processing_level'));
}

function componentKind(component: Element): SubjectKind {
  const byWord = (text: string): SubjectKind | undefined => {
    if (/host|spacecraft|airborne|aircraft|balloon|rover|lander|rocket/i.test(text)) return 'host';
    if (/facility|observatory|laboratory/i.test(text)) return 'facility';
    if (/telescope/i.test(text)) return 'telescope';
    return /instrument/i.test(text) ? 'instrument' : undefined;
  };
  const reference = child(component, 'Internal_Reference');
  return (
    byWord(value(component, 'type')) ?? byWord(value(reference, 'reference_type')) ?? 'component'
  );
}

/** Each subject of the observation or context area, with the element that names it. */
export function mentionsOf(label: Element): { mention: Mention; element: Element }[] {
  const found: { mention: Mention; element: Element }[] = [];
  const add = (kind: SubjectKind, element: Element): void => {
    const reference = child(element, 'Internal_Reference');
    const ref = value(reference, 'lid_reference') || value(reference, 'lidvid_reference');
    const lid = parseIdentifier(ref).lid.toLowerCase();
    const name = value(element, 'name') || lid;
    if (name) found.push({ mention: { kind, name, lid }, element });
  };
  for (const part of contextArea(label)?.children ?? []) {
    if (part.name === 'Investigation_Area') add('investigation', part);
    else if (part.name === 'Target_Identification') add('target', part);
    else if (part.name === 'Observing_System') {
      for (const component of children(part, 'Observing_System_Component')) {
        add(componentKind(component), component);
      }
    }
  }
  return found;
}
