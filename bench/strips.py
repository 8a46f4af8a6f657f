"""How dense the strips are, and how soon, beside spyrrow."""

import math
import subprocess
from statistics import linear_regression, mean

from bench.common import CLASSIC, GARDEYN, ROOT, THREADS, head, instance_file, load, row, solve
from bench.judge import score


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


def plot(curves: dict[str, dict[float, float]]) -> None:
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7, 3.6), layout="constrained")
    axes = figure.subplots()
    for (name, curve), marker in zip(curves.items(), "os", strict=True):
        axes.semilogx(list(curve), list(curve.values()), marker=marker, label=name)
    times = sorted({seconds for curve in curves.values() for seconds in curve})
    axes.set_xticks(times, [f"{seconds:g}" for seconds in times])
    axes.set(xlabel="seconds, on two threads", ylabel="mean density of the 13 classic strips, %")
    axes.minorticks_off()
    axes.grid(alpha=0.3)
    axes.legend(loc="lower right")
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "density"}):
        figure.savefig(ROOT / "docs/density.svg", metadata=dict.fromkeys(["Creator", "Date", "Format", "Type"]))


def strips(seed: int) -> None:
    ours, theirs, seeds = (0.5, 2, 6), (2, 6, 60), range(seed, seed + 3)
    columns = [*(f"{each} s" for each in ours), *(f"60 s, seed {each}" for each in seeds)]
    columns += [*(f"spyrrow, {each} s" for each in theirs), "default effort", "its seconds"]
    head("Density in %", "instance", *columns)
    results = []
    for name in CLASSIC:
        cells = [solve(name, seconds, seed).score for seconds in ours]
        cells += [solve(name, 60, each).score for each in seeds]
        cells += [spyrrow_density(name, seconds, seed) for seconds in theirs]
        default = solve(name, None, seed)
        results.append([*cells, default.score, default.seconds])
        row([name, *results[-1]])
    means = [mean(column) for column in zip(*results, strict=True)]
    row(["mean", *means])
    plot(
        {
            "nestwright": dict(zip((*ours, 60), [*means[:3], mean(means[3:6])], strict=True)),
            "spyrrow": dict(zip(theirs, means[6:9], strict=True)),
        }
    )


def gardeyn(seed: int) -> None:
    head("Density in %", "instance", "6 s", "60 s", "spyrrow, 60 s", "any angle, 60 s", "peak MB")
    results = []
    for name in GARDEYN:
        early, fixed, free = solve(name, 6, seed), solve(name, 60, seed), solve(f"{name}_c", 60, seed)
        peer = spyrrow_density(name, 60, seed)
        results.append((early.score, fixed.score, peer, free.score, max(fixed.megabytes, free.megabytes)))
        row([name, *results[-1]])
    row(["mean", *map(mean, zip(*results, strict=True))])


def long_run(seed: int) -> None:
    head("Ten minutes", "instance", "density in %", "seconds", "peak MB")
    outcome = solve("gardeyn4", 600, seed)
    row(["gardeyn4", outcome.score, outcome.seconds, outcome.megabytes])


def threads(seed: int) -> None:
    times, seeds = (0.5, 1, 2, 4), (seed, seed + 1)
    head("Mean density of the classic strips in %", "threads", *(f"{each} s" for each in times))
    curves = []
    for count in (1, 2):
        curves.append([mean(solve(name, t, each, count).score for name in CLASSIC for each in seeds) for t in times])
        row([count, *curves[-1]])
    per_doubling = mean(linear_regression([math.log2(each) for each in times], curve).slope for curve in curves)
    lead = mean(curves[1]) - mean(curves[0])
    print(f"\nTwice the time gives {per_doubling:.2f} points and a second thread {lead:.2f}:", end=" ")
    print(f"{2 ** (lead / per_doubling):.2f} times as soon")


def kernels(_seed: int) -> None:
    print("\nThe same counted search on one thread\n", flush=True)
    subprocess.run([ROOT / "build/bin/nestwright_kernel_bench", *map(instance_file, CLASSIC)], check=True)
