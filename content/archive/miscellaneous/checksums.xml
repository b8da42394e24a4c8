<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Ancillary
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:miscellaneous:checksums</logical_identifier>
    <version_id>1.0</version_id>
    <title>MD5 checksums of the Halcyon archive</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>Product_Ancillary</product_class>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2032-01-20</modification_date>
        <version_id>1.0</version_id>
        <description>First version.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <File_Area_Ancillary>
    <File>
      <file_name>checksums.md5</file_name>
      <file_size unit="byte">9349</file_size>
      <records>139</records>
      <md5_checksum>a599359afcb162a3fc1c0ac14ba80a0d</md5_checksum>
    </File>
    <Checksum_Manifest>
      <offset unit="byte">0</offset>
      <parsing_standard_id>MD5Deep 4.n</parsing_standard_id>
      <description>Every file but this list and its label, by its path from the top of the bundle. Invented sample: nothing here was really observed.</description>
      <record_delimiter>Carriage-Return Line-Feed</record_delimiter>
    </Checksum_Manifest>
  </File_Area_Ancillary>
</Product_Ancillary>
