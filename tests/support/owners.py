"""A made-up owner's inventory in two years, with what an owner knows beside each structure."""

from tests.support.inventories import table_of


def owned(name, *, span=30, skew=0, flared=0, kind=3, form="02", deck=1, spans=1, **about):
    return {
        "STATE_CODE_001": "08",
        "STRUCTURE_NUMBER_008": name,
        "COUNTY_CODE_003": "031",
        "FACILITY_CARRIED_007": "MAIN ST",
        "LAT_016": about.get("north", 39300000),
        "LONG_017": about.get("west", 105000000),
        "DETOUR_KILOS_019": 10,
        "OWNER_022": about.get("owner", "01"),
        "ADT_029": about.get("traffic", 2000),
        "DEGREES_SKEW_034": skew,
        "STRUCTURE_FLARED_035": flared,
        "STRUCTURE_KIND_043A": kind,
        "STRUCTURE_TYPE_043B": form,
        "MAIN_UNIT_SPANS_045": spans,
        "APPR_SPANS_046": 0,
        "MAX_SPAN_LEN_MT_048": span,
        "STRUCTURE_LEN_MT_049": span + 1,
        "ROADWAY_WIDTH_MT_051": 9,
        "DECK_WIDTH_MT_052": 10,
        "DECK_COND_058": about.get("deck_rating", 8),
        "DECK_STRUCTURE_TYPE_107": deck,
        "District": about.get("district", "South"),
    }


THIS_YEAR = table_of(
    owned("0012", span=120.1, north=39450000, west=104300000),
    owned("POOR", skew=65, traffic=1000, deck_rating=4, owner="02", district="=North"),
    owned("FLARED", flared=1, traffic=90_000),
    owned("SLIP", span=762, spans=16, traffic=90_000),
    owned("SOUND"),
    owned("TIMBER", kind=7, span=7, deck=8),
    owned("CULVERT", kind=1, form="19", span=4, north=0, west=0),
)
LAST_YEAR = table_of(owned("12", span=120.1), owned("POOR"), owned("SOUND", skew=70), owned("GONE"))
