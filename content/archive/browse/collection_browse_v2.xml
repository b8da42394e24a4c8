<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Collection
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:browse</logical_identifier>
    <version_id>2.0</version_id>
    <title>Halcyon quick-look images</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>Product_Collection</product_class>
    <Citation_Information>
      <publication_year>2032</publication_year>
      <description>Pictures for finding an image at a glance. Invented sample: nothing here was really observed.</description>
      <List_Author>
        <Organization>
          <organization_name>Halcyon Science Team</organization_name>
          <sequence_number>1</sequence_number>
        </Organization>
      </List_Author>
    </Citation_Information>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2031-07-15</modification_date>
        <version_id>1.0</version_id>
        <description>First version.</description>
      </Modification_Detail>
      <Modification_Detail>
        <modification_date>2032-01-20</modification_date>
        <version_id>2.0</version_id>
        <description>Added the mapping phase and the colour globe.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Collection>
    <collection_type>Browse</collection_type>
  </Collection>
  <File_Area_Inventory>
    <File>
      <file_name>collection_browse_v2.csv</file_name>
      <file_size unit="byte">316</file_size>
      <records>6</records>
      <md5_checksum>aa729fa16a5c12d9bb118820aefa68e5</md5_checksum>
    </File>
    <Inventory>
      <offset unit="byte">0</offset>
      <parsing_standard_id>PDS DSV 1</parsing_standard_id>
      <records>6</records>
      <record_delimiter>Carriage-Return Line-Feed</record_delimiter>
      <field_delimiter>Comma</field_delimiter>
      <Record_Delimited>
        <fields>2</fields>
        <groups>0</groups>
        <Field_Delimited>
          <name>Member Status</name>
          <field_number>1</field_number>
          <data_type>ASCII_String</data_type>
          <maximum_field_length unit="byte">1</maximum_field_length>
        </Field_Delimited>
        <Field_Delimited>
          <name>LIDVID_LID</name>
          <field_number>2</field_number>
          <data_type>ASCII_LIDVID_LID</data_type>
          <maximum_field_length unit="byte">255</maximum_field_length>
        </Field_Delimited>
      </Record_Delimited>
      <reference_type>inventory_has_member_product</reference_type>
    </Inventory>
  </File_Area_Inventory>
</Product_Collection>
