import { parseTime } from '../pds4/times.ts';

const DAY_OF_YEAR = /^-?\d{4}-\d{3}(?!\d)/;
const MONTH = /^-?\d{4}-\d\d(?!\d)/;

export const isDayOfYear = (text: string): boolean => DAY_OF_YEAR.test(text);

/** Whether a text is a date or time in any form that PDS4 has. `parseTime` forgives more. */
export const isPdsDate = (text: string): boolean =>
  !/[ tz]/.test(text) && parseTime(text) !== undefined;

/** Tests the form that a type's name asks for, such as that of `ASCII_Date_Time_DOY_UTC`. */
export function dateFormTest(typeName: string): (text: string) => boolean {
  const parts = typeName.toUpperCase().split('_');
  const allowsTime = parts.includes('TIME');
  const needsZone = parts.includes('UTC');
  const otherCalendar = parts.includes('YMD') ? DAY_OF_YEAR : parts.includes('DOY') && MONTH;
  return (text) =>
    isPdsDate(text) &&
    (allowsTime || !text.includes('T')) &&
    (!needsZone || text.endsWith('Z')) &&
    !(otherCalendar && otherCalendar.test(text));
}
