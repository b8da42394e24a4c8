/** Terms whose plain name is more than their words with the underscores removed. */
const NAMES = new Map(
  Object.entries({
    abstract_desc: 'Abstract',
    abstract_flag: 'Abstract class',
    aip_label_checksum: 'Checksum of the archival package label',
    aip_lidvid: 'Archival package',
    author_list: 'Authors',
    acknowledgement_text: 'Acknowledgement',
    citation_text: 'Citation',
    confidence_level_note: 'Confidence in the data',
    curating_node_id: 'Curating node',
    data_set_desc: 'Description',
    data_set_terse_desc: 'In brief',
    date_time: 'Date',
    document_editions: 'Editions',
    document_standard_id: 'Format',
    editor_list: 'Editors',
    electronic_mail_address: 'Email',
    encoding_standard_id: 'Format',
    encoding_type: 'Encoding',
    enumeration_flag: 'Fixed list of values',
    full_name: 'Name',
    ldd_version_id: 'Dictionary version',
    List_Author: 'Authors',
    List_Editor: 'Editors',
    mission_objectives_summary: 'Objectives',
    naif_host_id: 'NAIF host ID',
    naif_instrument_id: 'NAIF instrument ID',
    namespace_id: 'Namespace',
    nillable_flag: 'May be empty',
    parsing_standard_id: 'Format',
    postal_address_text: 'Postal address',
    producer_full_name: 'Producer',
    provider_site_id: 'Provider',
    publication_date: 'Published',
    revision_id: 'Revision',
    software_version_id: 'Software version',
    starting_point_identifier: 'Open first',
    steward_id: 'Steward',
    supported_architecture_note: 'Architectures',
    supported_environment_note: 'Environment',
    supported_operating_system_note: 'Operating systems',
    system_requirements_note: 'Requirements',
    value_data_type: 'Data type',
    version_id: 'Version',
    volume_de_fullname: 'Data engineer',
  }),
);

const ACRONYMS =
  /\b(aip|ccd|dip|doi|fov|id|lid|lidvid|naif|nssdc|os|pds\d?|sclk|sip|spice|url|utc|xml|[123]d)\b/g;

/** `spice_kernel` as `SPICE kernel`, `Raw_Product` as `raw product`: for the middle of a phrase. */
export function lowerWords(term: string): string {
  const words = term.replace(/_+/g, ' ').trim().toLowerCase();
  return words.replace(ACRONYMS, (acronym) => acronym.toUpperCase());
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** An element name as a reader would say it: `revision_id` is `Revision`. */
export function plainName(term: string): string {
  return NAMES.get(term) ?? capitalise(lowerWords(term));
}
