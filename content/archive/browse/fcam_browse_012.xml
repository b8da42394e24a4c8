<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Browse
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:browse:fcam_browse_012</logical_identifier>
    <version_id>1.0</version_id>
    <title>Quick look: Lantern crater, orbit 12</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>Product_Browse</product_class>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2031-07-15</modification_date>
        <version_id>1.0</version_id>
        <description>First version.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Context_Area>
    <Time_Coordinates>
      <start_date_time>2031-03-19T14:05:30Z</start_date_time>
      <stop_date_time>2031-03-19T14:05:30.250Z</stop_date_time>
    </Time_Coordinates>
    <Investigation_Area>
      <name>Halcyon</name>
      <type>Mission</type>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:halcyon:context:mission.halcyon</lid_reference>
        <reference_type>browse_to_investigation</reference_type>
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
        <reference_type>browse_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
  </Context_Area>
  <Reference_List>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:data_calibrated:fcam_cal_012</lid_reference>
      <reference_type>browse_to_data</reference_type>
    </Internal_Reference>
  </Reference_List>
  <File_Area_Browse>
    <File>
      <file_name>fcam_browse_012.png</file_name>
      <file_size unit="byte">28141</file_size>
      <md5_checksum>97a510b4f0759ada83f1be8d6698deb4</md5_checksum>
    </File>
    <Encoded_Image>
      <offset unit="byte">0</offset>
      <encoding_standard_id>PNG</encoding_standard_id>
      <description>Scaled for viewing, not for measurement. Invented sample: nothing here was really observed.</description>
    </Encoded_Image>
  </File_Area_Browse>
</Product_Browse>
