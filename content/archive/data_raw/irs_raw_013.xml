<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Observational
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:halcyon="http://example.org/pds4/mission/halcyon/v1"
  xmlns:cart="http://pds.nasa.gov/pds4/cart/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd
    http://example.org/pds4/mission/halcyon/v1 https://example.org/pds4/mission/halcyon/v1/halcyon_1000.xsd
    http://pds.nasa.gov/pds4/cart/v1 https://pds.nasa.gov/pds4/cart/v1/PDS4_CART_1F00_1950.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:data_raw:irs_raw_013</logical_identifier>
    <version_id>1.0</version_id>
    <title>Raw spectrum of Lantern crater, orbit 13</title>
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
      <start_date_time>2031-03-24T03:30:00Z</start_date_time>
      <stop_date_time>2031-03-24T03:38:00Z</stop_date_time>
    </Time_Coordinates>
    <Primary_Result_Summary>
      <purpose>Science</purpose>
      <processing_level>Raw</processing_level>
      <description>Four reads of each spectrometer channel over Lantern crater. Invented sample: nothing here was really observed.</description>
      <Science_Facets>
        <wavelength_range>Near Infrared</wavelength_range>
        <domain>Surface</domain>
        <discipline_name>Spectroscopy</discipline_name>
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
        <name>Ice Reflectance Spectrometer</name>
        <type>Instrument</type>
        <Internal_Reference>
          <lid_reference>urn:nasa:pds:halcyon:context:instrument.irs</lid_reference>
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
    <Mission_Area>
      <halcyon:Observation>
        <halcyon:mission_phase>Survey</halcyon:mission_phase>
        <halcyon:orbit_number>13</halcyon:orbit_number>
      </halcyon:Observation>
    </Mission_Area>
    <Discipline_Area>
      <cart:Cartography>
        <Local_Internal_Reference>
          <local_identifier_reference>table</local_identifier_reference>
          <local_reference_type>cartography_parameters_to_image_object</local_reference_type>
        </Local_Internal_Reference>
        <cart:Spatial_Domain>
          <cart:Bounding_Coordinates>
            <cart:west_bounding_coordinate unit="deg">58</cart:west_bounding_coordinate>
            <cart:east_bounding_coordinate unit="deg">66</cart:east_bounding_coordinate>
            <cart:north_bounding_coordinate unit="deg">18</cart:north_bounding_coordinate>
            <cart:south_bounding_coordinate unit="deg">10</cart:south_bounding_coordinate>
          </cart:Bounding_Coordinates>
        </cart:Spatial_Domain>
        <cart:Spatial_Reference_Information>
          <cart:Horizontal_Coordinate_System_Definition>
            <cart:Geographic>
              <cart:latitude_resolution unit="deg">0.1</cart:latitude_resolution>
              <cart:longitude_resolution unit="deg">0.1</cart:longitude_resolution>
            </cart:Geographic>
            <cart:Geodetic_Model>
              <cart:latitude_type>Planetocentric</cart:latitude_type>
              <cart:a_axis_radius unit="km">410</cart:a_axis_radius>
              <cart:b_axis_radius unit="km">410</cart:b_axis_radius>
              <cart:c_axis_radius unit="km">410</cart:c_axis_radius>
              <cart:longitude_direction>Positive East</cart:longitude_direction>
            </cart:Geodetic_Model>
          </cart:Horizontal_Coordinate_System_Definition>
        </cart:Spatial_Reference_Information>
      </cart:Cartography>
    </Discipline_Area>
  </Observation_Area>
  <Reference_List>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:document:user_guide</lid_reference>
      <reference_type>data_to_document</reference_type>
    </Internal_Reference>
    <Source_Product_External>
      <external_source_product_identifier>HAL-TM-013-IRS</external_source_product_identifier>
      <reference_type>data_to_telemetry_source_product</reference_type>
      <curating_facility>Halcyon Ground Station (invented)</curating_facility>
      <description>The packets as they were received.</description>
    </Source_Product_External>
  </Reference_List>
  <File_Area_Observational>
    <File>
      <file_name>irs_raw_013.dat</file_name>
      <file_size unit="byte">2240</file_size>
      <md5_checksum>9038d1332c32f99892e2d7ec8ef6e1fc</md5_checksum>
    </File>
    <Table_Binary>
      <name>Detector reads</name>
      <local_identifier>table</local_identifier>
      <offset unit="byte">0</offset>
      <records>160</records>
      <Record_Binary>
        <fields>3</fields>
        <groups>1</groups>
        <record_length unit="byte">14</record_length>
        <Field_Binary>
          <name>Channel</name>
          <field_location unit="byte">1</field_location>
          <data_type>UnsignedMSB2</data_type>
          <field_length unit="byte">2</field_length>
          <description>Counted from the shortest wavelength.</description>
        </Field_Binary>
        <Field_Binary>
          <name>Mean counts</name>
          <field_location unit="byte">3</field_location>
          <data_type>UnsignedMSB2</data_type>
          <field_length unit="byte">2</field_length>
          <unit>DN</unit>
          <description>The mean of the reads, taken on board.</description>
          <Special_Constants>
            <missing_constant>65535</missing_constant>
          </Special_Constants>
        </Field_Binary>
        <Field_Binary>
          <name>Status</name>
          <field_location unit="byte">5</field_location>
          <data_type>UnsignedBitString</data_type>
          <field_length unit="byte">2</field_length>
          <Packed_Data_Fields>
            <bit_fields>3</bit_fields>
            <Field_Bit>
              <name>Dead channel</name>
              <start_bit_location>1</start_bit_location>
              <stop_bit_location>1</stop_bit_location>
              <data_type>UnsignedBitString</data_type>
              <description>1 if the channel gives no signal.</description>
            </Field_Bit>
            <Field_Bit>
              <name>Gain step</name>
              <start_bit_location>2</start_bit_location>
              <stop_bit_location>4</stop_bit_location>
              <data_type>UnsignedBitString</data_type>
              <description>The amplifier setting, from 0 to 7.</description>
            </Field_Bit>
            <Field_Bit>
              <name>Thermometer</name>
              <start_bit_location>5</start_bit_location>
              <stop_bit_location>16</stop_bit_location>
              <data_type>UnsignedBitString</data_type>
              <description>The temperature of the detector, in tenths of a kelvin.</description>
            </Field_Bit>
          </Packed_Data_Fields>
        </Field_Binary>
        <Group_Field_Binary>
          <name>Reads</name>
          <repetitions>4</repetitions>
          <fields>1</fields>
          <groups>0</groups>
          <group_location unit="byte">7</group_location>
          <group_length unit="byte">8</group_length>
          <Field_Binary>
            <name>Counts</name>
            <field_location unit="byte">1</field_location>
            <data_type>UnsignedMSB2</data_type>
            <field_length unit="byte">2</field_length>
            <unit>DN</unit>
            <description>One read of the channel.</description>
            <Special_Constants>
              <missing_constant>65535</missing_constant>
            </Special_Constants>
          </Field_Binary>
        </Group_Field_Binary>
      </Record_Binary>
    </Table_Binary>
  </File_Area_Observational>
</Product_Observational>
