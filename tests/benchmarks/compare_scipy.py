"""Times `homeward-cli solve`, as a whole process, against SciPy on the same made-up weekly lines.

SciPy is timed on the matrix, the bisection and the least sum only, not on starting or reading files.
It also times the process on 1,000 and on 10,000 departures.
"""

import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path

import numpy
from scipy.optimize import linear_sum_assignment
from scipy.sparse import bmat, csr_matrix
from scipy.sparse.csgraph import maximum_bipartite_matching, maximum_flow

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


def matches(allowed: csr_matrix) -> bool:
    size = allowed.shape[0]
    if allowed.nnz > size * size // 8:
        return bool((maximum_bipartite_matching(allowed) >= 0).all())
    # Near the optimum, SciPy 1.10's matching runs for over ten minutes on these lines. Its flow does not.
    ones = csr_matrix(numpy.ones((1, size), dtype=numpy.int32))
    network = bmat([[csr_matrix((1, 1)), ones, None, None], [None, None, allowed, None],
                    [None, None, None, ones.T], [csr_matrix((1, 1)), None, None, None]], "csr", numpy.int32)
    return bool(maximum_flow(network, 0, 2 * size + 1).flow_value == size)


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
        if matches(csr_matrix(costs <= middle)):
            upper = middle
        else:
            lower = middle + 1
    rows, columns = linear_sum_assignment(numpy.where(costs <= upper, costs, numpy.inf))
    return upper, int(costs[rows, columns].sum())


def by_homeward(program: str, folder: Path) -> Figures:
    answer = subprocess.run([program, "solve", "out.csv", "back.csv", "--format", "json"],
                            cwd=folder, capture_output=True, check=True)
    # Parsing all the JSON would take a tenth of the time that is measured.
    longest, total = (int(re.findall(rb'"%s_away": *(\d+)' % key, answer.stdout)[0])
                      for key in (b"longest", b"total"))
    return longest, total


def compare(program: str, folder: Path, name: str, out: Trips, back: Trips) -> None:
    write_trips(folder / "out.csv", out)
    write_trips(folder / "back.csv", back)
    ours, theirs = [], []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        found = by_homeward(program, folder)
        middle = time.perf_counter()
        expected = by_scipy(out, back)
        ours.append(middle - start)
        theirs.append(time.perf_counter() - middle)
        if found != expected:
            sys.exit(f"{name}: Homeward's optimum is not SciPy's {expected}")
    homeward, scipy = statistics.median(ours), statistics.median(theirs)
    print(f"{name}: Homeward {homeward:.3f} s, SciPy {scipy:.3f} s, {scipy / homeward:.1f} times")


def scale(program: str, folder: Path, name: str, out: Trips, back: Trips) -> None:
    seconds = []
    for step in (10, 1):
        write_trips(folder / "out.csv", out[::step])
        write_trips(folder / "back.csv", back[::step])
        seconds.append(min(timeit.repeat(lambda: by_homeward(program, folder), number=1, repeat=2)))
    print(f"{name}: {seconds[0]:.3f} s for 1,000 departures, {seconds[1]:.3f} s for 10,000,",
          f"{seconds[1] / seconds[0]:.0f} times")


def main() -> None:
    program = str(Path(sys.argv[1]).resolve())
    dice = random.Random(1)
    with tempfile.TemporaryDirectory() as folder:
        for name, shares in (("even", (None, None)), ("peaks", (0.7, 0.3))):
            out, back = (make_trips(dice, 2000, share) for share in shares)
            compare(program, Path(folder), name, out, back)
            out, back = (make_trips(dice, 10_000, share) for share in shares)
            scale(program, Path(folder), name, out, back)


if __name__ == "__main__":
    main()
