# The words of date statements, by language. docs/dates.md says what each heading means.
#
# To add a language, add a block. Commas part the entries. Capitals, accents and full stops make no
# difference, and the longest phrase wins. A word may stand under several headings, in one language
# or in several: a statement is read if all the meanings that make sense of it give the same years.

English:
  months: [january jan, february feb febr, march mar, april apr, may, june jun, july jul,
           august aug, september sep sept, october oct, november nov, december dec]
  numbers: {1: first, 2: second, 3: third, 4: fourth, 5: fifth, 6: sixth, 7: seventh, 8: eighth,
            9: ninth, 10: tenth, 11: eleventh, 12: twelfth, 13: thirteenth, 14: fourteenth,
            15: fifteenth, 16: sixteenth, 17: seventeenth, 18: eighteenth, 19: nineteenth,
            20: twentieth}
  endings: st, nd, rd, th, d
  century: century, centuries, cent, cents, cen, c
  decade: s, decade
  half: half
  third: third
  quarter: quarter, qtr
  tenth: decade
  last: last, final, latter
  beginning: beginning, begin, beg, start, early
  middle: middle, mid
  end: end, late, close
  turn: turn
  between: between, betw, btw
  and: and
  or: or, or even
  to: to, until, till, through
  before: before, bef, prior to, earlier than, pre
  after: after, aft, later than
  not before: not before, not earlier than, no earlier than, since, from, on or after, in or after
  not after: not after, not later than, no later than, by, until, till, up to, on or before,
    in or before
  or earlier: or earlier, or before, at the latest
  or later: or later, or after, and later, and after, onwards, onward, at the earliest
  circa: circa, ca, c, about, around, approximately, approx, probably, prob, possibly, perhaps,
    presumably, shortly, soon
  copyright: copyright, copr, cop, c
  corrected: i e, that is, actually, correctly, corrected to, sic for, error for, misprint for
  undated: n d, nd, no date, undated, not dated, without date, no year, unknown, date unknown,
    date not identified, date of publication not identified, date of production not identified
  doubt: not, copy, copied, later, earlier, wrong, false, error, erroneous, incorrect, misprint,
    fictitious, doubtful, original, composed, composition, reprint, reprinted, b c, bc, bce
  days: christmas, christmas day, christmas eve, easter, easter day, whitsun, whitsunday, pentecost,
    lent, advent, epiphany, michaelmas, good friday, palm sunday, new year, new year s day, carnival,
    spring, summer, autumn, fall, winter, monday, tuesday, wednesday, thursday, friday, saturday,
    sunday
  fillers: the, of, in, on, at, from the, year, a d, ad, dated, finished, completed, printed,
    printing, published

German:
  months: [januar jänner jaenner jän, februar feber, märz maerz mrz, april, mai, juni, juli, august,
           september, oktober okt, november, dezember dez]
  numbers: {1: erste erstes ersten erster, 2: zweite zweites zweiten zweiter,
            3: dritte drittes dritten dritter, 4: vierte viertes vierten,
            15: fünfzehntes fünfzehnten, 16: sechzehntes sechzehnten, 17: siebzehntes siebzehnten,
            18: achtzehntes achtzehnten, 19: neunzehntes neunzehnten, 20: zwanzigstes zwanzigsten}
  endings: te, ten, ter, tes, ste, sten, er
  century: jahrhundert, jahrhunderts, jh, jhs, jhd, jhds, jhdt, jhdts, jht, jahrh
  decade: er, er jahre, er jahren
  half: hälfte, haelfte, h
  third: drittel, dr
  quarter: viertel, v
  tenth: jahrzehnt, dekade
  last: letzte, letztes, letzten
  beginning: anfang, anf, beginn, frühes, frühen, frühe
  middle: mitte
  end: ende, spätes, späten, späte, ausgehendes, ausgehenden
  turn: wende
  between: zwischen, zw
  and: und, u
  or: oder, od, bzw
  to: bis, zum
  before: vor
  after: nach
  not before: nicht vor, ab, seit, frühestens
  not after: nicht nach, bis, spätestens
  or earlier: oder früher, oder davor
  or later: oder später, und später, oder danach, ff
  circa: um, etwa, gegen, zirka, ungefähr, wohl, vermutlich, vermutl, wahrscheinlich, vielleicht,
    evtl, kurz, bald
  corrected: d h, d i, richtig, vielmehr, eigentlich, tatsächlich
  undated: o j, oj, o d, ohne jahr, ohne datum, ohne jahresangabe, undatiert, undat, nicht datiert,
    unbekannt, erscheinungsdatum nicht ermittelbar, erscheinungsjahr nicht ermittelbar,
    entstehungsdatum nicht ermittelbar
  doubt: nicht, abschrift, kopie, später, spätere, früher, falsch, irrtümlich, fingiert, fraglich,
    druckfehler, vorlage, komponiert, nachdruck, v chr
  days: weihnachten, ostern, pfingsten, neujahr, karfreitag, michaelis, johannis, trinitatis,
    ostermesse, michaelismesse, frühjahr, frühling, sommer, herbst, montag, dienstag, mittwoch,
    donnerstag, freitag, samstag, sonnabend, sonntag
  fillers: der, die, das, des, dem, den, d, im, am, zu, von, vom, aus, jahr, jahre, jahren, n chr,
    datiert, dat, erschienen, gedruckt

French:
  months: [janvier janv, février févr fév, mars, avril avr, mai, juin, juillet juil juill, août,
           septembre, octobre, novembre, décembre]
  numbers: {1: premier première, 2: deuxième second seconde, 3: troisième, 4: quatrième,
            15: quinzième, 16: seizième, 17: dix-septième, 18: dix-huitième,
            19: dix-neuvième, 20: vingtième}
  endings: e, è, er, re, ère, ème, me, ième, de, nde
  century: siècle, siècles, s
  decade: années, décennie
  half: moitié
  third: tiers
  quarter: quart
  tenth: décennie
  last: dernier, dernière
  beginning: début, déb, commencement
  middle: milieu, mi
  end: fin
  turn: tournant
  between: entre
  and: et
  or: ou
  to: à, au, jusqu à, jusqu en
  before: avant, av
  after: après, apr, ap
  not before: pas avant, depuis, à partir de, dès, au plus tôt
  not after: pas après, jusqu à, jusqu en, au plus tard
  or earlier: ou avant, au plus tard
  or later: ou après, ou plus tard, au plus tôt
  circa: vers, environ, env, autour de, probablement, peut être, peu
  copyright: dl, d l, dépôt légal
  corrected: c est à dire, c à d, en fait, sic pour
  undated: s d, sd, sans date, non daté, non datée, s l n d, date inconnue,
    date de publication non identifiée, date de publication inconnue
  doubt: pas, copie, tard, faux, fausse, erreur, erroné, erronée, av j c
  days: noël, pâques, pentecôte, carême, printemps, été, automne, hiver, lundi, mardi, mercredi,
    jeudi, vendredi, samedi, dimanche
  fillers: le, la, les, l, de, du, en, au, année, daté, impr

Italian:
  months: [gennaio gen genn, febbraio febb, marzo, aprile, maggio mag magg, giugno giu, luglio lug,
           agosto ago, settembre set sett, ottobre ott, novembre, dicembre dic]
  numbers: {1: primo prima, 2: secondo seconda, 3: terzo terza, 4: quarto quarta,
            15: quindicesimo, 16: sedicesimo, 17: diciassettesimo, 18: diciottesimo,
            19: diciannovesimo, 20: ventesimo}
  centuries: {13: duecento, 14: trecento, 15: quattrocento, 16: cinquecento, 17: seicento,
              18: settecento, 19: ottocento, 20: novecento}
  endings: o, a, mo
  century: secolo, secoli, sec, secc
  decade: anni, decennio
  half: metà
  third: terzo
  quarter: quarto
  tenth: decennio
  last: ultimo, ultima
  beginning: inizio, inizi, principio, primi, primi anni
  middle: a metà
  end: fine, tardo, a fine
  turn: a cavallo, a cavallo tra, a cavallo fra
  between: tra, fra
  and: e, ed
  or: o, oppure
  to: a, al, all, alla, fino al
  before: prima del, prima dell, prima di, prima della, avanti, anteriore al
  after: dopo, posteriore al
  not before: non prima del, non prima di, dal, a partire dal
  not after: non dopo, non oltre, fino al, entro
  or earlier: o prima
  or later: o dopo, in poi
  circa: verso, intorno al, intorno alla, attorno al, probabilmente, forse, poco
  corrected: ma, cioè, ossia, in realtà
  undated: senza data, senza anno, non datato, data non identificata,
    data di pubblicazione non identificata
  doubt: non, copia, falso, falsa, errato, errata, errore, ristampa, a c
  days: natale, pasqua, pentecoste, quaresima, carnevale, primavera, estate, autunno, inverno,
    lunedì, martedì, mercoledì, giovedì, venerdì, sabato, domenica
  fillers: il, lo, la, li, gli, di, del, dell, della, nel, nell, nella, negli, all, agli, alla, anno,
    addì, d c, stampa

Spanish:
  months: [enero ene, febrero, marzo, abril abr, mayo, junio, julio, agosto, septiembre setiembre,
           octubre, noviembre, diciembre]
  numbers: {1: primer primero primera, 2: segundo segunda, 3: tercer tercero tercera,
            4: cuarto cuarta}
  endings: o, a, er, ro, ra, do, da
  century: siglo, siglos, sig, s, ss
  decade: años, década
  half: mitad
  third: tercio
  quarter: cuarto
  tenth: década
  last: último, última
  beginning: principios, principio, princ, comienzos, comienzo, inicios, inicio, a principios,
    a comienzos, a inicios
  middle: mediados, med, a mediados
  end: finales, final, fines, fin, a finales, a fines
  between: entre
  and: y
  or: o, ó
  to: a, al, hasta
  before: antes, anterior a, anterior al, ant a, ant
  after: después, posterior a, posterior al, post a, desp
  not before: no antes, no anterior a, desde, a partir de, a partir del
  not after: no después, no posterior a, hasta
  or earlier: o antes, o anterior
  or later: o después, o posterior, en adelante
  circa: hacia, h, cerca, alrededor, aproximadamente, aprox, probablemente, quizá, quizás
  copyright: dep legal, depósito legal
  corrected: es decir, esto es, en realidad
  undated: s f, s a, sin fecha, sin año, sin datar, fecha desconocida,
    fecha de publicación no identificada
  doubt: "no, copia, falso, falsa, error, erróneo, errónea, reimpresión"
  days: navidad, pascua, pentecostés, cuaresma, semana santa, primavera, verano, otoño, invierno,
    lunes, martes, miércoles, jueves, viernes, sábado, domingo
  fillers: el, la, los, de, del, en, a, año, imp

Latin:
  months: [ianuarii januarii ianuarius januarius ianuario ian, februarii februarius februario,
           martii martius martio mart, aprilis aprili, maii maij maius maio, iunii junii junij iunius iunio,
           iulii julii julij iulius iulio, augusti augustus augusto, septembris septembri 7bris 7bre,
           octobris octobri 8bris 8bre, novembris novembri 9bris 9bre, decembris decembri 10bris xbris xbre]
  numbers: {1: primus prima primo primum, 2: secundus secunda secundo secundum altera,
            3: tertius tertia tertio tertium, 4: quartus quarta quarto quartum}
  endings: o, mo, ma, do, da, tio, tia, to, ta, vo
  century: saeculum, saeculi, saeculo, saec, sæc, sæculi, sæculo, seculi, seculo, sc, s
  decade: decennium
  half: dimidium, dimidio, dimidia, medietas, medietate, pars dimidia
  third: triens, triente, tertia pars
  quarter: quadrans, quadrante
  tenth: decennium, decennio
  last: ultimus, ultimo, ultima
  beginning: ineunte, ineuntis, initio, initium, init
  middle: medio, medii, med, me
  end: exeunte, exeuntis, fine, finis, ex
  between: inter
  and: et, ac
  or: vel, aut, sive
  to: ad, usque ad
  before: ante, a
  after: post
  not before: non ante, ab, terminus post quem
  not after: non post, usque ad, terminus ante quem
  or earlier: a
  or later: et seq, sqq
  circa: circa, circiter, circ, cir, fortasse
  corrected: recte, rectius, vere, id est
  undated: sine anno, sine dato, sine die, s a, sa, s d, s l e a, s l et a
  doubt: sic, non
  days: pascha, paschae, nativitas, nativitatis, dominica
  fillers: anno, anni, annum, annos, domini, dni, ao, die, mense, mensis

Polish:
  months: [styczeń stycznia styczniu sty, luty lutego lutym lut, marzec marca marcu,
           kwiecień kwietnia kwietniu kwi, maj maja maju, czerwiec czerwca czerwcu cze,
           lipiec lipca lipcu lip, sierpień sierpnia sierpniu sie, wrzesień września wrześniu wrz,
           październik października październiku paź, listopad listopada listopadzie lis,
           grudzień grudnia grudniu gru]
  numbers: {1: pierwsza pierwszej pierwszy pierwsze, 2: druga drugiej drugi drugie,
            3: trzecia trzeciej trzeci, 4: czwarta czwartej czwarty}
  endings: go, sza, ga, te, tych
  century: wiek, wieku, wieki, wieków, wiekiem, w, ww, stulecie, stulecia
  decade: lata, latach, lat, dekada
  half: połowa, połowie, połowy, poł
  third: tercja, tercji
  quarter: ćwierć, ćwierci, ćw, ćwierćwiecze
  tenth: dekada, dekadzie, dziesięciolecie
  last: ostatnia, ostatniej, ostatnie
  beginning: początek, początku, początki, pocz
  middle: środek
  end: koniec, końca, końcu, kon, schyłek, schyłku, pod koniec
  turn: przełom, przełomie, przełomu
  between: między, pomiędzy
  and: i, a
  or: lub, albo
  to: do
  before: przed
  after: po
  not before: nie przed, nie wcześniej niż, od
  not after: nie po, nie później niż, do
  or earlier: lub wcześniej
  or later: lub później
  circa: około, ok, prawdopodobnie, zapewne
  corrected: właśc, właściwie, tj, to jest
  undated: b r, br, b d, b r w, bez roku, bez daty, brak daty, niedatowany, niedatowane,
    data nieznana
  doubt: nie, kopia, odpis, później, wcześniej, błędnie, błąd, p n e
  days: boże narodzenie, wielkanoc, wiosna, lato, jesień, zima, poniedziałek, wtorek, środa,
    czwartek, piątek, sobota, niedziela
  fillers: rok, roku, rokiem, r, w, z, na, dnia, dn, druk

Czech:
  months: [leden ledna lednu, únor února únoru, březen března březnu, duben dubna dubnu,
           květen května květnu, červen června červnu, červenec července červenci,
           srpen srpna srpnu, září, říjen října říjnu, listopad listopadu, prosinec prosince prosinci]
  numbers: {1: první, 2: druhá druhé druhý, 3: třetí, 4: čtvrtá čtvrté}
  century: století, stoletím, stol, st
  decade: léta, letech, let
  half: polovina, polovině, poloviny, pol, půle, půlka
  third: třetina, třetině, třetiny, třet
  quarter: čtvrtina, čtvrtině, čtvrtiny, čtvrt, čtvrť, čtv
  tenth: desetiletí
  last: poslední, posl
  beginning: začátek, začátku, začátkem, zač, počátek, počátku, počátkem, poč
  end: konec, konce, konci, koncem, kon, sklonek, sklonku
  turn: přelom, přelomu
  between: mezi
  and: a
  or: nebo
  to: až, do
  before: před
  after: po
  not before: ne před, nejdříve, od
  not after: ne po, nejpozději, do
  or earlier: nebo dříve
  or later: nebo později
  circa: kolem, okolo, asi, cca, přibližně, pravděpodobně, snad
  corrected: správně, tj, to jest
  undated: b r, b d, bez data, bez roku, bez datace, nedatováno, nedat, datum neznámé,
    datum vydání není známé
  doubt: ne, opis, kopie, později, dříve, chybně, př n l
  days: vánoce, velikonoce, jaro, podzim, zima, pondělí, úterý, středa, čtvrtek, pátek, sobota,
    neděle
  fillers: rok, roku, roce, rokem, roky, lety, r, v, ve, z, ze, na, dne, léta páně, l p
