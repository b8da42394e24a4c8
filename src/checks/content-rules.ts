import type { Report } from '../findings/finding.ts';
import { attribute, child, collapse, type Element } from '../pds4/element.ts';
import { compareVids } from '../pds4/identifiers.ts';
import { CLASS_RULES, type PartRule } from './class-rules.ts';

const RULES = new Map(
  Object.entries(CLASS_RULES).map(([name, parts]) => {
    const required = Object.keys(parts).filter((part) => parts[part]?.required);
    return [name, { parts: new Map(Object.entries(parts)), required }];
  }),
);

/** The rules are those of model 1.26, and a later one may allow accents in more places. */
const FIRST_UNKNOWN_MODEL = '1.27';

export const isNil = (element: Element): boolean =>
  /^\s*(true|1)\s*$/.test(attribute(element, 'nil') ?? '');

function valueFault(element: Element, rule: PartRule, model: string): string | undefined {
  const { text } = element;
  if (rule.text === 'short' && text.length > 255) {
    const { length } = [...collapse(text)];
    if (length > 255) return `has ${length} characters. Shorten it to 255`;
  }
  const foreign = rule.ascii && /[^\0-\x7f]/u.exec(text);
  if (foreign && compareVids(model, FIRST_UNKNOWN_MODEL) < 0) {
    return `holds "${foreign[0]}", but may hold only ASCII characters. Spell it with those`;
  }
  if (!rule.form || rule.form.pattern.test(text.trim())) return undefined;
  return `"${text.trim()}" is malformed. Write it like ${rule.form.example}`;
}

/** Checks the parts of a class of the common dictionary, if it is one whose rules are known here. */
export function checkContent(holder: Element, model: string, report: Report): void {
  const rules = RULES.get(holder.name);
  if (!rules) return;
  for (const name of rules.required) {
    if (child(holder, name)) continue;
    report('value-missing', holder.line, `${holder.name} has no ${name}. Add it.`);
  }
  const seen: string[] = [];
  for (const element of holder.children) {
    const { name, line } = element;
    const rule = rules.parts.get(name);
    if (!rule) continue;
    if (seen.includes(name)) {
      report('value-invalid', line, `${holder.name} has more than one ${name}. Keep one.`);
    } else if (!rule.repeats) seen.push(name);
    if (!rule.text) continue;
    if (element.text.trim()) {
      const fault = valueFault(element, rule, model);
      if (fault) report('value-invalid', line, `${name} ${fault}.`);
    } else if (rule.required) {
      report('value-missing', holder.line, `${holder.name} has no ${name}. Add it.`);
    } else if (!isNil(element) && (element.text === '' || rule.text === 'short')) {
      // The schemas count the spaces of a long text, so blank ones pass.
      report('value-invalid', line, `${name} is empty. Give it a value, or remove it.`);
    }
  }
}
