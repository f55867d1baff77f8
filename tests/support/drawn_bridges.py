"""Seeded bridges that agree with themselves and lie within each set's range, for the properties.

Lengths are in metres and written with their unit. Each is described more fully than it need be, so that a
wrong dimension has others to contradict.
"""

import random


def metres(length):
    return f"{length:.4f} m"


def _sides(rng, overhangs, sidewalk=0.0):
    barriers = [rng.choice([0.4, 0.45, 0.5]) for _ in overhangs]
    sides = {
        side: {"barrier_width": metres(barrier), "barrier_weight": "7 kN/m"}
        | ({"overhang": metres(overhang)} if overhang else {})
        for side, overhang, barrier in zip(("left", "right"), overhangs, barriers, strict=True)
    }
    if sidewalk:
        sides["right"] |= {"sidewalk_width": metres(sidewalk), "sidewalk_weight": "6 kN/m"}
    return sides, sum(barriers) + sidewalk


def _spans(rng, length, most):
    spans = [length * rng.uniform(0.8, 1) for _ in range(rng.randint(1, most))]
    return {"spans": list(map(metres, spans))} | ({"continuous": rng.random() < 0.7} if spans[1:] else {})


def steel_girders(rng, most_spans=3, steepest=10):
    count, spacing = rng.randint(4, 5), rng.uniform(2.3, 2.7)
    overhangs = [rng.uniform(1.0, 1.15) for _ in range(2)]
    width = (count - 1) * spacing + sum(overhangs)
    sides, margins = _sides(rng, overhangs, rng.choice([0, 0, 1.5]))
    depth, flange, thick, web = rng.uniform(1.2, 1.5), 0.45, 0.03, 0.014
    inertia = (flange * depth**3 - (flange - web) * (depth - 2 * thick) ** 3) / 12
    girders = {"count": count, "spacing": metres(spacing), "material": "steel", "shape": "i"}
    girders |= {"depth": metres(depth), "flange_width": metres(flange), "flange_thickness": metres(thick)}
    girders |= {"web_thickness": metres(web), "inertia": f"{inertia:.6f} m^4", "modular_ratio": 7.7}
    girders |= {"area": f"{2 * flange * thick + web * (depth - 2 * thick):.6f} m^2"}
    girders |= {"cross_frames": True, "cross_frame_spacing": "6 m"}
    return {
        "type": "slab_on_girder",
        **_spans(rng, rng.uniform(22, 28), most_spans),
        "skew": f"{rng.uniform(-steepest, steepest):.2f} deg",
        "width": metres(width),
        "roadway_width": metres(width - margins),
        "regular": True,
        "highway_class": "A",
        "construction": "unshored",
        **sides,
        "girders": girders,
        "deck": {"thickness": "0.225 m", "concrete_strength": "30 MPa", "wearing_surface": "0.07 m"},
    }


def named_girders(rng, most_spans=3, steepest=10):
    bridge = steel_girders(rng, most_spans, steepest)
    kept = {key: bridge["girders"][key] for key in ("count", "spacing")}
    girders = kept | {"section": "AASHTO IV", "depth": "1.3716 m", "concrete_strength": "45 MPa"}
    return bridge | {"girders": girders | {"cross_frames": False}}


def wood_deck(rng):
    bridge = steel_girders(rng, steepest=0)
    del bridge["girders"]["modular_ratio"]
    bridge["deck"] = {"material": "timber", "thickness": metres(rng.uniform(0.15, 0.28))}
    return {"bridge": bridge, "loading": {"vehicle": "CL-625"}, "inputs": {"floor": "glued_laminated"}}


def slab(rng, most_spans=3):
    width = rng.uniform(8, 10.5)
    sides, margins = _sides(rng, [None, None])
    return {
        "type": "slab",
        **_spans(rng, rng.uniform(7, 9), most_spans),
        "skew": "0 deg",
        "width": metres(width),
        "roadway_width": metres(width - margins),
        "regular": True,
        "highway_class": "A",
        **sides,
        "deck": {"thickness": "0.5 m", "wearing_surface": "0.07 m"},
    }


def reinforced_slab(rng):
    bridge = slab(rng, most_spans=1)
    bridge["deck"] |= {"concrete_strength": "30 MPa", "steel_yield": "420 MPa", "effective_depth": "0.44 m"}
    bridge["deck"] |= {"bar_diameter": "0.032 m", "bar_spacing": "0.11 m"}
    return bridge


def planks(rng, count=6, spacing=0.9, depth=0.5):
    width = count * spacing
    girders = {"count": count, "spacing": metres(spacing), "width": metres(spacing - 0.006)}
    girders |= {"depth": metres(depth), "material": "prestressed_concrete", "shape": "solid"}
    return {
        "type": "shear_connected",
        "spans": [metres(rng.uniform(9, 12))],
        "skew": f"{rng.uniform(0, 15):.2f} deg",
        "width": metres(width),
        "roadway_width": metres(width - 0.5),
        "regular": True,
        "girders": girders,
        "deck": {"barrier_width": "0.25 m"},
        "shear_keys": {"kind": "grouted", "continuous": True},
    }


def be23_deck(rng):
    bridge = planks(rng, count=10, depth=0.55)
    bridge["girders"]["elastic_modulus"] = "41400 MPa"
    bridge["deck"]["barrier_weight"] = "5 kN/m"
    bridge["girders"]["strands"] = {"area": "0.003 m^2", "height": "0.18 m", "strength": "1750 MPa"}
    bridge["girders"]["stirrups"] = {"area": "0.000226 m^2", "spacing": "0.2 m"}
    keys = {"kind": "reinforced", "throat": "0.08 m", "steel_grade": "high_yield"}
    keys |= {"bar_diameter": "0.016 m", "bar_spacing": "0.15 m", "bar_depth": "0.47 m"}
    bridge["shear_keys"] = keys | {"elastic_modulus": "27500 MPa", "steel_modulus": "206000 MPa"}
    inputs = {"surfacing": "2 kN/m^2", "anchorage_length": "0.5 m", "longitudinal_bar": "0.025 m"}
    inputs |= {"beam_cube_strength": "50 MPa", "joint_cube_strength": "50 MPa", "staged_construction": False}
    inputs |= {"end_prestress_top": "0 MPa", "end_prestress_bottom": "12 MPa", "tendon_depth": "0.37 m"}
    inputs |= {"strand_stress": "1050 MPa", "transfer_tension": "0.5 MPa"}
    return {
        "bridge": bridge,
        "loading": {"hb_units": 30},
        "options": {"joints": "stiff"},
        "inputs": inputs | {"permissible_beam_compression": "16.5 MPa"},
    }


def pakistan_girders(rng):
    bridge = named_girders(rng, most_spans=1)
    return {"bridge": bridge, "loading": {"vehicle": "Class A"}, "inputs": {"tank_impact": 0.25}}


def deck_slab(rng):
    spacing = rng.uniform(2.2, 3.0)
    deck = {"span": metres(spacing - 0.2), "thickness": "0.225 m", "stiffness_ratio": 1, "continuous": True}
    girders = {"count": 5, "spacing": metres(spacing), "overhang": "1 m"}
    return {
        "type": "slab_on_girder",
        "regular": True,
        "width": metres(4 * spacing + 2),
        "girders": girders,
        "deck": deck,
    }


def _rated(bridge, **rating):
    """A failure would be tried again under each reading that is left open."""
    options = {"optional_service": "rate", "notional_load": "post", "sidewalk_load": "with_trucks"}
    return {"bridge": bridge, "rating": rating, "options": options, "solver": "grillage"}


def rated_slab(rng):
    return _rated(reinforced_slab(rng), condition="good", adtt=rng.randint(100, 5000))


def rated_girders(rng):
    bridge = steel_girders(rng, most_spans=1, steepest=0)
    bridge["girders"] |= {"yield_strength": "345 MPa", "composite": True, "haunch": "0.05 m"}
    del bridge["construction"]
    return _rated(bridge, condition="fair")


def _under(vehicle, *makers, **more):
    loading = {"loading": {"vehicle": vehicle, **more}} if vehicle else {}
    return [lambda rng, make=make: {"bridge": make(rng), **loading} for make in makers]


def _prototype(rng):
    """As the thesis's bridges are: shored, with overhangs of half a spacing."""
    bridge = steel_girders(rng, most_spans=1, steepest=30)
    spacing = rng.uniform(2.4, 2.6)
    sides = {side: {"overhang": metres(spacing / 2), "barrier_width": "0.5 m"} for side in ("left", "right")}
    bridge["girders"] |= {"count": 4, "spacing": metres(spacing)}
    widths = {"width": metres(4 * spacing), "roadway_width": metres(4 * spacing - 1)}
    return bridge | sides | widths | {"construction": "shored"}


def screened(rng, method, most_spans):
    """Its record is strong enough for every truck to clear."""
    inputs = {"nbi_status": "A", "nbi_operating_method": method}
    inputs["nbi_operating_rating"] = f"{rng.uniform(88, 99):.1f} t"
    bridge = steel_girders(rng, most_spans)
    while "sidewalk_width" in bridge["right"]:  # No clause reads it, yet the widths need it.
        bridge = steel_girders(rng, most_spans)
    return {"bridge": bridge | {"continuous": False}, "inputs": inputs}


MAKERS = {
    "aashto-lrfd-us": _under(
        None, lambda rng: steel_girders(rng, steepest=45), reinforced_slab, named_girders
    ),
    "aashto-lrfd-si": _under(None, lambda rng: named_girders(rng, steepest=45), slab, steel_girders),
    "nbi-load-screen": [lambda rng: screened(rng, "1", 3), lambda rng: screened(rng, "8", 1)],
    "aashto-mbe-lrfr": [rated_slab, rated_girders],
    "aashto-standard": _under("HS20", steel_girders, slab, named_girders),
    "csa-s6-00": _under("CL-625", named_girders, steel_girders),
    "csa-s6-06": _under("CL-625", steel_girders, named_girders),
    "csa-s6-14": _under("CL-625", lambda rng: steel_girders(rng, steepest=40), slab, named_girders),
    "csa-s6-25": [*_under("CL-625", lambda rng: steel_girders(rng, steepest=40)), wood_deck],
    "razzaq-2017": _under("CL-625", _prototype),
    "pakistan-1967": [pakistan_girders],
    "bc-forestry-2004": _under("CL-625", planks, wheel_split="50:50"),
    "be23-1970": [be23_deck],
    "csa-s6-19-deck": _under("CL-625", deck_slab),
    "razouk-2024": _under("CL-625", deck_slab),
}


def drawn(set_id, number):
    makers = MAKERS[set_id]
    return {"rule_sets": [set_id], **makers[number % len(makers)](random.Random(f"{set_id} {number}"))}
