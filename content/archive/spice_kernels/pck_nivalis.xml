<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_SPICE_Kernel
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:spice_kernels:pck_nivalis</logical_identifier>
    <version_id>1.0</version_id>
    <title>Size and rotation of Nivalis</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>Product_SPICE_Kernel</product_class>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2032-01-20</modification_date>
        <version_id>1.0</version_id>
        <description>First version.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Context_Area>
    <Time_Coordinates>
      <start_date_time>2031-01-01T00:00:00Z</start_date_time>
      <stop_date_time>2031-12-31T23:59:59Z</stop_date_time>
    </Time_Coordinates>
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
    </Observing_System>
    <Target_Identification>
      <name>Nivalis</name>
      <type>Satellite</type>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:halcyon:context:satellite.nivalis</lid_reference>
        <reference_type>data_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
  </Context_Area>
  <File_Area_SPICE_Kernel>
    <File>
      <file_name>nivalis.tpc</file_name>
      <file_size unit="byte">300</file_size>
      <md5_checksum>235c7afa473279c7cc0d5138f7c6fe05</md5_checksum>
    </File>
    <SPICE_Kernel>
      <offset unit="byte">0</offset>
      <parsing_standard_id>SPICE</parsing_standard_id>
      <description>The radii, pole and prime meridian that the maps assume. Invented sample: nothing here was really observed.</description>
      <kernel_type>PCK</kernel_type>
      <encoding_type>Character</encoding_type>
    </SPICE_Kernel>
  </File_Area_SPICE_Kernel>
</Product_SPICE_Kernel>
