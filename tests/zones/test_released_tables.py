"""Tables that an earlier release read still read the same, whatever their other columns hold."""

import pytest

from glossina.zones.annual_table import AnnualTable
from glossina.zones.zone_table import ZoneTable
from helpers import HEADER

ZONE = "zone;coordination;population_2023;ps_clinics;vc_targeted_bank_km;vc_full_bank_km"


@pytest.mark.parametrize(
    ("headers", "cells", "latitude"),
    [
        ("y_latitude;x_longitude;provinces", "-3,74;17,85;Kwilu", None),
        ("Prov;DPS", "Kwilu;Kwilu", None),
        ("latitude;longitude", "-3.74;17.85", -3.74),
        ("latitude;longitude", "-3,74;17,85", -3.74),
    ],
)
def test_a_zone_tables_place_columns_change_nothing_else(headers, cells, latitude, tmp_path):
    (tmp_path / "zones.csv").write_text(f"{ZONE};{headers}\nBagata;Bandundu Nord;210.271;3;395;458;{cells}\n")
    zone = ZoneTable(tmp_path / "zones.csv").zones["bagata"]
    assert (zone.population, zone.latitude) == (210_271, latitude)


def test_the_first_known_synonyms_win_over_later_ones(tmp_path):
    header = HEADER.replace("zone,year", "Zone de santé,Année") + ",ZS,An"
    (tmp_path / "annual.csv").write_text(f"{header}\nBagata,2010,500,1,2,3,4,5,6,Z017,10\n", "utf-8")
    data = AnnualTable(tmp_path / "annual.csv").of("Bagata")
    assert (data.first_year, data.screened) == (2010, (500,))
