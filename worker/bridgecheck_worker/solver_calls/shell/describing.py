"""The bridge model as the shell's own description, for the spans that act together."""

from dataclasses import dataclass
from typing import Literal

from bridgecheck_rules.model.cross_section import CrossSection
from bridgecheck_rules.model.girders import Bracing, Girders
from bridgecheck_rules.model.quantity import need_all
from bridgecheck_rules.model.structure import Structure
from bridgecheck_rules.model.supports import Supports
from bridgecheck_rules.solver import SolverDeclinesError
from bridgecheck_worker.solver_calls.grillage.girders import SKEW_FOR_LAYOUT, UNKNOWN_FRAME_BAYS
from bridgecheck_worker.solver_calls.grillage.layout import Unit, distinct, units_of
from bridgecheck_worker.solver_calls.shell.sections import plates_of
from bridgecheck_worker.solvers.shell import description as shell

CONCRETE_POISSON = 0.2
STEEL_POISSON = 0.3
ANY_MODULUS = 30_000.0  # MPa. Forces need only the moduli's ratio, so without one the rest is withheld
STIFF_BAR = 0.25  # of the web's area: about twice that of an ordinary frame's angle
LAYOUTS: dict[str | None, Literal["parallel", "perpendicular", "staggered"]] = {
    None: "parallel",
    "parallel": "parallel",
    "perpendicular": "perpendicular",
    "staggered": "staggered",
}


@dataclass(frozen=True)
class Deck:
    """The parts of the bridge model that the shell reads. A slab bridge has no `girders`."""

    supports: Supports
    across: CrossSection
    girders: Girders | None
    structure: Structure
    thickness: float

    @property
    def largest_skew(self) -> float:
        return max(map(abs, self.supports.skews))

    @property
    def is_steel(self) -> bool:
        return bool(self.girders and self.girders.section.material.value == "steel")

    @property
    def is_staggered(self) -> bool:
        """On a right deck the frames of neighbouring bays meet, whatever their layout is called."""
        return bool(self.largest_skew and self.girders and self.girders.bracing.layout.value == "staggered")

    @property
    def is_built_whole(self) -> bool:
        """Whether all the dead load acts on the finished deck."""
        is_cast_whole = self.girders is None or self.structure.kind == "multicell_box"
        is_tee = bool(self.girders and self.girders.section.shape.value == "tee")
        return is_cast_whole or is_tee or self.structure.construction.value == "shored"

    @property
    def _deck_modulus(self) -> float:
        return self.structure.deck_modulus.value or ANY_MODULUS

    def models(self) -> list[tuple[Unit, str, shell.Bridge]]:
        """Each distinct run of spans, with the label and description of each model of it."""
        supports = self.supports
        units = distinct(
            units_of(supports.spans, supports.skews, continuous=supports.continuous), self._stretches_in
        )
        return [(unit, label, bridge) for unit in units for label, bridge in self._bridges(unit).items()]

    def _stretches_in(self, unit: Unit) -> tuple[shell.Stretch, ...]:
        if not self.girders:
            return ()
        kind = self.structure.kind
        if not self.girders.pieces:
            return (shell.Stretch(sum(unit.spans), plates_of(self.girders.section, kind)),)
        return tuple(
            shell.Stretch(round(piece.end - unit.start, 6), plates_of(piece.section, kind))
            for piece in self.girders.pieces
            if 0 < piece.span - unit.first_span <= len(unit.spans)
        )

    def _bridges(self, unit: Unit) -> dict[str, shell.Bridge]:
        """The models to run, by label: one where the frames are known, or else a bound on each side."""
        concrete = shell.Material(self._deck_modulus, CONCRETE_POISSON, self.structure.deck_weight.need())
        variants = self._girder_variants(self.girders, unit) if self.girders else {"": None}
        return {
            label: shell.Bridge(
                unit.spans,
                unit.skews,
                self.across.width,
                self.thickness,
                concrete,
                girders,
                self.supports.radius,
                self._voids(),
                self._bearings(unit),
            )
            for label, girders in variants.items()
        }

    def _voids(self) -> shell.Voids | None:
        if self.structure.kind != "voided_slab":
            return None
        sizes = self.structure.void_diameter, self.structure.void_spacing
        need_all(*sizes)
        return shell.Voids(*(size.need() for size in sizes))

    def _bearings(self, unit: Unit) -> shell.Bearings:
        """A simple span that does not reach the fixed support is held at its own nearer end."""
        fixed, guided = self.structure.fixed_support.value, self.structure.guided_girder.value
        support = 1 if fixed is None else min(max(fixed - 1 - unit.first_span, 0), len(unit.spans))
        if self.girders and guided and guided > len(self.across.girders):
            raise SolverDeclinesError(f"bridge.guided_girder is {guided}, past the last girder. Correct it.")
        return shell.Bearings(guided - 1 if self.girders and guided else None, support)

    def _girder_variants(self, girders: Girders, unit: Unit) -> dict[str, shell.Girders | None]:
        stretches, structure, bracing = self._stretches_in(unit), self.structure, girders.bracing
        section = stretches[0].section
        is_cellular = isinstance(section, shell.CellSection)
        material = shell.Material(
            self._deck_modulus * girders.section.modular_ratio.need(),
            STEEL_POISSON if self.is_steel else CONCRETE_POISSON,
            (structure.deck_weight if is_cellular else structure.girder_weight).need(),
        )
        # Bracing is weightless, as in the rule sets' own dead loads.
        weightless = shell.Material(material.modulus, material.poisson, 0.0)
        stated = self._stated_bracing(bracing, section, weightless)
        assumed: shell.Bracing = shell.Diaphragm(section.web_thickness, weightless)
        if self.is_steel:
            assumed = shell.Bars(STIFF_BAR * section.depth * section.web_thickness, weightless)
        inner = structure.inner_frame_spacing.value
        return {
            label: shell.Girders(
                self.across.girders,
                material,
                stretches,
                frames,
                at_supports=None if is_cellular else stated or assumed,
                inner_frames=shell.Frames(inner, stated or assumed) if inner else None,
            )
            for label, frames in self._frames(bracing, section, stated, assumed, min(unit.spans)).items()
        }

    def _stated_bracing(
        self, bracing: Bracing, section: shell.Section, material: shell.Material
    ) -> shell.Bracing | None:
        if thickness := self.structure.diaphragm_thickness.value:
            return shell.Diaphragm(thickness, material)
        if inertia := bracing.inertia.value:
            return shell.Beam(inertia, 12 * inertia / section.depth**2, material)
        return shell.Bars(bracing.area.need(), material) if bracing.area.known else None

    def _frames(
        self,
        bracing: Bracing,
        section: shell.Section,
        stated: shell.Bracing | None,
        assumed: shell.Bracing,
        span: float,
    ) -> dict[str, shell.Frames | None]:
        is_open = isinstance(section, shell.ISection)
        if bracing.present.value is False or not (stated or bracing.present.known or is_open):
            return {"": None}
        layout = LAYOUTS[bracing.layout.value]
        if stated:
            return {"": shell.Frames(bracing.spacing.need(), stated, layout)}
        # These frames carry load that nothing else can, so no bound will serve.
        is_curved = is_open and self.supports.radius is not None
        is_square = layout != "parallel" and self.largest_skew > SKEW_FOR_LAYOUT
        if is_curved or is_square:
            size = bracing.area if self.is_steel else self.structure.diaphragm_thickness
            need_all(size, bracing.spacing)
        stiff = shell.Frames(bracing.spacing.value or span / UNKNOWN_FRAME_BAYS, assumed, layout)
        return {"without cross-frames": None, "with stiff cross-frames": stiff}


def assumptions(bridges: list[shell.Bridge], structure: Structure) -> list[str]:
    """`bridges` are the models of one run of spans."""
    bridge = bridges[-1]
    notes = [
        "Linear elastic and uncracked, on rigid bearings that hold down. Barriers have no stiffness, and the "
        "deck has no crossfall."
    ]
    if not structure.deck_modulus.known:
        notes.append("Deflections and the frequency need the deck concrete's strength or modulus.")
    if bridge.voids:
        notes.append("The voided slab is an equivalent solid plate, whose cells do not distort.")
    if not bridge.girders:
        return notes
    held = bridge.bearings
    girder = "The middle girder" if held.guided_girder is None else f"Girder {held.guided_girder + 1}"
    support = structure.fixed_support.value or held.fixed_support + 1
    notes.append(
        f"The girders act with the slab. {girder} is held sideways at every support, and lengthways at "
        f"support {support}. Each support line is braced, and each box is closed there."
    )
    frames = bridge.girders.frames
    if not frames:
        notes.append("There are no cross-frames or diaphragms between the girders within the spans.")
    elif len(bridges) > 1:
        notes.append(
            "The cross-frames' size is not given. Each result is the larger from two models: without them, "
            f"and with stiff {frames.layout} frames at most {frames.spacing:.3g} m apart."
        )
    else:
        notes.append(
            f"The cross-frames are {frames.layout}, in equal bays of at most {frames.spacing:.3g} m."
        )
    return notes
