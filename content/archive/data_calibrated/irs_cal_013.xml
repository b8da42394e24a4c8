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
    <logical_identifier>urn:nasa:pds:halcyon:data_calibrated:irs_cal_013</logical_identifier>
    <version_id>1.0</version_id>
    <title>Reflectance spectrum of Lantern crater, orbit 13</title>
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
      <processing_level>Calibrated</processing_level>
      <description>The spectrum of Lantern crater, with the bands of water ice at 1.5 and 2.0 micrometres. Invented sample: nothing here was really observed.</description>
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
    <Source_Product_Internal>
      <lidvid_reference>urn:nasa:pds:halcyon:data_raw:irs_raw_013::1.0</lidvid_reference>
      <reference_type>data_to_raw_source_product</reference_type>
    </Source_Product_Internal>
  </Reference_List>
  <File_Area_Observational>
    <File>
      <file_name>irs_cal_013.tab</file_name>
      <file_size unit="byte">3840</file_size>
      <md5_checksum>056c8de77b0d37d94d192ca32c2904f0</md5_checksum>
    </File>
    <Table_Character>
      <name>Reflectance spectrum</name>
      <local_identifier>table</local_identifier>
      <offset unit="byte">0</offset>
      <records>160</records>
      <record_delimiter>Carriage-Return Line-Feed</record_delimiter>
      <Record_Character>
        <fields>3</fields>
        <groups>0</groups>
        <record_length unit="byte">24</record_length>
        <Field_Character>
          <name>Wavelength</name>
          <field_number>1</field_number>
          <field_location unit="byte">1</field_location>
          <data_type>ASCII_Real</data_type>
          <field_length unit="byte">6</field_length>
          <unit>micrometer</unit>
          <description>The centre of the channel.</description>
        </Field_Character>
        <Field_Character>
          <name>Reflectance</name>
          <field_number>2</field_number>
          <field_location unit="byte">8</field_location>
          <data_type>ASCII_Real</data_type>
          <field_length unit="byte">7</field_length>
          <description>The fraction of sunlight that is returned.</description>
          <Special_Constants>
            <missing_constant>-1.0000</missing_constant>
          </Special_Constants>
        </Field_Character>
        <Field_Character>
          <name>Uncertainty</name>
          <field_number>3</field_number>
          <field_location unit="byte">16</field_location>
          <data_type>ASCII_Real</data_type>
          <field_length unit="byte">7</field_length>
          <description>One standard deviation of the reflectance.</description>
          <Special_Constants>
            <missing_constant>-1.0000</missing_constant>
          </Special_Constants>
        </Field_Character>
      </Record_Character>
    </Table_Character>
  </File_Area_Observational>
</Product_Observational>
