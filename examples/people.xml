<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <controlfield tag="001">people/2539</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">11850553X</subfield>
      <subfield code="2">DNB</subfield>
    </datafield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">12304462</subfield>
      <subfield code="2">VIAF</subfield>
    </datafield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">Q1339</subfield>
      <subfield code="2">WKP</subfield>
    </datafield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">n79021425</subfield>
      <subfield code="2">LC</subfield>
    </datafield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">0000 0001 2276 4157</subfield>
      <subfield code="2">ISNI</subfield>
    </datafield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">ark:/12148/cb118897907</subfield>
      <subfield code="2">BNF</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">DE-633</subfield>
      <subfield code="b">eng</subfield>
    </datafield>
    <datafield tag="042" ind1=" " ind2=" "><subfield code="a">differentiated</subfield></datafield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-DE</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Bach, Johann Sebastian</subfield>
      <subfield code="d">1685-1750</subfield>
    </datafield>
    <datafield tag="375" ind1=" " ind2=" "><subfield code="a">male</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Bach, Jean-Sébastien</subfield>
      <subfield code="j">ub</subfield>
    </datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Бах, Иоганн Себастьян</subfield>
      <subfield code="j">z</subfield>
    </datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">J. S. B.</subfield>
      <subfield code="j">in</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Bach, Maria Barbara</subfield>
      <subfield code="d">1684-1720</subfield>
      <subfield code="0">people/9000000002</subfield>
      <subfield code="i">married to</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Bach, Anna Magdalena</subfield>
      <subfield code="d">1701-1760</subfield>
      <subfield code="0">people/9000000001</subfield>
      <subfield code="i">married to</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Bach, Carl Philipp Emanuel</subfield>
      <subfield code="d">1714-1788</subfield>
      <subfield code="0">people/2561</subfield>
      <subfield code="i">father of</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Bach, Johann Christoph Friedrich</subfield>
      <subfield code="d">1732-1795</subfield>
      <subfield code="0">people/2347</subfield>
      <subfield code="i">father of</subfield>
    </datafield>
    <datafield tag="510" ind1=" " ind2=" ">
      <subfield code="a">Thomasschule zu Leipzig</subfield>
      <subfield code="0">institutions/9000000204</subfield>
    </datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Composer</subfield></datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Organist</subfield></datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Eisenach</subfield>
      <subfield code="i">go</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Leipzig</subfield>
      <subfield code="0">places/9000000101</subfield>
      <subfield code="i">so</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Leipzig</subfield>
      <subfield code="0">places/9000000101</subfield>
      <subfield code="i">wo</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Weimar</subfield>
      <subfield code="i">wo</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" "><subfield code="a">An internal note, which no output shows</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="a">EitnerQ</subfield>
      <subfield code="w">publications/9000000301</subfield>
      <subfield code="b">Bach, Johann Sebastian [1685-1750]</subfield>
      <subfield code="9">vol. 1</subfield>
    </datafield>
    <datafield tag="678" ind1=" " ind2=" "><subfield code="a">21.03.1685-28.07.1750</subfield></datafield>
    <datafield tag="680" ind1=" " ind2=" "><subfield code="a">Thomaskantor from 1723</subfield></datafield>
    <datafield tag="856" ind1=" " ind2=" ">
      <subfield code="u">https://www.bach-digital.de/</subfield>
      <subfield code="z">Works and sources</subfield>
      <subfield code="x">Online resource</subfield>
    </datafield>
  </record>
  <record>
    <controlfield tag="001">people/9000000002</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">DE-633</subfield>
      <subfield code="b">eng</subfield>
    </datafield>
    <datafield tag="042" ind1=" " ind2=" "><subfield code="a">differentiated</subfield></datafield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-DE</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Bach, Maria Barbara</subfield>
      <subfield code="d">1684-1720</subfield>
    </datafield>
    <datafield tag="375" ind1=" " ind2=" "><subfield code="a">female</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Bach, Johann Sebastian</subfield>
      <subfield code="d">1685-1750</subfield>
      <subfield code="0">people/2539</subfield>
      <subfield code="i">married to</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Bach, Carl Philipp Emanuel</subfield>
      <subfield code="d">1714-1788</subfield>
      <subfield code="0">people/2561</subfield>
      <subfield code="i">mother of</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Gehren</subfield>
      <subfield code="i">go</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Köthen</subfield>
      <subfield code="i">so</subfield>
    </datafield>
  </record>
  <record>
    <controlfield tag="001">people/9000000001</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">DE-633</subfield>
      <subfield code="b">eng</subfield>
    </datafield>
    <datafield tag="042" ind1=" " ind2=" "><subfield code="a">differentiated</subfield></datafield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-DE</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Bach, Anna Magdalena</subfield>
      <subfield code="d">1701-1760</subfield>
    </datafield>
    <datafield tag="375" ind1=" " ind2=" "><subfield code="a">female</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Wilcke, Anna Magdalena</subfield>
      <subfield code="j">gg</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Bach, Johann Sebastian</subfield>
      <subfield code="d">1685-1750</subfield>
      <subfield code="0">people/2539</subfield>
      <subfield code="i">married to</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Bach, Johann Christoph Friedrich</subfield>
      <subfield code="d">1732-1795</subfield>
      <subfield code="0">people/2347</subfield>
      <subfield code="i">mother of</subfield>
    </datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Singer</subfield></datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Copyist</subfield></datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Zeitz</subfield>
      <subfield code="i">go</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Leipzig</subfield>
      <subfield code="0">places/9000000101</subfield>
      <subfield code="i">so</subfield>
    </datafield>
    <datafield tag="678" ind1=" " ind2=" "><subfield code="a">22.09.1701-27.02.1760</subfield></datafield>
  </record>
  <record>
    <controlfield tag="001">people/2561</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">118505505</subfield>
      <subfield code="2">DNB</subfield>
    </datafield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">Q76428</subfield>
      <subfield code="2">WKP</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">DE-633</subfield>
      <subfield code="b">eng</subfield>
    </datafield>
    <datafield tag="042" ind1=" " ind2=" "><subfield code="a">differentiated</subfield></datafield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-DE</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Bach, Carl Philipp Emanuel</subfield>
      <subfield code="d">1714-1788</subfield>
    </datafield>
    <datafield tag="375" ind1=" " ind2=" "><subfield code="a">male</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Hamburger Bach</subfield>
      <subfield code="j">bn</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Bach, Johann Sebastian</subfield>
      <subfield code="d">1685-1750</subfield>
      <subfield code="0">people/2539</subfield>
      <subfield code="i">child of</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Bach, Maria Barbara</subfield>
      <subfield code="d">1684-1720</subfield>
      <subfield code="0">people/9000000002</subfield>
      <subfield code="i">child of</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Bach, Johann Christoph Friedrich</subfield>
      <subfield code="d">1732-1795</subfield>
      <subfield code="0">people/2347</subfield>
      <subfield code="i">brother of</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Telemann, Georg Philipp</subfield>
      <subfield code="d">1681-1767</subfield>
      <subfield code="0">people/126287</subfield>
      <subfield code="i">other</subfield>
    </datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Composer</subfield></datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Weimar</subfield>
      <subfield code="i">go</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Hamburg</subfield>
      <subfield code="0">places/9000000102</subfield>
      <subfield code="i">so</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Hamburg</subfield>
      <subfield code="0">places/9000000102</subfield>
      <subfield code="i">wo</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Berlin</subfield>
      <subfield code="i">wo</subfield>
    </datafield>
    <datafield tag="678" ind1=" " ind2=" "><subfield code="a">08.03.1714-14.12.1788</subfield></datafield>
  </record>
  <!-- A fault: the 500 for his half-brother is missing, though the other record has one. -->
  <record>
    <controlfield tag="001">people/2347</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">DE-633</subfield>
      <subfield code="b">eng</subfield>
    </datafield>
    <datafield tag="042" ind1=" " ind2=" "><subfield code="a">differentiated</subfield></datafield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-DE</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Bach, Johann Christoph Friedrich</subfield>
      <subfield code="d">1732-1795</subfield>
    </datafield>
    <datafield tag="375" ind1=" " ind2=" "><subfield code="a">male</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Bach, Johann Sebastian</subfield>
      <subfield code="d">1685-1750</subfield>
      <subfield code="0">people/2539</subfield>
      <subfield code="i">child of</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Bach, Anna Magdalena</subfield>
      <subfield code="d">1701-1760</subfield>
      <subfield code="0">people/9000000001</subfield>
      <subfield code="i">child of</subfield>
    </datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Composer</subfield></datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Leipzig</subfield>
      <subfield code="0">places/9000000101</subfield>
      <subfield code="i">go</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Bückeburg</subfield>
      <subfield code="i">so</subfield>
    </datafield>
    <datafield tag="678" ind1=" " ind2=" "><subfield code="a">21.06.1732-26.01.1795</subfield></datafield>
  </record>
  <record>
    <controlfield tag="001">people/126287</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">11862119X</subfield>
      <subfield code="2">DNB</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">DE-633</subfield>
      <subfield code="b">eng</subfield>
    </datafield>
    <datafield tag="042" ind1=" " ind2=" "><subfield code="a">differentiated</subfield></datafield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-DE</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Telemann, Georg Philipp</subfield>
      <subfield code="d">1681-1767</subfield>
    </datafield>
    <datafield tag="375" ind1=" " ind2=" "><subfield code="a">male</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Melante</subfield>
      <subfield code="j">da</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Bach, Carl Philipp Emanuel</subfield>
      <subfield code="d">1714-1788</subfield>
      <subfield code="0">people/2561</subfield>
      <subfield code="i">other</subfield>
    </datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Composer</subfield></datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Magdeburg</subfield>
      <subfield code="i">go</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Hamburg</subfield>
      <subfield code="0">places/9000000102</subfield>
      <subfield code="i">so</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Hamburg</subfield>
      <subfield code="0">places/9000000102</subfield>
      <subfield code="i">wo</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Leipzig</subfield>
      <subfield code="0">places/9000000101</subfield>
      <subfield code="i">wo</subfield>
    </datafield>
    <datafield tag="678" ind1=" " ind2=" "><subfield code="a">14.03.1681-25.06.1767</subfield></datafield>
  </record>
  <record>
    <controlfield tag="001">people/9000000003</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">11861164X</subfield>
      <subfield code="2">DNB</subfield>
    </datafield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">Q132232</subfield>
      <subfield code="2">WKP</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">DE-633</subfield>
      <subfield code="b">eng</subfield>
    </datafield>
    <datafield tag="042" ind1=" " ind2=" "><subfield code="a">differentiated</subfield></datafield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-DE</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Schumann, Clara</subfield>
      <subfield code="d">1819-1896</subfield>
    </datafield>
    <datafield tag="375" ind1=" " ind2=" "><subfield code="a">female</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Wieck, Clara</subfield>
      <subfield code="j">gg</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Schumann, Robert</subfield>
      <subfield code="d">1810-1856</subfield>
      <subfield code="0">people/131206</subfield>
      <subfield code="i">married to</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Schumann, Felix</subfield>
      <subfield code="d">1854-1879</subfield>
      <subfield code="0">people/9000000004</subfield>
      <subfield code="i">mother of</subfield>
    </datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Composer</subfield></datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Pianist</subfield></datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Leipzig</subfield>
      <subfield code="0">places/9000000101</subfield>
      <subfield code="i">go</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Frankfurt am Main</subfield>
      <subfield code="i">so</subfield>
    </datafield>
    <datafield tag="678" ind1=" " ind2=" "><subfield code="a">13.09.1819-20.05.1896</subfield></datafield>
  </record>
  <!-- A fault: a URL in place of an identifier. -->
  <record>
    <controlfield tag="001">people/131206</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">118611666</subfield>
      <subfield code="2">DNB</subfield>
    </datafield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">https://www.wikidata.org/wiki/Q7351</subfield>
      <subfield code="2">WKP</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">DE-633</subfield>
      <subfield code="b">eng</subfield>
    </datafield>
    <datafield tag="042" ind1=" " ind2=" "><subfield code="a">differentiated</subfield></datafield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-DE</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Schumann, Robert</subfield>
      <subfield code="d">1810-1856</subfield>
    </datafield>
    <datafield tag="375" ind1=" " ind2=" "><subfield code="a">male</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Florestan</subfield>
      <subfield code="j">da</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Schumann, Clara</subfield>
      <subfield code="d">1819-1896</subfield>
      <subfield code="0">people/9000000003</subfield>
      <subfield code="i">married to</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Schumann, Felix</subfield>
      <subfield code="d">1854-1879</subfield>
      <subfield code="0">people/9000000004</subfield>
      <subfield code="i">father of</subfield>
    </datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Composer</subfield></datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Zwickau</subfield>
      <subfield code="i">go</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Endenich</subfield>
      <subfield code="i">so</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Leipzig</subfield>
      <subfield code="0">places/9000000101</subfield>
      <subfield code="i">wo</subfield>
    </datafield>
    <datafield tag="678" ind1=" " ind2=" "><subfield code="a">08.06.1810-29.07.1856</subfield></datafield>
  </record>
  <record>
    <controlfield tag="001">people/9000000006</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">Q255</subfield>
      <subfield code="2">WKP</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">DE-633</subfield>
      <subfield code="b">eng</subfield>
    </datafield>
    <datafield tag="042" ind1=" " ind2=" "><subfield code="a">differentiated</subfield></datafield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-DE</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Beethoven, Ludwig van</subfield>
      <subfield code="d">1770-1827</subfield>
    </datafield>
    <datafield tag="375" ind1=" " ind2=" "><subfield code="a">male</subfield></datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Composer</subfield></datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Bonn</subfield>
      <subfield code="i">go</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Wien</subfield>
      <subfield code="i">so</subfield>
    </datafield>
    <datafield tag="678" ind1=" " ind2=" "><subfield code="a">bapt. 17.12.1770-26.03.1827</subfield></datafield>
  </record>
  <!-- A fault: qq is no type of place. -->
  <record>
    <controlfield tag="001">people/9000000005</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="024" ind1="7" ind2=" ">
      <subfield code="a">118550993</subfield>
      <subfield code="2">DNB</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">DE-633</subfield>
      <subfield code="b">eng</subfield>
    </datafield>
    <datafield tag="042" ind1=" " ind2=" "><subfield code="a">differentiated</subfield></datafield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-DE</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Hildegard von Bingen</subfield>
      <subfield code="c">OSB</subfield>
      <subfield code="d">1098-1179</subfield>
    </datafield>
    <datafield tag="375" ind1=" " ind2=" "><subfield code="a">female</subfield></datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Composer</subfield></datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Abbess</subfield></datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Rupertsberg</subfield>
      <subfield code="i">qq</subfield>
    </datafield>
    <datafield tag="678" ind1=" " ind2=" "><subfield code="a">-17.09.1179</subfield></datafield>
  </record>
  <!-- A fault: the dates are not in RISM's notation, which is 1450c-1517. -->
  <record>
    <controlfield tag="001">people/9000000007</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">DE-633</subfield>
      <subfield code="b">eng</subfield>
    </datafield>
    <datafield tag="042" ind1=" " ind2=" "><subfield code="a">differentiated</subfield></datafield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-BE</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Isaac, Heinrich</subfield>
      <subfield code="d">ca. 1450-1517</subfield>
    </datafield>
    <datafield tag="375" ind1=" " ind2=" "><subfield code="a">male</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Arrigo il Tedesco</subfield>
      <subfield code="j">bn</subfield>
    </datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Composer</subfield></datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Flanders</subfield>
      <subfield code="i">ha</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Firenze</subfield>
      <subfield code="i">so</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="a">Italia</subfield>
      <subfield code="i">wl</subfield>
    </datafield>
    <datafield tag="675" ind1=" " ind2=" "><subfield code="a">BWV; KV</subfield></datafield>
  </record>
  <record>
    <controlfield tag="001">people/9000000008</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">DE-633</subfield>
      <subfield code="b">eng</subfield>
    </datafield>
    <datafield tag="042" ind1=" " ind2=" "><subfield code="a">differentiated</subfield></datafield>
    <datafield tag="043" ind1=" " ind2=" "><subfield code="c">XA-GR</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Pindar</subfield>
      <subfield code="d">518c-438c a.C.</subfield>
    </datafield>
    <datafield tag="375" ind1=" " ind2=" "><subfield code="a">male</subfield></datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Poet</subfield></datafield>
  </record>
  <!-- A conventional name that stands for no real person. -->
  <record>
    <controlfield tag="001">people/9000000009</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">DE-633</subfield>
      <subfield code="b">eng</subfield>
    </datafield>
    <datafield tag="042" ind1=" " ind2=" "><subfield code="a">undifferentiated</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Copyist of the example sources</subfield>
      <subfield code="d">18.sc</subfield>
    </datafield>
    <datafield tag="375" ind1=" " ind2=" "><subfield code="a">unknown</subfield></datafield>
    <datafield tag="550" ind1=" " ind2=" "><subfield code="a">Copyist</subfield></datafield>
    <datafield tag="678" ind1=" " ind2=" "><subfield code="a">fl. 1732-1735</subfield></datafield>
  </record>
  <record>
    <controlfield tag="001">people/30004985</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">DE-633</subfield>
      <subfield code="b">eng</subfield>
    </datafield>
    <datafield tag="042" ind1=" " ind2=" "><subfield code="a">undifferentiated</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Anonymus</subfield></datafield>
  </record>
</collection>
