<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <!-- A person in the manner of the GND. -->
  <record>
    <leader>00000nz  a2200000nc 4500</leader>
    <controlfield tag="001">118544489</controlfield>
    <controlfield tag="003">DE-101</controlfield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">Q7302</subfield>
      <subfield code="2">wikidata</subfield>
    </datafield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(DE-588)118544489</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="b">p</subfield>
      <subfield code="2">gndgen</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Händel, Georg Friedrich</subfield>
      <subfield code="d">1685-1759</subfield>
    </datafield>
    <datafield tag="375" ind1=" " ind2=" ">
      <subfield code="a">1</subfield>
      <subfield code="2">iso5218</subfield>
    </datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Handel, George Frideric</subfield>
      <subfield code="d">1685-1759</subfield>
    </datafield>
    <datafield tag="548" ind1=" " ind2=" ">
      <subfield code="a">23.02.1685-14.04.1759</subfield>
      <subfield code="4">datx</subfield>
    </datafield>
    <datafield tag="550" ind1=" " ind2=" ">
      <subfield code="a">Komponist</subfield>
      <subfield code="4">berc</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="0">(DE-588)4023025-9</subfield>
      <subfield code="a">Halle (Saale)</subfield>
      <subfield code="4">ortg</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="0">(DE-588)4074335-4</subfield>
      <subfield code="a">London</subfield>
      <subfield code="4">orts</subfield>
    </datafield>
  </record>
  <!-- A person in the manner of the Library of Congress. -->
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">n  80022788</controlfield>
    <controlfield tag="003">DLC</controlfield>
    <datafield tag="010" ind1=" " ind2=" "><subfield code="a">n  80022788</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="f">1756-01-27</subfield>
      <subfield code="g">1791-12-05</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Mozart, Wolfgang Amadeus,</subfield>
      <subfield code="d">1756-1791</subfield>
    </datafield>
    <datafield tag="370" ind1=" " ind2=" ">
      <subfield code="a">Salzburg (Austria)</subfield>
      <subfield code="b">Vienna (Austria)</subfield>
      <subfield code="2">naf</subfield>
    </datafield>
    <datafield tag="374" ind1=" " ind2=" ">
      <subfield code="a">Composers</subfield>
      <subfield code="2">lcsh</subfield>
    </datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Mozart, Wolfgang Amadé,</subfield>
      <subfield code="d">1756-1791</subfield>
    </datafield>
  </record>
</collection>
