/** Standard values by attribute, in lower case and with spaces for underscores. */
const MEANINGS: Record<string, Record<string, string>> = {
  processing_level: {
    telemetry: 'The stream as the spacecraft sent it, not yet sorted into measurements.',
    raw: "The instrument's own numbers, unpacked but not corrected.",
    'partially processed': 'Worked beyond raw, but not yet in physical units.',
    calibrated: 'Converted to physical units that do not depend on the instrument.',
    derived: 'Results computed from calibrated data, such as maps or abundances.',
  },
  purpose: {
    science: 'Taken to study the target.',
    calibration: 'Taken to learn how the instrument responds.',
    checkout: 'Taken to test that the equipment works.',
    engineering: 'Records the state of the spacecraft or instrument.',
    navigation: "Taken to find or steer the spacecraft's path.",
    'observation geometry': 'Says where the observer was and where it pointed.',
    'supporting observation': 'Taken to help interpret other observations.',
  },
  archive_status: {
    archived: 'Reviewed, accepted and stored in the deep archive.',
    'locally archived': 'Reviewed and accepted, and so far held only by its node.',
    'in lien resolution': 'Reviewed; the faults that were found are being mended.',
    'in peer review': 'Being reviewed.',
    'pre peer review': 'Being prepared for review.',
    'in queue': 'Received, and waiting to be worked on.',
    safed: 'Kept as it came, with no review planned.',
    superseded: 'Replaced by a newer data set.',
  },
  collection_type: {
    browse: 'Quick-look versions of the data.',
    calibration: 'What is needed to calibrate the data.',
    context: 'Descriptions of the missions, instruments and targets.',
    data: 'The observations, or results made from them.',
    document: 'Documents that explain the archive.',
    external: 'Products that are held outside a PDS archive.',
    geometry: 'Positions and pointing in a form other than SPICE kernels.',
    miscellaneous: 'Products that fit no other type of collection.',
    'spice kernel': 'Geometry files for the SPICE toolkit.',
    'xml schema': 'The schemas that the labels follow.',
  },
  bundle_type: {
    archive: 'A bundle of the archive proper.',
    supplemental: 'Material that adds to an archive without being part of it.',
    external: 'A bundle that is held outside a PDS archive.',
  },
  kernel_type: {
    ck: 'How a spacecraft or one of its parts was oriented over time.',
    dbk: "A database in SPICE's own format.",
    dsk: 'The detailed shape of a body.',
    ek: 'A record of mission events.',
    fk: 'Definitions of reference frames.',
    ik: "An instrument's field of view and other geometry.",
    lsk: 'Leap seconds, for converting between time scales.',
    mk: 'A meta-kernel: a list of kernels to load together.',
    pck: 'The size, shape and rotation of bodies.',
    sclk: 'How the spacecraft clock relates to other time scales.',
    spk: 'Positions and velocities of spacecraft and bodies over time.',
  },
  member_status: {
    primary: 'The member has its home here.',
    secondary:
      'The member is listed here, but was first archived elsewhere or in an earlier version.',
  },
  nilReason: {
    inapplicable: 'A value would have no meaning here.',
    missing: 'There is a value, but it was not at hand.',
    unknown: 'Nobody knows the value.',
    anticipated: 'The value is expected later.',
  },
  axis_index_order: {
    'last index fastest':
      'The axis with the highest sequence number changes from one value to the next.',
  },
  reference_type: {
    'data to telemetry source product': 'This product was made from that telemetry.',
    'data to raw source product': 'This product was made from that raw product.',
    'data to partially processed source product':
      'This product was made from that partly processed product.',
    'data to calibrated source product': 'This product was made from that calibrated product.',
    'data to derived source product': 'This product was made from that derived product.',
    'data to raw product': 'That product is the raw form of this data.',
    'data to calibrated product': 'That product is the calibrated form of this data.',
    'data to derived product': 'That product holds results computed from this data.',
    'inventory has member product': 'Each row of the inventory names a member of the collection.',
    'member of': 'This product belongs to that one.',
    'is instrument': 'That context product describes the instrument.',
    'is instrument host': 'That context product describes the spacecraft or other platform.',
    'is facility': 'That context product describes the observatory or laboratory.',
    'is telescope': 'That context product describes the telescope.',
    'is airborne': 'That context product describes the aircraft, balloon or rocket.',
    'is other': 'That context product describes this part of the observing system.',
  },
};

export const VALUES: ReadonlyMap<string, ReadonlyMap<string, string>> = new Map(
  Object.entries(MEANINGS).map(([name, meanings]) => [name, new Map(Object.entries(meanings))]),
);
