/** A unit of measure. A value in it is `value × factor + offset` in the base unit of its type. */
export interface Unit {
  /** As PDS4 spells it. */
  name: string;
  /** What it measures, such as `angle`. Only units of one type convert into each other. */
  type: string;
  factor: number;
  offset: number;
  /** Decibels: `factor` is then the base value of 0 dB. */
  logarithmic: boolean;
}

const DAY = 86_400;
const RADIAN = 180 / Math.PI;
const ELECTRON_VOLT = 1.602176634e-19;

/**
 * The size of each unit in the first unit of its type. PDS4 files some units together that do not
 * convert, such as `km/pixel` and `deg/pixel`, so these types follow the physical dimension.
 * A unit that converts into no other, such as `mol` or `DN`, needs no entry.
 */
const FACTORS: Record<string, Record<string, number>> = {
  acceleration: { 'm/s**2': 1, 'cm/s**2': 1e-2, 'km/s**2': 1e3 },
  angle: {
    deg: 1,
    arcmin: 1 / 60,
    arcsec: 1 / 3600,
    hr: 15,
    rad: RADIAN,
    mrad: RADIAN / 1e3,
    microrad: RADIAN / 1e6,
  },
  'angular velocity': { 'deg/s': 1, 'deg/day': 1 / DAY, 'rad/s': RADIAN },
  current: { A: 1, mA: 1e-3, microA: 1e-6, nA: 1e-9 },
  energy: { eV: 1, keV: 1e3, MeV: 1e6, J: 1 / ELECTRON_VOLT },
  frequency: { Hz: 1, mHz: 1e-3, kHz: 1e3, MHz: 1e6, GHz: 1e9, THz: 1e12 },
  length: {
    m: 1,
    Angstrom: 1e-10,
    nm: 1e-9,
    micrometer: 1e-6,
    mm: 1e-3,
    cm: 1e-2,
    km: 1e3,
    AU: 149_597_870_700,
  },
  mass: { kg: 1, g: 1e-3 },
  density: { 'kg/m**3': 1, 'g/cm**3': 1e3 },
  'length per pixel': { 'm/pixel': 1, 'mm/pixel': 1e-3, 'km/pixel': 1e3 },
  'angle per pixel': {
    'deg/pixel': 1,
    'arcsec/pixel': 1 / 3600,
    'HA/pixel': 15,
    'radian/pixel': RADIAN,
    'mrad/pixel': RADIAN / 1e3,
  },
  'pixels per length': { 'pixel/m': 1, 'pixel/mm': 1e3, 'pixel/km': 1e-3 },
  'pixels per angle': { 'pixel/deg': 1, 'pixel/arcsec': 3600, 'pixel/radian': 1 / RADIAN },
  power: {
    W: 1,
    yW: 1e-24,
    zW: 1e-21,
    aW: 1e-18,
    fW: 1e-15,
    pW: 1e-12,
    nW: 1e-9,
    microW: 1e-6,
    mW: 1e-3,
    cW: 1e-2,
    dW: 1e-1,
    daW: 1e1,
    hW: 1e2,
    kW: 1e3,
    MW: 1e6,
    GW: 1e9,
    TW: 1e12,
    PW: 1e15,
    EW: 1e18,
    ZW: 1e21,
    YW: 1e24,
  },
  pressure: { Pa: 1, hPa: 100, mbar: 100, bar: 1e5 },
  radiance: { 'W/(m**2*sr)': 1, 'W*m**-2*sr**-1': 1 },
  'irradiance per frequency': { 'W/m**2/Hz': 1, 'W*m**-2*Hz**-1': 1, SFU: 1e-22 },
  'irradiance per wavelength': {
    'W/m**3': 1,
    'W*m**-3': 1,
    'W/m**2/nm': 1e9,
    'W*m**-2*nm**-1': 1e9,
    'μW/cm**2/μm': 1e4,
    'uW*cm**-2*um**-1': 1e4,
  },
  'radiance per frequency': { 'W/m**2/sr/Hz': 1, 'W*m**-2*sr**-1*Hz**-1': 1 },
  'radiance per wavelength': {
    'W/m**3/sr': 1,
    'W*m**-3*sr**-1': 1,
    'W/m**2/sr/nm': 1e9,
    'W*m**-2*sr**-1*nm**-1': 1e9,
    'W/m**2/sr/μm': 1e6,
    'W*m**-2*sr**-1*um**-1': 1e6,
    'W/cm**2/sr/μm': 1e10,
    'μW/cm**2/sr/μm': 1e4,
    'uW*cm**-2*sr**-1*um**-1': 1e4,
  },
  temperature: { K: 1 },
  time: {
    s: 1,
    ns: 1e-9,
    microseconds: 1e-6,
    ms: 1e-3,
    min: 60,
    hr: 3600,
    day: DAY,
    'julian day': DAY,
    yr: 365.25 * DAY,
  },
  velocity: { 'm/s': 1, 'cm/s': 1e-2, 'km/s': 1e3 },
  voltage: { V: 1, mV: 1e-3 },
  volume: { 'm**3': 1, L: 1e-3 },
  wavenumber: { '1/m': 1, 'm**-1': 1, '1/cm': 100, 'cm**-1': 100, '1/nm': 1e9, 'nm**-1': 1e9 },
};

export const UNITS: readonly Unit[] = [
  ...Object.entries(FACTORS).flatMap(([type, factors]) =>
    Object.entries(factors).map(([name, factor]) => ({
      name,
      type,
      factor,
      offset: 0,
      logarithmic: false,
    })),
  ),
  { name: 'degC', type: 'temperature', factor: 1, offset: 273.15, logarithmic: false },
  { name: 'dBm', type: 'power', factor: 1e-3, offset: 0, logarithmic: true },
];

/** How people, table fields and early models write units, in lower case and without a plural s. */
export const OTHER_SPELLINGS: Record<string, string[]> = {
  deg: ['degree', '°'],
  arcmin: ['arcminute'],
  arcsec: ['arcsecond'],
  rad: ['radian'],
  mrad: ['milliradian'],
  microrad: ['microradian', 'urad', 'μrad'],
  s: ['sec', 'second'],
  ms: ['msec', 'millisecond'],
  microseconds: ['microsecond', 'us', 'μs', 'usec'],
  ns: ['nanosecond'],
  min: ['minute'],
  hr: ['h', 'hour'],
  day: ['d'],
  yr: ['year'],
  m: ['meter', 'metre'],
  km: ['kilometer', 'kilometre'],
  cm: ['centimeter', 'centimetre'],
  mm: ['millimeter', 'millimetre'],
  micrometer: ['micrometre', 'micron', 'um', 'μm'],
  nm: ['nanometer', 'nanometre'],
  Angstrom: ['å'],
  K: ['kelvin'],
  degC: ['°c', 'celsius'],
  V: ['volt'],
  W: ['watt'],
};
