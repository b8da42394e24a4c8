import type { Field } from '../../data/fields.ts';
import { append } from '../../collections.ts';
import { MOST_COMPONENTS } from '../arrays/form.ts';
import type { Meaning } from '../roles.ts';
import type { Column } from './columns.ts';
import { fieldMeaning } from './series.ts';

/** Many values of one kind in each row, which may be a spectrum or a histogram. */
export interface Run {
  name: string;
  unit: string;
  meaning: Meaning;
  count: number;
  columnAt(index: number): Column;
}

/** Fewer numbered fields than this are as likely to be separate sensors. */
const FEWEST_NUMBERED = 16;
const NUMBERED = /^(.*?)[ _[(-]*(\d+)[\])]?$/;

const isNumeric = ({ scalar }: Field): boolean =>
  scalar.type.kind === 'integer' || scalar.type.kind === 'real';

function repeatedRun(field: Field): Run {
  const { name, scalar, count } = field;
  const columnAt = (nth: number): Column => ({ field, nth });
  return { name, unit: scalar.unit, meaning: fieldMeaning(field), count, columnAt };
}

/** Fields such as `BIN_001` to `BIN_128`, which some labels list in place of a group. */
function numberedRuns(fields: Field[]): Run[] {
  if (fields.length < FEWEST_NUMBERED) return [];
  const byStem = new Map<string, { field: Field; number: number }[]>();
  for (const field of fields) {
    const [, stem, digits] = (field.name.length < 100 && NUMBERED.exec(field.name)) || [];
    if (stem && field.count === 1) append(byStem, stem, { field, number: Number(digits) });
  }
  return [...byStem].flatMap(([name, members]) => {
    const [first] = members;
    if (!first || first.number > 1 || members.length < FEWEST_NUMBERED) return [];
    const { unit } = first.field.scalar;
    const isRun = members.every(
      ({ field, number }, index) => number === first.number + index && field.scalar.unit === unit,
    );
    const columnAt = (index: number): Column => ({
      field: (members[index] ?? first).field,
      nth: 0,
    });
    const meaning = fieldMeaning(first.field);
    return isRun ? [{ name, unit, meaning, count: members.length, columnAt }] : [];
  });
}

export function runsOf(all: Field[], withNumbered: boolean): Run[] {
  const fields = all.filter(isNumeric);
  const repeated = fields.filter(
    ({ shape, count }) => count > MOST_COMPONENTS && shape.includes(count),
  );
  return [...repeated.map(repeatedRun), ...(withNumbered ? numberedRuns(fields) : [])];
}
