<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Observational
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:halcyon="http://example.org/pds4/mission/halcyon/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd
    http://example.org/pds4/mission/halcyon/v1 https://example.org/pds4/mission/halcyon/v1/halcyon_1000.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:data_raw:mag_raw_017</logical_identifier>
    <version_id>1.0</version_id>
    <title>Raw magnetometer counts, orbit 17</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>Product_Observational</product_class>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2031-07-15</modification_date>
        <version_id>1.0</version_id>
        <description>First version.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Observation_Area>
    <Time_Coordinates>
      <start_date_time>2031-04-12T08:00:00Z</start_date_time>
      <stop_date_time>2031-04-12T10:00:00Z</stop_date_time>
    </Time_Coordinates>
    <Primary_Result_Summary>
      <purpose>Science</purpose>
      <processing_level>Raw</processing_level>
      <description>Sensor counts during a low pass over Nivalis. Invented sample: nothing here was really observed.</description>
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
        <halcyon:mission_phase>Survey</halcyon:mission_phase>
        <halcyon:orbit_number>17</halcyon:orbit_number>
      </halcyon:Observation>
    </Mission_Area>
  </Observation_Area>
  <Reference_List>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:document:user_guide</lid_reference>
      <reference_type>data_to_document</reference_type>
    </Internal_Reference>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:data_calibrated:mag_cal_017</lid_reference>
      <reference_type>data_to_calibrated_product</reference_type>
    </Internal_Reference>
    <Source_Product_External>
      <external_source_product_identifier>HAL-TM-017-MAG</external_source_product_identifier>
      <reference_type>data_to_telemetry_source_product</reference_type>
      <curating_facility>Halcyon Ground Station (invented)</curating_facility>
      <description>The packets as they were received.</description>
    </Source_Product_External>
  </Reference_List>
  <File_Area_Observational>
    <File>
      <file_name>mag_raw_017.dat</file_name>
      <file_size unit="byte">1200</file_size>
      <md5_checksum>5e0ea3a7e33b93e022de3eb6259f3f80</md5_checksum>
    </File>
    <Table_Binary>
      <name>Sensor counts</name>
      <local_identifier>table</local_identifier>
      <offset unit="byte">0</offset>
      <records>120</records>
      <Record_Binary>
        <fields>1</fields>
        <groups>1</groups>
        <record_length unit="byte">10</record_length>
        <Field_Binary>
          <name>Elapsed time</name>
          <field_location unit="byte">1</field_location>
          <data_type>UnsignedLSB4</data_type>
          <field_length unit="byte">4</field_length>
          <unit>s</unit>
          <description>Since the start of the pass.</description>
        </Field_Binary>
        <Group_Field_Binary>
          <name>Axes</name>
          <repetitions>3</repetitions>
          <fields>1</fields>
          <groups>0</groups>
          <group_location unit="byte">5</group_location>
          <group_length unit="byte">6</group_length>
          <Field_Binary>
            <name>Counts</name>
            <field_location unit="byte">1</field_location>
            <data_type>SignedLSB2</data_type>
            <field_length unit="byte">2</field_length>
            <unit>DN</unit>
            <description>Along the X, Y and Z axes in turn.</description>
          </Field_Binary>
        </Group_Field_Binary>
      </Record_Binary>
    </Table_Binary>
  </File_Area_Observational>
</Product_Observational>
