"""A clean table that is rewritten in each way, in either language and in any order, reads back the same."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd
import pytest

from glossina.decide.choices import Choices
from glossina.decide.parameters import read_parameters
from glossina.decide.samples import read_samples

DRAWS = 12
NAMES = ["Usual care", "NA", "筛查", "Dépistage", "No treatment", "Intervention", "Скрининг", "C", "Max"]
FRENCH = {"draw": "Tirage", "strategy": "Stratégie", "cost": "Coût", "dalys": "AVCI"}


@dataclass
class Writer:
    rng: np.random.Generator
    french: bool
    folder: object
    choices: dict = field(default_factory=dict)

    def __post_init__(self):
        self.delimiter = self.pick(";|\t")

    def pick(self, english, french=None):
        options = (french if self.french and french else english).split("|")
        return options[self.rng.integers(len(options))]

    def shuffled(self, table, rows=True):
        table = table.iloc[self.rng.permutation(len(table))] if rows else table
        return table.iloc[:, self.rng.permutation(table.shape[1])].rename(columns=FRENCH if self.french else {})

    def text(self, table, rows=True, **options):
        style = {"sep": self.delimiter, "decimal": ","} if self.french else {}
        return self.shuffled(table, rows).to_csv(**{"index": False, **style, **options})

    def save(self, text, name="samples.csv"):
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def __call__(self, table, name="samples.csv", **options):
        return self.save(self.text(table, **options), name)


def clean(rng):
    names = rng.choice(NAMES, 3, replace=False).tolist()
    table = pd.MultiIndex.from_product([range(1, DRAWS + 1), names], names=["draw", "strategy"]).to_frame(index=False)
    return table.assign(cost=rng.normal(500, 2000, len(table)).round(2), dalys=rng.normal(9, 2, len(table)).round(4))


def across(table, name, pattern="{}"):
    wide = table.pivot(index="draw", columns="strategy", values=name)
    return wide.rename(columns=pattern.format).rename_axis(index=None, columns=None)


def gains(table, write):
    header = write.pick(
        "QALYs|Effect|dalys_averted|Total QALYs gained|life_years|Effect (QALYs)|deaths_averted",
        "AVAQ|AVCI évitées|Efficacité",
    )
    return write(table.assign(**{header: -table["dalys"]}).drop(columns="dalys")), table


def losses(table, write):
    return write(table.rename(columns={"dalys": write.pick("QALYs lost|Discounted DALYs", "AVAQ perdues")})), table


def other_names(table, write):
    names = {
        "draw": write.pick("sample|Iteration|.index|sim_id|run", "Itération|N° de simulation"),
        "strategy": write.pick("strategy_id|.strategy_names|Treatment name|arm", "Traitement"),
        "cost": write.pick("costs|Total cost (USD)|.cost", "Coût total (€)"),
    }
    return write(table.rename(columns=names).assign(dr=0.03, grp_id=1)), table


def no_draws(table, write):
    return write(table.sort_values(["strategy", "draw"]).drop(columns="draw"), rows=False), table


def summary_rows(table, write):
    labels = ["Moyenne", "Écart-type", "IC 95 % inf."] if write.french else ["Mean", "Std. Dev.", "2.5%", "Base case"]
    means = table.groupby("strategy", as_index=False).mean()
    return write(
        pd.concat([table, *(means.assign(draw=label) for label in labels), pd.DataFrame({"draw": ["N"]})])
    ), table


def means(table, write):
    first = table.query("draw == 1").drop(columns="draw")
    return write(first.assign(Inc_Cost=np.nan, ICER=np.nan, Status="ND")), first


def statistics(table, write):
    first = table.query("draw == 1").drop(columns="draw")
    rows = [first.assign(statistic=write.pick("mean", "moyenne")), first.assign(statistic="upper", cost=1e6)]
    return write(pd.concat(rows)), first


def money(table, write):
    def amount(value):
        text = f"{abs(value):,.2f}"
        text = text.replace(",", "\u202f").replace(".", ",") + "\u00a0€" if write.french else f"${text}"
        return text if value >= 0 else write.pick("({})|-{}").format(text)

    return write(table.assign(cost=table["cost"].map(amount))), table


def wide(table, write):
    cost, effect = write.pick("cost_{};qaly_{}|{}_Cost;{}_Eff|Cost ({});QALYs ({})|c.{};e.{}", "Coût {};AVAQ {}").split(
        ";"
    )
    both = pd.concat([across(table, "cost", cost), -across(table, "dalys", effect)], axis=1)
    return write(both.assign(p_death=write.rng.random(DRAWS), c_hospital=3), index=True), table


def wide_with_an_unnamed_mean(table, write):
    both = pd.concat([across(table, "cost", "cost {}"), across(table, "dalys", "dalys {}")], axis=1)
    return write(pd.concat([both, both.agg(["mean", "std"])]), rows=False), table


def two_header_rows(table, write):
    both = pd.concat(
        {FRENCH[name] if write.french else name: across(table, name) for name in ("cost", "dalys")}, axis=1
    )
    both = both.swaplevel(axis=1).sort_index(axis=1) if write.rng.random() < 0.5 else both
    return write.save(both.to_csv(index=False)), table


def two_files(table, write):
    name, sign = [("effects.csv", -1), ("psa_dalys.csv", 1), ("dalys_averted.csv", -1)][write.rng.integers(3)]
    write.choices["effects"] = write(sign * across(table, "dalys"), name, index=True)
    return write.save("Costs, by strategy\n" + write.text(across(table, "cost"), index=True)), table


def two_sheets(table, write):
    with pd.ExcelWriter(write.folder / "psa.xlsx", engine="xlsxwriter") as book:
        write.shuffled(-across(table, "dalys")).to_excel(book, sheet_name=write.pick("QALYs", "Effets"))
        write.shuffled(across(table, "cost")).to_excel(book, sheet_name=write.pick("Costs", "Coûts"))
    return write.folder / "psa.xlsx", table


def hesim(table, write):
    keys = table.rename(columns={"draw": "sample", "strategy": "strategy_id"}).assign(grp_id=1)
    rates = pd.concat([keys.assign(dr=0.0), keys.assign(dr=0.03, dalys=keys["dalys"] / 2)])
    write.choices["effects"] = write(rates.assign(qalys=-rates["dalys"]).drop(columns=["cost", "dalys"]), "qalys.csv")
    shares = {"Drug": 0.25, "Medical": 0.75, "total": 1}
    costs = pd.concat([rates.assign(category=name, costs=rates["cost"] * share) for name, share in shares.items()])
    expected = rates.rename(columns={"sample": "draw", "strategy_id": "strategy"}).drop(columns="grp_id")
    return write(costs.drop(columns=["cost", "dalys"])), expected


def melted(table, write):
    long = table.assign(qalys=-table["dalys"]).melt(["draw", "strategy"], ["cost", "qalys"], "outcome")
    return write(long), table


def measures_down(table, write):
    names = {"cost": write.pick("Cost", "Coût"), "dalys": write.pick("DALYs", "AVCI")}
    parts = [across(table, name).assign(outcome=header, draw=range(1, DRAWS + 1)) for name, header in names.items()]
    return write(pd.concat(parts)), table


def a_difference_among_strategies(table, write):
    first, second = (
        table[table["strategy"] == name].set_index("draw")[["cost", "dalys"]] for name in table["strategy"][:2]
    )
    difference = (second - first).reset_index().assign(strategy=write.pick("Incremental|B vs A", "Différence"))
    return write(pd.concat([table, difference])), table


def draws_as_row_names(table, write):
    return write(table.set_index("draw").rename_axis(None), index=True), table


def differences(table, write):
    one = table[table["strategy"] == table["strategy"][0]].assign(strategy="intervention")
    names = {
        "cost": write.pick("inc_cost|ΔCost|ic", "Coût différentiel"),
        "dalys": write.pick("Incremental QALYs|delta_e"),
    }
    written = one.assign(dalys=-one["dalys"]).drop(columns="strategy").rename(columns=names)
    return write(written), pd.concat([one, one.assign(strategy="comparator", cost=0.0, dalys=0.0)])


def groups_of_draws(table, write):
    table = table.assign(
        **{write.pick("subgroup|age_group", "Sous-groupe"): np.where(table["draw"] % 3, "jeune", "old")}
    )
    return write(table), table


def groups_in_every_draw(table, write):
    name = write.pick("sex|risk", "Pays")
    table = pd.concat([table.assign(**{name: "x"}), table.assign(**{name: "y"}, cost=-table["cost"])])
    return write(table.assign(cases=write.rng.integers(3, size=len(table)))), table


def weights(table, write):
    weight = write.rng.random(DRAWS)[table["draw"] - 1]
    written = table.assign(**{write.pick("weight|importance_weight|sample_weight", "Poids|Pondération"): weight})
    return write(written), table.assign(weight=weight / weight.mean())


def chains(table, write):
    chain, draw = divmod(table["draw"] - 1, 4)
    written = table.assign(draw=draw, **{write.pick("chain|.chain", "Chaîne"): chain})
    return write(written), table.assign(draw=chain.astype(str) + ":" + draw.astype(str))


def rounding(table, write):
    level = table.assign(dalys=table.groupby("draw")["dalys"].transform("first"))
    return write(level.assign(dalys=level["dalys"] * (1 + 2e-16 * write.rng.integers(4, size=len(table))))), level


def joined_files(table, write):
    return write.save(write.text(table[:18]) + write.text(table[18:])), table


def r_write_table(table, write):
    rows = write.shuffled(table).reset_index(drop=True).rename(lambda row: str(row + 1))
    return write.save(rows.to_csv(sep=write.pick(" |\t"), quoting=2, index_label=False)), table


KINDS = [
    *(gains, losses, other_names, no_draws, summary_rows, means, statistics, money, wide, wide_with_an_unnamed_mean),
    *(two_header_rows, two_files, two_sheets, hesim, melted, differences, groups_of_draws, groups_in_every_draw),
    *(weights, chains, rounding, joined_files, r_write_table),
    *(measures_down, a_difference_among_strategies, draws_as_row_names),
]
SEEDS = [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(1, 4))]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("french", [False, True])
@pytest.mark.parametrize("kind", KINDS)
def test_a_rewritten_table_reads_back_the_same(kind, french, seed, tmp_path):
    write = Writer(np.random.default_rng([seed, french, KINDS.index(kind)]), french, tmp_path)
    path, expected = kind(clean(write.rng), write)
    found = read_samples(path, Choices(**write.choices)).table()
    keys = [name for name in expected if name not in ("cost", "dalys", "weight")]
    found, expected = (each.sort_values(keys, ignore_index=True) for each in (found, expected))
    pd.testing.assert_frame_equal(found, expected, check_dtype=False, check_like=True, rtol=1e-12)
    assert kind is not rounding or (found.groupby("draw")["dalys"].nunique() == 1).all()


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("french", [False, True])
@pytest.mark.parametrize("matched", ["by draw", "by position", "by row name", "by chain"])
def test_rewritten_parameters_read_back_the_same(matched, french, seed, tmp_path):
    write = Writer(rng := np.random.default_rng([seed, french]), french, tmp_path)
    share, flag, place = rng.integers(1, 99, DRAWS), rng.random(DRAWS) < 0.5, rng.choice(["north", "南"], DRAWS)
    expected = pd.DataFrame(
        {"rr[2,1]": rng.random(DRAWS).round(4), "uptake": share / 100, "flag": flag, "place": place}
    )
    yes, no = ("VRAI", "FAUX") if french else ("TRUE", "FALSE")
    written = expected.assign(uptake=[f"{each}{' ' * french}%" for each in share], flag=np.where(flag, yes, no))
    table, draws = clean(rng), np.arange(DRAWS)
    samples = read_samples(chains(table, write)[0] if matched == "by chain" else write(table))
    path = {
        "by draw": lambda: write(written.assign(draw=draws + 1), "parameters.csv"),
        "by position": lambda: write(written, "parameters.csv", rows=False),
        "by row name": lambda: write(written.set_axis(draws + 1), "parameters.csv", index=True),
        "by chain": lambda: write(written.assign(chain=draws // 4, draw=draws % 4), "parameters.csv"),
    }[matched]()
    (found,), _, _ = read_parameters(path, samples, Choices())
    for name in expected:
        assert found[name].to_numpy().tolist() == expected[name].tolist()
