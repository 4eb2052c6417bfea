"""The treatment tree: who gets which drug, how it ends, and what it costs."""

from dataclasses import dataclass

import numpy as np

from glossina.base.types import Floats
from glossina.economics.settings import EconomicsSettings
from glossina.interventions.costs import Draws

DRUG_OF = {
    "pentamidine": "pentamidine",
    "nect": "nect",
    "fexinidazole_inpatient": "fexinidazole",
    "fexinidazole_outpatient": "fexinidazole",
}


def treatment_shares(stage: int, draws: Draws) -> dict[str, Floats]:
    young = draws["under_6_years"]
    older_drug = young if stage == 1 else young + (1 - young) * draws["late_stage_2"]
    return {
        "pentamidine" if stage == 1 else "nect": older_drug,
        "fexinidazole_inpatient": (1 - older_drug) * draws["under_35_kg"],
        "fexinidazole_outpatient": (1 - older_drug) * (1 - draws["under_35_kg"]),
    }


def treatment_outcomes(treatment: str, draws: Draws, infected: bool = True) -> dict[str, Floats]:
    """Shares of a treatment's patients. Those whom it fails get NECT, and die if that fails too."""
    drug = DRUG_OF[treatment]
    failure, adverse_event = draws[f"{drug}_failure"] * infected, draws[f"{drug}_adverse_event"]
    return {
        "cured": (1 - failure) * (1 - adverse_event),
        "cured_with_adverse_event": (1 - failure) * adverse_event,
        "rescued": failure * (1 - draws["nect_failure"]),
        "died": failure * draws["nect_failure"],
    }


def course_items(
    treatment: str, adverse_events: Floats, draws: Draws, settings: EconomicsSettings
) -> dict[str, Floats]:
    """The parts of the cost of one course, of whose patients the share `adverse_events` need care for one."""
    drug, consultation, hospital_day = DRUG_OF[treatment], draws["consultation_price"], draws["hospital_day_price"]
    days = getattr(settings.treatment_days, drug)
    inpatient = treatment in ("nect", "fexinidazole_inpatient")
    visits = 1 if inpatient else settings.pentamidine_consultations if drug == "pentamidine" else days
    return {
        "staging": draws["lumbar_puncture_price"] * (drug != "fexinidazole"),
        "consultation": consultation * visits,
        "inpatient_care": hospital_day * days * inpatient,
        "medicine": draws[f"{drug}_price"] * (1 + draws["delivery_markup"]),
        "adverse_event_care": adverse_events * (consultation + draws["adverse_event_days"] * hospital_day),
    }


def course_cost(treatment: str, adverse_events: Floats, draws: Draws, settings: EconomicsSettings) -> Floats:
    whole = getattr(settings.course_costs, treatment)
    if whole is not None:
        return np.full(np.shape(adverse_events), whole)
    item = course_items(treatment, adverse_events, draws, settings)
    care = item["consultation"] + item["inpatient_care"]
    return item["staging"] + care + item["medicine"] + item["adverse_event_care"]


@dataclass(frozen=True)
class PerPatient:
    """Expected values, over draws."""

    cost: Floats
    deaths: Floats
    disability_years: Floats
    courses: dict[str, Floats]
    """By drug."""


def per_patient(stage: int, draws: Draws, settings: EconomicsSettings, infected: bool = True) -> PerPatient:
    """A false positive is not `infected`: treated all the same, but treatment cannot fail."""
    courses = {drug: np.zeros_like(draws["nect_price"]) for drug in DRUG_OF.values()}
    cost, deaths, adverse_events = np.zeros((3, *courses["nect"].shape))
    rescue_cost = course_cost("nect", draws["nect_adverse_event"], draws, settings)
    for treatment, share in treatment_shares(stage, draws).items():
        outcome = treatment_outcomes(treatment, draws, infected)
        rescues = outcome["rescued"] + outcome["died"]
        first_course = course_cost(treatment, outcome["cured_with_adverse_event"], draws, settings)
        cost += share * (first_course + rescues * rescue_cost)
        deaths += share * outcome["died"]
        adverse_events += share * (outcome["cured_with_adverse_event"] + rescues * draws["nect_adverse_event"])
        courses[DRUG_OF[treatment]] += share
        courses["nect"] += share * rescues

    days = sum(count * getattr(settings.treatment_days, drug) for drug, count in courses.items())
    adverse_days = adverse_events * draws["adverse_event_days"]
    weighted_days = days * draws[f"disability_stage_{stage}"] + adverse_days * draws["disability_adverse_event"]
    return PerPatient(cost, deaths, weighted_days / 365, courses)
