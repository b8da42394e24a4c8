<?xml version="1.0" encoding="UTF-8"?>
<article xmlns:xlink="http://www.w3.org/1999/xlink" article-type="research-article">
  <front>
    <article-meta>
      <article-id pub-id-type="doi">10.5555/halcyon.calibration</article-id>
      <title-group>
        <article-title>Calibration of the Frost Camera in flight</article-title>
      </title-group>
      <contrib-group>
        <contrib contrib-type="author"><collab>Halcyon Imaging Team</collab></contrib>
      </contrib-group>
      <abstract><p>An invented report on how an invented camera is calibrated.</p></abstract>
    </article-meta>
  </front>
  <body>
    <sec>
      <title>From counts to reflectance</title>
      <p>The pipeline subtracts the bias, divides by the flat field and scales the result
        <xref ref-type="bibr" rid="camera">[1]</xref>. The first version of the Lantern crater image
        <xref ref-type="bibr" rid="lantern">[3]</xref> missed the flat field, so its corners are a
        quarter too dark.</p>
    </sec>
  </body>
  <back>
    <ref-list>
      <title>References</title>
      <p>All of these works are invented.</p>
      <ref id="camera">
        <label>1</label>
        <element-citation publication-type="journal">
          <person-group person-group-type="author"><collab>Halcyon Imaging Team</collab></person-group>
          <year>2029</year>
          <article-title>A camera for dim ice</article-title>
          <source>Imaginary Instruments</source>
          <volume>12</volume>
          <issue>3</issue>
          <fpage>101</fpage>
          <lpage>118</lpage>
          <pub-id pub-id-type="doi">10.5555/halcyon.paper.camera</pub-id>
        </element-citation>
      </ref>
      <ref id="laboratory">
        <label>2</label>
        <mixed-citation publication-type="data"><collab>Cold Bench Laboratory</collab>
          (<year>2027</year>). <source><italic>Spectra of H<sub>2</sub>O frost at 80 K</italic></source>.
          doi:10.5555/halcyon.laboratory.</mixed-citation>
      </ref>
      <ref-list>
        <title>Data</title>
        <ref id="lantern">
          <label>3</label>
          <element-citation publication-type="data">
            <data-title>Calibrated image of Lantern crater, orbit 12</data-title>
            <version>1.0</version>
            <pub-id pub-id-type="archive">urn:nasa:pds:halcyon:data_calibrated:fcam_cal_012::1.0</pub-id>
          </element-citation>
        </ref>
        <ref id="raw">
          <label>4</label>
          <mixed-citation publication-type="data">The raw frames are in
            urn:nasa:pds:halcyon:data_raw.</mixed-citation>
        </ref>
      </ref-list>
    </ref-list>
  </back>
</article>
