"""Tables made from results. They read as plain text and as Markdown."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from statistics import geometric_mean

from harness.problems import VERDICTS
from harness.results import Result

# The kernel may report no time at all for a very short run.
SHORTEST_SECONDS = 1e-4


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """The first column is aligned left and the others right."""
    lines = [header, *rows]
    widths = [max(3, *(len(line[i]) for line in lines)) for i in range(len(header))]
    lines.insert(1, ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])])
    return "\n".join(
        "| " + " | ".join([line[0].ljust(widths[0]), *map(str.rjust, line[1:], widths[1:])]) + " |"
        for line in lines
    )


def grouped(results: Iterable[Result], key: Callable[[Result], str]) -> dict[str, list[Result]]:
    groups = defaultdict(list)
    for result in results:
        groups[key(result)].append(result)
    return dict(groups)


def by_solver(results: Iterable[Result]) -> dict[str, list[Result]]:
    return grouped(results, lambda result: result.solver)


def by_file(results: Iterable[Result]) -> dict[str, list[Result]]:
    return grouped(results, lambda result: result.file)


def timing(result: Result | None) -> str:
    """One run's cell in a table of times."""
    if result is None:
        return "-"
    if result.wrong:
        return "WRONG"
    return f"{result.seconds:.3f}" if result.solved else result.answer


def score(results: Sequence[Result]) -> str:
    if not results:
        return "-"
    solved = [result for result in results if result.solved]
    wrong = sum(result.wrong for result in results)
    text = f"{len(solved)} in {sum(result.seconds for result in solved):.2f} s"
    return f"{wrong} WRONG, {text}" if wrong else text


def family_table(results: Sequence[Result]) -> str:
    """For each family and solver, the files solved and the CPU time that those took."""
    solvers = list(by_solver(results))
    families = [*sorted(grouped(results, lambda result: result.family).items()), ("all", results)]
    rows = []
    for family, members in families:
        scores = [score(by_solver(members).get(solver, [])) for solver in solvers]
        rows.append([family, str(len(by_file(members))), *scores])
    return table(["Family", "Files", *solvers], rows)


def ratio_table(results: Sequence[Result]) -> str:
    """Compares the first solver with each of the others."""
    times = {
        solver: {r.file: max(r.seconds, SHORTEST_SECONDS) for r in own if r.solved}
        for solver, own in by_solver(results).items()
    }
    (first, ours), *others = times.items()
    rows = []
    for solver, theirs in others:
        ratios = [ours[file] / theirs[file] for file in ours if file in theirs]
        mean = f"{geometric_mean(ratios):.3f}" if ratios else "-"
        counts = [len(ratios), len(ours) - len(ratios), len(theirs) - len(ratios)]
        rows.append([solver, *map(str, counts), str(sum(ratio > 1 for ratio in ratios)), mean])
    header = ["Peer", "Both solve", f"Only {first}", "Only peer", "Peer faster"]
    return table([*header, f"Time {first}/peer, geometric mean"], rows)


def peer_wins(results: Sequence[Result]) -> str:
    """For each family, the files on which some other solver does better than the first."""
    first = results[0].solver
    rows = []
    for family, members in sorted(grouped(results, lambda result: result.family).items()):
        only, faster, winners = 0, 0, set()
        for runs in by_file(members).values():
            best = min((r for r in runs if r.solved), key=lambda r: r.seconds, default=None)
            if best and best.solver != first:
                also_ours = any(r.solved and r.solver == first for r in runs)
                faster += also_ours
                only += not also_ours
                winners.add(best.solver)
        if winners:
            rows.append([family, str(only), str(faster), ", ".join(sorted(winners))])
    header = ["Family", "Only a peer solves", "A peer is faster", "Best there"]
    return table(header, rows) if rows else "Nowhere in this run."


def disagreements(results: Iterable[Result]) -> list[str]:
    """Unlabelled files on which one solver says sat and another unsat."""
    return [
        f"{file}: " + ", ".join(f"{r.solver} {r.answer}" for r in answers if r.solved)
        for file, answers in by_file(r for r in results if r.expected not in VERDICTS).items()
        if len({result.answer for result in answers if result.solved}) > 1
    ]


def wrong_answers(results: Iterable[Result]) -> list[str]:
    return [
        f"{r.file}: {r.solver} says {r.answer}, expected {r.expected}" for r in results if r.wrong
    ]


def section(title: str, lines: Sequence[str]) -> str:
    return "\n".join([f"{title}:", *(f"- {line}" for line in lines)]) if lines else ""


def report(results: Sequence[Result]) -> str:
    solvers = by_solver(results)
    first, own = next(iter(solvers.items()))
    unsolved = [f"{r.file}: {r.answer} {r.detail}".strip() for r in own if r.answer not in VERDICTS]
    parts = [
        section(f"Unsolved by {first}", unsolved),
        family_table(results),
        ratio_table(results) if len(solvers) > 1 else "",
    ]
    return "\n\n".join(filter(None, parts))


def conclude(text: str, results: Sequence[Result]) -> int:
    """Prints `text` and then any faults among the results. Returns the exit status."""
    faults = [
        section("Disagreements on unlabelled files", disagreements(results)),
        section("Wrong answers", wrong_answers(results)),
    ]
    print("\n\n".join(filter(None, [text, *faults])))
    return 1 if any(faults) else 0
