"""How many sheets are needed, and how the time and memory grow with the job."""

import json
import tempfile
from pathlib import Path
from statistics import mean

from bench import made_up
from bench.common import (
    DATA,
    SHOP_JOBS,
    Outcome,
    SeedTable,
    Trials,
    budget_name,
    head,
    nest,
    row,
    run,
    search_options,
    solve,
    spread,
)


def sheets(trials: Trials) -> None:
    def cells(file: Path, seed: int) -> dict[str, float]:
        found: dict[str, float] = {}
        for seconds in trials.budgets_or(60):
            outcome = solve(file, seconds, seed)
            found |= {budget_name(seconds): outcome.score, f"seconds taken of {budget_name(seconds)}": outcome.seconds}
        return found

    for family in ("nestmb", "user", "jigsaw"):
        table = SeedTable("Fractional sheets", trials, places=3)
        for file in sorted(DATA.glob(f"benchmarks/sheets/{family}*.json")):
            table.add(file.stem, [cells(file, seed) for seed in trials.seeds])
        table.close()


def shop(trials: Trials) -> None:
    """The first nest, and the search at each budget."""
    budgets = trials.budgets_or(2, 15, 60, None)
    head(f"Fractional sheets (mean seconds): {trials}", "job", "first nest", *map(budget_name, budgets))

    def cell(job: str, seconds: float | None, *options: object) -> str:
        outcomes = [nest(job, *options, *search_options(seconds, seed)) for seed in trials.seeds]
        return f"{spread([each.score for each in outcomes], 3)} ({mean(each.seconds for each in outcomes):.1f})"

    for job in SHOP_JOBS:
        row([job, cell(job, None, "--effort", 0), *(cell(job, seconds) for seconds in budgets)])


def users(trials: Trials) -> None:
    table = SeedTable("Fractional sheets", trials, places=3)
    for file in sorted(DATA.glob("benchmarks/users/*.json")):
        budgets = trials.budgets_or(60)
        table.add(file.stem, [{budget_name(t): solve(file, t, seed).score for t in budgets} for seed in trials.seeds])
    table.close()


def orders(trials: Trials) -> None:
    """Long orders, and common lines."""
    head(f"Long orders: {trials}", "job", "budget", "fractional sheets", "layouts", "seconds", "peak MB")
    for job, sets, seconds in (("sheetmetal", 20, 40), ("production", 100, 60)):
        runs = [nest(job, *search_options(seconds, seed), sets=sets) for seed in trials.seeds]
        columns = zip(*((each.score, each.layouts, each.seconds, each.megabytes) for each in runs), strict=True)
        row([f"{job} x {sets}", budget_name(seconds), *map(spread, columns)])
    head(f"Common lines on sheetmetal: {trials}", "fractional sheets", "metres saved")
    with tempfile.TemporaryDirectory() as out:
        job_of_lines = ["nest", DATA / "jobs/sheetmetal.csv", "--sheet", "1220x2440", "--margin", 10, "--common-line"]
        options = [*job_of_lines, "--machine", "fanuc-laser", "--json", "--out", out]
        manifests = [json.loads(run(*options, *search_options(None, seed))[0]) for seed in trials.seeds]
    saved = [each["common_line_saving_mm"] / 1000 for each in manifests]
    row([spread([each["fractional_sheets"] for each in manifests], 3), spread(saved, 1)])


def toothed(trials: Trials) -> None:
    """Orders of curved beams, rings and frames, among small parts with teeth and tabs."""
    budgets = trials.budgets_or(2, 15, None)
    head(f"Fractional sheets (mean seconds): {trials}", "job", "first nest", *map(budget_name, budgets))

    def cell(parts: Path, seconds: float | None, *options: object) -> str:
        job = ["nest", parts, *SHOP_JOBS["booms"], *options, "--json", "--out", parts.parent / "out"]
        runs = [run(*job, *search_options(seconds, seed)) for seed in trials.seeds]
        scores = [json.loads(manifest)["fractional_sheets"] for manifest, _ in runs]
        return f"{spread(scores, 3)} ({mean(taken for _, taken in runs):.1f})"

    for name, beams, sets, rings in (("6 beams", 6, 1, 0), ("8 beams and 2 rings", 8, 7, 2)):
        with tempfile.TemporaryDirectory() as folder:
            parts = made_up.toothed_order(Path(folder), beams, sets, rings)
            row([name, cell(parts, None, "--effort", 0), *(cell(parts, seconds) for seconds in budgets)])


def scale(trials: Trials) -> None:
    seed = trials.seed

    def show(job: str, budget: str, outcome: Outcome) -> None:
        row([job, budget, f"{outcome.score:.3f}", outcome.seconds, round(outcome.megabytes)])

    head("Large jobs", "job", "budget", "fractional sheets", "seconds", "peak MB")
    for instance in made_up.instances():
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder) / "instance.json"
            file.write_text(json.dumps(instance), "utf-8")
            show(instance["name"], "10 s", solve(file, 10, seed))
