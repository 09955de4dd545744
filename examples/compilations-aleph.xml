<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.ddb.de/professionell/mabxml/mabxml-1.xsd">
  <!-- Works of different creators, without a collective title. The tags are MAB's. -->
  <record>
    <leader>00000nM2.01200024------h</leader>
    <datafield tag="001" ind1="-" ind2="1"><subfield code="a">XX9000000604</subfield></datafield>
    <datafield tag="100" ind1="b" ind2="1">
      <subfield code="p">Händel, Georg Friedrich</subfield>
      <subfield code="d">1685-1759</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="9">(DE-588)118544489</subfield>
    </datafield>
    <datafield tag="104" ind1="b" ind2="1">
      <subfield code="p">Bach, Johann Sebastian</subfield>
      <subfield code="d">1685-1750</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="9">(DE-588)11850553X</subfield>
    </datafield>
    <datafield tag="303" ind1="t" ind2="1">
      <subfield code="p">Händel, Georg Friedrich</subfield>
      <subfield code="d">1685-1759</subfield>
      <subfield code="t">Music for the royal fireworks</subfield>
    </datafield>
    <datafield tag="303" ind1="t" ind2="1">
      <subfield code="p">Bach, Johann Sebastian</subfield>
      <subfield code="d">1685-1750</subfield>
      <subfield code="t">&lt;&lt;Die&gt;&gt; Kunst der Fuge</subfield>
    </datafield>
    <datafield tag="331" ind1="-" ind2="1"><subfield code="a">Feuerwerksmusik</subfield></datafield>
    <datafield tag="359" ind1="-" ind2="1">
      <subfield code="a">Georg Friedrich Händel</subfield>
    </datafield>
    <datafield tag="362" ind1="-" ind2="1">
      <subfield code="a">&lt;&lt;Die&gt;&gt; Kunst der Fuge</subfield>
      <subfield code="v">Johann Sebastian Bach</subfield>
    </datafield>
    <datafield tag="365" ind1="-" ind2="1">
      <subfield code="a">für Orgel bearbeitet</subfield>
    </datafield>
  </record>
</collection>
