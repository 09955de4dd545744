<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <controlfield tag="001">publications/11</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <datafield tag="041" ind1=" " ind2=" "><subfield code="a">ger</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Schmieder, Wolfgang</subfield>
      <subfield code="d">1901-1990</subfield>
      <subfield code="0">people/9000000010</subfield>
    </datafield>
    <datafield tag="210" ind1=" " ind2=" "><subfield code="a">BWV</subfield></datafield>
    <datafield tag="240" ind1="1" ind2="0">
      <subfield code="a">Thematisch-systematisches Verzeichnis der musikalischen Werke von Johann Sebastian Bach</subfield>
    </datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="a">Leipzig</subfield>
      <subfield code="b">Breitkopf &amp; Härtel</subfield>
      <subfield code="c">1950</subfield>
    </datafield>
    <datafield tag="337" ind1=" " ind2=" "><subfield code="a">Printed medium</subfield></datafield>
  </record>
  <record>
    <controlfield tag="001">publications/9000000301</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <datafield tag="041" ind1=" " ind2=" "><subfield code="a">ger</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Eitner, Robert</subfield>
      <subfield code="d">1832-1905</subfield>
      <subfield code="0">people/9000000011</subfield>
    </datafield>
    <datafield tag="210" ind1=" " ind2=" "><subfield code="a">EitnerQ</subfield></datafield>
    <datafield tag="240" ind1="1" ind2="0">
      <subfield code="a">Biographisch-bibliographisches Quellen-Lexikon der Musiker und Musikgelehrten</subfield>
    </datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="a">Leipzig</subfield>
      <subfield code="b">Breitkopf &amp; Härtel</subfield>
      <subfield code="c">1900-1904</subfield>
    </datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">10 volumes</subfield></datafield>
    <datafield tag="337" ind1=" " ind2=" "><subfield code="a">Printed medium</subfield></datafield>
  </record>
</collection>
