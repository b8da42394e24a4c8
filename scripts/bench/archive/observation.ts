import { circumstances, fileFacts, isoTime, label, reference, type ArchiveFile } from './markup.ts';
import { BLOCK, GUIDE, identify, INVENTED, PLANET, slotTime, TARGETS } from './mission.ts';
import { seeded, type Random } from './random.ts';
import { table } from './table.ts';

const REGIONS = [
  ...['ionosphere', 'magnetotail', 'bow shock', 'polar cusp', 'plasma sheet', 'wake'],
  ...['magnetopause', 'auroral oval', 'exosphere', 'torus', 'terminator', 'foreshock'],
];
const ACTIVITIES = ['survey', 'crossing', 'profile', 'burst', 'scan', 'limb pass', 'stare'];
const PHASES = ['Approach', 'Capture', 'Primary Science', 'Deep Dip', 'Extended Science'];
const PER_ORBIT = 3 * BLOCK;

function sources(index: number, level: string): string {
  if (level === 'Raw') {
    return `
  <Source_Product_External>
   <external_source_product_identifier>PTL-TM-${index}</external_source_product_identifier>
   <reference_type>data_to_telemetry_source_product</reference_type>
   <curating_facility>Petrel Ground Station</curating_facility>
  </Source_Product_External>`;
  }
  const derived = level === 'Derived';
  const indexes = derived
    ? [index - 3, index - 2, index - 1]
    : [index - (index % BLOCK) + (index % 2)];
  return `
  <Source_Product_Internal>
${indexes.map((each) => `   <lidvid_reference>${identify(each).lidvid}</lidvid_reference>`).join('\n')}
   <reference_type>data_to_${derived ? 'calibrated' : 'raw'}_source_product</reference_type>
  </Source_Product_Internal>`;
}

const missionArea = (random: Random, orbit: number, start: number): string => `
  <Mission_Area>
   <ptl:Observation_Parameters>
    <ptl:mission_phase>${PHASES[Math.floor(Math.log10(orbit)) % PHASES.length]}</ptl:mission_phase>
    <ptl:orbit_number>${orbit}</ptl:orbit_number>
    <ptl:clock_start>1/${((start - slotTime(0)) / 1000 + 4e8).toFixed(3)}</ptl:clock_start>
    <ptl:instrument_mode>${random.pick(['Nominal', 'High Rate', 'Low Power'])}</ptl:instrument_mode>
    <ptl:integration_time unit="ms">${random.pick([125, 250, 500, 1000])}</ptl:integration_time>
    <ptl:solar_zenith_angle unit="deg">${random.between(0, 180).toFixed(2)}</ptl:solar_zenith_angle>
    <ptl:bias_voltage unit="V">${random.between(-30, 30).toFixed(1)}</ptl:bias_voltage>
   </ptl:Observation_Parameters>
   <ptl:Processing_Parameters>
    <ptl:software_name>petrel-pipeline</ptl:software_name>
    <ptl:software_version>${random.pick(['3.1.4', '3.2.0', '4.0.1'])}</ptl:software_version>
    <ptl:ground_station>${random.pick(['North Ridge', 'Salt Flat', 'Far Cape'])}</ptl:ground_station>
    <ptl:packets_received>${Math.floor(random.between(200, 4000))}</ptl:packets_received>
    <ptl:packets_lost>${random.pick([0, 0, 0, 1, 2, 7])}</ptl:packets_lost>
    <ptl:gain_factor>${random.between(0.9, 1.1).toFixed(4)}</ptl:gain_factor>
    <ptl:background_rate unit="Hz">${random.between(0, 40).toFixed(2)}</ptl:background_rate>
    <ptl:thruster_flag>${random.pick([false, false, false, true])}</ptl:thruster_flag>
   </ptl:Processing_Parameters>
  </Mission_Area>`;

/** The files of one observation, by path. Each `revision` has another title, times and values. */
export function observationFiles(index: number, seed: number, revision = 0): ArchiveFile[] {
  const { id, lid, level, instrument, directory } = identify(index);
  const random = seeded(seed, index, revision);
  const orbit = 1 + Math.floor(index / PER_ORBIT);
  const target = seeded(seed, orbit).pick([PLANET, PLANET, ...TARGETS]);
  const start = slotTime(index) + Math.floor(random.between(0, 60_000));
  const stop = start + Math.floor(random.between(60_000, 240_000));
  const subject = `${target.name} ${random.pick(REGIONS)} ${random.pick(ACTIVITIES)}`;
  const when = isoTime(start).slice(0, 16).replace('T', ' ');
  const title = `${instrument.name} ${level.toLowerCase()} data: ${subject}, orbit ${orbit}, ${when}`;
  const facts = { start, stop, levels: [level], instruments: [instrument], targets: [target] };
  const { content, description } = table(random, start, stop);
  const body = `
 <Observation_Area>${circumstances('data', facts)}${missionArea(random, orbit, start)}
 </Observation_Area>
 <Reference_List>${reference(GUIDE, 'data_to_document', '  ')}${sources(index, level)}
 </Reference_List>
 <File_Area_Observational>
  <File>${fileFacts(`${id}.tab`, content)}
  </File>${description}
 </File_Area_Observational>`;
  return [
    [`${directory}/${id}.xml`, label('Observational', { lid, title, note: INVENTED }, body)],
    [`${directory}/${id}.tab`, content],
  ];
}
