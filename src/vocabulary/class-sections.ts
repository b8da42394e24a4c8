/** How one element of a label is summed up. Its other values become facts. */
export interface SectionRule {
  heading: string;
  /** The child whose value completes the heading. */
  named?: string;
  /** Children that hold running text. The first is the description; the default is `description`. */
  prose?: string[];
}

/** By element name, at any depth. An element with no rule adds its facts to its parent's. */
export const SECTIONS: ReadonlyMap<string, SectionRule> = new Map(
  Object.entries<SectionRule>({
    Bundle: { heading: 'Bundle' },
    Collection: { heading: 'Collection' },
    Document: { heading: 'Document' },
    Document_Edition: { heading: 'Edition', named: 'edition_name' },
    Document_Format_Set: { heading: 'Edition' },
    SPICE_Kernel: { heading: 'SPICE kernel' },
    XML_Schema: { heading: 'Schema', named: 'name' },
    Service_Description: { heading: 'Service description', named: 'name' },
    Update: { heading: 'Update' },
    Update_Entry: { heading: 'Change', named: 'date_time' },
    Zip: { heading: 'Zip file' },

    Agency: { heading: 'Agency' },
    Airborne: { heading: 'Airborne platform' },
    Facility: { heading: 'Facility' },
    Instrument: { heading: 'Instrument' },
    Instrument_Host: { heading: 'Instrument host' },
    Investigation: { heading: 'Investigation' },
    Node: { heading: 'Archive node' },
    Other: { heading: 'Context' },
    PDS_Affiliate: { heading: 'PDS affiliate' },
    PDS_Guest: { heading: 'PDS guest' },
    Resource: { heading: 'Resource' },
    Target: { heading: 'Target' },
    Telescope: { heading: 'Telescope' },

    Archive_Resource: { heading: 'Resource' },
    Service: { heading: 'Service', prose: ['description', 'abstract_desc'] },
    Software: { heading: 'Software' },
    Software_Binary: { heading: 'Binaries' },
    Software_Script: { heading: 'Scripts' },
    Software_Source: { heading: 'Source code' },
    DD_Attribute_Full: { heading: 'Attribute', prose: ['definition', 'comment'] },
    DD_Class_Full: { heading: 'Class', prose: ['definition', 'comment'] },
    DD_Value_Domain_Full: { heading: 'Allowed values' },
    DD_Permissible_Value_Full: { heading: 'Value', named: 'value', prose: ['value_meaning'] },
    DD_Association: { heading: 'Member', named: 'identifier_reference' },
    Terminological_Entry: { heading: 'Term', named: 'name', prose: ['definition'] },

    Archival_Information_Package: { heading: 'Archival package' },
    Dissemination_Information_Package: { heading: 'Dissemination package' },
    DIP_Deep_Archive: { heading: 'Dissemination package' },
    Submission_Information_Package: { heading: 'Submission package' },
    SIP_Deep_Archive: { heading: 'Submission package' },
    Information_Package_Component: { heading: 'Package component' },
    Information_Package_Component_Deep_Archive: { heading: 'Package component' },

    Data_Set_PDS3: {
      heading: 'PDS3 data set',
      prose: ['data_set_desc', 'abstract_desc', 'confidence_level_note'],
    },
    Instrument_PDS3: { heading: 'PDS3 instrument', prose: ['instrument_desc'] },
    Instrument_Host_PDS3: { heading: 'PDS3 instrument host', prose: ['instrument_host_desc'] },
    Mission_PDS3: {
      heading: 'PDS3 mission',
      prose: ['mission_desc', 'mission_objectives_summary'],
    },
    Subscriber_PDS3: { heading: 'PDS3 subscriber' },
    Target_PDS3: { heading: 'PDS3 target', prose: ['target_desc'] },
    Volume_PDS3: { heading: 'PDS3 volume' },
    Volume_Set_PDS3: { heading: 'PDS3 volume set' },
  }),
);

/** Parts that every class shares, and that a page shows in their own places. */
export const SHOWN_ELSEWHERE: ReadonlySet<string> = new Set([
  'Identification_Area',
  'Observation_Area',
  'Context_Area',
  'Discipline_Area',
  'Mission_Area',
  'Reference_List',
  'Internal_Reference',
  'Bundle_Member_Entry',
  'File',
  'List_Author',
  'List_Editor',
  'offset',
  'object_length',
  'md5_checksum',
]);

/** Plain names of data objects, where their words alone would not do. */
export const OBJECT_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Table_Character: 'Fixed-width table',
    Table_Binary: 'Binary table',
    Table_Delimited: 'Delimited table',
    Array_1D: '1D array',
    Array_2D: '2D array',
    Array_3D: '3D array',
    Array_1D_Spectrum: 'Spectrum',
    Array_2D_Image: 'Image',
    Array_2D_Map: 'Map',
    Array_2D_Spectrum: '2D spectrum',
    Array_3D_Image: 'Multi-band image',
    Array_3D_Movie: 'Movie',
    Array_3D_Spectrum: 'Spectral cube',
    Encoded_Image: 'Picture',
    Encoded_Binary: 'Binary data',
    Encoded_External: 'External data',
    Encoded_Native: 'Native data',
    Stream_Text: 'Text',
  }),
);
