"""Where many bridges are, in a bounded space: the cells of a grid that grows coarser as it fills."""

import math
from dataclasses import dataclass, field

from pydantic import BaseModel, Field

MOST_CELLS = 4000
_FINEST = 11  # 2 ** -11 degrees is about 50 m.
Cell = tuple[int, int]


class Places(BaseModel):
    cell: float = Field(description="The side of a cell, in degrees. Bridges in one cell are one point.")
    points: str = Field(description="The middle of each cell as longitude,latitude, with spaces between.")

    def positions(self) -> list[tuple[float, float]]:
        pairs = (point.split(",") for point in self.points.split())
        return [(float(east), float(north)) for east, north in pairs]


@dataclass
class Scatter:
    """There are 2 ** `level` cells to a degree."""

    level: int = _FINEST
    cells: set[Cell] = field(default_factory=set)

    def add(self, longitude: float, latitude: float) -> None:
        scale = 2.0**self.level
        self.cells.add((math.floor(longitude * scale), math.floor(latitude * scale)))

    def merge(self, level: int, cells: list[Cell]) -> None:
        if level < self.level:
            self._coarsen(self.level - level)
        steps = level - self.level
        self.cells.update([(x >> steps, y >> steps) for x, y in cells])
        self.trim()

    def trim(self) -> None:
        while len(self.cells) > MOST_CELLS:
            self._coarsen(1)

    def _coarsen(self, steps: int) -> None:
        self.cells = {(x >> steps, y >> steps) for x, y in self.cells}
        self.level -= steps

    def places(self) -> Places:
        side = 2.0**-self.level
        middles = (f"{(x + 0.5) * side:.4f},{(y + 0.5) * side:.4f}" for x, y in sorted(self.cells))
        return Places(cell=side, points=" ".join(middles))
