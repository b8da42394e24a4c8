<?xml version="1.0" encoding="UTF-8"?>
<ref-list>
  <title>Papers that use this archive</title>
  <p>These papers are invented, like the data.</p>
  <ref id="ice">
    <element-citation publication-type="journal">
      <person-group person-group-type="author"><collab>Halcyon Spectrometer Team</collab></person-group>
      <year>2032</year>
      <article-title>Clean and stained ice on Nivalis</article-title>
      <source>Journal of Invented Moons</source>
      <volume>4</volume>
      <fpage>31</fpage>
      <lpage>48</lpage>
      <pub-id pub-id-type="doi">10.5555/halcyon.paper.ice</pub-id>
    </element-citation>
  </ref>
  <ref id="ocean">
    <mixed-citation publication-type="journal"><collab>Halcyon Magnetometer Team</collab>
      (<year>2032</year>). <article-title>Two passes, one ocean</article-title>.
      <source><italic>Journal of Invented Moons</italic></source> 4, 49–60.
      doi:10.5555/halcyon.paper.ocean. Uses urn:nasa:pds:halcyon:data_calibrated:mag_cal_050.</mixed-citation>
  </ref>
</ref-list>
