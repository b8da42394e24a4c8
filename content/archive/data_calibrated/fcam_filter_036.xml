<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Observational
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:halcyon="http://example.org/pds4/mission/halcyon/v1"
  xmlns:cart="http://pds.nasa.gov/pds4/cart/v1"
  xmlns:disp="http://pds.nasa.gov/pds4/disp/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd
    http://example.org/pds4/mission/halcyon/v1 https://example.org/pds4/mission/halcyon/v1/halcyon_1000.xsd
    http://pds.nasa.gov/pds4/cart/v1 https://pds.nasa.gov/pds4/cart/v1/PDS4_CART_1F00_1950.xsd
    http://pds.nasa.gov/pds4/disp/v1 https://pds.nasa.gov/pds4/disp/v1/PDS4_DISP_1F00_1500.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:data_calibrated:fcam_filter_036</logical_identifier>
    <version_id>1.0</version_id>
    <title>Filter frame FC036F</title>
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
      <start_date_time>2031-07-14T22:00:00Z</start_date_time>
      <stop_date_time>2031-07-14T22:00:00.800Z</stop_date_time>
    </Time_Coordinates>
    <Primary_Result_Summary>
      <purpose>Science</purpose>
      <processing_level>Calibrated</processing_level>
      <description>A small frame through one filter, reduced to reflectance on board. Invented sample: nothing here was really observed.</description>
      <Science_Facets>
        <wavelength_range>Visible</wavelength_range>
        <domain>Surface</domain>
        <discipline_name>Imaging</discipline_name>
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
        <name>Frost Camera</name>
        <type>Instrument</type>
        <Internal_Reference>
          <lid_reference>urn:nasa:pds:halcyon:context:instrument.fcam</lid_reference>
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
        <halcyon:mission_phase>Mapping</halcyon:mission_phase>
        <halcyon:orbit_number>36</halcyon:orbit_number>
      </halcyon:Observation>
      <halcyon:Camera_Settings>
        <halcyon:filter_name>Red</halcyon:filter_name>
        <halcyon:exposure_duration unit="ms">800</halcyon:exposure_duration>
        <halcyon:pixel_scale unit="km">2.98</halcyon:pixel_scale>
      </halcyon:Camera_Settings>
    </Mission_Area>
    <Discipline_Area>
      <cart:Cartography>
        <Local_Internal_Reference>
          <local_identifier_reference>image</local_identifier_reference>
          <local_reference_type>cartography_parameters_to_image_object</local_reference_type>
        </Local_Internal_Reference>
        <cart:Spatial_Domain>
          <cart:Bounding_Coordinates>
            <cart:west_bounding_coordinate unit="deg">47.7</cart:west_bounding_coordinate>
            <cart:east_bounding_coordinate unit="deg">68.3</cart:east_bounding_coordinate>
            <cart:north_bounding_coordinate unit="deg">29.0</cart:north_bounding_coordinate>
            <cart:south_bounding_coordinate unit="deg">10.8</cart:south_bounding_coordinate>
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
      <disp:Display_Settings>
        <Local_Internal_Reference>
          <local_identifier_reference>image</local_identifier_reference>
          <local_reference_type>display_settings_to_array</local_reference_type>
        </Local_Internal_Reference>
        <disp:Display_Direction>
          <disp:horizontal_display_axis>Sample</disp:horizontal_display_axis>
          <disp:horizontal_display_direction>Left to Right</disp:horizontal_display_direction>
          <disp:vertical_display_axis>Line</disp:vertical_display_axis>
          <disp:vertical_display_direction>Top to Bottom</disp:vertical_display_direction>
        </disp:Display_Direction>
      </disp:Display_Settings>
    </Discipline_Area>
  </Observation_Area>
  <Reference_List>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:document:user_guide</lid_reference>
      <reference_type>data_to_document</reference_type>
    </Internal_Reference>
  </Reference_List>
  <File_Area_Observational>
    <File>
      <file_name>fcam_filter_036.img</file_name>
      <file_size unit="byte">1936</file_size>
      <md5_checksum>066b2b8e95da0cc5af8b5f6b9831ccb6</md5_checksum>
    </File>
    <Array_2D_Image>
      <name>Reflectance</name>
      <local_identifier>image</local_identifier>
      <offset unit="byte">0</offset>
      <axes>2</axes>
      <axis_index_order>Last Index Fastest</axis_index_order>
      <Element_Array>
        <data_type>UnsignedByte</data_type>
        <scaling_factor>0.004</scaling_factor>
      </Element_Array>
      <Axis_Array>
        <axis_name>Line</axis_name>
        <elements>44</elements>
        <sequence_number>1</sequence_number>
      </Axis_Array>
      <Axis_Array>
        <axis_name>Sample</axis_name>
        <elements>44</elements>
        <sequence_number>2</sequence_number>
      </Axis_Array>
    </Array_2D_Image>
  </File_Area_Observational>
</Product_Observational>
