<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <!-- Works of different creators, with a collective title. -->
  <record>
    <leader>00000ncm a2200000 c 4500</leader>
    <controlfield tag="001">9000000601</controlfield>
    <controlfield tag="003">XX-Lib</controlfield>
    <datafield tag="245" ind1="0" ind2="0">
      <subfield code="a">Klaviermusik aus Leipzig</subfield>
      <subfield code="c">herausgegeben von der Beispielbibliothek</subfield>
    </datafield>
    <datafield tag="264" ind1=" " ind2="1">
      <subfield code="a">Leipzig</subfield>
      <subfield code="b">Example &amp; Sons</subfield>
      <subfield code="c">2020</subfield>
    </datafield>
    <datafield tag="505" ind1="0" ind2="0">
      <subfield code="t">Italienisches Konzert</subfield>
      <subfield code="r">Johann Sebastian Bach</subfield>
      <subfield code="t">Kinderszenen</subfield>
      <subfield code="r">Robert Schumann</subfield>
      <subfield code="t">Drei Romanzen</subfield>
      <subfield code="r">Clara Schumann</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Bach, Johann Sebastian</subfield>
      <subfield code="d">1685-1750</subfield>
      <subfield code="0">https://rism.online/people/2539</subfield>
      <subfield code="4">cmp</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Schumann, Robert</subfield>
      <subfield code="d">1810-1856</subfield>
      <subfield code="0">https://rism.online/people/131206</subfield>
      <subfield code="4">cmp</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Schumann, Clara</subfield>
      <subfield code="d">1819-1896</subfield>
      <subfield code="0">https://rism.online/people/9000000003</subfield>
      <subfield code="4">cmp</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2="2">
      <subfield code="a">Schumann, Clara</subfield>
      <subfield code="d">1819-1896</subfield>
      <subfield code="t">Romanzen</subfield>
      <subfield code="m">Klavier</subfield>
      <subfield code="n">op. 11</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2="2">
      <subfield code="a">Bach, Johann Sebastian</subfield>
      <subfield code="d">1685-1750</subfield>
      <subfield code="t">Italienisches Konzert</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2="2">
      <subfield code="a">Schumann, Robert</subfield>
      <subfield code="d">1810-1856</subfield>
      <subfield code="t">Kinderszenen</subfield>
    </datafield>
  </record>
  <!-- Works of one creator, without a collective title. -->
  <record>
    <leader>00000ncm a2200000 c 4500</leader>
    <controlfield tag="001">9000000602</controlfield>
    <controlfield tag="003">XX-Lib</controlfield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Schumann, Robert</subfield>
      <subfield code="d">1810-1856</subfield>
      <subfield code="0">https://rism.online/people/131206</subfield>
      <subfield code="4">cmp</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Papillons</subfield></datafield>
    <datafield tag="249" ind1=" " ind2=" ">
      <subfield code="a">Carnaval</subfield>
      <subfield code="b">für Klavier</subfield>
      <subfield code="c">Robert Schumann</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2="2">
      <subfield code="a">Schumann, Robert</subfield>
      <subfield code="d">1810-1856</subfield>
      <subfield code="t">Papillons</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2="2">
      <subfield code="a">Schumann, Robert</subfield>
      <subfield code="d">1810-1856</subfield>
      <subfield code="t">Carnaval</subfield>
    </datafield>
  </record>
  <!-- A main work with a supplement, which is not a compilation. -->
  <record>
    <leader>00000ncm a2200000 c 4500</leader>
    <controlfield tag="001">9000000603</controlfield>
    <controlfield tag="003">XX-Lib</controlfield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Schumann, Robert</subfield>
      <subfield code="d">1810-1856</subfield>
      <subfield code="0">https://rism.online/people/131206</subfield>
      <subfield code="4">cmp</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0">
      <subfield code="a">Album für die Jugend</subfield>
      <subfield code="c">Robert Schumann</subfield>
    </datafield>
    <datafield tag="787" ind1="0" ind2="8">
      <subfield code="i">Erweitert durch</subfield>
      <subfield code="a">Schumann, Robert, 1810-1856</subfield>
      <subfield code="t">Musikalische Haus- und Lebensregeln</subfield>
    </datafield>
  </record>
</collection>
