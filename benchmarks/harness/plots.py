"""The plots of the performance page."""

import math
from collections.abc import Mapping, Sequence
from itertools import product
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, NullLocator, StrMethodFormatter

from harness.families import DIMENSIONS, Dimension
from harness.problems import VERDICTS
from harness.report import SHORTEST_SECONDS, by_file, by_solver
from harness.results import Result

# Okabe and Ito's colours, which colour-blind readers can tell apart.
COLOURS = ("#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
MARKERS = "os^DvPX"

Styles = Mapping[str, Mapping[str, Any]]


def styles_for(solvers: Sequence[str]) -> Styles:
    """A solver looks the same in every plot."""
    return {
        solver: {
            "color": COLOURS[i % len(COLOURS)],
            "marker": MARKERS[i % len(MARKERS)],
            "markersize": 4,
            "linewidth": 2.2 if i == 0 else 1.3,
            "zorder": 3 if i == 0 else 2,
        }
        for i, solver in enumerate(solvers)
    }


def time_axis(axes: Axes, results: Sequence[Result]) -> None:
    limit = max(result.limit_seconds for result in results)
    shortest = max(min(result.seconds for result in results), SHORTEST_SECONDS)
    axes.set_yscale("log")
    axes.set_ylim(min(shortest / 1.5, 1e-3), limit * 1.6)
    axes.yaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
    axes.axhline(limit, color="grey", linestyle=":", linewidth=1)
    axes.grid(color="#e6e6e6")
    axes.spines[["top", "right"]].set_visible(False)


def save(figure: Figure, path: Path) -> None:
    """Equal results give equal bytes."""
    with matplotlib.rc_context({"svg.hashsalt": "bobbin", "svg.fonttype": "none"}):
        figure.savefig(path, dpi=110, metadata={"Date": None})


def plot_cactus(results: Sequence[Result], styles: Styles, path: Path) -> None:
    figure = Figure(figsize=(9, 4.5), layout="constrained")
    axes = figure.subplots()
    for solver, own in by_solver(results).items():
        times = sorted(result.seconds for result in own if result.solved)
        label = f"{solver} ({len(times)})"
        axes.plot(range(1, len(times) + 1), times, label=label, markevery=0.08, **styles[solver])
    time_axis(axes, results)
    files = len(by_file(results))
    axes.set(xlim=(0, files * 1.01), xlabel=f"Files solved, of {files}")
    axes.set_ylabel("CPU seconds for each file")
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    figure.legend(loc="outside right upper", frameon=False)
    save(figure, path)


def short_number(number: int) -> str:
    if number >= 10**6:
        return f"{number / 10**6:g}M"
    return f"{number / 1000:g}k" if number >= 1000 else str(number)


def plot_family(
    axes: Axes, dimension: Dimension, answer: str, results: Sequence[Result], styles: Styles
) -> None:
    for solver, own in by_solver(results).items():
        seconds = {result.file: result.seconds for result in own if result.solved}
        sizes = [size for size in dimension.sizes if dimension.file(size, answer) in seconds]
        times = [seconds[dimension.file(size, answer)] for size in sizes]
        axes.plot(sizes, times, label=solver, **styles[solver])
    axes.set_xscale("log")
    axes.set_xlim(dimension.sizes[0] / 1.3, dimension.sizes[-1] * 1.3)
    axes.set_xticks(dimension.sizes, [short_number(size) for size in dimension.sizes])
    axes.xaxis.set_minor_locator(NullLocator())
    axes.set_title(f"{dimension.name.replace('-', ' ').capitalize()}, {answer}", fontsize=11)
    time_axis(axes, results)


def plot_scaling(results: Sequence[Result], styles: Styles, path: Path) -> None:
    """A line ends at the largest size that its solver decides."""
    families = list(product(DIMENSIONS, VERDICTS))
    columns = 2 * len(VERDICTS)
    rows = math.ceil(len(families) / columns)
    figure = Figure(figsize=(12, 2.6 * rows), layout="constrained")
    grid = figure.subplots(rows, columns, sharey=True, squeeze=False)
    for row in grid:
        row[0].set_ylabel("CPU seconds")
    for axes, (dimension, answer) in zip(grid.flat, families, strict=False):
        plot_family(axes, dimension, answer, results, styles)
    lines, labels = grid[0][0].get_legend_handles_labels()
    figure.legend(lines, labels, loc="outside lower center", ncols=len(labels), frameon=False)
    save(figure, path)
