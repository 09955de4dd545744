"""One notice for all the records that a run leaves out for what they are."""

from collections import Counter

from rism_ld.errors import notice
from rism_ld.marc.kinds import why_left_out
from rism_ld.pipeline.summary import Summary

_REASONS_SHOWN = 3


def tell_uncovered(summary: Summary) -> None:
    if not (total := summary.uncovered.total()):
        return
    reasons: Counter[str] = Counter()
    for kind, count in summary.uncovered.items():
        no_mapping = f"no mapping covers the kind '{kind}'; you can add one with --mappings"
        reasons[why_left_out(kind) or no_mapping] += count
    shown = reasons.most_common(_REASONS_SHOWN)
    parts = [f"{count:,} because {reason}" for reason, count in shown]
    if rest := total - sum(count for _, count in shown):
        parts.append(f"{rest:,} for other reasons")
    read = total + summary.records.total() + summary.skipped
    notice(f"{total:,} of {read:,} records were left out", ". ".join(parts))


def tell_unidentified(files: list[str]) -> None:
    """A bare number may be a person's or a source's, and a guess could remove the wrong one."""
    for file, count in Counter(files).items():
        notice(
            file,
            f"{count:,} deletion(s) were passed over, as they do not tell which record is meant; "
            "if a bare number is RISM's, name its kind, as in --kind person",
        )
