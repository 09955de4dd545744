"""What can be wrong with Plaine & Easie code, in a cataloguer's words."""

from typing import NamedTuple

_SHOWN = 8
_PLACE = {"en": "at character {} (“{}”), ", "de": "bei Zeichen {} („{}“): "}
_MEANT = {
    "en": "“{0}” is read as {1}; write it so",
    "de": "„{0}“ wird als {1} gelesen; bitte so schreiben",
}

WORDING = {
    "character": (
        "this sign is not part of Plaine & Easie code; remove or replace it",
        "Dieses Zeichen gehört nicht zum Plaine & Easie Code; entfernen oder ersetzen Sie es",
    ),
    "quotation-mark": (
        "a quotation mark stands for an octave sign; type plain apostrophes, as in ''C",
        "Ein Anführungszeichen steht für ein Oktavzeichen; schreiben Sie gerade Apostrophe wie"
        " in ''C",
    ),
    "accidental": (
        "an accidental must stand directly before its note, after octave and value, as in '4xF",
        "Ein Vorzeichen muss direkt vor seiner Note stehen, nach Oktave und Wert wie in '4xF",
    ),
    "dot": (
        "a dot must stand directly after its value; write 4.C, not 4C.",
        "Ein Punkt muss direkt nach seinem Wert stehen; schreiben Sie 4.C, nicht 4C.",
    ),
    "bar-line": (
        "this is no bar line; write /, //, //:, :// or ://:",
        "Das ist kein Taktstrich; schreiben Sie /, //, //:, :// oder ://:",
    ),
    "bar-rest": (
        "a rest of whole bars is = or a count such as =12, with a bar line after it",
        "Eine Ganztaktpause ist = oder eine Anzahl wie =12, gefolgt von einem Taktstrich",
    ),
    "tie-without-note": (
        "a tie must stand directly after the first of its notes, as in C+/C or {DC+}C",
        "Ein Haltebogen muss direkt nach der ersten seiner Noten stehen wie in C+/C oder {DC+}C",
    ),
    "tie-to-other": (
        "the tie does not lead to the same note in the same octave; correct the next note, or"
        " remove the + if it stands for a slur",
        "Der Haltebogen führt nicht zur selben Note in derselben Oktave; berichtigen Sie die"
        " nächste Note oder entfernen Sie das +, wenn es für einen Bindebogen steht",
    ),
    "trill": (
        "a trill must stand directly after its note, as in Ct",
        "Ein Triller muss direkt nach seiner Note stehen wie in Ct",
    ),
    "chord-without-note": (
        "the ^ of a chord must stand directly after a note, and before any octave sign, as in"
        " ''C^'G",
        "Das ^ eines Akkords muss direkt nach einer Note und vor einem Oktavzeichen stehen wie in"
        " ''C^'G",
    ),
    "chord-unfinished": (
        "the ^ of a chord must lead to a note, with only its octave and accidental between",
        "Auf das ^ eines Akkords muss eine Note folgen, davor nur ihre Oktave und ihr Vorzeichen",
    ),
    "grace-without-note": (
        "g and q must lead to a single note; write several grace notes between qq and r",
        "Auf g und q muss eine einzelne Note folgen; mehrere Vorschläge stehen zwischen qq und r",
    ),
    "grace-with-value": (
        "a grace note with g has no value; remove the value, or write q",
        "Ein Vorschlag mit g hat keinen Wert; entfernen Sie den Wert oder schreiben Sie q",
    ),
    "graces-open": (
        "the grace notes that qq begins are not closed; add r before the next bar line or grace"
        " note",
        "Die mit qq begonnenen Vorschläge sind nicht abgeschlossen; ergänzen Sie r vor dem"
        " nächsten Taktstrich oder Vorschlag",
    ),
    "graces-not-open": (
        "r closes grace notes that no qq has begun; after a single q, remove it",
        "r schließt Vorschläge ab, die kein qq begonnen hat; entfernen Sie es nach einfachem q",
    ),
    "beam-open": (
        "the beam is not closed; add } before the next bar line or beam",
        "Der Balken ist nicht geschlossen; ergänzen Sie } vor dem nächsten Taktstrich oder Balken",
    ),
    "beam-not-open": (
        "} closes a beam that was not begun in this bar; add { or remove it",
        "} schließt einen Balken, der in diesem Takt nicht begonnen wurde; ergänzen Sie { oder"
        " entfernen Sie es",
    ),
    "tuplet-open": (
        "the tuplet or fermata is not closed; add ) before the next bar line or tuplet",
        "Die rhythmische Gruppe oder Fermate ist nicht geschlossen; ergänzen Sie ) vor dem"
        " nächsten Taktstrich oder der nächsten Gruppe",
    ),
    "tuplet-not-open": (
        ") closes a tuplet or fermata that was not begun in this bar; add ( or remove it",
        ") schließt eine rhythmische Gruppe oder Fermate, die in diesem Takt nicht begonnen"
        " wurde; ergänzen Sie ( oder entfernen Sie es",
    ),
    "tuplet-count": (
        "; and the number of notes must stand at the end of a tuplet, as in 4({6CDEFG};5)",
        "; und die Zahl der Noten müssen am Ende einer rhythmischen Gruppe stehen wie in"
        " 4({6CDEFG};5)",
    ),
    "crossed": (
        "two groups overlap; close the inner one first, as in {(6CDE)} or qq{6CD}r",
        "Zwei Gruppen überschneiden sich; schließen Sie die innere zuerst wie in {(6CDE)} oder"
        " qq{6CD}r",
    ),
    "empty": (
        "the group has no notes; fill or remove it (a fermata encloses its note, as in 2(C))",
        "Die Gruppe enthält keine Noten; füllen oder entfernen Sie sie (eine Fermate umschließt"
        " ihre Note wie in 2(C))",
    ),
    "figure": (
        "a repeated figure stands between two ! within one bar, with an f after it for each"
        " repeat, as in !{8CD}!ff",
        "Eine wiederholte Figur steht in einem Takt zwischen zwei !, danach ein f für jede"
        " Wiederholung wie in !{8CD}!ff",
    ),
    "repeated-bar": (
        "i repeats the bar before it, and must stand alone between two bar lines",
        "i wiederholt den vorigen Takt und muss allein zwischen zwei Taktstrichen stehen",
    ),
    "mensural": (
        "a mensural clef (with +) allows no beams and no values below 6; remove them, or choose a"
        " modern clef (with -)",
        "Ein Mensuralschlüssel (mit +) erlaubt keine Balken und keine Werte unter 6; entfernen"
        " Sie sie oder wählen Sie einen modernen Schlüssel (mit -)",
    ),
    "change": (
        "a change of clef, key or time must be followed by a space",
        "Auf einen Wechsel von Schlüssel, Tonart oder Takt muss ein Leerzeichen folgen",
    ),
    "second-change": (
        "the key and the time can each change only once in a bar; remove one of the changes",
        "Tonart und Takt können je Takt nur einmal wechseln; entfernen Sie einen der Wechsel",
    ),
    "clef": (
        "a clef is C, F, G or g, then - (modern) or + (mensural), then a line from 1 to 5, as in"
        " G-2",
        "Ein Schlüssel ist C, F, G oder g, dann - (modern) oder + (mensural), dann eine Linie von"
        " 1 bis 5 wie in G-2",
    ),
    "key": (
        "a key signature is x or b and then capital note names, each once, as in bBE or xFC[G]",
        "Eine Vorzeichnung ist x oder b, dann große Notennamen, jeder einmal, wie in bBE oder"
        " xFC[G]",
    ),
    "time": (
        "a time signature is a fraction, a number, or a small c or o with . or /, as in 3/4, c/"
        " or c3; a space stands between two that alternate",
        "Eine Taktangabe ist ein Bruch, eine Zahl oder ein kleines c oder o mit . oder / wie in"
        " 3/4, c/ oder c3; zwischen zwei abwechselnden steht ein Leerzeichen",
    ),
}


class Fault(NamedTuple):
    kind: str
    """A key of `WORDING`."""
    position: int
    """Of the character that is at fault, counted from 1."""
    excerpt: str
    """The text from there."""
    meant: str = ""
    """The right spelling of the whole text, where that is certain."""

    def message(self, lang: str = "en") -> str:
        """Where the fault is, and what to do about it, without a full stop."""
        if self.meant:
            return _MEANT.get(lang, _MEANT["en"]).format(self.excerpt, self.meant)
        place = _PLACE.get(lang, _PLACE["en"]).format(self.position, self.excerpt)
        return place + WORDING[self.kind][lang == "de"]


def fault_at(kind: str, text: str, index: int) -> Fault:
    index = max(0, min(index, len(text) - 1))
    shown = text[index : index + _SHOWN] + "…" * (len(text) > index + _SHOWN)
    return Fault(kind, index + 1, "".join(c if c.isprintable() else " " for c in shown))
