<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Bundle
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon</logical_identifier>
    <version_id>2.0</version_id>
    <title>Halcyon at Nivalis: an invented mission archive</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>Product_Bundle</product_class>
    <Alias_List>
      <Alias>
        <alternate_id>HAL-N-ALL</alternate_id>
        <alternate_title>The Halcyon sample</alternate_title>
      </Alias>
    </Alias_List>
    <Citation_Information>
      <publication_year>2032</publication_year>
      <doi>10.5555/halcyon.v2</doi>
      <keyword>Nivalis</keyword>
      <keyword>icy moon</keyword>
      <keyword>water ice</keyword>
      <keyword>albedo</keyword>
      <keyword>magnetic field</keyword>
      <keyword>invented sample</keyword>
      <description>Images, infrared spectra and magnetic field measurements of the icy moon Nivalis from the Halcyon orbiter, from raw counts to global maps. Invented sample: nothing here was really observed.</description>
      <Funding_Acknowledgement>
        <funding_source>Imaginary Worlds Fund</funding_source>
        <funding_program_name>Outer Moons Programme</funding_program_name>
        <funding_year>2024</funding_year>
        <funding_award>IWF-0042</funding_award>
        <funding_award_title>A first survey of Nivalis</funding_award_title>
        <funding_acknowledgement_text>Halcyon is paid for by the equally invented Imaginary Worlds Fund.</funding_acknowledgement_text>
      </Funding_Acknowledgement>
      <List_Author>
        <Organization>
          <organization_name>Halcyon Science Team</organization_name>
          <sequence_number>1</sequence_number>
        </Organization>
        <Organization>
          <organization_name>Halcyon Imaging Team</organization_name>
          <sequence_number>2</sequence_number>
        </Organization>
      </List_Author>
      <List_Editor>
        <Organization>
          <organization_name>Halcyon Archive Office</organization_name>
          <sequence_number>1</sequence_number>
        </Organization>
      </List_Editor>
      <List_Contributor>
        <Organization>
          <contributor_type>DataCollector</contributor_type>
          <organization_name>Halcyon Ground Station</organization_name>
          <sequence_number>1</sequence_number>
        </Organization>
      </List_Contributor>
    </Citation_Information>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2031-07-15</modification_date>
        <version_id>1.0</version_id>
        <description>First release: the survey phase.</description>
      </Modification_Detail>
      <Modification_Detail>
        <modification_date>2032-01-20</modification_date>
        <version_id>2.0</version_id>
        <description>Added the mapping phase, SPICE kernels and checksums. Withdrew the checkout data.</description>
      </Modification_Detail>
    </Modification_History>
    <License_Information>
      <name>Apache License 2.0</name>
      <description>The sample has the same licence as the software that it comes with.</description>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:halcyon:document:terms_of_use</lid_reference>
        <reference_type>product_to_license</reference_type>
      </Internal_Reference>
    </License_Information>
  </Identification_Area>
  <Context_Area>
    <Time_Coordinates>
      <start_date_time>2031-02-11T06:20:00Z</start_date_time>
      <stop_date_time>2031-11-14T20:11:00Z</stop_date_time>
    </Time_Coordinates>
    <Primary_Result_Summary>
      <purpose>Science</purpose>
      <processing_level>Raw</processing_level>
      <processing_level>Calibrated</processing_level>
      <processing_level>Derived</processing_level>
    </Primary_Result_Summary>
    <Investigation_Area>
      <name>Halcyon</name>
      <type>Mission</type>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:halcyon:context:mission.halcyon</lid_reference>
        <reference_type>bundle_to_investigation</reference_type>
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
        <reference_type>bundle_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
    <Target_Identification>
      <name>Caldris</name>
      <type>Planet</type>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:halcyon:context:planet.caldris</lid_reference>
        <reference_type>bundle_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
  </Context_Area>
  <Reference_List>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:document:user_guide</lid_reference>
      <reference_type>bundle_to_document</reference_type>
    </Internal_Reference>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:document:mission_overview</lid_reference>
      <reference_type>bundle_to_document</reference_type>
    </Internal_Reference>
    <External_Reference>
      <doi>10.5555/halcyon.paper.mission</doi>
      <reference_text>Halcyon Science Team (2030). The Halcyon mission to Nivalis. Journal of Invented Moons 2, 1-24.</reference_text>
    </External_Reference>
  </Reference_List>
  <Bundle>
    <bundle_type>Archive</bundle_type>
  </Bundle>
  <File_Area_Text>
    <File>
      <file_name>readme.txt</file_name>
      <file_size unit="byte">1001</file_size>
      <md5_checksum>ebbac84b08e8a17a74fd391659a8aebc</md5_checksum>
    </File>
    <Stream_Text>
      <offset unit="byte">0</offset>
      <parsing_standard_id>7-Bit ASCII Text</parsing_standard_id>
      <record_delimiter>Carriage-Return Line-Feed</record_delimiter>
    </Stream_Text>
  </File_Area_Text>
  <Bundle_Member_Entry>
    <lidvid_reference>urn:nasa:pds:halcyon:data_raw::2.0</lidvid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_data_collection</reference_type>
  </Bundle_Member_Entry>
  <Bundle_Member_Entry>
    <lidvid_reference>urn:nasa:pds:halcyon:data_calibrated::2.0</lidvid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_data_collection</reference_type>
  </Bundle_Member_Entry>
  <Bundle_Member_Entry>
    <lidvid_reference>urn:nasa:pds:halcyon:data_derived::2.0</lidvid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_data_collection</reference_type>
  </Bundle_Member_Entry>
  <Bundle_Member_Entry>
    <lidvid_reference>urn:nasa:pds:halcyon:browse::2.0</lidvid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_browse_collection</reference_type>
  </Bundle_Member_Entry>
  <Bundle_Member_Entry>
    <lidvid_reference>urn:nasa:pds:halcyon:document::2.0</lidvid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_document_collection</reference_type>
  </Bundle_Member_Entry>
  <Bundle_Member_Entry>
    <lidvid_reference>urn:nasa:pds:halcyon:context::1.0</lidvid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_context_collection</reference_type>
  </Bundle_Member_Entry>
  <Bundle_Member_Entry>
    <lidvid_reference>urn:nasa:pds:halcyon:spice_kernels::1.0</lidvid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_spice_kernel_collection</reference_type>
  </Bundle_Member_Entry>
  <Bundle_Member_Entry>
    <lidvid_reference>urn:nasa:pds:halcyon:xml_schema::1.0</lidvid_reference>
    <member_status>Secondary</member_status>
    <reference_type>bundle_has_schema_collection</reference_type>
  </Bundle_Member_Entry>
  <Bundle_Member_Entry>
    <lidvid_reference>urn:nasa:pds:halcyon:miscellaneous::1.0</lidvid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_miscellaneous_collection</reference_type>
  </Bundle_Member_Entry>
</Product_Bundle>
