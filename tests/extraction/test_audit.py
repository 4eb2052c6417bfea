import pandas as pd
from hypothesis import given, settings
from hypothesis import strategies as st

from glossina.extraction import inclusion, place_remarks, remarks, tables

COUNTS = tables.ACTIVE + tables.PASSIVE
count = st.none() | st.integers(0, 9)
records = st.fixed_dictionaries(
    {
        "year": st.integers(2009, 2012),
        "surveillance": st.sampled_from(["active", "passive"]),
        "screened": st.sampled_from([None, 0, 150]),
        "stage_1": count,
        "stage_2": count,
        "stage_unknown": count,
        "province": st.sampled_from([None, "Kwilu", "Bandundu", "Bas-Uele"]),
        "health_zone": st.sampled_from([None, "West", "east", "Bili", "Wesst"]),
        "health_area": st.sampled_from([None, "Alpha", "Gamma", "Other"]),
        "location": st.sampled_from([None, "Twin", "Border"]),
        "territory": st.sampled_from([None, "Upper"]),
        # Many lie exactly on a border or a corner.
        "at": st.none() | st.tuples(st.sampled_from([-3, 0, 20, 40, 43, 220, 999]), st.sampled_from([0, 20, 30])),
    }
)


def cases(row):
    return sum(row[name] or 0 for name in ("stage_1", "stage_2", "stage_unknown"))


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.lists(records, min_size=1, max_size=25), st.sampled_from([{}, {"areas": ()}, {"areas": (), "zones": ()}]))
def test_no_case_is_lost_or_counted_twice(country, rows, maps):
    extraction = country.extract(rows, settings={"first_year": 2010}, **maps)
    audit, sums = tables.audit(extraction, {"West"}), tables.yearly(extraction)
    read, parts = audit.iloc[0], audit.iloc[1:]
    assert (read.records, read.cases) == (len(rows), sum(map(cases, rows))) == (parts.records.sum(), parts.cases.sum())

    left = tables.unplaced(extraction)
    early = sum(cases(row) for row in rows if row["year"] < 2010)
    placed = read.cases - early - sum(cases(rows[number - 2]) for number in left["row"])
    assert left["row"].is_unique
    assert placed == parts.cases[parts.outcome == "placed"].sum() == sums[COUNTS].sum().sum()
    by_area = tables.annual_by_area(extraction).groupby(["zone", "year"])[COUNTS].sum()
    assert by_area.to_dict() == sums.set_index(["zone", "year"])[COUNTS].to_dict()
    assert tables.annual(extraction, sums, {"West"})[COUNTS].sum().sum() == read.cases_in_annual_table
    assert inclusion.inclusion(extraction, sums, {"East"}, {"humans": 2}).cases.sum() == placed
    # A record's fate depends on no other record.
    alone = country.extract(rows[-1:], settings={"first_year": 2010}, **maps).records
    assert (
        alone[["stage", "zone", "area"]].iloc[0].tolist()
        == extraction.records[["stage", "zone", "area"]].iloc[-1].tolist()
    )


def test_sums_by_kind_and_stage_over_the_whole_period(country):
    west = {"health_zone": "West", "stage_1": 0}
    extraction = country.extract(
        [
            {"health_zone": "East", "year": 2009},
            {**west, "stage_1": 1, "stage_2": 2},
            {**west, "screened": None, "stage_unknown": 3},
            {**west, "surveillance": "passive", "screened": 77, "stage_1": 4, "stage_2": 5, "stage_unknown": 6},
            {**west, "year": 2011, "screened": None, "stage_1": 7},
            {**west, "year": 2012, "surveillance": "passive", "stage_2": 8},
            {**west, "year": 2013, "surveillance": "passive"},
        ]
    )
    assert tables.annual(extraction, tables.yearly(extraction), {"West"}).to_csv(index=False).split()[1:] == [
        "West,2009,0,0,0,0,0,0,0",
        "West,2010,100,1,2,3,4,5,6",
        "West,2011,,7,0,0,0,0,0",
        "West,2012,0,0,0,0,0,8,0",
        "West,2013,0,0,0,0,0,0,0",
    ]


def test_inclusion_counts_years_of_screening_and_years_with_passive_cases(country):
    rows = [
        {"province": province, "health_zone": zone, "year": year, "surveillance": kind}
        for province, zone, years in [("Kwilu", "West", 6), ("Kwilu", "East", 7), ("Bas-Uele", "Bili", 5)]
        for year in range(2010, 2010 + years)
        for kind in ("active", "passive")
    ]
    extraction = country.extract([*rows, {"province": "Nord-Ubangi", "health_zone": "Bili"}])
    zones = inclusion.inclusion(extraction, tables.yearly(extraction), {"East"}, {"humans": 10, "animals": 13})
    assert zones[["zone", "status", "variants", "data_points", "cases", "recent_cases"]].to_numpy().tolist() == [
        ["Bili (Bas-Uélé)", "not_in_zone_table", "", 10, 10, 6],
        ["Bili (Nord-Ubangi)", "sparse_data", "", 1, 1, 0],
        ["East", "urban", "", 14, 14, 10],
        ["West", "included", "humans", 12, 12, 8],
    ]
    totals = inclusion.by_coordination(zones, extraction.years).query("coordination == 'Total'").set_index("status")
    assert totals.cases.to_dict() == {"included": 12, "sparse_data": 1, "urban": 14, "not_in_zone_table": 10}
    assert totals.population["included"] == 1e5 and pd.isna(totals.population["sparse_data"])
    names = tables.recorded_names(extraction)
    assert names.to_numpy().tolist() == [[True, True, False, 37, 0, 37]]


def test_doubtful_input_is_warned_of(country):
    def warnings(rows, **maps):
        extraction = country.extract(rows, **maps)
        _, of_places = place_remarks.remarks(extraction, country.gazetteer(**maps), country.settings, False)
        return " ".join([*of_places, *remarks.warnings(extraction, country.settings)])

    good = [{"health_zone": "West", "at": (5, 5)}] * 9
    assert warnings(good) == ""
    assert (
        '1 CASES (10.0%) ARE UNPLACED, and missing from every result. Mostly, no zone has this name: "Wesst" (West?)'
        in warnings([*good, {"health_zone": "Wesst"}])
    )
    assert "few records or none for 2011" in warnings([*good, {"health_zone": "West", "year": 2012}])
    assert "latitude and longitude swapped" in warnings([*good, {"health_zone": "West", "at": (900, 900)}])
    assert "50% of the records with coordinates lie away" in warnings([good[0], {**good[0], "at": (70, 5)}])
    assert "provinces are not known" in warnings([{"health_zone": "West", "province": "Atlantis"}])
    misspelt = [type(country.zones[0])("Kwilu", "Wesst", "", country.zones[0].shape)]
    assert "No outline was found for West (Wesst?)" in warnings(good, zones=misspelt, areas=())
