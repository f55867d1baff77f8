"""Bridges to rate: the three shipped examples, and made-up ones that are continuous, bare or slabs."""

import yaml

from tests.support.examples import ROOT
from tests.support.submissions import changed

PERMIT = {
    "kind": "single_trip",
    "axles": ["27 kip", *["25 kip"] * 4, *["21.68 kip"] * 3],
    "axle_gaps": ["14 ft", "4 ft", "12 ft", "4 ft", "35 ft", "4 ft", "4 ft"],
}


def example(material):
    return yaml.safe_load((ROOT / "examples" / f"rating-{material}.yaml").read_text(encoding="utf-8"))


def with_dead_loads(submission, on_girder, on_composite, surfacing):
    """In kip/ft, on every girder."""
    loads = {"on_girder": on_girder, "on_composite": on_composite, "surfacing": surfacing}
    each = {name: f"{load} klf" for name, load in loads.items()}
    return changed(submission, {"bridge.dead_loads": {"interior": each, "exterior": each}})


def three_spans(material):
    """Continuous, with a permit truck, and with dead loads that are worked out."""
    own = {
        "steel": {
            "bridge.spans": ["90 ft", "120 ft", "90 ft"],
            "bridge.girders": {
                **plates(("16 in", "1 in"), ("48 in", "0.5 in"), "50 ksi"),
                "count": 4,
                "spacing": "7.5 ft",
                "overhang": "2.25 ft",
                "haunch": "2 in",
                "composite": True,
                "cross_frame_spacing": "15 ft",
                "stiffener_spacing": "6 ft",
                "top_bars": {"area": "7 in^2", "depth": "3.5 in", "yield_strength": "60 ksi"},
                "segments": [
                    *({"length": "70 ft"}, _heavy_flanges("40 ft")),
                    *({"length": "80 ft"}, _heavy_flanges("40 ft")),
                ],
            },
        },
        "tee": {
            "bridge.spans": ["26 ft", "32 ft", "26 ft"],
            "bridge.girders.bars": {"area": "7 in^2", "depth": "26.5 in", "yield_strength": "60 ksi"},
            "bridge.girders.top_bars": {"area": "5.5 in^2", "depth": "3 in", "yield_strength": "60 ksi"},
            "bridge.girders.stirrups": {"area": "0.62 in^2", "spacing": "7 in", "yield_strength": "60 ksi"},
        },
        "prestressed": {
            "bridge.spans": ["70 ft", "80 ft", "70 ft"],
            "bridge.girders.top_bars": {"area": "9 in^2", "depth": "4 in", "yield_strength": "60 ksi"},
            "bridge.girders.stirrups.spacing": "6 in",
            "inputs.made_continuous": True,
        },
    }
    shared = {"bridge.continuous": True, "bridge.dead_loads": None, "rating.permit": PERMIT}
    shared |= {"bridge.deck.barrier_weight": "0.45 klf", "bridge.deck.wearing_surface": "2 in"}
    return changed(example(material), shared | own[material])


def plates(flange, web, strength):
    """Equal flanges as (width, thickness), and the web as (depth, thickness), in inches."""
    depth = float(web[0].split()[0]) + 2 * float(flange[1].split()[0])
    plate = {"width": flange[0], "thickness": flange[1]}
    sizes = {"depth": f"{depth} in", "web_thickness": web[1], "top_flange": plate, "bottom_flange": plate}
    return {"material": "steel", "shape": "i", "yield_strength": strength, **sizes}


def _heavy_flanges(length):
    plate = {"width": "18 in", "thickness": "1.75 in"}
    return {"length": length, "depth": "51.5 in", "top_flange": plate, "bottom_flange": plate}


def slab():
    """The interior strip of example A7 of the Manual for Bridge Evaluation, as recalled.

    The example spreads its barriers over the whole slab, so their weight is put into the concrete's.
    """
    deck = {"thickness": "14 in", "effective_depth": "12 in", "concrete_strength": "3 ksi"}
    deck |= {"steel_yield": "40 ksi", "bar_diameter": "1.003 in", "bar_spacing": "6 in"}
    deck |= {"unit_weight": "0.17743 kip/ft^3", "wearing_surface": "3.6 in"}
    deck |= {"barrier_width": "1.5 ft", "barrier_weight": "0.1 klf"}
    bridge = {"type": "slab", "spans": ["21.5 ft"], "skew": "0 deg", "width": "43 ft", "regular": True}
    return {
        "rule_sets": ["aashto-mbe-lrfr"],
        "rating": {"condition": "good"},
        "bridge": bridge | {"deck": deck},
    }
