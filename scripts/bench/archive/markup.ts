import { createHash } from 'node:crypto';
import { MISSION, ORBITER, type Subject } from './mission.ts';

export type ArchiveFile = [path: string, content: string];

interface Identity {
  lid: string;
  title: string;
  citation?: string;
  note?: string;
}

interface Circumstances {
  start: number;
  stop: number;
  levels: string[];
  instruments: Subject[];
  targets: Subject[];
}

export const CRLF = 'Carriage-Return Line-Feed';
export const isoTime = (time: number): string => new Date(time).toISOString();

/** The label's text. Nothing is escaped: all values are the generator's own. */
export function label(
  kind: string,
  { lid, title, citation = '', note = 'First version.' }: Identity,
  body: string,
): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_${kind} xmlns="http://pds.nasa.gov/pds4/pds/v1"
 xmlns:ptl="https://example.org/pds4/mission/petrel/v1"
 xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
 xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
 <Identification_Area>
  <logical_identifier>${lid}</logical_identifier>
  <version_id>1.0</version_id>
  <title>${title}</title>
  <information_model_version>1.26.0.0</information_model_version>
  <product_class>Product_${kind}</product_class>${citation}
  <Modification_History>
   <Modification_Detail>
    <modification_date>2042-03-02</modification_date>
    <version_id>1.0</version_id>
    <description>${note}</description>
   </Modification_Detail>
  </Modification_History>
 </Identification_Area>${body}
</Product_${kind}>
`;
}

export const reference = (lid: string, type: string, indent = '   '): string => `
${indent}<Internal_Reference>
${indent} <lid_reference>${lid}</lid_reference>
${indent} <reference_type>${type}</reference_type>
${indent}</Internal_Reference>`;

/** The children of a `File` element. */
export const fileFacts = (name: string, content: string): string => `
   <file_name>${name}</file_name>
   <file_size unit="byte">${Buffer.byteLength(content)}</file_size>
   <md5_checksum>${createHash('md5').update(content).digest('hex')}</md5_checksum>`;

const component = ({ name, lid }: Subject, type: string, relation: string): string => `
   <Observing_System_Component>
    <name>${name}</name>
    <type>${type}</type>${reference(lid, relation, '    ')}
   </Observing_System_Component>`;

const target = ({ name, type, lid }: Subject, role: string): string => `
  <Target_Identification>
   <name>${name}</name>
   <type>${type}</type>${reference(lid, `${role}_to_target`)}
  </Target_Identification>`;

/** What `Observation_Area` and `Context_Area` share. `role` starts the reference types. */
export const circumstances = (
  role: string,
  { start, stop, levels, instruments, targets }: Circumstances,
): string => `
  <Time_Coordinates>
   <start_date_time>${isoTime(start)}</start_date_time>
   <stop_date_time>${isoTime(stop)}</stop_date_time>
  </Time_Coordinates>
  <Primary_Result_Summary>
   <purpose>Science</purpose>
${levels.map((level) => `   <processing_level>${level}</processing_level>`).join('\n')}
  </Primary_Result_Summary>
  <Investigation_Area>
   <name>${MISSION.name}</name>
   <type>Mission</type>${reference(MISSION.lid, `${role}_to_investigation`)}
  </Investigation_Area>
  <Observing_System>${component(ORBITER, 'Host', 'is_instrument_host')}${instruments.map((each) => component(each, 'Instrument', 'is_instrument')).join('')}
  </Observing_System>${targets.map((each) => target(each, role)).join('')}`;
