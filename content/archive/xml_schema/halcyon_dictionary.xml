<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_XML_Schema
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:xml_schema:halcyon_dictionary</logical_identifier>
    <version_id>1.0</version_id>
    <title>Halcyon mission dictionary</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>Product_XML_Schema</product_class>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2031-07-15</modification_date>
        <version_id>1.0</version_id>
        <description>First version.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <File_Area_XML_Schema>
    <File>
      <file_name>halcyon_1000.xsd</file_name>
      <file_size unit="byte">4593</file_size>
      <md5_checksum>cf94702c93e0a15754a74b4481451c0f</md5_checksum>
    </File>
    <XML_Schema>
      <offset unit="byte">0</offset>
      <parsing_standard_id>XML Schema Version 1.1</parsing_standard_id>
      <description>Defines the terms that Halcyon labels use in their Mission_Area. Invented sample: nothing here was really observed.</description>
      <ldd_version_id>1.0.0.0</ldd_version_id>
    </XML_Schema>
  </File_Area_XML_Schema>
</Product_XML_Schema>
