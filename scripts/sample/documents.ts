import { readFileSync } from 'node:fs';
import { crlf, CRLF, type Archive, type FileContent } from './archive.ts';
import {
  CAMERA,
  citation,
  contextArea,
  INSTRUMENTS,
  INVENTED,
  reference,
  RELEASE_DATES,
  type Cited,
  type Release,
  type Subject,
} from './mission.ts';
import { textPdf } from './pdf.ts';
import { bytes, type Tree } from './xml.ts';

export const text = (name: string) =>
  crlf(readFileSync(new URL(`texts/${name}`, import.meta.url), 'utf8'));

export const PLAIN_TEXT = {
  offset: bytes(0),
  parsing_standard_id: '7-Bit ASCII Text',
  record_delimiter: CRLF,
};

interface Document extends Omit<Cited, 'release'> {
  id: string;
  title: string;
  release?: Release;
  edition: string;
  /** The content is that of `texts/`, unless it is given. */
  files: [name: string, standard: string, content?: FileContent][];
  references?: Tree;
  instruments?: Subject[];
}

function addDocument(
  archive: Archive,
  { id, title, release = 1, edition, files, references, ...cited }: Document,
): void {
  archive.product({
    kind: 'Document',
    collection: 'document',
    id,
    title,
    release,
    citation: citation({ release, ...cited }),
    body: {
      Context_Area: contextArea('document', { instruments: cited.instruments ?? INSTRUMENTS }),
      Reference_List: references,
      Document: {
        document_name: title,
        publication_date: RELEASE_DATES[release],
        document_editions: 1,
        Document_Edition: {
          edition_name: edition,
          starting_point_identifier: 'start',
          language: 'English',
          files: files.length,
          Document_File: files.map(([name, standard, content = text(name)], i) => ({
            ...archive.file('document', name, content, { id: i === 0 ? 'start' : undefined }),
            document_standard_id: standard,
          })),
        },
      },
    },
  });
}

export function addDocuments(archive: Archive): void {
  const plain = (id: string): Pick<Document, 'id' | 'edition' | 'files'> => ({
    id,
    edition: 'Plain text',
    files: [[`${id}.txt`, '7-Bit ASCII Text']],
  });
  addDocument(archive, {
    ...plain('mission_overview'),
    title: 'Halcyon mission overview',
    description: 'The goals, instruments and phases of the mission.',
  });
  addDocument(archive, {
    ...plain('terms_of_use'),
    title: 'Terms of use of the Halcyon sample',
    description: 'How the sample may be reused.',
    authors: ['Halcyon Archive Office'],
    instruments: [],
  });
  addDocument(archive, {
    id: 'user_guide',
    title: 'Halcyon archive user guide',
    doi: 'guide',
    keywords: ['user guide', 'file formats'],
    description: 'Start here: what the archive holds and how to read its files.',
    authors: ['Halcyon Archive Office'],
    edition: 'Web page',
    files: [
      ['user_guide.html', 'HTML'],
      ['user_guide_figure.png', 'PNG', archive.files.get('browse/fcam_browse_012.png')],
    ],
  });
  addDocument(archive, {
    id: 'calibration_report',
    title: 'Calibration of the Frost Camera in flight',
    release: 2,
    doi: 'calibration',
    keywords: ['calibration', 'flat field'],
    description: 'How counts become reflectance, and why one image was calibrated again.',
    authors: ['Halcyon Imaging Team'],
    instruments: [CAMERA],
    references: {
      Internal_Reference: reference(CAMERA.lid, 'document_to_instrument'),
      External_Reference: {
        doi: '10.5555/halcyon.paper.camera',
        reference_text:
          'Halcyon Imaging Team (2029). A camera for dim ice. Imaginary Instruments 12, 101-118.',
      },
    },
    edition: 'JATS XML',
    files: [['calibration_report_jats.xml', 'UTF-8 Text']],
  });
  const pages = text('filter_handbook.txt')
    .split('---')
    .map((page) => page.trim().split('\r\n'));
  addDocument(archive, {
    id: 'filter_handbook',
    title: 'Filter wheel handbook',
    release: 2,
    description: 'How the narrow filters are used, and their known quirks.',
    authors: ['Halcyon Imaging Team'],
    instruments: [CAMERA],
    edition: 'PDF',
    files: [['filter_handbook.pdf', 'PDF', textPdf(pages)]],
  });
}

export function addSchema(archive: Archive): void {
  archive.product({
    kind: 'XML_Schema',
    collection: 'xml_schema',
    id: 'halcyon_dictionary',
    title: 'Halcyon mission dictionary',
    body: {
      File_Area_XML_Schema: {
        File: archive.file('xml_schema', 'halcyon_1000.xsd', text('halcyon_1000.xsd')),
        XML_Schema: {
          offset: bytes(0),
          parsing_standard_id: 'XML Schema Version 1.1',
          description: `Defines the terms that Halcyon labels use in their Mission_Area. ${INVENTED}`,
          ldd_version_id: '1.0.0.0',
        },
      },
    },
  });
}

export function addKernel(archive: Archive): void {
  // SPICE text kernels keep bare line feeds.
  const content = text('nivalis.tpc').replaceAll('\r', '');
  archive.product({
    kind: 'SPICE_Kernel',
    collection: 'spice_kernels',
    id: 'pck_nivalis',
    title: 'Size and rotation of Nivalis',
    release: 2,
    body: {
      Context_Area: contextArea('data', {
        times: ['2031-01-01T00:00:00Z', '2031-12-31T23:59:59Z'],
      }),
      File_Area_SPICE_Kernel: {
        File: archive.file('spice_kernels', 'nivalis.tpc', content),
        SPICE_Kernel: {
          offset: bytes(0),
          parsing_standard_id: 'SPICE',
          description: `The radii, pole and prime meridian that the maps assume. ${INVENTED}`,
          kernel_type: 'PCK',
          encoding_type: 'Character',
        },
      },
    },
  });
}
