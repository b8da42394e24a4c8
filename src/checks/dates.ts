import type { Report } from '../findings/finding.ts';
import type { Element } from '../pds4/element.ts';
import { isNil } from './content-rules.ts';
import { isDayOfYear, isPdsDate } from './date-forms.ts';
import { isEarlyModel } from './early-models.ts';

interface DateRule {
  hasTime: boolean;
  /** A form that the schemas of every model accept for this element. */
  example: string;
}

const INSTANT = { hasTime: true, example: '2024-08-20T21:58:35Z' };
const DAY = { hasTime: false, example: '2024-08-20' };
const RULES = new Map<string, DateRule>([
  ['start_date_time', INSTANT],
  ['stop_date_time', INSTANT],
  ['creation_date_time', INSTANT],
  ['modification_date', { ...DAY, hasTime: true }],
  ['publication_date', DAY],
  ['publication_year', { hasTime: false, example: '2024' }],
  ['start_date', DAY],
  ['stop_date', DAY],
]);

function dateFault(text: string, { hasTime }: DateRule, model: string): string | undefined {
  if (!isPdsDate(text)) return 'is not a PDS4 date';
  let fault: string | undefined;
  if (isDayOfYear(text)) fault = 'gives the day of the year, where a month and a day belong';
  else if (!hasTime && text.includes('T')) fault = 'has a time of day, where only a date belongs';
  return fault && !isEarlyModel(model) ? fault : undefined;
}

/** Checks an element of the common dictionary, if it is one that holds a date. */
export function checkDate(element: Element, parent: Element, model: string, report: Report): void {
  const rule = RULES.get(element.name);
  if (!rule) return;
  const text = element.text.trim();
  if (!text && isNil(element)) return;
  const fault = dateFault(text, rule, model);
  if (fault) {
    const message = `${element.name} "${text}" ${fault}. Write it like ${rule.example}.`;
    report('date-malformed', element.line, message);
  } else if (parent.name === 'Time_Coordinates' && !text.endsWith('Z')) {
    const message = `${element.name} "${text}" is read as UTC. End it with Z.`;
    report('time-zone-missing', element.line, message);
  }
}
