<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <controlfield tag="001">places/9000000101</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">Q2079</subfield>
      <subfield code="2">WKP</subfield>
    </datafield>
    <datafield tag="034" ind1=" " ind2=" ">
      <subfield code="d">12.375</subfield>
      <subfield code="f">51.34</subfield>
    </datafield>
    <datafield tag="151" ind1=" " ind2=" "><subfield code="a">Leipzig</subfield></datafield>
    <datafield tag="451" ind1=" " ind2=" "><subfield code="a">Lipsia</subfield></datafield>
    <datafield tag="970" ind1=" " ind2=" ">
      <subfield code="a">Germany</subfield>
      <subfield code="b">Saxony</subfield>
    </datafield>
  </record>
  <record>
    <controlfield tag="001">places/9000000102</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">Q1055</subfield>
      <subfield code="2">WKP</subfield>
    </datafield>
    <datafield tag="034" ind1=" " ind2=" ">
      <subfield code="d">10</subfield>
      <subfield code="f">53.55</subfield>
    </datafield>
    <datafield tag="151" ind1=" " ind2=" "><subfield code="a">Hamburg</subfield></datafield>
    <datafield tag="970" ind1=" " ind2=" "><subfield code="a">Germany</subfield></datafield>
  </record>
</collection>
