"""Sources that have little but a composer and an incipit."""

from tests.support import source

ANONYMUS = "Anonymus$0pe30004985"
HOLM = "Holm, Agathe$d1700-1760$0pe1"
WENDT = "Wendt, Kasimir$d1710-1770$0pe2"

# The minuet from the notebook of Anna Magdalena Bach, in C and in F.
MINUET = "4'G8CDEF/4GCC/A8FGAB/4''C'CC/F8GFED/"
MINUET_IN_F = "4''C8'FGAbB/4''C'FF/''D8'bB''CDE/4F'FF/bB8''C'BAG/"
CHORALE = "4'CEF/GGA''C/'BA2G/4ED''C'B/2A"


def piece(number, *notations, composer=ANONYMUS, more=()):
    incipits = [f"031 $a1$b{n}$c1$gG-2$o3/4$p{code}" for n, code in enumerate(notations, 1)]
    return source(f"001 sources/{number}", f"100 $a{composer}", *incipits, *more)


def number_of(found):
    return int(found.source.rpartition("/")[2])
