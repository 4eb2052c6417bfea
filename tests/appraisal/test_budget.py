"""The budget's plan against every possible plan."""

import itertools
import re
import shutil

import numpy as np
import pytest

import made_up_results as made_up
from glossina.appraisal.budget import BelowMinimumError, best_plan
from glossina.base.errors import InputError
from glossina.report.terminal import print_recommendations
from helpers import config

COLUMN = {"dalys_averted": "dalys_averted", "zones_eot": "p_eot", "nmeb": "nmeb"}


@pytest.fixture(scope="module")
def plans(finished):
    """Each plan's sums of cea.csv, and its cost in each year to the horizon."""
    cea = made_up.table(finished.results, "cea").dropna(subset="strategy")
    every = {}
    for rows in itertools.product(*(rows.to_dict("records") for _, rows in cea.groupby("zone"))):
        sums = {name: sum(row[name] for row in rows) for name in ("cost", *COLUMN.values())}
        yearly = [finished.outcomes[row["zone"]]["yearly_cost"].loc[row["strategy"], :2040, "mean"] for row in rows]
        every[tuple(row["strategy"] for row in rows)] = sums | {"yearly": np.sum(yearly, axis=0)}
    return every


def chosen(finished, **budget):
    settings = config(national={"budget": budget}).national
    return tuple(best_plan(finished.country, settings.decision, settings.national.budget)["choice"].to_numpy())


@pytest.mark.parametrize("maximise", COLUMN)
@pytest.mark.parametrize("kind", ["total", "yearly", "one year", "both"])
def test_the_plan_is_the_best_of_all_that_fit(finished, plans, kind, maximise):
    total = np.quantile([plan["cost"] for plan in plans.values()], 0.3) if kind in ("total", "both") else None
    place = 2 if kind == "one year" else slice(None)
    yearly = None if kind == "total" else np.quantile([plan["yearly"][place].max() for plan in plans.values()], 0.4)
    fitting = {
        key: plan[COLUMN[maximise]]
        for key, plan in plans.items()
        if plan["cost"] <= (total or np.inf) and plan["yearly"][place].max() <= (yearly or np.inf)
    }
    assert 1 < len(fitting) < len(plans)
    found = chosen(finished, total=total, yearly={2026: yearly} if kind == "one year" else yearly, maximise=maximise)
    assert fitting[found] == pytest.approx(max(fitting.values()))


def test_the_frontier_is_the_best_at_each_budget(finished, plans):
    frontier = made_up.table(finished.results, "budget_frontier")
    assert set(frontier["maximise"]) == set(COLUMN)
    assert frontier["budget"].min() == pytest.approx(min(plan["cost"] for plan in plans.values()))
    for row in frontier.to_dict("records"):
        gains = [plan[COLUMN[row["maximise"]]] for plan in plans.values() if plan["cost"] <= row["budget"] + 0.01]
        assert row[row["maximise"]] == pytest.approx(max(gains))


def test_the_plan_is_an_objective_with_its_chance_of_overspending(finished):
    plan = made_up.table(finished.results, "budget_plan").dropna(subset="strategy")
    then = {"horizon": 2040, "discount_rate": 0.03}
    cost = sum(finished.outcomes[row.zone]["cost"].sel(then | {"strategy": row.strategy}) for row in plan.itertuples())
    assert made_up.table(finished.results, "budget").loc[0, "cost"] == pytest.approx(float(cost.mean()), rel=1e-5)
    assert 0 < finished.totals["p_over_budget"].loc["budget"] == (cost > finished.budget).mean()


def test_two_budgets_that_cannot_both_hold_state_the_least_total(finished, plans):
    yearly = min(plan["yearly"].max() for plan in plans.values()) + 1
    least = min(plan["cost"] for plan in plans.values() if plan["yearly"].max() <= yearly)
    cheapest = min(plan["cost"] for plan in plans.values())
    assert cheapest + 1 < least
    with pytest.raises(BelowMinimumError, match=f"at least {np.ceil(least):,.0f}, .* within the yearly budget"):
        chosen(finished, total=cheapest + 1, yearly=yearly)


def test_too_small_a_budget_states_the_minimum_and_loses_nothing(finished, plans, tmp_path, capsys):
    results = shutil.copytree(finished.results, tmp_path / "results")
    budget = {"total": 1000, "frontier_points": 2}
    made_up.run_stages(results, finished.entries, ["budget", "totals"], national={"budget": budget})
    assert made_up.table(results, "budget").loc[0, "status"] == "below_minimum"
    assert made_up.table(results, "budget_plan")["strategy"].isna().all()
    assert made_up.table(results, "budget_frontier")["cost"].notna().all()
    assert "budget" not in set(made_up.table(results, "totals")["objective"])

    print_recommendations(results / "tables/recommendations.csv", (results / "budget.nc").stat().st_mtime)
    printed = " ".join(capsys.readouterr().out.split())
    stated = float(re.search(r"expected at least ([\d,.]*\d)", printed)[1].replace(",", ""))
    assert stated == pytest.approx(min(plan["cost"] for plan in plans.values()), abs=0.02)
    assert len(chosen(finished, total=stated)) == 4
    assert "SYNTHETIC" in printed
    assert "Best strategies" not in printed


@pytest.mark.parametrize(
    ("budget", "message"),
    [
        ({"yearly": -1}, "national.budget.yearly is -1; expected a number greater than or equal to 0"),
        ({"yearly": float("inf")}, "national.budget.yearly is Infinity; expected a finite number"),
        ({"yearly": {2025: "lots"}}, 'national.budget.yearly.2025 is "lots"; expected a number'),
        ({"yearly": {2019: 5}}, "national.budget.yearly has 2019; expected a year from projection.present"),
        ({"maximise": "cases"}, "national.budget.maximise is"),
    ],
)
def test_a_bad_budget_is_named(budget, message):
    with pytest.raises(InputError, match=re.escape(message)):
        config(national={"budget": budget})
