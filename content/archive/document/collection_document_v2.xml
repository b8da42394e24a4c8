<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Collection
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:document</logical_identifier>
    <version_id>2.0</version_id>
    <title>Halcyon documents</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>Product_Collection</product_class>
    <Citation_Information>
      <publication_year>2032</publication_year>
      <description>Guides to the mission and its data. Invented sample: nothing here was really observed.</description>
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
        <description>Added the calibration report and the filter wheel handbook.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Collection>
    <collection_type>Document</collection_type>
  </Collection>
  <File_Area_Inventory>
    <File>
      <file_name>collection_document_v2.csv</file_name>
      <file_size unit="byte">266</file_size>
      <records>5</records>
      <md5_checksum>ecbe1048492129ec3392a93859002d12</md5_checksum>
    </File>
    <Inventory>
      <offset unit="byte">0</offset>
      <parsing_standard_id>PDS DSV 1</parsing_standard_id>
      <records>5</records>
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
