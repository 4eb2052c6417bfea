"""Who gets which treatment, how it ends and what it costs: DRC Tables 20, 21 and 23, and the 2021 study's Table S3."""

from collections.abc import Iterator

from glossina.economics.treatment import DRUG_OF, course_cost, course_items, treatment_outcomes, treatment_shares
from glossina.studies.published.cells import Slip, estimate, judge_estimate, lines, summarised
from glossina.studies.published.papers import Papers
from glossina.studies.published.results import NMEB
from glossina.studies.verdicts import Row

_OUTCOMES = {
    "cured": "cured",
    "cured_with_sae": "cured_with_adverse_event",
    "rescue_treatment": "rescued",
    "death": "died",
}
_SEVEN_DAYS = "A 7-day course is charged 21.96 / 2.20 = 10 consultations."
_SLIPS = {
    "pentamidine, consultation": Slip(f"{_SEVEN_DAYS} Seven cost 15.37.", factor=0.7),
    "pentamidine, total": Slip(f"{_SEVEN_DAYS} With seven, the total is 111.28 - 6.59 = 104.69.", 104.69),
    "pentamidine, sae_care": Slip(
        "Table 22 gives 0.0026 x (2.20 + 2.88 x 2.78) = 0.027. The same sum gives the printed 1.02 for NECT.",
        0.0026 * (2.20 + 2.88 * 2.78),
    ),
}


def treatment_rows(papers: Papers) -> Iterator[Row]:
    settings, draws = papers.config("Kikongo").economics, papers.draws("Kikongo")
    for line in lines("table20_treatment_shares"):
        row = f"stage {line['stage']}, {line['treatment']}"
        ours = treatment_shares(int(line["stage"]), draws)[line["treatment"]]
        cells = estimate(line, "DRC Table 20", row, "proportion", "proportion_")
        yield from judge_estimate(cells, summarised(ours))

    for line in lines("table21_treatment_outcomes"):
        row = f"stage {line['stage']}, {line['treatment']}, {line['outcome']}"
        shares = treatment_shares(int(line["stage"]), draws)
        names = shares if line["treatment"] == "all" else [line["treatment"]]
        share = sum(shares[name] * treatment_outcomes(name, draws)[_OUTCOMES[line["outcome"]]] for name in names)
        cells = estimate(line, "DRC Table 21", row, "proportion", "proportion_")
        yield from judge_estimate(cells, summarised(share))

    for line in lines("table23_treatment_costs"):
        row, course = f"{line['treatment']}, {line['item']}", line["treatment"]
        arguments = course, draws[f"{DRUG_OF[course]}_adverse_event"], draws, settings
        costs = course_items(*arguments) | {"total": course_cost(*arguments)}
        cells = estimate(line, "DRC Table 23", row, "cost_usd", "cost_usd_")
        ours = costs[line["item"].replace("sae", "adverse_event")]
        yield from judge_estimate(cells, summarised(ours), _SLIPS.get(row))

    for line in lines("nmeb/table_s03_treatments"):
        # Its costs are the preset's inputs, so there is nothing to compare them with.
        if line["quantity"].endswith("proportion"):
            stage = int(line["quantity"].split("_")[1])
            ours = treatment_shares(stage, papers.draws("Kwamouth", NMEB))[line["treatment"]]
            cells = estimate(line, "NMEB Table S3", line["treatment"], line["quantity"])
            yield from judge_estimate(cells, summarised(ours))
