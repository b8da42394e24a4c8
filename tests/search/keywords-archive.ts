import { scratch } from '../support/scratch.ts';
import { label } from './mission.ts';

// An invented set of context products, with a few observations that refer to them.

const CONTEXT = 'urn:nasa:pds:context';
const tag = (name, ...content) => `<${name}>${content.flat().join('')}</${name}>`;
const reference = (lid) => tag('Internal_Reference', tag('lid_reference', `${CONTEXT}:${lid}`));

function context(lid, title, type, { description = '', refers = [] } = {}) {
  const body = tag('Thing', tag('name', title), tag('type', type), tag('description', description));
  const references = tag('Reference_List', refers.map(reference));
  return label('Product_Context', `${CONTEXT}:${lid}`, { title }, references, body);
}

const MOONS = ['Burdock', 'Sorrel', 'Teasel', 'Campion', 'Yarrow'];
const HOST = 'instrument_host:spacecraft.hr2';

const CONTEXT_LABELS = [
  context('investigation:mission.harrier', 'The Harrier Mission', 'Mission', {
    description: `It passed ${MOONS.slice(1)
      .map((name) => `the moon ${name}`)
      .join(', ')}. Its
      magnetometer worked, and an ultraviolet (UV) lamp lit Burdock and every moon of Quillon.`,
    refers: [HOST, 'target:planet.quillon'],
  }),
  context(HOST, 'Harrier 2', 'Spacecraft'),
  context('instrument_host:spacecraft.hr3', 'Harrier 3', 'Spacecraft'),
  context('instrument_host:spacecraft.x1', 'Wayfarer7 Outer Planet Surveyor', 'Spacecraft'),
  context('instrument_host:spacecraft.x2', 'Starling Polar Mapper', 'Spacecraft'),
  context('instrument:fgm.one', 'Fluxgate Magnetometer', 'Magnetometer', { refers: [HOST] }),
  context('instrument:fgm.hr3', 'Search Coil', 'Magnetometer'),
  context('instrument:lamp.hr2', 'Ultraviolet Photometer for Harrier 2', 'Photometer', {
    refers: [HOST],
  }),
  ...['Wide', 'Narrow', 'Descent', 'Mast'].map((name) =>
    context(`instrument:${name.toLowerCase()}.x1`, `${name} Camera`, 'Imager'),
  ),
  context('instrument:iss.x2', 'Picture Subsystem', 'Imager'),
  context('facility:observatory.stonefield', 'Stonefield Observatory', 'Observatory'),
  context('target:planet.quillon', 'Quillon', 'Planet'),
  context('target:asteroid.90001_thistle', '(90001) Thistle', 'Asteroid'),
  context('target:calibrator.plate', 'Thistle Reference Plate', 'Calibrator'),
  ...MOONS.map((name) =>
    context(`target:satellite.quillon.${name.toLowerCase()}`, name, 'Satellite'),
  ),
];

function observation(id, title, phase) {
  const host = tag(
    'Observing_System_Component',
    tag('name', 'HR2'),
    tag('type', 'Host'),
    reference(HOST),
  );
  const area = tag(
    'Observation_Area',
    tag('Observing_System', tag('name', 'Foxglove Suite'), host),
    tag('Mission_Area', tag('phase_name', phase), tag('orbit_number', id.slice(-2))),
  );
  return label('Product_Observational', `urn:nasa:pds:harrier:data:${id}`, { title }, area);
}

const OBSERVATIONS = [
  observation('orbit_00052_at_07', 'ORBIT_00052', 'LOW SKIMMING'),
  observation('orbit_00007_at_52', 'ORBIT_00007', 'LOW SKIMMING'),
  observation('sol0009_at_11', 'Dark frame, sol0009', 'CRUISE'),
  observation('notes_12', 'Skimming OR not -a study', 'CRUISE'),
];

export function contextArchive() {
  const labels = [...CONTEXT_LABELS, ...OBSERVATIONS];
  return scratch(Object.fromEntries(labels.map((text, i) => [`label_${i}.xml`, text])));
}
