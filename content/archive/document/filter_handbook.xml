<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Document
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:document:filter_handbook</logical_identifier>
    <version_id>1.0</version_id>
    <title>Filter wheel handbook</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>Product_Document</product_class>
    <Citation_Information>
      <publication_year>2032</publication_year>
      <description>How the narrow filters are used, and their known quirks. Invented sample: nothing here was really observed.</description>
      <List_Author>
        <Organization>
          <organization_name>Halcyon Imaging Team</organization_name>
          <sequence_number>1</sequence_number>
        </Organization>
      </List_Author>
    </Citation_Information>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2032-01-20</modification_date>
        <version_id>1.0</version_id>
        <description>First version.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Context_Area>
    <Investigation_Area>
      <name>Halcyon</name>
      <type>Mission</type>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:halcyon:context:mission.halcyon</lid_reference>
        <reference_type>document_to_investigation</reference_type>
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
        <reference_type>document_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
  </Context_Area>
  <Document>
    <document_name>Filter wheel handbook</document_name>
    <publication_date>2032-01-20</publication_date>
    <document_editions>1</document_editions>
    <Document_Edition>
      <edition_name>PDF</edition_name>
      <starting_point_identifier>start</starting_point_identifier>
      <language>English</language>
      <files>1</files>
      <Document_File>
        <file_name>filter_handbook.pdf</file_name>
        <local_identifier>start</local_identifier>
        <file_size unit="byte">1585</file_size>
        <md5_checksum>ce7791fd86866278df2917df663ae354</md5_checksum>
        <document_standard_id>PDF</document_standard_id>
      </Document_File>
    </Document_Edition>
  </Document>
</Product_Document>
