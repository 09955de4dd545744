# RISM's usual abbreviations for voices and instruments. Any other term stands for itself.
V: Voice
S: Soprano
Mezzo-S: Mezzo-soprano
A: Alto
T: Tenor
Bariton: Baritone
B: Bass voice
C: Cantus
Contra-A: Contralto
Coro: Choir
orch: Orchestra
strings: Strings
winds: Winds
vl: Violin
vla: Viola
a-vla: Alto viola
t-vla: Tenor viola
vla da gamba: Viol
vla d'amore: Viola d'amore
vlc: Violoncello
vlne: Violone
cb: Double bass
b: Bass instrument
bc: Basso continuo
fl: Flute
fl.picc: Piccolo
ob: Oboe
ob d'amore: Oboe d'amore
cor inglese: English horn
cl: Clarinet
fag: Bassoon
cor: Horn
tr: Trumpet
clno: Clarino
cnto: Cornett
trb: Trombone
tb: Tuba
timp: Timpani
tamb: Drum
arp: Harp
guit: Guitar
lute: Lute
pf: Piano
org: Organ
cemb: Harpsichord
keyb: Keyboard
