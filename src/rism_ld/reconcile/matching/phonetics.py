"""Phonetic encoding, so that a name's forms in different scripts and transcriptions meet.

Russian writes a foreign name as it sounds: Decaux is Деко. A heading does not say which language
its name is in, so each word is read by the rules of several. The result is in a coarse alphabet:
`C` as in church, `J` as in judge, `S` as in shoe or azure, `c` as in tsar.
"""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

from anyascii import anyascii
from rapidfuzz import fuzz

from rism_ld.values.folding import fold

_SOFT = "(?=[eiyE])"
_VOWEL = "[aeiouy]"
# Each rule is a pattern and its sound. At any place in a word the first rule that fits is taken.
_EVERYWHERE = "tsch=C tch=C sch=S sh=S zh=S kh=h ph=f th=t ck=k qu=kv q=k x=ks tz=c w=v c=k"
_LANGUAGES = {
    "German": f"chs=ks ch=h ^s(?=[pt])=S ^v=f z=c c{_SOFT}=c ae=e oe=o ue=u e[iy]=ai eu=oi ie=i "
    f"(?<={_VOWEL})h(?!{_VOWEL})=",
    "Italian": f"sch=sk ch=k gh=g sc{_SOFT}=S c?c{_SOFT}=C g?g{_SOFT}=J gli=li gn=ni z+=c h=",
    "French": f"e?au(?:l?[xtd])?$=o e?au=o o?eux?=o ou(?:[xtdsp]$)?=u o[iy](?:[xst]$)?=ua "
    f"(?<=[aeu])ill?=i (?:[ae]?i)(?=[nm](?![aeiouynm]))=e e(?=[nm][^aeiouynm])=a a[iy]=e ei=e "
    f"(?<=..)e[rztd]$=e (?<=..)es?$= (?<=[aeiou])s(?=[nm])= (?<=[aeiouynr])[tdsx]+$= "
    f"ch(?!r)=S ch=k qu=k gu{_SOFT}=g gn=ni ge(?=[ao])=S g{_SOFT}=S j=S c{_SOFT}=s h=",
    "English": f"ch(?!r)=C ch=k j=J c{_SOFT}=s dge?=J ge$=J ough$=af igh=ai gh= ee=i ea=i "
    "oo=u ou=u oa=o a[uw]=o ow=ou ew=u e?y$=i wh=u ^wr=r w=u (?<=...)e(?=s?$)=",
    "English with long vowels": f"ch(?!r)=C ch=k j=J g{_SOFT}=J c{_SOFT}=s ee=i ea=e oo=u o[uw]=au "
    f"a(?=[^aeiouy]{_VOWEL})=ei [iy](?=[^aeiouy]{_VOWEL})=ai u(?=[^aeiouy]{{2}})=a a=e w=u "
    "(?<=...)e(?=s?$)=",
    "Spanish": f"ch=C j=h g{_SOFT}=h gu{_SOFT}=g qu=k c{_SOFT}=s ll=li h=",
    "Polish and Czech": "szcz=S cz=C sz=S rz=S ch=h ck=ck c=c",
    "Hungarian": "sz=s cs=C zs=S cz=c gy=d ch=h c=c s=S",
    "Dutch": "sch=sh ch=h g=h oe=u ij=ei u[iy]=oi ie=i ae=a ou=au",
    "transcribed": "sh?t?ch=S tch=C ch=C dz?h?j=J dzh=J ou=u",
}
# What an accent says about the sound is lost once the word is folded.
_MARKED = str.maketrans(
    dict(zip("čćšśşșŝžżźřţțçäæé", [*"CCSSSSSSSS", "rS", *"TTsEEE"], strict=True))
)
_OTHER_SCRIPTS = str.maketrans({"ё": "o", "щ": "sh", "ь": "", "ъ": "", "η": "i", "β": "v"})
_GREEK_PAIRS = {"ου": "u", "αυ": "av", "ευ": "ev", "αι": "e", "ει": "i", "οι": "i", "χ": "kh"}
_GREEK_PAIRS |= {"μπ": "b", "ντ": "d", "γκ": "g", "γγ": "ng", "τζ": "dzh"}
_GREEK_PAIR = re.compile("|".join(_GREEK_PAIRS))
_COARSE = str.maketrans("yjzTE", "iisce")
_AFFRICATES = re.compile("dS|tS|t[sc]|SC")
_UNHEARD = re.compile(r"(.)(?=\1)|(?<=[^aeiou])i+(?=[aeou])|^i(?=e)|(?<=[aou])i(?=e)")
_NO_VOWELS = str.maketrans("", "", "aeiou")


def _reader(rules: str) -> Callable[[str], str]:
    pairs = [rule.rsplit("=", 1) for rule in f"{rules} {_EVERYWHERE}".split()]
    # The longer groups of consonants mean the same in every language that has no rule for them.
    pairs.sort(key=lambda pair: pair[0] not in ("tsch", "sch", "tch", "sh", "zh", "kh", "ph", "th"))
    pattern = re.compile("|".join(f"({spelling})" for spelling, _ in pairs))
    return lambda word: pattern.sub(lambda found: pairs[(found.lastindex or 1) - 1][1], word)


_READERS = [_reader(rules) for rules in _LANGUAGES.values()]
_TRANSCRIBED = _READERS[-1]


def is_latin(word: str) -> bool:
    return word.isascii() or all(c < "\u0370" or "\u1e00" <= c <= "\u1eff" for c in word)


@lru_cache(maxsize=1 << 17)
def romanized(word: str) -> str:
    """A word in lower case as plain Latin letters, whatever its script."""
    if word.isascii():
        return word
    if not is_latin(word):
        word = fold(word.translate(_OTHER_SCRIPTS)).translate(_OTHER_SCRIPTS)
        word = _GREEK_PAIR.sub(lambda found: _GREEK_PAIRS[found[0]], word)
    return re.sub("[^a-z]", "", anyascii(fold(word)).lower())


@lru_cache(maxsize=1 << 17)
def pronunciations(word: str) -> tuple[str, ...]:
    """The ways to say a word in lower case."""
    if is_latin(word):
        marked = unicodedata.normalize("NFC", word).translate(_MARKED)
        spellings = dict.fromkeys(("".join(map(romanized, marked)), romanized(word)))
        ways = [read(letters) for letters in spellings for read in _READERS]
    else:
        way = _TRANSCRIBED(romanized(word))
        # Russian has long written a foreign H as Г.
        ways = [way, re.sub("^g|(?<=[aeioulnr])g(?=[aeiou])", "h", way)]
    return tuple(filter(None, dict.fromkeys(map(_coarse, ways))))


def _coarse(way: str) -> str:
    way = _AFFRICATES.sub(lambda found: {"dS": "J", "tS": "C", "SC": "S"}.get(found[0], "c"), way)
    way = _UNHEARD.sub("", way.translate(_COARSE))
    return way[:-1] + "f" if way.endswith("v") else way


@lru_cache(maxsize=1 << 16)
def phonetic_similarity(one: str, other: str) -> float:
    """From 0 to 1, how alike two words can sound. Consonants count for more than vowels."""
    best = 0.0
    for a in pronunciations(one):
        for b in pronunciations(other):
            if whole := fuzz.ratio(a, b, score_cutoff=50):
                consonants = fuzz.ratio(a.translate(_NO_VOWELS), b.translate(_NO_VOWELS))
                best = max(best, (whole + consonants) / 200)
    return best
