"""Records of the further kinds, faultless but for the lines given."""

import pymarc

from tests.support import changed, record


def institution(*lines):
    return changed(("001 ks1", "110 $aLibrary$gD-B", "368 $aLibrary"), lines)


def place(*lines):
    return changed(("001 places/1", "151 $aLeipzig"), lines)


def work(*lines):
    return changed(
        ("001 works/1", "100 $aName, Given$0pe1", "130 $aMasses$01", "690 $01$n1"), lines
    )


def publication(*lines):
    usual = ("041 $ager", "210 $aEitnerQ", "240 $aQuellen-Lexikon", "337 $aPrinted medium")
    return changed(("001 lit1", *usual), lines)


def mab(*lines):
    """titles/HT1, from lines such as `303 t1$pName$tTitle`."""
    made = record("001 HT1", *lines)
    made.leader = pymarc.Leader("00000nM2.01200024------h")
    return made


def marc(*lines):
    """titles/DE-1:1, a book."""
    return record("LDR am", "001 1", "003 DE-1", *lines)
