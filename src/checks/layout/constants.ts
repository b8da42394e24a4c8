import { declaredConstants } from '../../data/declared-constants.ts';
import { mention } from '../../data/description.ts';
import type { Scalar } from '../../data/scalar.ts';
import type { Report } from '../../findings/finding.ts';
import type { Element } from '../../pds4/element.ts';

/** Reports the special constants and bounds of a field or array that do not suit its type. */
export function checkConstants(owner: Element, scalar: Scalar, bits: number, report: Report): void {
  const declared = declaredConstants(scalar, bits);
  if (!declared) return;
  for (const { element, problem } of declared.doubts) {
    const message = `The ${element.name} "${element.text.trim()}" of ${mention(owner)} ${problem}.`;
    report('constant-doubtful', element.line, message);
  }
}
