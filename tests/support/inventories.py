"""Synthetic inventories in the NBI's layouts. No row describes a real bridge."""

import csv
import io
import random
import zipfile
from itertools import cycle, islice, zip_longest

from bridgecheck.inventory.reading import InventoryFile, open_inventory
from bridgecheck.inventory.set_inputs import InputRange

# Each item's delimited name, and its first and last fixed-width position (FHWA-PD-96-001, Appendix E).
ITEMS = {
    "state": ("STATE_CODE_001", 1, 3),
    "id": ("STRUCTURE_NUMBER_008", 4, 18),
    "record": ("RECORD_TYPE_005A", 19, 19),
    "crosses": ("FEATURES_DESC_006A", 38, 61),
    "carries": ("FACILITY_CARRIED_007", 63, 80),
    "year": ("YEAR_BUILT_027", 157, 160),
    "lanes": ("TRAFFIC_LANES_ON_028A", 161, 162),
    "skew": ("DEGREES_SKEW_034", 181, 182),
    "flared": ("STRUCTURE_FLARED_035", 183, 183),
    "service": ("SERVICE_ON_042A", 200, 200),
    "kind": ("STRUCTURE_KIND_043A", 202, 202),
    "form": ("STRUCTURE_TYPE_043B", 203, 204),
    "spans": ("MAIN_UNIT_SPANS_045", 208, 210),
    "approach": ("APPR_SPANS_046", 211, 214),
    "span": ("MAX_SPAN_LEN_MT_048", 218, 222),
    "length": ("STRUCTURE_LEN_MT_049", 223, 228),
    "roadway": ("ROADWAY_WIDTH_MT_051", 235, 238),
    "width": ("DECK_WIDTH_MT_052", 239, 242),
    "deck": ("DECK_STRUCTURE_TYPE_107", 366, 366),
}
_TENTHS = ("span", "length", "roadway", "width")
_TEXTS = ("crosses", "carries")
_OTHER_COLUMNS = 123 - len(ITEMS)
_FILLER = ",".join(["N", "0", "12", "", "7.3", "0821", "55212367", "5"][n % 8] for n in range(_OTHER_COLUMNS))
NBI_HEADER = ",".join(
    [*(name for name, _, _ in ITEMS.values()), *(f"OTHER_{n}" for n in range(_OTHER_COLUMNS))]
)
# Roughly the shares of item 43B in state files, with the materials that each form comes in.
_FORMS = {
    "02": (44, "3345556671"),
    "19": (22, "123"),
    "01": (12, "11225"),
    "05": (9, "556"),
    "04": (6, "125"),
}
_FORMS |= {"06": (2, "563"), "22": (2, "15"), "10": (2, "3"), "11": (1, "1")}


def nbi_bridge(**changes):
    bridge = {"state": "02", "id": "0176", "record": "1", "crosses": "O'NEAL CREEK", "carries": "MAIN ST"}
    bridge |= {"year": 1990, "lanes": 2, "skew": 15, "flared": 0, "service": 1, "kind": "3", "form": "02"}
    bridge |= {"spans": 1, "approach": 0, "span": 35.5, "roadway": 9.1, "width": 10.4}
    bridge |= {"deck": "1"} | changes
    return (
        bridge
        | {"length": round((bridge["span"] or 35.5) * max(bridge["spans"] + bridge["approach"], 1) + 1.5, 1)}
        | changes
    )


def varied_bridges(count, seed=1):
    rng = random.Random(seed)
    weights = [weight for weight, _ in _FORMS.values()]
    for number in range(count):
        (form,) = rng.choices(list(_FORMS), weights)
        span = round(rng.lognormvariate(3.0 if form in ("02", "06", "10") else 2.2, 0.55) + 1, 1)
        roadway = round(rng.lognormvariate(2.25, 0.4) + 0.5, 1)
        spans = rng.choice((1, 1, 1, 1, 2, 3, 3, 4, rng.randint(5, 30)))
        yield nbi_bridge(
            state=f"{number % 52 + 1:02}",
            id=f"{number:015}",
            crosses=f"CREEK {rng.randrange(100_000)}",
            carries=f"ROUTE {rng.randrange(2000)}",
            skew=rng.choices((0, rng.randint(1, 45), rng.randint(46, 75), 99), (58, 36, 5, 1))[0],
            flared=int(rng.random() < 0.02),
            kind=rng.choice(_FORMS[form][1]),
            form=form,
            spans=spans,
            approach=rng.choice((0,) * 9 + (2,)),
            span=span,
            length=round(span * spans + 1, 1),
            roadway=roadway,
            width=round(roadway + rng.uniform(0.3, 3), 1),
            deck=rng.choice("1111111112368"),
        )


def delimited_line(bridge):
    cells = (f"'{bridge[item]}'" if item in _TEXTS else str(bridge[item]) for item in ITEMS)
    return f"{','.join(cells)},{_FILLER}"


def fixed_width_line(bridge, length=445):
    line = [" "] * length
    for item, (_, first, last) in ITEMS.items():
        size = last - first + 1
        value = round(bridge[item] * 10) if item in _TENTHS else bridge[item]
        line[first - 1 : last] = f"{value:0{size}}" if isinstance(value, int) else value.ljust(size)
    return "".join(line)


def write_nbi(path, bridges):
    with path.open("w", newline="\r\n") as file:
        file.write(NBI_HEADER + "\n")
        file.writelines(delimited_line(bridge) + "\n" for bridge in bridges)
    return path


def table_of(*rows):
    """A CSV of rows given by header."""
    return "".join(",".join(map(str, cells)) + "\n" for cells in (rows[0], *(row.values() for row in rows)))


def archive(**parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as zipped:
        for name, content in parts.items():
            zipped.writestr(name, content)
    return file.getvalue()


def read_inventory(
    folder, content, *, mapping=None, second=None, second_wins=False, inputs=(), keep=(), **settings
):
    """Return the records of a file with this content, and how the file was read."""
    files = []
    for name, given in (("inventory", content), ("second", second)):
        files.append(folder / name)
        files[-1].write_bytes(given.encode() if isinstance(given, str) else given or b"")
    first, other = InventoryFile(files[0], mapping, settings), second and InventoryFile(files[1])
    inputs = dict.fromkeys(inputs, InputRange())
    with open_inventory(first, other, second_wins=second_wins, inputs=inputs, keep=keep) as inventory:
        records = list(inventory.records())
    assert len(records) == inventory.count
    return records, inventory.readings[-1]


def bridges_in(folder, content, **options):
    return [record.submission.get("bridge") for record in read_inventory(folder, content, **options)[0]]


# The plank bridge of bc-forestry-2004, whose method holds for spans of 6 to 14 m.
_PLANK_CELLS = {
    "Type": "shear connected",
    "Continuous": "no",
    "Skew (deg)": 0,
    "Width (m)": 4.8,
    "Roadway width (m)": 4.8,
    "Regular": "yes",
    "Girders": 6,
    "Girder spacing (mm)": 800,
    "Girder width (mm)": 800,
    "Girder depth (mm)": 450,
    "Material": "concrete",
    "Shape": "solid",
    "Shear keys": "welded",
    "Connector spacing (m)": 2.0,
    "Axles (kN)": "150;150",
    "Axle gaps (m)": 1.2,
    "Gauge (m)": 1.8,
    "Wheel split": "60:40",
}
PLANK_VERDICTS = {10: "within_limits", 20: "refined_analysis_required", "": "incomplete", "long": "error"}


def plank_inventory(spans, names=()):
    """A CSV of plank bridges B1, B2 and so on, alike but for their spans."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["ID", "Name", "Span (m)", *_PLANK_CELLS])
    for number, (span, name) in enumerate(zip_longest(spans, names, fillvalue=""), 1):
        writer.writerow([f"B{number}", name, span, *_PLANK_CELLS.values()])
    return text.getvalue().encode()


def mixed_spans(count):
    return list(islice(cycle(PLANK_VERDICTS), count))
