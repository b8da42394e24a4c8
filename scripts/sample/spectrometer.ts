import { timesOf, type Archive, type Product } from './archive.ts';
import { footprint } from './arrays.ts';
import { madeFrom, reference, span, SPECTROMETER, telemetry } from './mission.ts';
import { missionArea, observation, type Data, type Occasion } from './observation.ts';
import { binaryField, binaryTable, bitField, characterTable, delimitedTable } from './tables.ts';
import { bell, random } from './terrain.ts';

const CHANNELS = 160;
const READS = 4;
const DEAD_CHANNEL = 97;

interface Site extends Occasion {
  start: string;
  name: string;
  longitude: number;
  latitude: number;
  /** The share of the surface that is clean ice. */
  ice: number;
}

const SITES: Site[] = [
  {
    orbit: 13,
    release: 1,
    start: '2031-03-24T03:30:00Z',
    name: 'Lantern crater',
    longitude: 62,
    latitude: 14,
    ice: 0.94,
  },
  {
    orbit: 27,
    release: 1,
    start: '2031-06-01T11:47:00Z',
    name: 'Kettle basin',
    longitude: 215,
    latitude: 28,
    ice: 0.66,
  },
  {
    orbit: 61,
    release: 2,
    start: '2031-11-14T20:03:00Z',
    name: 'the Amber rifts',
    longitude: 236,
    latitude: -30,
    ice: 0.38,
  },
];

const wavelength = (channel: number) => 0.8 + channel * 0.0115;

/** A slope that reddens with staining, cut by the absorption bands of water ice. */
function reflectance(micrometres: number, ice: number): number {
  const bands: [centre: number, width: number, depth: number][] = [
    [1.04, 0.04, 0.05],
    [1.26, 0.05, 0.1],
    [1.52, 0.09, 0.58],
    [1.65, 0.025, 0.22],
    [2.02, 0.1, 0.76],
    [2.7, 0.25, 0.8],
  ];
  const continuum = 0.35 + 0.5 * ice + (0.12 - 0.25 * ice) * (micrometres - 0.8);
  return bands.reduce(
    (x, [centre, width, depth]) => x * (1 - ice * depth * bell(micrometres - centre, width)),
    continuum,
  );
}

function rawTable(site: Site): Data {
  const next = random(site.orbit);
  const records = Array.from({ length: CHANNELS }, (_, channel) => {
    const record = Buffer.alloc(6 + 2 * READS);
    const dead = channel === DEAD_CHANNEL;
    const signal = 30_000 * reflectance(wavelength(channel), site.ice) * bell(channel - 40, 150);
    const reads = Array.from({ length: READS }, () =>
      Math.round(400 + signal + 300 * (next() - 0.5)),
    );
    record.writeUInt16BE(channel + 1, 0);
    record.writeUInt16BE(dead ? 65535 : Math.round(reads.reduce((a, b) => a + b) / READS), 2);
    record.writeUInt16BE(
      (Number(dead) << 15) | ((channel < 80 ? 1 : 2) << 12) | (820 + (channel >> 4)),
      4,
    );
    reads.forEach((count, i) => record.writeUInt16BE(dead ? 65535 : count, 6 + 2 * i));
    return record;
  });
  const counts = (description: string) => ({
    unit: 'DN',
    description,
    Special_Constants: { missing_constant: 65535 },
  });
  const flags = [
    bitField('Dead channel', 1, 1, '1 if the channel gives no signal.'),
    bitField('Gain step', 2, 4, 'The amplifier setting, from 0 to 7.'),
    bitField('Thermometer', 5, 16, 'The temperature of the detector, in tenths of a kelvin.'),
  ];
  const fields = [
    binaryField('Channel', 1, 'UnsignedMSB2', 2, {
      description: 'Counted from the shortest wavelength.',
    }),
    binaryField(
      'Mean counts',
      3,
      'UnsignedMSB2',
      2,
      counts('The mean of the reads, taken on board.'),
    ),
    binaryField('Status', 5, 'UnsignedBitString', 2, {
      Packed_Data_Fields: { bit_fields: flags.length, Field_Bit: flags },
    }),
  ];
  const field = binaryField('Counts', 1, 'UnsignedMSB2', 2, counts('One read of the channel.'));
  return binaryTable('Detector reads', records, fields, {
    name: 'Reads',
    repetitions: READS,
    location: 7,
    field,
  });
}

function calibratedTable(site: Site): Data {
  const next = random(site.orbit);
  const rows = Array.from({ length: CHANNELS }, (_, channel) => {
    const error = 0.003 / bell(channel - 40, 150);
    const measured = reflectance(wavelength(channel), site.ice) + 2 * error * (next() - 0.5);
    return [wavelength(channel), ...(channel === DEAD_CHANNEL ? [-1, -1] : [measured, error])];
  });
  const columns = [
    {
      name: 'Wavelength',
      width: 6,
      digits: 4,
      unit: 'micrometer',
      description: 'The centre of the channel.',
    },
    {
      name: 'Reflectance',
      width: 7,
      digits: 4,
      missing: '-1.0000',
      description: 'The fraction of sunlight that is returned.',
    },
    {
      name: 'Uncertainty',
      width: 7,
      digits: 4,
      missing: '-1.0000',
      description: 'One standard deviation of the reflectance.',
    },
  ];
  return characterTable('Reflectance spectrum', columns, rows);
}

function addSite(archive: Archive, site: Site): Product {
  const { orbit, release, name, longitude, latitude } = site;
  const number = String(orbit).padStart(3, '0');
  const box = {
    west: longitude - 4,
    east: longitude + 4,
    north: latitude + 4,
    south: latitude - 4,
  };
  const area = {
    instrument: SPECTROMETER,
    times: span(site.start, 480),
    mission: missionArea(site),
    discipline: footprint(box, 'table'),
  };
  const raw = observation(archive, {
    id: `irs_raw_${number}`,
    title: `Raw spectrum of ${name}, orbit ${orbit}`,
    release,
    area: {
      ...area,
      level: 'Raw',
      description: `Four reads of each spectrometer channel over ${name}.`,
    },
    externalSource: telemetry(`HAL-TM-${number}-IRS`),
    extension: 'dat',
    data: rawTable(site),
  });
  return observation(archive, {
    id: `irs_cal_${number}`,
    title: `Reflectance spectrum of ${name}, orbit ${orbit}`,
    release,
    area: {
      ...area,
      level: 'Calibrated',
      description: `The spectrum of ${name}, with the bands of water ice at 1.5 and 2.0 micrometres.`,
    },
    sources: madeFrom('raw', [raw]),
    extension: 'tab',
    data: calibratedTable(site),
  });
}

export function addSpectra(archive: Archive, albedoMap: Product): void {
  const spectra = SITES.map((site) => addSite(archive, site));
  const depth = (centre: number, ice: number) =>
    1 - reflectance(centre, ice) / reflectance(1.8, ice);
  const columns = [
    { name: 'Site', type: 'ASCII_String', description: 'An informal name.' },
    { name: 'Longitude', digits: 1, unit: 'deg', description: 'Positive to the east.' },
    { name: 'Latitude', digits: 1, unit: 'deg' },
    {
      name: 'Band depth',
      digits: 3,
      description: 'The depth of the 2.0 micrometre band, against 1.8 micrometres.',
    },
    {
      name: 'Ice fraction',
      digits: 2,
      description: 'The share of the surface that is clean water ice.',
    },
  ];
  const rows = SITES.map(({ name, longitude, latitude, ice }) => [
    name.replace('the ', ''),
    longitude,
    latitude,
    depth(2.02, ice),
    ice,
  ]);
  observation(archive, {
    id: 'ice_abundance',
    title: 'Water ice abundance at three sites on Nivalis',
    release: 2,
    area: {
      instrument: SPECTROMETER,
      level: 'Derived',
      description: 'How much clean ice each site shows, from its band depths and its albedo.',
      times: timesOf(spectra),
    },
    related: [reference(albedoMap.lid, 'data_to_associate', 'Shows where the sites lie.')],
    papers: {
      doi: '10.5555/halcyon.paper.ice',
      reference_text:
        'Halcyon Spectrometer Team (2032). Clean and stained ice on Nivalis. Journal of Invented Moons 4, 31-48.',
      description: 'Describes the mixing model.',
    },
    sources: [madeFrom('calibrated', spectra), madeFrom('derived', [albedoMap])],
    externalSource: {
      external_source_product_identifier: ['ICE-080K-FINE', 'ICE-080K-COARSE'],
      reference_type: 'data_to_calibrated_source_product',
      doi: '10.5555/halcyon.laboratory',
      description: 'Laboratory spectra of water ice, from an invented library.',
    },
    extension: 'csv',
    data: delimitedTable('Ice abundance', columns, rows),
  });
}
