"""Spread allotted chores over the weeks of a rota. No values are used."""

from collections.abc import Iterator, Sequence
from random import Random

from solver.errors import ProblemError
from solver.inputs import whole_number
from solver.without_money.inputs import Bundles, check_size, checked_bundles

Counts = list[list[int]]  # how often each agent does each chore
RowAndColumn = tuple[int, int]


def rota(
    bundles: Sequence[Sequence[int]], per_week: Sequence[int], weeks: int, seed: int = 0
) -> tuple[Bundles, ...]:
    """Return `plan[week][agent]`, a tuple of chores, in which every week has `per_week` of each chore.

    Between any two weeks, an agent's number of chores differs by at most one, and so does their
    number of any one chore. The same holds for the weeks' two halves in proportion, and for the
    halves of those, so that a rare chore does not bunch at one end.

    >>> rota([(0, 0, 1), (0, 0, 1)], [2, 1], weeks=2, seed=0) in [
    ...     (((0, 1), (0,)), ((0,), (0, 1))), (((0,), (0, 1)), ((0, 1), (0,)))]
    True
    """
    check_size(len(bundles), per_week, weeks)
    chores = range(len(per_week))
    table = [[lot.count(chore) for chore in chores] for lot in checked_bundles(bundles, len(chores))]
    if any(sum(row[chore] for row in table) != per_week[chore] * weeks for chore in chores):
        raise ProblemError("The lots must hold each chore exactly as often as all the weeks need it.")
    return tuple(
        tuple(tuple(chore for chore in chores for _ in range(row[chore])) for row in week)
        for week in _by_week(table, weeks, Random(whole_number(seed, "seed")))
    )


def _by_week(table: Counts, weeks: int, random: Random) -> Iterator[Counts]:
    if weeks == 1:
        yield table
        return
    first = _portion(table, weeks // 2, weeks, random)
    rest = [[a - b for a, b in zip(*rows, strict=True)] for rows in zip(table, first, strict=True)]
    yield from _by_week(first, weeks // 2, random)
    yield from _by_week(rest, weeks - weeks // 2, random)


def _portion(table: Counts, part: int, whole: int, random: Random) -> Counts:
    """Take `part / whole` of the table, with each cell and each row's sum rounded up or down.

    Cells count in units of `1 / whole`, and an extra column tops each row up to a whole number.
    Every row and column then has a whole sum, so none has just one broken cell, and the broken
    cells form cycles. Adding and subtracting by turns round a cycle changes no sum.
    """
    cells = [[count * part for count in row] + [-sum(row) * part % whole] for row in table]
    broken = [(i, j) for i, row in enumerate(cells) for j, cell in enumerate(row) if cell % whole]
    random.shuffle(broken)
    while broken:
        cycle = _cycle(broken)
        rising, falling = cycle[::2], cycle[1::2]
        step = min([-cells[i][j] % whole for i, j in rising] + [cells[i][j] % whole for i, j in falling])
        for i, j in rising:
            cells[i][j] += step
        for i, j in falling:
            cells[i][j] -= step
        broken = [(i, j) for i, j in broken if cells[i][j] % whole]
    return [[cell // whole for cell in row[:-1]] for row in cells]


def _cycle(cells: list[RowAndColumn]) -> list[RowAndColumn]:
    """Find a cycle among `cells`, by walking along a row and a column by turns until a line comes again."""
    row, column = 0, 1  # the axes, as positions in a cell
    walk, axis = [cells[0]], row
    entered = {(column, cells[0][column]): 0}  # for each line, where in the walk it was left
    while (line := (axis, walk[-1][axis])) not in entered:
        entered[line] = len(walk)
        last = walk[-1]
        walk.append(next(cell for cell in cells if cell[axis] == last[axis] and cell != last))
        axis = column if axis == row else row
    return walk[entered[line] :]
