import { plainName } from './plain-words.ts';

export interface ClassDescription {
  name: string;
  explanation: string;
}

/** The product classes of the information model, by root element. */
export const PRODUCT_CLASSES: ReadonlyMap<string, ClassDescription> = new Map(
  Object.entries({
    Product_Bundle: {
      name: 'Bundle',
      explanation: 'The top of an archive: it lists the collections that belong together.',
    },
    Product_Collection: {
      name: 'Collection',
      explanation: 'A set of related products, listed in an inventory file.',
    },
    Product_Observational: {
      name: 'Observational product',
      explanation: 'Measurements, such as images, spectra or tables, and how they were taken.',
    },
    Product_Ancillary: {
      name: 'Ancillary product',
      explanation: 'Supporting data that helps to use the observations but is not one itself.',
    },
    Product_Browse: {
      name: 'Browse product',
      explanation: 'A quick look at data, for finding what you want rather than for analysis.',
    },
    Product_Thumbnail: {
      name: 'Thumbnail',
      explanation: 'A very small picture that stands for another product.',
    },
    Product_Document: {
      name: 'Document',
      explanation: 'Something to read, in one or more editions and formats.',
    },
    Product_File_Text: {
      name: 'Text file',
      explanation: 'One plain text file, such as a readme or a list of errata.',
    },
    Product_SPICE_Kernel: {
      name: 'SPICE kernel',
      explanation: 'Positions, pointing, clocks or other geometry for the SPICE toolkit.',
    },
    Product_XML_Schema: {
      name: 'XML schema',
      explanation: 'The schema and rule files that define a dictionary of label terms.',
    },
    Product_Native: {
      name: 'Native product',
      explanation: 'Data kept in the format that the observing system first produced.',
    },
    Product_External: {
      name: 'External product',
      explanation: 'Data described in PDS4 terms but held outside a PDS archive.',
    },
    Product_Metadata_Supplemental: {
      name: 'Supplemental metadata',
      explanation: 'A table of extra or improved metadata for the products of a collection.',
    },
    Product_Update: {
      name: 'Update',
      explanation:
        'Later corrections to the metadata of archived products; no longer used for new archives.',
    },
    Product_Zipped: {
      name: 'Zipped product',
      explanation: 'Other products packed into one compressed file.',
    },
    Product_Context: {
      name: 'Context product',
      explanation:
        'Describes a mission, spacecraft, instrument, target or the like, for other labels to refer to.',
    },
    Product_Resource: {
      name: 'Resource',
      explanation: 'A web site or tool that goes with an archive.',
    },
    Product_Service: {
      name: 'Service',
      explanation: 'An online service or tool, and how to reach it.',
    },
    Product_Software: {
      name: 'Software',
      explanation: 'A program, as source code, scripts or binaries.',
    },
    Product_File_Repository: {
      name: 'Repository file',
      explanation: 'A file that the archive stores without describing its structure.',
    },
    Product_Attribute_Definition: {
      name: 'Attribute definition',
      explanation: 'The dictionary entry for one label attribute.',
    },
    Product_Class_Definition: {
      name: 'Class definition',
      explanation: 'The dictionary entry for one label class.',
    },
    Product_AIP: {
      name: 'Archival package',
      explanation: 'Lists products and their checksums as they are kept for the long term.',
    },
    Product_DIP: {
      name: 'Dissemination package',
      explanation: 'Lists products and their checksums as they were sent out to a user.',
    },
    Product_DIP_Deep_Archive: {
      name: 'Deep archive dissemination package',
      explanation: 'Lists products as they were sent out for the deep archive.',
    },
    Product_SIP: {
      name: 'Submission package',
      explanation: 'Lists products and their checksums as a provider delivered them.',
    },
    Product_SIP_Deep_Archive: {
      name: 'Deep archive submission package',
      explanation: 'The manifest with which a bundle is handed to the deep archive.',
    },
    Product_Data_Set_PDS3: {
      name: 'PDS3 data set',
      explanation: 'The catalogue entry of a data set archived under the older PDS3 standard.',
    },
    Product_Instrument_PDS3: {
      name: 'PDS3 instrument',
      explanation: 'The PDS3 catalogue entry of an instrument.',
    },
    Product_Instrument_Host_PDS3: {
      name: 'PDS3 instrument host',
      explanation: 'The PDS3 catalogue entry of a spacecraft or other platform.',
    },
    Product_Mission_PDS3: {
      name: 'PDS3 mission',
      explanation: 'The PDS3 catalogue entry of a mission.',
    },
    Product_Proxy_PDS3: {
      name: 'PDS3 proxy',
      explanation: 'Stands in for a PDS3 product, so that its files can be registered.',
    },
    Product_Subscription_PDS3: {
      name: 'PDS3 subscription',
      explanation: 'Records who asked to hear about PDS3 releases.',
    },
    Product_Target_PDS3: {
      name: 'PDS3 target',
      explanation: 'The PDS3 catalogue entry of an observed body.',
    },
    Product_Volume_PDS3: {
      name: 'PDS3 volume',
      explanation: 'One disc, tape or directory tree of a PDS3 archive.',
    },
    Product_Volume_Set_PDS3: {
      name: 'PDS3 volume set',
      explanation: 'A series of PDS3 volumes that belong together.',
    },
  }),
);

/** Retired and future classes are named after their root element. */
export function describeClass(rootName: string): ClassDescription {
  const known = PRODUCT_CLASSES.get(rootName);
  if (known) return known;
  const kind = plainName(rootName.replace(/^Product_?/, ''));
  return {
    name: kind ? `${kind} product` : 'Product',
    explanation: 'A product of a class that the current information model does not define.',
  };
}
