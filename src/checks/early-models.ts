import { compareVids } from '../pds4/identifiers.ts';

/** Their schemas take any form of date in any element, and references empty or in capitals. */
export const isEarlyModel = (model: string): boolean => compareVids(model, '1.8') < 0;
