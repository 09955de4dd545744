<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <controlfield tag="001">works/9000000401</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="k">1722</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Bach, Johann Sebastian</subfield>
      <subfield code="d">1685-1750</subfield>
      <subfield code="0">people/2539</subfield>
    </datafield>
    <datafield tag="130" ind1=" " ind2=" ">
      <subfield code="a">Preludes and fugues</subfield>
      <subfield code="m">keyb</subfield>
      <subfield code="n">BWV 846</subfield>
      <subfield code="r">C</subfield>
      <subfield code="0">standard_titles/9000000901</subfield>
    </datafield>
    <datafield tag="690" ind1=" " ind2=" ">
      <subfield code="a">BWV</subfield>
      <subfield code="n">846</subfield>
      <subfield code="0">publications/11</subfield>
    </datafield>
  </record>
  <!-- An older record, with the title in 100. It lacks 130 and 690, which Muscat asks for today. -->
  <record>
    <controlfield tag="001">works/9000000402</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Schumann, Clara</subfield>
      <subfield code="d">1819-1896</subfield>
      <subfield code="m">vl, pf</subfield>
      <subfield code="n">op. 22</subfield>
      <subfield code="t">Romances</subfield>
      <subfield code="0">people/9000000003</subfield>
    </datafield>
  </record>
</collection>
