"""Which printed table holds which zone's results."""

from collections.abc import Mapping
from dataclasses import dataclass

AS_PUBLISHED, NMEB = "as-published", "nmeb-2021"


@dataclass(frozen=True)
class ResultTable:
    title: str
    file: str
    zone: str
    preset: str
    comparator: str

    @property
    def lines(self) -> list[dict[str, str]]:
        from glossina.studies.published.cells import lines  # Keeps pandas out of the Snakefile's start-up.

        return [line for line in lines(self.file) if line.get("zone", self.zone) == self.zone]

    def row(self, line: Mapping[str, str]) -> str:
        return f"{self.zone}, {line['strategy']}"


RESULT_TABLES = (
    ResultTable("DRC Table 24", "table24_kikongo_cea", "Kikongo", AS_PUBLISHED, "mean_as"),
    ResultTable("DRC Table 25", "table25_ango_cea", "Ango", AS_PUBLISHED, "no_activity"),
    ResultTable("DRC Table 26", "table26_doruma_cea", "Doruma", AS_PUBLISHED, "no_activity"),
    ResultTable("DRC Table 27", "table27_ganga_cea", "Ganga", AS_PUBLISHED, "no_activity"),
    ResultTable("NMEB Table 3", "nmeb/table03_outcomes", "Kwamouth", NMEB, "mean_as"),
    ResultTable("NMEB Table 3", "nmeb/table03_outcomes", "Mosango", NMEB, "mean_as"),
    ResultTable("NMEB Table 3", "nmeb/table03_outcomes", "Sia", NMEB, "mean_as"),
    ResultTable("NMEB Table S13", "nmeb/table_s13_kwamouth_nmeb", "Kwamouth", NMEB, "mean_as"),
    ResultTable("NMEB Table S14", "nmeb/table_s14_mosango_nmeb", "Mosango", NMEB, "mean_as"),
    ResultTable("NMEB Table S15", "nmeb/table_s15_yumbi_nmeb", "Yumbi", NMEB, "mean_as"),
)
