"""How tight the nests are."""

import json
import subprocess
import tempfile
from statistics import mean

from bench.common import CLASSIC, DATA, ROOT, THREADS, head, instance_file, load, row, run, solve
from bench.judge import score

SHOP_JOBS = {
    "router": ["--sheet", "25x21in", "--spacing", "0.157in", "--margin", "0.25in"],
    "sheetmetal": ["--sheet", "1220x2440", "--spacing", "5", "--margin", "10"],
    "production": ["--sheet", "1500x3000", "--spacing", "5", "--margin", "10"],
}


def spyrrow_density(name: str, seconds: int, seed: int) -> float:
    import spyrrow

    instance = load(instance_file(name))
    items = [
        spyrrow.Item(
            str(item["id"]), [tuple(p) for p in item["shape"]["data"]], item["demand"], item.get("allowed_orientations")
        )
        for item in instance["items"]
    ]
    config = spyrrow.StripPackingConfig(
        early_termination=False, total_computation_time=seconds, num_workers=THREADS, seed=seed
    )
    solved = spyrrow.StripPackingInstance(name, instance["strip_height"], items).solve(config)
    placed = [
        {"item_id": int(each.id), "transformation": {"rotation": each.rotation, "translation": each.translation}}
        for each in solved.placed_items
    ]
    return score(instance, {"layout": {"placed_items": placed}})


def strips(seed: int) -> None:
    head(f"Density in %, on {THREADS} threads", "instance", "nestwright, 10 s", "spyrrow, 60 s")
    results = []
    for name in CLASSIC:
        results.append((solve(name, 10, seed), spyrrow_density(name, 60, seed)))
        row([name, *results[-1]])
    row(["mean", *map(mean, zip(*results, strict=True))])


def kernels(_seed: int) -> None:
    print("\nThe same counted search on one thread\n", flush=True)
    subprocess.run([ROOT / "build/bin/nestwright_kernel_bench", *map(instance_file, CLASSIC)], check=True)


def angles(seed: int) -> None:
    sheets = [(f"nestmb_{name}_given", f"nestmb_{name}_free") for name in ("albano", "shirts", "swim")]
    garments = [(f"gardeyn{number}", f"gardeyn{number}_c") for number in (0, 2, 4, 6, 8)]
    for title, twins in (("Fractional sheets", sheets), ("Density in %", garments)):
        head(f"{title}, at 60 s on {THREADS} threads", "instance", "fixed angles", "any angle")
        results = []
        for fixed, free in twins:
            results.append((solve(fixed, 60, seed), solve(free, 60, seed)))
            row([fixed.removesuffix("_given"), *results[-1]], 3)
        row(["mean", *map(mean, zip(*results, strict=True))], 3)


def engines(seed: int) -> None:
    names = ["search", "genetic", "blf"]
    head(
        f"Fractional sheets (seconds for the whole command), at the default effort on {THREADS} threads", "job", *names
    )
    for job, stock in SHOP_JOBS.items():
        cells = []
        for engine in names:
            with tempfile.TemporaryDirectory() as out:
                options = ["--engine", engine, "--threads", THREADS, "--seed", seed, "--json", "--out", out]
                manifest, seconds = run("nest", DATA / f"jobs/{job}.csv", *stock, *options)
            cells.append(f"{json.loads(manifest)['fractional_sheets']:.3f} ({seconds:.2f})")
        row([job, *cells])
