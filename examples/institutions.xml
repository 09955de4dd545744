<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <controlfield tag="001">institutions/9000000201</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <datafield tag="034" ind1=" " ind2=" ">
      <subfield code="d">12.37</subfield>
      <subfield code="f">51.34</subfield>
    </datafield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-DE</subfield></datafield>
    <datafield tag="094" ind1=" " ind2=" ">
      <subfield code="a">XX-Lib</subfield>
      <subfield code="q">siglum</subfield>
      <subfield code="2">rism</subfield>
    </datafield>
    <datafield tag="110" ind1="2" ind2=" ">
      <subfield code="a">Example Library</subfield>
      <subfield code="c">Leipzig</subfield>
    </datafield>
    <datafield tag="368" ind1=" " ind2=" "><subfield code="a">Library</subfield></datafield>
    <datafield tag="371" ind1=" " ind2=" ">
      <subfield code="a">Example Street 1</subfield>
      <subfield code="b">Leipzig</subfield>
      <subfield code="u">https://example.org/library</subfield>
    </datafield>
    <datafield tag="410" ind1=" " ind2=" ">
      <subfield code="a">Beispielbibliothek</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Leipzig</subfield>
      <subfield code="0">places/9000000101</subfield>
    </datafield>
  </record>
  <!-- An older record, with the siglum in 110. -->
  <record>
    <controlfield tag="001">institutions/9000000202</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <datafield tag="034" ind1=" " ind2=" ">
      <subfield code="d">9.99</subfield>
      <subfield code="f">53.55</subfield>
    </datafield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-DE</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" ">
      <subfield code="a">Example Abbey</subfield>
      <subfield code="c">Hamburg</subfield>
      <subfield code="g">XX-Abb</subfield>
    </datafield>
    <datafield tag="368" ind1=" " ind2=" "><subfield code="a">Library</subfield></datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Hamburg</subfield>
      <subfield code="0">places/9000000102</subfield>
    </datafield>
  </record>
  <record>
    <controlfield tag="001">institutions/9000000203</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-DE</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" ">
      <subfield code="a">Example &amp; Sons</subfield>
      <subfield code="c">Leipzig</subfield>
    </datafield>
    <datafield tag="368" ind1=" " ind2=" "><subfield code="a">Publisher</subfield></datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Leipzig</subfield>
      <subfield code="0">places/9000000101</subfield>
    </datafield>
  </record>
  <record>
    <controlfield tag="001">institutions/9000000204</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-DE</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" ">
      <subfield code="a">Thomasschule zu Leipzig</subfield>
      <subfield code="c">Leipzig</subfield>
    </datafield>
    <datafield tag="368" ind1=" " ind2=" "><subfield code="a">School</subfield></datafield>
    <datafield tag="410" ind1=" " ind2=" ">
      <subfield code="a">St. Thomas School</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Leipzig</subfield>
      <subfield code="0">places/9000000101</subfield>
    </datafield>
    <datafield tag="678" ind1=" " ind2=" ">
      <subfield code="a">Founded in 1212.</subfield>
    </datafield>
  </record>
</collection>
