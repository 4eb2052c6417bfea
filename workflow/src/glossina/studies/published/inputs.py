"""The papers' summaries of their uncertain economic inputs, against the draws that value our runs."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from glossina.studies.published.cells import LIMITS, Slip, estimate, judge_estimate, lines, summarised
from glossina.studies.published.papers import Papers
from glossina.studies.published.results import NMEB
from glossina.studies.verdicts import UNEXPLAINED, Row

_TABLES = {
    "DRC Table 10": "table10_as_cost_inputs",
    "DRC Table 13": "table13_ps_cost_inputs",
    "DRC Table 16": "table16_vc_cost_inputs",
    "DRC Table 19": "table19_eligibility_inputs",
    "DRC Table 22": "table22_treatment_cost_inputs",
    "DRC glossary": "glossary_parameters",
    "NMEB Table S5": "nmeb/table_s05_as_cost_inputs",
    "NMEB Table S8": "nmeb/table_s08_ps_cost_inputs",
    "NMEB Table S11": "nmeb/table_s11_vc_cost_inputs",
}
# Each input of ours, with the papers' other names for it.
_NAMES = {
    "team_capacity": "as_traditional_capacity",
    "team_capital": "as_cost_team_capital",
    "team_management": "team_recurrent as_cost_team_management",
    "catt_price": "catt_test dx_cost_catt",
    "catt_wastage": "dx_wastage_catt_as",
    "catt_specificity": "dx_spec_catt_1_in_8",
    "microscopy_price": "microscopy dx_cost_microscopy",
    "passive_tests": "people_screened coverage_per_clinic",
    "clinic_capital": "ps_cost_facility_capital",
    "passive_management": "management ps_cost_management",
    "rdt_price": "rdt_test dx_cost_rdt",
    "rdt_wastage": "dx_wastage_rdt_ps",
    "rdt_specificity": "dx_spec_rdt",
    "control_per_river_km": "operations vc_cost_management",
    "target_price": "target_deployment vc_cost_deployment",
    "programme_markup": "program_markup",
    "delivery_markup": "rx_delivery_markup",
    "consultation_price": "consultation treat_cost_op_visit",
    "hospital_day_price": "hospital_day treat_cost_ip_day",
    "lumbar_puncture_price": "lumbar_puncture dx_cost_lumbar_exam",
    "under_6_years": "treat_prob_under6yo",
    "under_35_kg": "treat_prob_under35kg",
    "late_stage_2": "prob_late_stage2",
    "pentamidine_failure": "treat_prob_failure_pent_s1",
    "nect_failure": "treat_prob_failure_nect_s2",
    "fexinidazole_failure": "treat_prob_failure_fexi",
    "pentamidine_adverse_event": "sae_pentamidine treat_prob_sae_pent_s1",
    "nect_adverse_event": "sae_nect treat_prob_sae_nect_s2",
    "fexinidazole_adverse_event": "sae_fexinidazole treat_prob_sae_fexi",
    "adverse_event_days": "sae_duration treat_duration_sae",
    "age_at_death": "age_of_death",
    "disability_stage_1": "disability_weighting_s1",
    "disability_stage_2": "disability_weighting_s2",
    "disability_adverse_event": "disability_weighting_sae",
}
_OURS = {theirs: ours for ours, others in _NAMES.items() for theirs in (ours, *others.split())}
_NOT_USED = "dx_sens_rdt"
_SWAPPED = "The table's two prices are swapped: Table 18 has 32,884 / 79 = 416.25 a km, 16,826 / 4,740 = 3.55 a target."
_SLIPS = {
    ("DRC Table 13", "people_screened"): Slip(
        "Table 31's rate is used as a scale: 55.53 x 1.55 = 86.1, where 55.53 / 1.55 = 35.8.", 55.53 / 1.55
    ),
    ("DRC Table 13", "rdt_specificity"): Slip(
        "The printed Beta(1134, 11) has mean 1134 / 1145 = 0.990; the summary is of the older Beta(226, 31).",
        1134 / 1145,
    ),
    ("DRC Table 16", "operations"): Slip(_SWAPPED, 416.25),
    ("DRC Table 16", "target_deployment"): Slip(_SWAPPED, 3.55),
    ("DRC glossary", "treat_prob_failure_nect_s2"): Slip(
        "The printed Beta(15.87, 378.55) has mean 15.87 / 394.42 = 0.040.", 15.87 / 394.42
    ),
    ("DRC glossary", "treat_prob_sae_nect_s2"): Slip(
        "The printed Beta(40.88, 367.8) has mean 40.88 / 408.68 = 0.100, as in Table 22.", 40.88 / 408.68
    ),
    ("DRC glossary", "treat_prob_sae_pent_s1"): Slip(
        "The printed Beta(1.43, 551.42) has mean 1.43 / 552.85 = 0.0026, as in Table 22.", 1.43 / 552.85
    ),
    ("DRC glossary", "dx_cost_microscopy"): Slip(
        "The printed Gamma(8.47, 1.36) has mean 8.47 x 1.36 = 11.52, as in Table 10.", 8.47 * 1.36
    ),
}
_REASONS = {
    ("NMEB Table S8", "rdt_wastage"): "The preset has no wastage of RDTs: the study lists this input, but its formula "
    "(Table S7) leaves it out, and Table S9 has as many tests as consultations.",
}


def input_rows(papers: Papers) -> Iterator[Row]:
    for table, name in _TABLES.items():
        draws = papers.draws("Kwamouth", NMEB) if table.startswith("NMEB") else papers.draws("Kikongo")
        for line in lines(name):
            theirs = line["parameter"]
            # A fixed input of ours is a copy of the printed one, and would prove nothing.
            if line["distribution"] != "fixed" and theirs != _NOT_USED:
                ours = summarised(draws[_OURS[theirs]] / (10_000 if theirs == "coverage_per_clinic" else 1))
                cells, key = estimate(line, table, theirs, line["unit"]), (table, theirs)
                yield from judge_estimate(cells, ours, _SLIPS.get(key), _REASONS.get(key, UNEXPLAINED))
    yield from _passive_tests(papers)


def _passive_tests(papers: Papers) -> Iterator[Row]:
    """Table 31, whose central value is a median."""
    layers, table = papers.under_preset(None), lines("table31_passive_screening")
    values = {(line["coordination"], line["quantity"]): line["value"] for line in table}
    for line in table:
        if line["quantity"].endswith("_simulated"):
            area = line["coordination"]
            config = layers.for_zone({"Isangi": "Isangi - Tshopo"}.get(area, area), "")
            quantiles = config.economics.inputs.passive_tests.quantile(np.array([0.5, *LIMITS.values()]))
            cells = estimate({**line, "mean": line["value"]}, "DRC Table 31", area, "tests_per_clinic_per_10000")
            cells["mean"] = replace(cells["mean"], quantity="tests_per_clinic_per_10000_median")
            mean, error = (
                values[area, f"screened_per_clinic_per_10000_{each}"] for each in ("average", "standard_error")
            )
            reason = (
                f"Our gamma has the printed mean and standard error, {mean} and {error}, which are rounded to whole "
                "tests. The paper's own rates are rounded more coarsely still."
            )
            yield from judge_estimate(cells, dict(zip(("mean", *LIMITS), quantiles, strict=True)), reason=reason)
