"""Times `homeward-cli solve`, as a whole process, against SciPy on the same made-up weekly lines.

SciPy is timed on the matrix, the bisection and the least sum only, without starting Python or reading files.
"""

import json
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import maximum_bipartite_matching

DAY = 1440
WEEK = 7 * DAY
LAYOVER = 45
DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]
ROUNDS = 5

Trips = list[tuple[int, int]]  # The minute of the week, and the length.
Figures = tuple[int, int]  # The longest and the total time away.


def make_trips(dice: random.Random, count: int, morning_share: float | None) -> Trips:
    def minute() -> int:
        if morning_share is None:
            return dice.randrange(DAY)
        peak = 480 if dice.random() < morning_share else 1050
        return peak + dice.randint(-100, 100) + dice.randint(-100, 100)

    return sorted((index % 7 * DAY + minute(), dice.randint(100, 140)) for index in range(count))


def write_trips(path: Path, trips: Trips) -> None:
    def clock(minute: int) -> str:
        return f"{minute % DAY // 60:02}:{minute % 60:02}"

    rows = [f"T{index},{clock(start)},{clock(start + length)},{DAYS[start // DAY]}\n"
            for index, (start, length) in enumerate(trips)]
    path.write_text("trip,departure,arrival,days\n" + "".join(rows))


def by_scipy(out: Trips, back: Trips) -> Figures:
    a = numpy.array(out, dtype=numpy.int32)
    b = numpy.array(back, dtype=numpy.int32)
    gap = b[None, :, 0] - a[:, None, 0]
    waits = numpy.minimum((gap - a[:, None, 1] - LAYOVER) % WEEK, (-gap - b[None, :, 1] - LAYOVER) % WEEK)
    costs = waits + LAYOVER + a[:, None, 1] + b[None, :, 1]

    lower = int(max(costs.min(axis=0).max(), costs.min(axis=1).max()))
    upper = int(costs.max())
    while lower < upper:
        middle = (lower + upper) // 2
        if (maximum_bipartite_matching(csr_matrix(costs <= middle)) >= 0).all():
            upper = middle
        else:
            lower = middle + 1
    rows, columns = linear_sum_assignment(numpy.where(costs <= upper, costs, numpy.inf))
    return upper, int(costs[rows, columns].sum())


def compare(program: str, folder: Path, name: str, out: Trips, back: Trips) -> None:
    write_trips(folder / "out.csv", out)
    write_trips(folder / "back.csv", back)
    ours, theirs = [], []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        answer = subprocess.run([program, "solve", "out.csv", "back.csv", "--format", "json"],
                                cwd=folder, capture_output=True, check=True)
        middle = time.perf_counter()
        expected = by_scipy(out, back)
        ours.append(middle - start)
        theirs.append(time.perf_counter() - middle)
        plan = json.loads(answer.stdout)
        if (plan["longest_away"], plan["total_away"]) != expected:
            sys.exit(f"{name}: Homeward's optimum is not SciPy's {expected}")
    homeward, scipy = statistics.median(ours), statistics.median(theirs)
    print(f"{name}: Homeward {homeward * 1000:.0f} ms, SciPy {scipy * 1000:.0f} ms, {scipy / homeward:.1f} times")


def main() -> None:
    program = str(Path(sys.argv[1]).resolve())
    dice = random.Random(1)
    with tempfile.TemporaryDirectory() as folder:
        for name, shares in (("even", (None, None)), ("peaks", (0.7, 0.3))):
            out, back = (make_trips(dice, 2000, share) for share in shares)
            compare(program, Path(folder), name, out, back)


if __name__ == "__main__":
    main()
