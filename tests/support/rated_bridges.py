"""Seeded bridges that can be rated in full, with capacities such that any limit state may govern."""

import random

KINDS = ("steel", "tee", "prestressed")


def _steel(rng, longest):
    depth = longest * 12 / rng.uniform(20, 28)
    width = max(12, depth / 4)
    flange = {"width": f"{width:.1f} in", "thickness": f"{width / rng.uniform(11, 18):.2f} in"}
    girders = {"material": "steel", "shape": "i", "depth": f"{depth:.1f} in", "top_flange": flange}
    girders |= {
        "bottom_flange": flange,
        "web_thickness": f"{max(0.375, depth / rng.uniform(70, 110)):.3f} in",
    }
    girders |= {"yield_strength": f"{rng.choice([36, 50])} ksi", "composite": rng.random() < 0.8}
    return girders | {"haunch": "2 in", "cross_frames": True, "cross_frame_spacing": "14 ft"}


def _stirrups(rng):
    return {"area": "0.4 in^2", "spacing": f"{rng.uniform(5, 16):.1f} in", "yield_strength": "60 ksi"}


def _tee(rng, longest):
    depth = max(28, longest * 12 / rng.uniform(11, 14))
    bars = {"area": f"{depth * rng.uniform(0.2, 0.32):.2f} in^2", "depth": f"{depth - 4:.1f} in"}
    girders = {"material": "concrete", "shape": "tee", "composite": True, "depth": f"{depth:.1f} in"}
    girders |= {"web_thickness": "18 in", "concrete_strength": "4 ksi", "stirrups": _stirrups(rng)}
    return girders | {"bars": bars | {"yield_strength": "60 ksi"}}


def _prestressed(rng, longest):
    strands = {
        "area": f"{longest * rng.uniform(0.05, 0.065):.2f} in^2",
        "height": "5 in",
        "strength": "270 ksi",
    }
    girders = {
        "section": "AASHTO IV",
        "haunch": "1 in",
        "concrete_strength": "6 ksi",
        "transfer_strength": "5 ksi",
    }
    return girders | {"strands": strands, "stirrups": _stirrups(rng)}


_MAKERS = {"steel": (_steel, 35, 150), "tee": (_tee, 31, 55), "prestressed": (_prestressed, 55, 95)}


def _slab(number):
    submission = rated_bridge("tee", "one", number)
    bridge = submission["bridge"]
    del bridge["girders"], bridge["construction"]
    thickness = (float(bridge["spans"][0].split()[0]) + 10) / 2
    bridge["deck"] |= {"thickness": f"{thickness} in", "effective_depth": f"{thickness - 2} in"}
    bridge["deck"] |= {"steel_yield": "60 ksi", "bar_diameter": "1.128 in", "bar_spacing": "5 in"}
    bridge["type"] = "slab"
    return submission


def rated_bridge(kind, layout, number):
    """`layout` is `one`, `simple` (several spans) or `continuous`. A slab has one span."""
    if kind == "slab":
        return _slab(number)
    rng = random.Random(f"{kind} {layout} {number}")
    make, shortest, longest = _MAKERS[kind]
    span, spacing = rng.uniform(shortest, longest), rng.uniform(6, 8.5)
    spans = [span, *(span * rng.uniform(0.65, 1) for _ in range(rng.randint(1, 2) * (layout != "one")))]
    rng.shuffle(spans)
    girders = make(rng, span) | {"count": 5, "spacing": f"{spacing:.3f} ft", "overhang": "2.5 ft"}
    inputs = {"emergency_route": False}
    if layout == "continuous":
        girders["top_bars"] = {
            "area": f"{rng.uniform(8, 14):.1f} in^2",
            "depth": "3 in",
            "yield_strength": "60 ksi",
        }
        inputs |= {"made_continuous": True} if kind == "prestressed" else {}
    deck = {"thickness": "8 in", "concrete_strength": "4 ksi", "wearing_surface": "2 in"}
    bridge = {
        "type": "slab_on_girder",
        "spans": [f"{one:.1f} ft" for one in spans],
        "continuous": layout == "continuous",
        "skew": "0 deg",
        "width": f"{4 * spacing + 5:.3f} ft",
        "regular": True,
        "construction": "unshored",
        "girders": girders,
        "deck": deck | {"barrier_width": "1.5 ft", "barrier_weight": "0.4 klf"},
    }
    axles = [f"{rng.uniform(12, 28):.1f} kip" for _ in range(rng.randint(3, 8))]
    gaps = [f"{rng.choice([4, 4.5, 12, 14, 30])} ft" for _ in axles[1:]]
    rating = {"condition": rng.choice(["good", "fair"]), "adtt": rng.choice([50, 2000, 6000])}
    rating["permit"] = {"kind": "routine", "axles": axles, "axle_gaps": gaps}
    # The screen leaves out the optional service checks of concrete.
    options = {"optional_service": "rate" if kind == "steel" else "omit"}
    options |= {"notional_load": "post", "sidewalk_load": "with_trucks"}
    described = {"bridge": bridge, "rating": rating, "inputs": inputs, "options": options}
    return {"rule_sets": ["aashto-mbe-lrfr"], "analysis": "simplified", **described}
