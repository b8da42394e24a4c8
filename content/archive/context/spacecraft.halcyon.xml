<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Context
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:context:spacecraft.halcyon</logical_identifier>
    <version_id>1.0</version_id>
    <title>Halcyon Orbiter</title>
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
      <lid_reference>urn:nasa:pds:halcyon:context:mission.halcyon</lid_reference>
      <reference_type>instrument_host_to_investigation</reference_type>
    </Internal_Reference>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:context:instrument.fcam</lid_reference>
      <reference_type>instrument_host_to_instrument</reference_type>
    </Internal_Reference>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:context:instrument.irs</lid_reference>
      <reference_type>instrument_host_to_instrument</reference_type>
    </Internal_Reference>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:context:instrument.mag</lid_reference>
      <reference_type>instrument_host_to_instrument</reference_type>
    </Internal_Reference>
  </Reference_List>
  <Instrument_Host>
    <name>Halcyon Orbiter</name>
    <type>Spacecraft</type>
    <naif_host_id>-9999</naif_host_id>
    <description>A small orbiter with three instruments, which circles Nivalis once in about five days. Invented sample: nothing here was really observed.</description>
  </Instrument_Host>
</Product_Context>
