# The words that the transforms of sources look for. Capitals, accents and punctuation make no
# difference, and a star stands for any ending.

# A whole 260 $a that names no place
no place:
  [s. l., sl, sine loco, n. p., o. O., ohne Ort, b. m., unknown, unbekannt, no place,
   place of publication not identified, place of production not identified, Ort nicht ermittelbar]

# In the note of an 856
digitized:
  [digitized, digitised, digital copy, digital facsimile, digital reproduction, digital image*,
   digitalisat*, digitalisiert*, numérisé*, digitalizzat*, copia digitale, digitalizad*,
   digitalizovan*, digitalizált*, zdigitalizowan*, kopia cyfrowa, wersja cyfrowa, gedigitaliseerd*,
   digitaliser*, оцифрован*]

# These tell of no copy, of a page or two, or of something other than the source.
not the source:
  [not, "no", nicht, kein*, noch, non, pas, není, nie, title page, titelblatt, titelseite,
   page de titre, frontespizio, portada, titulní, tytułow*, watermark*, wasserzeichen*, filigran*,
   incipit*, catalog*, katalog*, card, karteikarte, schriftprobe, sample, recording, aufnahme,
   another, other, ander*, autre, altr*]
