<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Context
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:ctli="http://pds.nasa.gov/pds4/ctli/v2"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd
    http://pds.nasa.gov/pds4/ctli/v2 https://pds.nasa.gov/pds4/ctli/v2/PDS4_CTLI_1O00_2100.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:context:instrument.irs</logical_identifier>
    <version_id>1.0</version_id>
    <title>Ice Reflectance Spectrometer</title>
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
      <reference_type>instrument_to_instrument_host</reference_type>
    </Internal_Reference>
  </Reference_List>
  <Instrument>
    <name>Ice Reflectance Spectrometer</name>
    <Type_List_Area>
      <ctli:Type_List>
        <ctli:type>Spectrometer</ctli:type>
      </ctli:Type_List>
    </Type_List_Area>
    <description>A point spectrometer with 160 channels from 0.8 to 2.6 micrometres. Invented sample: nothing here was really observed.</description>
  </Instrument>
</Product_Context>
