<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<Product_Observational
  xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:halcyon:data_derived:ice_abundance</logical_identifier>
    <version_id>1.0</version_id>
    <title>Water ice abundance at three sites on Nivalis</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>Product_Observational</product_class>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2032-01-20</modification_date>
        <version_id>1.0</version_id>
        <description>First version.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Observation_Area>
    <Time_Coordinates>
      <start_date_time>2031-03-24T03:30:00Z</start_date_time>
      <stop_date_time>2031-11-14T20:11:00Z</stop_date_time>
    </Time_Coordinates>
    <Primary_Result_Summary>
      <purpose>Science</purpose>
      <processing_level>Derived</processing_level>
      <description>How much clean ice each site shows, from its band depths and its albedo. Invented sample: nothing here was really observed.</description>
      <Science_Facets>
        <wavelength_range>Near Infrared</wavelength_range>
        <domain>Surface</domain>
        <discipline_name>Spectroscopy</discipline_name>
      </Science_Facets>
    </Primary_Result_Summary>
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
      <Observing_System_Component>
        <name>Ice Reflectance Spectrometer</name>
        <type>Instrument</type>
        <Internal_Reference>
          <lid_reference>urn:nasa:pds:halcyon:context:instrument.irs</lid_reference>
          <reference_type>is_instrument</reference_type>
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
  </Observation_Area>
  <Reference_List>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:document:user_guide</lid_reference>
      <reference_type>data_to_document</reference_type>
    </Internal_Reference>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:halcyon:data_derived:albedo_map</lid_reference>
      <reference_type>data_to_associate</reference_type>
      <comment>Shows where the sites lie.</comment>
    </Internal_Reference>
    <External_Reference>
      <doi>10.5555/halcyon.paper.ice</doi>
      <reference_text>Halcyon Spectrometer Team (2032). Clean and stained ice on Nivalis. Journal of Invented Moons 4, 31-48.</reference_text>
      <description>Describes the mixing model.</description>
    </External_Reference>
    <Source_Product_Internal>
      <lidvid_reference>urn:nasa:pds:halcyon:data_calibrated:irs_cal_013::1.0</lidvid_reference>
      <lidvid_reference>urn:nasa:pds:halcyon:data_calibrated:irs_cal_027::1.0</lidvid_reference>
      <lidvid_reference>urn:nasa:pds:halcyon:data_calibrated:irs_cal_061::1.0</lidvid_reference>
      <reference_type>data_to_calibrated_source_product</reference_type>
    </Source_Product_Internal>
    <Source_Product_Internal>
      <lidvid_reference>urn:nasa:pds:halcyon:data_derived:albedo_map::1.0</lidvid_reference>
      <reference_type>data_to_derived_source_product</reference_type>
    </Source_Product_Internal>
    <Source_Product_External>
      <external_source_product_identifier>ICE-080K-FINE</external_source_product_identifier>
      <external_source_product_identifier>ICE-080K-COARSE</external_source_product_identifier>
      <reference_type>data_to_calibrated_source_product</reference_type>
      <doi>10.5555/halcyon.laboratory</doi>
      <description>Laboratory spectra of water ice, from an invented library.</description>
    </Source_Product_External>
  </Reference_List>
  <File_Area_Observational>
    <File>
      <file_name>ice_abundance.csv</file_name>
      <file_size unit="byte">158</file_size>
      <md5_checksum>8240ec1c5d1b7efb330b8826abc78718</md5_checksum>
    </File>
    <Header>
      <offset unit="byte">0</offset>
      <object_length unit="byte">49</object_length>
      <parsing_standard_id>7-Bit ASCII Text</parsing_standard_id>
      <description>The names of the columns.</description>
    </Header>
    <Table_Delimited>
      <name>Ice abundance</name>
      <offset unit="byte">49</offset>
      <parsing_standard_id>PDS DSV 1</parsing_standard_id>
      <records>3</records>
      <record_delimiter>Carriage-Return Line-Feed</record_delimiter>
      <field_delimiter>Comma</field_delimiter>
      <Record_Delimited>
        <fields>5</fields>
        <groups>0</groups>
        <Field_Delimited>
          <name>Site</name>
          <field_number>1</field_number>
          <data_type>ASCII_String</data_type>
          <description>An informal name.</description>
        </Field_Delimited>
        <Field_Delimited>
          <name>Longitude</name>
          <field_number>2</field_number>
          <data_type>ASCII_Real</data_type>
          <unit>deg</unit>
          <description>Positive to the east.</description>
        </Field_Delimited>
        <Field_Delimited>
          <name>Latitude</name>
          <field_number>3</field_number>
          <data_type>ASCII_Real</data_type>
          <unit>deg</unit>
        </Field_Delimited>
        <Field_Delimited>
          <name>Band depth</name>
          <field_number>4</field_number>
          <data_type>ASCII_Real</data_type>
          <description>The depth of the 2.0 micrometre band, against 1.8 micrometres.</description>
        </Field_Delimited>
        <Field_Delimited>
          <name>Ice fraction</name>
          <field_number>5</field_number>
          <data_type>ASCII_Real</data_type>
          <description>The share of the surface that is clean water ice.</description>
        </Field_Delimited>
      </Record_Delimited>
    </Table_Delimited>
  </File_Area_Observational>
</Product_Observational>
