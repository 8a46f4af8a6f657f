"""Prints the tables of docs/benchmarks.md. Run it on an otherwise idle machine."""

import argparse

from bench import cutting, dragging, importing, nesting, service
from bench.common import DATA

BENCHMARKS = {
    "kernels": nesting.kernels,
    "import": importing.importing,
    "engines": nesting.engines,
    "strips": nesting.strips,
    "angles": nesting.angles,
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
