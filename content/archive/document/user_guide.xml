<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Document
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:document:user_guide</logical_identifier>
    <version_id>1.0</version_id>
    <title>Halcyon archive user guide</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>Product_Document</product_class>
    <Citation_Information>
      <publication_year>2031</publication_year>
      <doi>10.5555/halcyon.guide</doi>
      <keyword>user guide</keyword>
      <keyword>file formats</keyword>
      <description>Start here: what the archive holds and how to read its files. Invented sample: nothing here was really observed.</description>
      <List_Author>
        <Organization>
          <organization_name>Halcyon Archive Office</organization_name>
          <sequence_number>1</sequence_number>
        </Organization>
      </List_Author>
    </Citation_Information>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2031-07-15</modification_date>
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
      <Observing_System_Component>
        <name>Ice Reflectance Spectrometer</name>
        <type>Instrument</type>
        <Internal_Reference>
          <lid_reference>urn:nasa:pds:halcyon:context:instrument.irs</lid_reference>
          <reference_type>is_instrument</reference_type>
        </Internal_Reference>
      </Observing_System_Component>
      <Observing_System_Component>
        <name>Boom Magnetometer</name>
        <type>Instrument</type>
        <Internal_Reference>
          <lid_reference>urn:nasa:pds:halcyon:context:instrument.mag</lid_reference>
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
    <document_name>Halcyon archive user guide</document_name>
    <publication_date>2031-07-15</publication_date>
    <document_editions>1</document_editions>
    <Document_Edition>
      <edition_name>Web page</edition_name>
      <starting_point_identifier>start</starting_point_identifier>
      <language>English</language>
      <files>2</files>
      <Document_File>
        <file_name>user_guide.html</file_name>
        <local_identifier>start</local_identifier>
        <file_size unit="byte">1359</file_size>
        <md5_checksum>5f8132011d3171d569f0b799525bd744</md5_checksum>
        <document_standard_id>HTML</document_standard_id>
      </Document_File>
      <Document_File>
        <file_name>user_guide_figure.png</file_name>
        <file_size unit="byte">28141</file_size>
        <md5_checksum>97a510b4f0759ada83f1be8d6698deb4</md5_checksum>
        <document_standard_id>PNG</document_standard_id>
      </Document_File>
    </Document_Edition>
  </Document>
</Product_Document>
