"""The process that indexes a newly loaded store beside a running site."""

import signal
import sys
from pathlib import Path

from rism_ld.catalogue.index_file import store_catalogue
from rism_ld.errors import RismLdError
from rism_ld.pipeline.options import Options
from rism_ld.web.workers.child import die_with_parent, yield_to_pages

if __name__ == "__main__":
    die_with_parent()
    yield_to_pages()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # so that its own workers are stopped
    try:
        store, jobs, *mappings = sys.argv[1:]
        options = Options(jobs=int(jobs), mappings=Path(*mappings) if mappings else None)
        with store_catalogue(Path(store), options):
            pass
    except RismLdError as error:
        sys.exit(str(error))
