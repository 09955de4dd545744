<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <!-- A collection and its two items. -->
  <record>
    <leader>00000ndc a2200000 u 4500</leader>
    <controlfield tag="001">sources/9000000501</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="130" ind1=" " ind2=" ">
      <subfield code="a">2 Keyboard pieces</subfield>
      <subfield code="m">keyb</subfield>
      <subfield code="0">standard_titles/9000000601</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Clavier-Stücke</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="c">[1725-1730]</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="300" ind1=" " ind2=" ">
      <subfield code="a">1 score: 4f.</subfield>
      <subfield code="c">20 x 26 cm</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Paper wrapper</subfield></datafield>
    <datafield tag="592" ind1=" " ind2=" ">
      <subfield code="a">[crowned lily]</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="593" ind1=" " ind2=" ">
      <subfield code="a">Manuscript copy</subfield>
      <subfield code="b">Notated music</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Bach, Anna Magdalena</subfield>
      <subfield code="d">1701-1760</subfield>
      <subfield code="0">people/9000000001</subfield>
      <subfield code="j">Ascertained</subfield>
      <subfield code="4">scr</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Bach, Carl Philipp Emanuel</subfield>
      <subfield code="d">1714-1788</subfield>
      <subfield code="0">people/2561</subfield>
      <subfield code="4">fmo</subfield>
    </datafield>
    <datafield tag="774" ind1=" " ind2=" "><subfield code="w">sources/9000000502</subfield></datafield>
    <datafield tag="774" ind1=" " ind2=" "><subfield code="w">sources/9000000503</subfield></datafield>
    <datafield tag="852" ind1=" " ind2=" ">
      <subfield code="a">XX-Lib</subfield>
      <subfield code="e">Example Library</subfield>
      <subfield code="x">institutions/9000000201</subfield>
      <subfield code="c">Mus. 1</subfield>
      <subfield code="d">A 17</subfield>
    </datafield>
  </record>
  <record>
    <leader>00000nda a2200000 u 4500</leader>
    <controlfield tag="001">sources/9000000502</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="031" ind1=" " ind2=" ">
      <subfield code="a">1</subfield>
      <subfield code="b">1</subfield>
      <subfield code="c">1</subfield>
      <subfield code="d">Praeludium</subfield>
      <subfield code="g">G-2</subfield>
      <subfield code="m">keyb</subfield>
      <subfield code="o">c</subfield>
      <subfield code="p">8-6'{G''CE'G''CE}8-6'{G''CE'G''CE}/</subfield>
      <subfield code="r">C</subfield>
      <subfield code="2">pe</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Bach, Johann Sebastian</subfield>
      <subfield code="d">1685-1750</subfield>
      <subfield code="0">people/2539</subfield>
      <subfield code="j">Ascertained</subfield>
    </datafield>
    <datafield tag="240" ind1="1" ind2="0">
      <subfield code="a">Preludes</subfield>
      <subfield code="m">keyb</subfield>
      <subfield code="n">BWV 846/1</subfield>
      <subfield code="r">C</subfield>
      <subfield code="0">standard_titles/9000000602</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Praeludium 1</subfield></datafield>
    <datafield tag="593" ind1=" " ind2=" ">
      <subfield code="a">Manuscript copy</subfield>
      <subfield code="b">Notated music</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="594" ind1=" " ind2=" ">
      <subfield code="b">keyb</subfield>
      <subfield code="c">1</subfield>
    </datafield>
    <datafield tag="594" ind1=" " ind2=" "><subfield code="a">keyb</subfield></datafield>
    <datafield tag="650" ind1=" " ind2=" ">
      <subfield code="a">Keyboard pieces</subfield>
      <subfield code="0">standard_terms/9000000402</subfield>
    </datafield>
    <datafield tag="690" ind1=" " ind2=" ">
      <subfield code="a">BWV</subfield>
      <subfield code="n">846/1</subfield>
      <subfield code="0">publications/11</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Bach, Anna Magdalena</subfield>
      <subfield code="d">1701-1760</subfield>
      <subfield code="0">people/9000000001</subfield>
      <subfield code="j">Ascertained</subfield>
      <subfield code="4">scr</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="773" ind1=" " ind2=" "><subfield code="w">sources/9000000501</subfield></datafield>
    <datafield tag="852" ind1=" " ind2=" ">
      <subfield code="a">XX-Lib</subfield>
      <subfield code="e">Example Library</subfield>
      <subfield code="x">institutions/9000000201</subfield>
      <subfield code="c">Mus. 1</subfield>
    </datafield>
  </record>
  <record>
    <leader>00000nda a2200000 u 4500</leader>
    <controlfield tag="001">sources/9000000503</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="031" ind1=" " ind2=" ">
      <subfield code="a">1</subfield>
      <subfield code="b">1</subfield>
      <subfield code="c">1</subfield>
      <subfield code="d">Menuet</subfield>
      <subfield code="g">G-2</subfield>
      <subfield code="m">keyb</subfield>
      <subfield code="n">xF</subfield>
      <subfield code="o">3/4</subfield>
      <subfield code="p">4''D8{'GAB''C}/4D'GG/</subfield>
      <subfield code="r">G</subfield>
      <subfield code="2">pe</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Anonymus</subfield>
      <subfield code="0">people/30004985</subfield>
    </datafield>
    <datafield tag="240" ind1="1" ind2="0">
      <subfield code="a">Minuets</subfield>
      <subfield code="m">keyb</subfield>
      <subfield code="r">G</subfield>
      <subfield code="0">standard_titles/9000000603</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Menuet</subfield></datafield>
    <datafield tag="593" ind1=" " ind2=" ">
      <subfield code="a">Manuscript copy</subfield>
      <subfield code="b">Notated music</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2=" ">
      <subfield code="a">Keyboard pieces</subfield>
      <subfield code="0">standard_terms/9000000402</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Bach, Johann Sebastian</subfield>
      <subfield code="d">1685-1750</subfield>
      <subfield code="0">people/2539</subfield>
      <subfield code="j">Misattributed</subfield>
      <subfield code="4">att</subfield>
    </datafield>
    <datafield tag="773" ind1=" " ind2=" "><subfield code="w">sources/9000000501</subfield></datafield>
    <datafield tag="852" ind1=" " ind2=" ">
      <subfield code="a">XX-Lib</subfield>
      <subfield code="e">Example Library</subfield>
      <subfield code="x">institutions/9000000201</subfield>
      <subfield code="c">Mus. 1</subfield>
    </datafield>
  </record>
  <!-- Two material groups: an autograph score, and parts by a copyist. -->
  <record>
    <leader>00000ndm a2200000 u 4500</leader>
    <controlfield tag="001">sources/9000000504</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="031" ind1=" " ind2=" ">
      <subfield code="a">1</subfield>
      <subfield code="b">1</subfield>
      <subfield code="c">1</subfield>
      <subfield code="d">Coro</subfield>
      <subfield code="g">C-1</subfield>
      <subfield code="m">S</subfield>
      <subfield code="n">xFC</subfield>
      <subfield code="o">3/4</subfield>
      <subfield code="p">4''DDD/2A4F/</subfield>
      <subfield code="r">D</subfield>
      <subfield code="t">Lobet den Herrn</subfield>
      <subfield code="2">pe</subfield>
    </datafield>
    <datafield tag="031" ind1=" " ind2=" ">
      <subfield code="a">1</subfield>
      <subfield code="b">2</subfield>
      <subfield code="c">1</subfield>
      <subfield code="d">Aria</subfield>
      <subfield code="g">F-4</subfield>
      <subfield code="m">B</subfield>
      <subfield code="n">xFC</subfield>
      <subfield code="o">c</subfield>
      <subfield code="p">4,B8{AG}4F,B/</subfield>
      <subfield code="r">b</subfield>
      <subfield code="2">pe</subfield>
    </datafield>
    <datafield tag="041" ind1=" " ind2=" "><subfield code="a">ger</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Telemann, Georg Philipp</subfield>
      <subfield code="d">1681-1767</subfield>
      <subfield code="0">people/126287</subfield>
    </datafield>
    <datafield tag="240" ind1="1" ind2="0">
      <subfield code="a">Lobet den Herrn</subfield>
      <subfield code="m">V (4), strings, bc</subfield>
      <subfield code="r">D</subfield>
      <subfield code="0">standard_titles/9000000604</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Am Neuen Jahrs-Tage | Lobet den Herrn</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="c">ca. 1740</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="c">1750-1799 (18.2d)</subfield>
      <subfield code="8">02</subfield>
    </datafield>
    <datafield tag="300" ind1=" " ind2=" ">
      <subfield code="a">1 score: 8f.</subfield>
      <subfield code="c">34 x 21 cm</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="300" ind1=" " ind2=" ">
      <subfield code="a">7 parts</subfield>
      <subfield code="8">02</subfield>
    </datafield>
    <datafield tag="518" ind1=" " ind2=" "><subfield code="a">Performed on 1 January 1741</subfield></datafield>
    <datafield tag="541" ind1=" " ind2=" ">
      <subfield code="c">Purchase</subfield>
      <subfield code="d">1902</subfield>
    </datafield>
    <datafield tag="590" ind1=" " ind2=" ">
      <subfield code="a">S, A, T, B, vl 1, 2, org</subfield>
      <subfield code="b">1, 1, 1, 1, 2, 2, 2f.</subfield>
      <subfield code="8">02</subfield>
    </datafield>
    <datafield tag="593" ind1=" " ind2=" ">
      <subfield code="a">Autograph manuscript</subfield>
      <subfield code="b">Notated music</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="593" ind1=" " ind2=" ">
      <subfield code="a">Manuscript copy</subfield>
      <subfield code="b">Notated music</subfield>
      <subfield code="8">02</subfield>
    </datafield>
    <datafield tag="599" ind1=" " ind2=" "><subfield code="a">An internal note, which no output shows</subfield></datafield>
    <datafield tag="650" ind1=" " ind2=" ">
      <subfield code="a">Cantatas</subfield>
      <subfield code="0">standard_terms/9000000401</subfield>
    </datafield>
    <datafield tag="651" ind1=" " ind2=" ">
      <subfield code="a">Hamburg</subfield>
      <subfield code="0">places/9000000102</subfield>
    </datafield>
    <datafield tag="657" ind1=" " ind2=" ">
      <subfield code="a">Circumcisio Domini</subfield>
      <subfield code="0">liturgical_feasts/9000000701</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Copyist of the example sources</subfield>
      <subfield code="d">18.sc</subfield>
      <subfield code="0">people/9000000009</subfield>
      <subfield code="4">scr</subfield>
      <subfield code="8">02</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Bach, Carl Philipp Emanuel</subfield>
      <subfield code="d">1714-1788</subfield>
      <subfield code="0">people/2561</subfield>
      <subfield code="j">Conjectural</subfield>
      <subfield code="4">fmo</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" ">
      <subfield code="a">XX-Lib</subfield>
      <subfield code="e">Example Library</subfield>
      <subfield code="x">institutions/9000000201</subfield>
      <subfield code="c">Mus. 2</subfield>
    </datafield>
    <datafield tag="856" ind1=" " ind2=" ">
      <subfield code="u">https://example.org/iiif/mus-2/manifest.json</subfield>
      <subfield code="z">Scans</subfield>
      <subfield code="x">IIIF manifest</subfield>
    </datafield>
  </record>
  <!-- A print with two copies in one library and a third elsewhere. -->
  <record>
    <leader>00000ncm a2200000 u 4500</leader>
    <controlfield tag="001">sources/9000000505</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="028" ind1=" " ind2=" ">
      <subfield code="a">1234</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="031" ind1=" " ind2=" ">
      <subfield code="a">1</subfield>
      <subfield code="b">1</subfield>
      <subfield code="c">1</subfield>
      <subfield code="d">Andante</subfield>
      <subfield code="g">G-2</subfield>
      <subfield code="m">pf</subfield>
      <subfield code="n">bBEA</subfield>
      <subfield code="o">3/4</subfield>
      <subfield code="p">4'G''EC/2.'B/</subfield>
      <subfield code="r">E|b</subfield>
      <subfield code="2">pe</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Schumann, Clara</subfield>
      <subfield code="d">1819-1896</subfield>
      <subfield code="0">people/9000000003</subfield>
    </datafield>
    <datafield tag="240" ind1="1" ind2="0">
      <subfield code="a">Romances</subfield>
      <subfield code="m">pf</subfield>
      <subfield code="r">E|b</subfield>
      <subfield code="0">standard_titles/9000000605</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Romanze für das Pianoforte</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="a">Leipzig</subfield>
      <subfield code="b">Example &amp; Sons</subfield>
      <subfield code="c">[1840?]</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="300" ind1=" " ind2=" ">
      <subfield code="a">1 score: 7 p.</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="340" ind1=" " ind2=" ">
      <subfield code="d">Engraving</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="500" ind1=" " ind2=" ">
      <subfield code="a">Fingerings in pencil</subfield>
      <subfield code="3">9000000802</subfield>
    </datafield>
    <datafield tag="588" ind1=" " ind2=" "><subfield code="a">XX-Lib Dr. 5</subfield></datafield>
    <datafield tag="593" ind1=" " ind2=" ">
      <subfield code="a">Print</subfield>
      <subfield code="b">Notated music</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="593" ind1=" " ind2=" ">
      <subfield code="a">Print with non-autograph annotations</subfield>
      <subfield code="b">Notated music</subfield>
      <subfield code="3">9000000802</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2=" ">
      <subfield code="a">Keyboard pieces</subfield>
      <subfield code="0">standard_terms/9000000402</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Schumann, Robert</subfield>
      <subfield code="d">1810-1856</subfield>
      <subfield code="0">people/131206</subfield>
      <subfield code="4">dte</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Schumann, Felix</subfield>
      <subfield code="d">1854-1879</subfield>
      <subfield code="0">people/9000000004</subfield>
      <subfield code="4">fmo</subfield>
      <subfield code="3">9000000802</subfield>
    </datafield>
    <datafield tag="710" ind1="2" ind2=" ">
      <subfield code="a">Example &amp; Sons</subfield>
      <subfield code="0">institutions/9000000203</subfield>
      <subfield code="4">pbl</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" ">
      <subfield code="a">XX-Lib</subfield>
      <subfield code="e">Example Library</subfield>
      <subfield code="x">institutions/9000000201</subfield>
      <subfield code="c">Dr. 5</subfield>
      <subfield code="3">9000000801</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" ">
      <subfield code="a">XX-Lib</subfield>
      <subfield code="e">Example Library</subfield>
      <subfield code="x">institutions/9000000201</subfield>
      <subfield code="c">Dr. 5a</subfield>
      <subfield code="3">9000000802</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" ">
      <subfield code="a">XX-Abb</subfield>
      <subfield code="e">Example Abbey</subfield>
      <subfield code="x">institutions/9000000202</subfield>
      <subfield code="c">P 12</subfield>
      <subfield code="3">9000000803</subfield>
    </datafield>
  </record>
  <record>
    <leader>00000ndm a2200000 u 4500</leader>
    <controlfield tag="001">sources/9000000506</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Bach, Carl Philipp Emanuel</subfield>
      <subfield code="d">1714-1788</subfield>
      <subfield code="0">people/2561</subfield>
      <subfield code="j">Alleged</subfield>
    </datafield>
    <datafield tag="240" ind1="1" ind2="0">
      <subfield code="a">Sonatas</subfield>
      <subfield code="o">Arr</subfield>
      <subfield code="m">fl, bc</subfield>
      <subfield code="r">g</subfield>
      <subfield code="0">standard_titles/9000000606</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Sonata del Sigr. Bach</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="c">after 1760</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="593" ind1=" " ind2=" ">
      <subfield code="a">Manuscript copy</subfield>
      <subfield code="b">Notated music</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2=" ">
      <subfield code="a">Keyboard pieces</subfield>
      <subfield code="0">standard_terms/9000000402</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Kittel, Johann Christian</subfield>
      <subfield code="d">1732-1809</subfield>
      <subfield code="0">people/19647</subfield>
      <subfield code="4">scr</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Kittel, Johann Christian</subfield>
      <subfield code="d">1732-1809</subfield>
      <subfield code="0">people/19647</subfield>
      <subfield code="4">arr</subfield>
    </datafield>
    <datafield tag="787" ind1=" " ind2=" ">
      <subfield code="w">sources/9000000501</subfield>
      <subfield code="n">From the same estate</subfield>
      <subfield code="4">rdau:P60191</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" ">
      <subfield code="a">XX-Abb</subfield>
      <subfield code="e">Example Abbey</subfield>
      <subfield code="x">institutions/9000000202</subfield>
      <subfield code="c">M 3</subfield>
    </datafield>
  </record>
  <!-- A pasticcio. -->
  <record>
    <leader>00000ndm a2200000 u 4500</leader>
    <controlfield tag="001">sources/9000000507</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="041" ind1=" " ind2=" "><subfield code="a">ita</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Compilations</subfield>
      <subfield code="0">people/30009236</subfield>
    </datafield>
    <datafield tag="240" ind1="1" ind2="0">
      <subfield code="a">Orfeo</subfield>
      <subfield code="k">Excerpts</subfield>
      <subfield code="m">V, orch</subfield>
      <subfield code="0">standard_titles/9000000607</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Arie dell'Orfeo</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="c">[17--?]</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="593" ind1=" " ind2=" ">
      <subfield code="a">Manuscript copy</subfield>
      <subfield code="b">Notated music</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="595" ind1=" " ind2=" ">
      <subfield code="a">Orfeo</subfield>
      <subfield code="u">Orpheus</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2=" ">
      <subfield code="a">Songs</subfield>
      <subfield code="0">standard_terms/9000000403</subfield>
    </datafield>
    <datafield tag="730" ind1=" " ind2=" ">
      <subfield code="a">Euridice</subfield>
      <subfield code="g">RISM</subfield>
      <subfield code="0">standard_titles/9000000608</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" ">
      <subfield code="a">XX-Abb</subfield>
      <subfield code="e">Example Abbey</subfield>
      <subfield code="x">institutions/9000000202</subfield>
      <subfield code="c">M 4</subfield>
    </datafield>
  </record>
  <!-- An older record: "Libretto, printed" is now Print and Libretto. -->
  <record>
    <leader>00000nam a2200000 u 4500</leader>
    <controlfield tag="001">sources/9000000508</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="041" ind1=" " ind2=" "><subfield code="a">ger</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Anonymus</subfield>
      <subfield code="0">people/30004985</subfield>
    </datafield>
    <datafield tag="240" ind1="1" ind2="0">
      <subfield code="a">Der Tod Jesu</subfield>
      <subfield code="0">standard_titles/9000000609</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Der Tod Jesu, eine Cantate</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="a">Hamburg</subfield>
      <subfield code="c">s. d.</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="588" ind1=" " ind2=" "><subfield code="a">XX-Lib T 1</subfield></datafield>
    <datafield tag="593" ind1=" " ind2=" ">
      <subfield code="a">Libretto, printed</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2=" ">
      <subfield code="a">Librettos</subfield>
      <subfield code="0">standard_terms/9000000404</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" ">
      <subfield code="a">XX-Lib</subfield>
      <subfield code="e">Example Library</subfield>
      <subfield code="x">institutions/9000000201</subfield>
      <subfield code="c">T 1</subfield>
    </datafield>
  </record>
  <!-- A fault: Anonymus takes no qualifier. -->
  <record>
    <leader>00000ndm a2200000 u 4500</leader>
    <controlfield tag="001">sources/9000000509</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="041" ind1=" " ind2=" "><subfield code="a">lat</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Anonymus</subfield>
      <subfield code="0">people/30004985</subfield>
      <subfield code="j">Ascertained</subfield>
    </datafield>
    <datafield tag="240" ind1="1" ind2="0">
      <subfield code="a">Masses</subfield>
      <subfield code="m">V (4)</subfield>
      <subfield code="r">1t</subfield>
      <subfield code="0">standard_titles/9000000610</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Missa primi toni</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="c">1600-1679</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="593" ind1=" " ind2=" ">
      <subfield code="a">Manuscript copy</subfield>
      <subfield code="b">Notated music</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2=" ">
      <subfield code="a">Masses</subfield>
      <subfield code="0">standard_terms/25133</subfield>
    </datafield>
    <datafield tag="710" ind1="2" ind2=" ">
      <subfield code="a">Example Abbey</subfield>
      <subfield code="0">institutions/9000000202</subfield>
      <subfield code="4">fmo</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" ">
      <subfield code="a">XX-Abb</subfield>
      <subfield code="e">Example Abbey</subfield>
      <subfield code="x">institutions/9000000202</subfield>
      <subfield code="c">M 1</subfield>
    </datafield>
  </record>
  <!-- A fault: an autograph names its composer as copyist. -->
  <record>
    <leader>00000ndm a2200000 u 4500</leader>
    <controlfield tag="001">sources/9000000510</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="041" ind1=" " ind2=" "><subfield code="a">ger</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Schumann, Robert</subfield>
      <subfield code="d">1810-1856</subfield>
      <subfield code="0">people/131206</subfield>
    </datafield>
    <datafield tag="240" ind1="1" ind2="0">
      <subfield code="a">Abendlied</subfield>
      <subfield code="m">V, pf</subfield>
      <subfield code="r">F</subfield>
      <subfield code="0">standard_titles/9000000611</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Abendlied</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="c">18520208-18520305</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="593" ind1=" " ind2=" ">
      <subfield code="a">Autograph manuscript</subfield>
      <subfield code="b">Notated music</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2=" ">
      <subfield code="a">Songs</subfield>
      <subfield code="0">standard_terms/9000000403</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Schumann, Robert</subfield>
      <subfield code="d">1810-1856</subfield>
      <subfield code="0">people/131206</subfield>
      <subfield code="4">scr</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Schumann, Clara</subfield>
      <subfield code="d">1819-1896</subfield>
      <subfield code="0">people/9000000003</subfield>
      <subfield code="4">fmo</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" ">
      <subfield code="a">XX-Lib</subfield>
      <subfield code="e">Example Library</subfield>
      <subfield code="x">institutions/9000000201</subfield>
      <subfield code="c">Mus. 3</subfield>
    </datafield>
  </record>
  <!-- A retired qualifier, which is a warning and not a violation. -->
  <record>
    <leader>00000ndm a2200000 u 4500</leader>
    <controlfield tag="001">sources/9000000511</controlfield>
    <controlfield tag="003">DE-633</controlfield>
    <controlfield tag="005">20260301120000.0</controlfield>
    <datafield tag="041" ind1=" " ind2=" "><subfield code="a">lat</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Isaac, Heinrich</subfield>
      <subfield code="d">1450c-1517</subfield>
      <subfield code="0">people/9000000007</subfield>
      <subfield code="j">Doubtful</subfield>
    </datafield>
    <datafield tag="240" ind1="1" ind2="0">
      <subfield code="a">Masses</subfield>
      <subfield code="k">Fragments</subfield>
      <subfield code="m">V (4)</subfield>
      <subfield code="0">standard_titles/9000000610</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">[without title]</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="c">16th century, 1st half</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="593" ind1=" " ind2=" ">
      <subfield code="a">Manuscript copy</subfield>
      <subfield code="b">Notated music</subfield>
      <subfield code="8">01</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2=" ">
      <subfield code="a">Masses</subfield>
      <subfield code="0">standard_terms/25133</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" ">
      <subfield code="a">XX-Abb</subfield>
      <subfield code="e">Example Abbey</subfield>
      <subfield code="x">institutions/9000000202</subfield>
      <subfield code="c">M 2</subfield>
    </datafield>
  </record>
</collection>
