"""Prints the tables of docs/benchmarks.md. Run it on an otherwise idle machine."""

import argparse

from bench import cutting, dragging, importing, service, sheets, strips
from bench.common import DATA

BENCHMARKS = {
    "strips": strips.strips,
    "gardeyn": strips.gardeyn,
    "threads": strips.threads,
    "long": strips.long_run,
    "kernels": strips.kernels,
    "sheets": sheets.sheets,
    "shop": sheets.shop,
    "scale": sheets.scale,
    "import": importing.importing,
    "cutting": cutting.cutting,
    "service": service.service,
    "dragging": dragging.dragging,
}

parser = argparse.ArgumentParser(prog="python -m bench", description=__doc__)
parser.add_argument("names", nargs="*", metavar="NAME", help=f"of {', '.join(BENCHMARKS)}; by default all")
parser.add_argument("--seed", type=int, default=1)
arguments = parser.parse_args()
if unknown := set(arguments.names) - set(BENCHMARKS):
    parser.error(f"there is no benchmark {unknown.pop()}")
if not (DATA / "benchmarks").is_dir():
    parser.error(f"there is no benchmark data in {DATA}; docs/benchmarks.md says what it is and where it goes")
for name in arguments.names or BENCHMARKS:
    BENCHMARKS[name](arguments.seed)
