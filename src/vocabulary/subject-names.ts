import type { SubjectKind } from '../pds4/context.ts';

export const SUBJECT_NAMES: Record<SubjectKind, { one: string; several: string }> = {
  investigation: { one: 'Investigation', several: 'Investigations' },
  host: { one: 'Host', several: 'Hosts' },
  instrument: { one: 'Instrument', several: 'Instruments' },
  facility: { one: 'Facility', several: 'Facilities' },
  telescope: { one: 'Telescope', several: 'Telescopes' },
  component: { one: 'Other component', several: 'Other components' },
  target: { one: 'Target', several: 'Targets' },
};
