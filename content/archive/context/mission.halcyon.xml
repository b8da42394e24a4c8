<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Context
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:context:mission.halcyon</logical_identifier>
    <version_id>1.0</version_id>
    <title>Halcyon</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>Product_Context</product_class>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2031-07-15</modification_date>
        <version_id>1.0</version_id>
        <description>First version.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Reference_List>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:context:spacecraft.halcyon</lid_reference>
      <reference_type>investigation_to_instrument_host</reference_type>
    </Internal_Reference>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:context:satellite.nivalis</lid_reference>
      <reference_type>investigation_to_target</reference_type>
    </Internal_Reference>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:context:planet.caldris</lid_reference>
      <reference_type>investigation_to_target</reference_type>
    </Internal_Reference>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:document:mission_overview</lid_reference>
      <reference_type>investigation_to_document</reference_type>
    </Internal_Reference>
  </Reference_List>
  <Investigation>
    <name>Halcyon</name>
    <type>Mission</type>
    <start_date>2024-10-03</start_date>
    <stop_date xsi:nil="true" nilReason="anticipated"></stop_date>
    <description>A mission to map the icy moon Nivalis and to look for an ocean under its crust. Invented sample: nothing here was really observed.</description>
  </Investigation>
</Product_Context>
