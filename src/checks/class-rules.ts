/** What the Data Dictionary asks of one part of a class. */
export interface PartRule {
  required?: true;
  repeats?: true;
  /** A value of 1 to 255 characters, or of any length from 1. A part with neither has its own check. */
  text?: 'short' | 'long';
  ascii?: true;
  form?: { pattern: RegExp; example: string };
}

const SHORT: PartRule = { text: 'short' };
const LONG: PartRule = { text: 'long' };
const SHORT_ASCII: PartRule = { text: 'short', ascii: true };
const LONG_ASCII: PartRule = { text: 'long', ascii: true };
const ONCE: PartRule = {};

const required = (rule: PartRule = ONCE): PartRule => ({ ...rule, required: true });
const many = (rule: PartRule = ONCE): PartRule => ({ ...rule, repeats: true });
const like = (pattern: RegExp, example: string): PartRule => ({
  text: 'short',
  form: { pattern, example },
});

const ORGANIZATION = {
  organization_name: required(SHORT_ASCII),
  organization_rorid: like(/^https?:\/\/ror\.org\/\w+$/, 'https://ror.org/012abcd34'),
  sequence_number: like(/^\+?\d+$/, '1'),
};
const FILE = {
  file_name: required(SHORT),
  md5_checksum: like(/^[\da-f]{32}$/i, 'the 32 digits that md5sum prints'),
};

/**
 * The identification, citation and reference classes. A part that is not listed is left to the
 * schema, since models differ in the parts that they have.
 */
export const CLASS_RULES: Record<string, Record<string, PartRule>> = {
  Identification_Area: {
    logical_identifier: ONCE,
    version_id: ONCE,
    title: ONCE,
    information_model_version: ONCE,
    product_class: ONCE,
    Alias_List: ONCE,
    Citation_Information: ONCE,
    Modification_History: ONCE,
  },
  Alias_List: { Alias: many(required()) },
  Alias: { alternate_id: SHORT_ASCII, alternate_title: SHORT_ASCII, comment: LONG_ASCII },
  Citation_Information: {
    author_list: LONG,
    editor_list: LONG,
    publication_year: required(),
    doi: ONCE,
    keyword: many(SHORT),
    description: required(LONG),
  },
  Person: {
    display_full_name: SHORT_ASCII,
    given_name: required(SHORT_ASCII),
    family_name: required(SHORT_ASCII),
    person_orcid: like(
      /^https?:\/\/orcid\.org\/(\d{4}-){3}\d{3}[\dX]$/,
      'https://orcid.org/0000-0000-0000-0000',
    ),
    sequence_number: ORGANIZATION.sequence_number,
  },
  Organization: ORGANIZATION,
  Affiliation: ORGANIZATION,
  Funding_Acknowledgement: {
    funding_source: required(SHORT),
    funding_program_name: SHORT_ASCII,
    funding_year: SHORT_ASCII,
    funding_award: SHORT_ASCII,
    funding_award_title: LONG,
    funding_acknowledgement_text: LONG_ASCII,
  },
  License_Information: { name: required(SHORT), description: LONG, Internal_Reference: required() },
  Modification_History: { Modification_Detail: many(required()) },
  Modification_Detail: {
    modification_date: required(),
    version_id: required(like(/^\d+\.\d+$/, '1.0')),
    description: required(LONG),
  },
  Internal_Reference: { reference_type: required(SHORT_ASCII), comment: LONG_ASCII },
  External_Reference: { doi: ONCE, reference_text: required(LONG), description: LONG },
  Local_Internal_Reference: {
    local_identifier_reference: many(required(SHORT)),
    local_reference_type: required(SHORT_ASCII),
    comment: LONG_ASCII,
  },
  Source_Product_Internal: { reference_type: ONCE, comment: LONG_ASCII },
  Source_Product_External: {
    external_source_product_identifier: many(required(SHORT_ASCII)),
    reference_type: ONCE,
    doi: ONCE,
    curating_facility: SHORT_ASCII,
    description: LONG,
  },
  Bundle_Member_Entry: { member_status: ONCE, reference_type: required(SHORT_ASCII) },
  File: FILE,
  Document_File: FILE,
};
