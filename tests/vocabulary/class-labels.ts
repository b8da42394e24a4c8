const LIDS = { Bundle: 'urn:nasa:pds:classes', Collection: 'urn:nasa:pds:classes:all' };

function entry(kind, body, expected) {
  const className = `Product_${kind}`;
  const xml = `<?xml version="1.0" encoding="UTF-8"?>
<${className} xmlns="http://pds.nasa.gov/pds4/pds/v1">
  <Identification_Area>
    <logical_identifier>${LIDS[kind] ?? `${LIDS.Collection}:${kind.toLowerCase()}`}</logical_identifier>
    <version_id>1.0</version_id>
    <title>An invented ${className}</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>${className}</product_class>
  </Identification_Area>
  ${body}
</${className}>
`;
  return { className, xml, expected };
}

/** A small, abridged label of each class, with text that its summary must hold. */
export const CLASS_LABELS: { className: string; xml: string; expected: string[] }[] = [
  entry(
    'Bundle',
    `<Bundle><bundle_type>Supplemental</bundle_type>
    <description>Everything about the moon Brume.</description></Bundle>`,
    ['Supplemental', 'Everything about the moon Brume.'],
  ),
  entry(
    'Collection',
    `<Collection><collection_type>Geometry</collection_type>
    <description>Pointing tables by orbit.</description></Collection>`,
    ['Geometry', 'Pointing tables by orbit.'],
  ),
  entry(
    'Observational',
    `<File_Area_Observational><File><file_name>counts.tab</file_name></File><Table_Character>
    <offset unit="byte">0</offset><records>0</records></Table_Character>
    </File_Area_Observational>`,
    ['Fixed-width table'],
  ),
  entry(
    'Ancillary',
    `<File_Area_Ancillary><File><file_name>sums.txt</file_name></File><Checksum_Manifest>
    <offset unit="byte">0</offset><parsing_standard_id>MD5Deep 4.n</parsing_standard_id>
    </Checksum_Manifest></File_Area_Ancillary>`,
    ['Checksum manifest', 'MD5Deep 4.n'],
  ),
  entry(
    'Browse',
    `<File_Area_Browse><File><file_name>look.png</file_name></File><Encoded_Image>
    <offset unit="byte">0</offset><encoding_standard_id>PNG</encoding_standard_id>
    </Encoded_Image></File_Area_Browse>`,
    ['Picture', 'PNG'],
  ),
  entry(
    'Thumbnail',
    `<File_Area_Encoded_Image><File><file_name>small.gif</file_name></File><Encoded_Image>
    <offset unit="byte">0</offset><encoding_standard_id>GIF</encoding_standard_id>
    </Encoded_Image></File_Area_Encoded_Image>`,
    ['Picture', 'GIF'],
  ),
  entry(
    'Document',
    `<Document><revision_id>Rev C</revision_id><publication_date>2031-04-02</publication_date>
    <description>How to read the tables.</description><Document_Edition>
    <edition_name>Web</edition_name><starting_point_identifier>start</starting_point_identifier>
    <language>English</language><files>2</files><Document_File><file_name>figure.png</file_name>
    <document_standard_id>PNG</document_standard_id></Document_File><Document_File>
    <file_name>guide.html</file_name><local_identifier>start</local_identifier>
    <document_standard_id>HTML</document_standard_id></Document_File></Document_Edition>
    </Document>`,
    ['Rev C', '2031-04-02', 'Edition: Web', 'PNG, HTML', 'guide.html'],
  ),
  entry(
    'File_Text',
    `<File_Area_Text><File><file_name>errata.txt</file_name></File><Stream_Text>
    <offset unit="byte">0</offset><parsing_standard_id>UTF-8 Text</parsing_standard_id>
    </Stream_Text></File_Area_Text>`,
    ['UTF-8 Text'],
  ),
  entry(
    'SPICE_Kernel',
    `<File_Area_SPICE_Kernel><File><file_name>orbit.bsp</file_name></File><SPICE_Kernel>
    <offset unit="byte">0</offset><parsing_standard_id>SPICE</parsing_standard_id>
    <description>The orbit as flown.</description><kernel_type>SPK</kernel_type>
    <encoding_type>Binary</encoding_type></SPICE_Kernel></File_Area_SPICE_Kernel>`,
    ['SPK', 'Binary', 'The orbit as flown.'],
  ),
  entry(
    'XML_Schema',
    `<File_Area_XML_Schema><File><file_name>terms.xsd</file_name></File><XML_Schema>
    <offset unit="byte">0</offset>
    <parsing_standard_id>XML Schema Version 1.1</parsing_standard_id>
    <ldd_version_id>1.4.0.0</ldd_version_id></XML_Schema></File_Area_XML_Schema>`,
    ['XML Schema Version 1.1', '1.4.0.0'],
  ),
  entry(
    'Native',
    `<File_Area_Native><File><file_name>frames.dat</file_name></File><Encoded_Native>
    <offset unit="byte">0</offset><encoding_standard_id>SEED 2.4</encoding_standard_id>
    </Encoded_Native></File_Area_Native>`,
    ['Native data', 'SEED 2.4'],
  ),
  entry(
    'External',
    `<File_Area_External><File><file_name>model.nc</file_name></File><Encoded_External>
    <offset unit="byte">0</offset><encoding_standard_id>NetCDF</encoding_standard_id>
    </Encoded_External></File_Area_External>`,
    ['External data', 'NetCDF'],
  ),
  entry(
    'Metadata_Supplemental',
    `<File_Area_Metadata><File><file_name>index.csv</file_name></File><Table_Delimited>
    <offset unit="byte">0</offset><parsing_standard_id>PDS DSV 1</parsing_standard_id>
    <records>0</records></Table_Delimited></File_Area_Metadata>`,
    ['Delimited table', 'PDS DSV 1'],
  ),
  entry(
    'Update',
    `<Update><update_purpose>Update Label Metadata</update_purpose><Update_Entry>
    <date_time>2031-05-06</date_time><full_name>Archive desk</full_name>
    <description>Start times corrected.</description></Update_Entry></Update>`,
    ['Update Label Metadata', '2031-05-06', 'Start times corrected.'],
  ),
  entry(
    'Zipped',
    `<Zip><container_type>GZIP</container_type>
    <description>The first month in one file.</description></Zip><File>
    <file_name>month.gz</file_name></File>`,
    ['GZIP', 'The first month in one file.'],
  ),
  entry(
    'Context',
    `<Instrument><name>Frost Camera</name><Type_List_Area><Type_List><type>Imager</type>
    <type>Polarimeter</type></Type_List></Type_List_Area><serial_number>FM-2</serial_number>
    <description>A camera for dim ice.</description></Instrument>`,
    ['Frost Camera', 'Imager, Polarimeter', 'FM-2', 'A camera for dim ice.'],
  ),
  entry(
    'Resource',
    `<Archive_Resource><name>Orbit finder</name><url>https://example.org/orbits</url>
    <resource_type>Search</resource_type><description>Finds orbits by date.</description>
    </Archive_Resource>`,
    ['Orbit finder', 'https://example.org/orbits'],
  ),
  entry(
    'Service',
    `<Service><name>Tile server</name><abstract_desc>Serves map tiles.</abstract_desc>
    <url>https://example.org/tiles</url><service_type>Service</service_type>
    <category>Visualization</category></Service>`,
    ['Tile server', 'Serves map tiles.', 'Visualization'],
  ),
  entry(
    'Software',
    `<Software><name>Unpacker</name><software_version_id>3.2</software_version_id>
    <software_type>Converter</software_type><description>Unpacks frames.</description>
    </Software><Software_Source><files>4</files><software_language>Fortran</software_language>
    </Software_Source>`,
    ['Unpacker', '3.2', 'Source code', 'Fortran'],
  ),
  entry(
    'File_Repository',
    `<File_Area_Binary><File><file_name>store.bin</file_name></File><Encoded_Binary>
    <offset unit="byte">0</offset>
    <encoding_standard_id>CCSDS Space Communications Protocols</encoding_standard_id>
    </Encoded_Binary></File_Area_Binary>`,
    ['Binary data', 'CCSDS Space Communications Protocols'],
  ),
  entry(
    'Attribute_Definition',
    `<DD_Attribute_Full><name>lamp_state</name><namespace_id>brume</namespace_id>
    <definition>Whether the lamp was lit.</definition><DD_Value_Domain_Full>
    <value_data_type>ASCII_Short_String_Collapsed</value_data_type><DD_Permissible_Value_Full>
    <value>Lit</value><value_meaning>The lamp was on.</value_meaning>
    </DD_Permissible_Value_Full></DD_Value_Domain_Full></DD_Attribute_Full>`,
    ['lamp_state', 'Whether the lamp was lit.', 'Value: Lit', 'The lamp was on.'],
  ),
  entry(
    'Class_Definition',
    `<DD_Class_Full><name>Lamp</name><steward_id>frost</steward_id>
    <definition>The calibration lamp.</definition><DD_Association>
    <identifier_reference>lamp_state</identifier_reference>
    <reference_type>attribute_of</reference_type><minimum_occurrences>1</minimum_occurrences>
    </DD_Association></DD_Class_Full>`,
    ['The calibration lamp.', 'Member: lamp_state'],
  ),
  entry(
    'AIP',
    `<Information_Package_Component>
    <checksum_manifest_checksum>aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa</checksum_manifest_checksum>
    <checksum_type>MD5</checksum_type></Information_Package_Component>
    <Archival_Information_Package><description>Release 1 as stored.</description>
    </Archival_Information_Package>`,
    ['aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 'Release 1 as stored.'],
  ),
  entry(
    'DIP',
    `<Information_Package_Component>
    <checksum_manifest_checksum>bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb</checksum_manifest_checksum>
    <checksum_type>MD5</checksum_type></Information_Package_Component>
    <Dissemination_Information_Package><description>Release 1 as sent out.</description>
    </Dissemination_Information_Package>`,
    ['bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb', 'Release 1 as sent out.'],
  ),
  entry(
    'DIP_Deep_Archive',
    `<Information_Package_Component>
    <checksum_manifest_checksum>cccccccccccccccccccccccccccccccc</checksum_manifest_checksum>
    <checksum_type>MD5</checksum_type></Information_Package_Component><DIP_Deep_Archive>
    <description>Release 1 for the vault.</description></DIP_Deep_Archive>`,
    ['cccccccccccccccccccccccccccccccc', 'Release 1 for the vault.'],
  ),
  entry(
    'SIP',
    `<Information_Package_Component>
    <checksum_manifest_checksum>dddddddddddddddddddddddddddddddd</checksum_manifest_checksum>
    <checksum_type>MD5</checksum_type></Information_Package_Component>
    <Submission_Information_Package><description>Release 1 as delivered.</description>
    </Submission_Information_Package>`,
    ['dddddddddddddddddddddddddddddddd', 'Release 1 as delivered.'],
  ),
  entry(
    'SIP_Deep_Archive',
    `<Information_Package_Component_Deep_Archive><checksum_type>MD5</checksum_type>
    <manifest_url>https://example.org/manifest.tab</manifest_url>
    </Information_Package_Component_Deep_Archive><SIP_Deep_Archive>
    <description>Handed to the vault.</description><provider_site_id>PDS_ICE</provider_site_id>
    </SIP_Deep_Archive>`,
    ['https://example.org/manifest.tab', 'PDS_ICE'],
  ),
  entry(
    'Data_Set_PDS3',
    `<Data_Set_PDS3><data_set_id>BR-X-CAM-2-V1.0</data_set_id>
    <abstract_desc>Frames in brief.</abstract_desc>
    <data_set_desc>Frames at length.</data_set_desc>
    <confidence_level_note>Two frames are smeared.</confidence_level_note>
    <archive_status>ARCHIVED</archive_status></Data_Set_PDS3>`,
    [
      'BR-X-CAM-2-V1.0',
      'Frames in brief.',
      'Frames at length.',
      'Two frames are smeared.',
      'ARCHIVED',
    ],
  ),
  entry(
    'Instrument_PDS3',
    `<Instrument_PDS3><instrument_name>FROST CAMERA</instrument_name>
    <instrument_desc>An older camera.</instrument_desc><instrument_id>FCAM</instrument_id>
    </Instrument_PDS3>`,
    ['FROST CAMERA', 'An older camera.', 'FCAM'],
  ),
  entry(
    'Instrument_Host_PDS3',
    `<Instrument_Host_PDS3><instrument_host_name>BRUME ORBITER</instrument_host_name>
    <instrument_host_desc>A spinning craft.</instrument_host_desc>
    <instrument_host_type>SPACECRAFT</instrument_host_type></Instrument_Host_PDS3>`,
    ['BRUME ORBITER', 'A spinning craft.'],
  ),
  entry(
    'Mission_PDS3',
    `<Mission_PDS3><mission_name>BRUME SURVEY</mission_name>
    <mission_desc>Two flybys.</mission_desc>
    <mission_objectives_summary>Map the frost.</mission_objectives_summary>
    <mission_start_date>1991-02-03</mission_start_date></Mission_PDS3>`,
    ['BRUME SURVEY', 'Two flybys.', 'Map the frost.', '1991-02-03'],
  ),
  entry(
    'Proxy_PDS3',
    `<File_Area_Binary><File><file_name>FRAME.IMG</file_name></File><Encoded_Binary>
    <offset unit="byte">0</offset><encoding_standard_id>PDS3</encoding_standard_id>
    </Encoded_Binary></File_Area_Binary>`,
    ['Binary data', 'PDS3'],
  ),
  entry(
    'Subscription_PDS3',
    `<Subscriber_PDS3><full_name>Library desk</full_name><subscription_id>SUB-7</subscription_id>
    <subscription_id>SUB-9</subscription_id></Subscriber_PDS3>`,
    ['Library desk', 'SUB-7, SUB-9'],
  ),
  entry(
    'Target_PDS3',
    `<Target_PDS3><target_name>BRUME</target_name>
    <primary_body_name>GRISAILLE</primary_body_name><target_desc>A frosty moon.</target_desc>
    <target_type>SATELLITE</target_type></Target_PDS3>`,
    ['GRISAILLE', 'A frosty moon.', 'SATELLITE'],
  ),
  entry(
    'Volume_PDS3',
    `<Volume_PDS3><archive_status>SAFED</archive_status><medium_type>CD-ROM</medium_type>
    <volume_id>BR_0001</volume_id></Volume_PDS3>`,
    ['SAFED', 'CD-ROM', 'BR_0001'],
  ),
  entry(
    'Volume_Set_PDS3',
    `<Volume_Set_PDS3><volume_set_id>XX_BR_0001_TO_0012</volume_set_id>
    <volume_set_name>BRUME FRAMES</volume_set_name><volumes>12</volumes></Volume_Set_PDS3>`,
    ['XX_BR_0001_TO_0012', 'BRUME FRAMES'],
  ),
];
