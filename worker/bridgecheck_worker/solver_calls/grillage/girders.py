"""The stiffness of girders and cross-frames, from whichever description the submission gives."""

import math
from dataclasses import dataclass, replace

from bridgecheck_rules.solver import SolverNeedsInputError
from bridgecheck_worker.solver_calls.sections.girder import Girder
from bridgecheck_worker.solvers.grillage.deck import CONCRETE_SHEAR_RATIO, STEEL_SHEAR_RATIO, Array, Frames
from bridgecheck_worker.solvers.sections import composite

FRAME_DEPTH = 0.8  # of the girder's
UNKNOWN_FRAME_BAYS = 4
SKEW_FOR_LAYOUT = 20.0  # beyond which the frames' direction changes the obtuse corner's shear markedly
LAYOUT_ASSUMED = (
    "Any cross-frames were taken as parallel to the supports. Frames at right angles to the girders "
    "raise the shear at the obtuse corner: if that is their layout, state it and their size."
)
BOX_AS_A_LINE = (
    "Each box is one line, with the slab spanning between centres. Its shear factor is the vertical "
    "shear of both webs together. The torque's part is in the web shear alone."
)
FRAME_INPUTS = {
    "cross_frames": "",
    "cross_frame_spacing": "m",
    "cross_frame_layout": "",
    "cross_frame_area": "m^2",
    "cross_frame_inertia": "m^4",
}


@dataclass(frozen=True)
class Stiffness:
    """Divided by the slab's elastic modulus. `bending` has one entry a girder."""

    bending: tuple[float, ...]
    torsion: float
    web_spacing: float | None
    assumptions: list[str]


@dataclass(frozen=True)
class Properties:
    """What a grillage needs of one section. `bare` is its area, inertia and eccentricity; else K_g serves."""

    bare: tuple[float, float, float] | None
    k_g: float | None
    ratio: float | None
    torsion_constant: float | None
    is_steel: bool
    web_spacing: float | None

    def stiffness(self, thickness: float, slab_widths: Array) -> Stiffness:
        notes = [BOX_AS_A_LINE] if self.web_spacing is not None else []
        if self.bare and self.ratio:
            bending = [
                self.ratio * composite(*self.bare, self.ratio, b, thickness).inertia for b in slab_widths
            ]
            notes.append("Each girder acts with the whole slab that is nearer to it than to another.")
        else:
            bending = [(self.k_g or 0.0) + width * thickness**3 / 12 for width in slab_widths]
            notes.append("K_g stands for the composite stiffness. It overstates it, so less load is shared.")
        if self.torsion_constant is None or self.ratio is None:
            notes.append("The girders' own torsional stiffness is neglected.")
            return Stiffness(tuple(bending), 0.0, self.web_spacing, notes)
        shear_ratio = STEEL_SHEAR_RATIO if self.is_steel else CONCRETE_SHEAR_RATIO
        return Stiffness(
            tuple(bending), self.ratio * shear_ratio * self.torsion_constant, self.web_spacing, notes
        )


def torsion_matters(shape: str | None, material: str | None, *, skewed: bool) -> bool:
    """A box's always does. An open section's draws shear to an obtuse corner, unless it is steel."""
    return shape in ("box", "voided") or (skewed and material != "steel")


def girder_stiffness(girder: Girder, k_g: float | None, slab_widths: Array, *, skewed: bool) -> Stiffness:
    ratio, constant = girder.ratio(), girder.torsion()
    notes, missing = girder.assumptions(), girder.missing()
    twists = torsion_matters(girder.shape, girder.material, skewed=skewed)
    needed = [] if k_g else missing.copy()
    if twists and constant is None and not {"depth", "web_thickness", "flange_thickness"} & set(needed):
        needed.append("torsion_constant")
    if twists and ratio is None and k_g:
        needed.append("modular_ratio")
    if girder.shape == "box" and girder.girder_width is None:
        needed.append("girder_width")
    if needed:
        raise SolverNeedsInputError(*dict.fromkeys(needed))

    web_spacing = None
    if girder.shape == "box" and girder.girder_width:
        web_spacing = girder.girder_width - (girder.web_thickness or 0.0)
    bare = None if k_g and missing else girder.bending()[:3]
    properties = Properties(bare, k_g, ratio, constant, girder.material == "steel", web_spacing)
    found = properties.stiffness(girder.thickness, slab_widths)
    return replace(found, assumptions=notes + found.assumptions)


@dataclass(frozen=True)
class Bracing:
    """What the submission says of the cross-frames or diaphragms within the spans."""

    cross_frames: bool | None = None
    cross_frame_spacing: float | None = None
    cross_frame_layout: str | None = None
    cross_frame_area: float | None = None
    cross_frame_inertia: float | None = None

    @property
    def _sized(self) -> bool:
        return bool(self.cross_frame_area or self.cross_frame_inertia)

    def variants(
        self, girder: Girder, bays: tuple[float, ...], girder_bending: float, span: float, skew: float
    ) -> dict[str, Frames | None]:
        """The models to run, by label: one where the frames are known, or else a bound on each side."""
        if self.cross_frames is False:
            return {"": None}
        square = bool(skew) and self.cross_frame_layout in ("perpendicular", "staggered")
        if not self._sized:
            if square and skew > SKEW_FOR_LAYOUT:
                raise SolverNeedsInputError(
                    "cross_frame_area" if girder.material == "steel" else "cross_frame_inertia"
                )
            stiff = Frames(self.cross_frame_spacing or span / UNKNOWN_FRAME_BAYS, girder_bending)
            return {"without cross-frames": None, "with stiff cross-frames": stiff}
        frames = self._sized_frames(girder, bays, square)
        if self.cross_frame_layout == "staggered":
            return {"without cross-frames": None, "with cross-frames in line": frames}
        return {"": frames}

    def assumptions(self) -> list[str]:
        if self.cross_frames is False:
            return ["There are no cross-frames or diaphragms within the spans."]
        if not self._sized:
            apart = (
                f"at most {self.cross_frame_spacing:g} m apart"
                if self.cross_frame_spacing
                else "at quarter points"
            )
            return [
                "The cross-frames' stiffness is not given. Each result is the larger from two models: "
                f"without them, and with frames as stiff as a girder, {apart} and parallel to the supports."
            ]
        kind = (
            "a beam"
            if self.cross_frame_inertia
            else f"an X with two chords, {FRAME_DEPTH:g} of the girder's depth"
        )
        notes = [f"Each cross-frame is {kind}. They are at most {self.cross_frame_spacing:g} m apart."]
        if self.cross_frame_layout == "staggered":
            notes.append("Staggered frames: each result is the larger of no frames and frames in line.")
        return notes

    def warnings(self, skew: float) -> list[str]:
        if self.cross_frames is False or self.cross_frame_layout or skew <= SKEW_FOR_LAYOUT:
            return []
        return [LAYOUT_ASSUMED]

    def _sized_frames(self, girder: Girder, bays: tuple[float, ...], square: bool) -> Frames:
        ratio, apart = girder.ratio(), self.cross_frame_spacing
        wanted = {
            "modular_ratio": ratio,
            "cross_frame_spacing": apart,
            "depth": self.cross_frame_inertia or girder.depth,
        }
        if not (ratio and apart and wanted["depth"]):
            raise SolverNeedsInputError(*(name for name, value in wanted.items() if not value))
        if self.cross_frame_inertia:
            return Frames(apart, ratio * self.cross_frame_inertia, square=square)
        axial, height = ratio * (self.cross_frame_area or 0.0), FRAME_DEPTH * (girder.depth or 0.0)
        diagonals = tuple(2 * axial * height**2 * bay / math.hypot(height, bay) ** 3 for bay in bays)
        return Frames(apart, axial * height**2 / 2, diagonals, square)
