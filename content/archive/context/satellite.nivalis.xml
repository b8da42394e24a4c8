<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Context
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:context:satellite.nivalis</logical_identifier>
    <version_id>1.0</version_id>
    <title>Nivalis</title>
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
  <Target>
    <name>Nivalis</name>
    <type>Satellite</type>
    <description>An icy moon of Caldris, 410 km in radius, cratered and crossed by amber rifts. Invented sample: nothing here was really observed.</description>
  </Target>
</Product_Context>
