<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Collection
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:data_calibrated</logical_identifier>
    <version_id>2.0</version_id>
    <title>Halcyon calibrated data</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>Product_Collection</product_class>
    <Citation_Information>
      <publication_year>2032</publication_year>
      <doi>10.5555/halcyon.data_calibrated.v2</doi>
      <keyword>Nivalis</keyword>
      <keyword>calibrated data</keyword>
      <description>Reflectance images, reflectance spectra and magnetic field vectors, in physical units. Invented sample: nothing here was really observed.</description>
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
        <description>Added the mapping phase, and calibrated the image of Lantern crater again.</description>
      </Modification_Detail>
    </Modification_History>
    <License_Information>
      <name>Apache License 2.0</name>
      <description>The sample has the same licence as the software that it comes with.</description>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:halcyon:document:terms_of_use</lid_reference>
        <reference_type>product_to_license</reference_type>
      </Internal_Reference>
    </License_Information>
  </Identification_Area>
  <Context_Area>
    <Time_Coordinates>
      <start_date_time>2031-02-11T06:20:00Z</start_date_time>
      <stop_date_time>2031-11-14T20:11:00Z</stop_date_time>
    </Time_Coordinates>
    <Primary_Result_Summary>
      <purpose>Science</purpose>
      <processing_level>Calibrated</processing_level>
    </Primary_Result_Summary>
    <Investigation_Area>
      <name>Halcyon</name>
      <type>Mission</type>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:halcyon:context:mission.halcyon</lid_reference>
        <reference_type>collection_to_investigation</reference_type>
      </Internal_Reference>
    </Investigation_Area>
    <Observing_System>
      <Observing_System_Component>
        <name>Halcyon Orbiter</name>
        <type>Host</type>
        <Internal_Reference>
          <lid_reference>urn:nasa:pds:halcyon:context:spacecraft.halcyon</lid_reference>
          <reference_type>is_instrument_host</reference_type>
        </Internal_Reference>
      </Observing_System_Component>
    </Observing_System>
    <Target_Identification>
      <name>Nivalis</name>
      <type>Satellite</type>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:halcyon:context:satellite.nivalis</lid_reference>
        <reference_type>collection_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
  </Context_Area>
  <Reference_List>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:document:user_guide</lid_reference>
      <reference_type>collection_to_document</reference_type>
    </Internal_Reference>
  </Reference_List>
  <Collection>
    <collection_type>Data</collection_type>
  </Collection>
  <File_Area_Inventory>
    <File>
      <file_name>collection_data_calibrated_v2.csv</file_name>
      <file_size unit="byte">1229</file_size>
      <records>21</records>
      <md5_checksum>28741dd4faf22d43b428e39dd4191a69</md5_checksum>
    </File>
    <Inventory>
      <offset unit="byte">0</offset>
      <parsing_standard_id>PDS DSV 1</parsing_standard_id>
      <records>21</records>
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
