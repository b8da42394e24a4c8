<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Observational
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:halcyon="http://example.org/pds4/mission/halcyon/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd
    http://example.org/pds4/mission/halcyon/v1 https://example.org/pds4/mission/halcyon/v1/halcyon_1000.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:data_calibrated:mag_cal_050</logical_identifier>
    <version_id>1.0</version_id>
    <title>Magnetic field near Nivalis, orbit 50</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>Product_Observational</product_class>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2032-01-20</modification_date>
        <version_id>1.0</version_id>
        <description>First version.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Observation_Area>
    <Time_Coordinates>
      <start_date_time>2031-09-21T15:30:00Z</start_date_time>
      <stop_date_time>2031-09-21T17:30:00Z</stop_date_time>
    </Time_Coordinates>
    <Primary_Result_Summary>
      <purpose>Science</purpose>
      <processing_level>Calibrated</processing_level>
      <description>The field of Caldris, bent at closest approach by currents in a buried ocean. Invented sample: nothing here was really observed.</description>
      <Science_Facets>
        <domain>Magnetosphere</domain>
        <discipline_name>Fields</discipline_name>
        <facet1>Magnetic</facet1>
      </Science_Facets>
    </Primary_Result_Summary>
    <Investigation_Area>
      <name>Halcyon</name>
      <type>Mission</type>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:halcyon:context:mission.halcyon</lid_reference>
        <reference_type>data_to_investigation</reference_type>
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
      <Observing_System_Component>
        <name>Boom Magnetometer</name>
        <type>Instrument</type>
        <Internal_Reference>
          <lid_reference>urn:nasa:pds:halcyon:context:instrument.mag</lid_reference>
          <reference_type>is_instrument</reference_type>
        </Internal_Reference>
      </Observing_System_Component>
    </Observing_System>
    <Target_Identification>
      <name>Nivalis</name>
      <type>Satellite</type>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:halcyon:context:satellite.nivalis</lid_reference>
        <reference_type>data_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
    <Target_Identification>
      <name>Caldris</name>
      <type>Planet</type>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:halcyon:context:planet.caldris</lid_reference>
        <reference_type>data_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
    <Mission_Area>
      <halcyon:Observation>
        <halcyon:mission_phase>Mapping</halcyon:mission_phase>
        <halcyon:orbit_number>50</halcyon:orbit_number>
      </halcyon:Observation>
    </Mission_Area>
  </Observation_Area>
  <Reference_List>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:document:user_guide</lid_reference>
      <reference_type>data_to_document</reference_type>
    </Internal_Reference>
    <Internal_Reference>
      <lidvid_reference>urn:nasa:pds:halcyon:data_raw:mag_raw_050::1.0</lidvid_reference>
      <reference_type>data_to_raw_product</reference_type>
    </Internal_Reference>
  </Reference_List>
  <File_Area_Observational>
    <File>
      <file_name>mag_cal_050.csv</file_name>
      <file_size unit="byte">6018</file_size>
      <md5_checksum>3aa3838a2af572a8a22a385b6fc08466</md5_checksum>
    </File>
    <Header>
      <offset unit="byte">0</offset>
      <object_length unit="byte">27</object_length>
      <parsing_standard_id>7-Bit ASCII Text</parsing_standard_id>
      <description>The names of the columns.</description>
    </Header>
    <Table_Delimited>
      <name>Magnetic field</name>
      <offset unit="byte">27</offset>
      <parsing_standard_id>PDS DSV 1</parsing_standard_id>
      <records>120</records>
      <record_delimiter>Carriage-Return Line-Feed</record_delimiter>
      <field_delimiter>Comma</field_delimiter>
      <Record_Delimited>
        <fields>5</fields>
        <groups>0</groups>
        <Field_Delimited>
          <name>Time</name>
          <field_number>1</field_number>
          <data_type>ASCII_Date_Time_YMD_UTC</data_type>
          <description>The start of the one-minute mean.</description>
        </Field_Delimited>
        <Field_Delimited>
          <name>Total field</name>
          <field_number>2</field_number>
          <data_type>ASCII_Real</data_type>
          <unit>nT</unit>
          <description>The strength of the field.</description>
        </Field_Delimited>
        <Field_Delimited>
          <name>Bx</name>
          <field_number>3</field_number>
          <data_type>ASCII_Real</data_type>
          <unit>nT</unit>
          <description>Along the orbital motion of Nivalis.</description>
        </Field_Delimited>
        <Field_Delimited>
          <name>By</name>
          <field_number>4</field_number>
          <data_type>ASCII_Real</data_type>
          <unit>nT</unit>
          <description>Towards Caldris.</description>
        </Field_Delimited>
        <Field_Delimited>
          <name>Bz</name>
          <field_number>5</field_number>
          <data_type>ASCII_Real</data_type>
          <unit>nT</unit>
          <description>Along the spin axis of Nivalis.</description>
        </Field_Delimited>
      </Record_Delimited>
    </Table_Delimited>
  </File_Area_Observational>
</Product_Observational>
