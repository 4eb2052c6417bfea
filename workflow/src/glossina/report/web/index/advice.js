// The recommendation in plain words, and the controls that change it.
{
  const MOST_NAMED = 6;
  const lowered = (text) => text[0].toLowerCase() + text.slice(1);

  const basis = (state, budget) =>
    G.t(
      state.objective === "recommended" && state.wtp_eot
        ? "basis_recommended_eot"
        : budget?.feasible === false
          ? "basis_minimum_cost"
          : `basis_${state.objective}`,
      {
        daly: G.dollars(state.wtp_daly),
        eot: G.dollars(state.wtp_eot),
        year: R.at(state).goal,
        budget: G.money(state.budget * 1e6),
        chance: G.percent(G.data.settings.eot_probability),
        gain: G.t(`gain_${state.maximise}`, { year: R.at(state).goal }),
      },
    );

  const effect = (rows, state) => {
    if (rows.every((row) => row.chosen.is_comparator)) return null;
    const [cost, dalys] = ["delta_cost", "dalys_averted"].map((quantity) => R.total(rows, "chosen", quantity, state));
    return G.t("effect", {
      ...R.period(state),
      cost: G.t(cost > 0 ? "costs_more" : "costs_less", { amount: G.money(Math.abs(cost)) }),
      health: G.t(dalys >= 0 ? "averts" : "adds", {
        amount: G.significant(Math.abs(dalys), Math.abs(dalys) < 100 ? 2 : 3),
      }),
    });
  };

  const budgetNotes = (budget, state) => [
    budget?.feasible === false &&
      G.h(
        "p.note.warning",
        { id: "below-minimum" },
        G.t("below_minimum", { budget: G.dollars(state.budget * 1e6), minimum: G.dollars(Math.ceil(budget.minimum)) }),
      ),
    budget?.exact === false && G.warning(G.t("inexact", { shortfall: G.significant(budget.shortfall, 2) })),
  ];

  const advice = (headline, state, budget, ...parts) =>
    G.h(
      "div.advice",
      { id: "advice", "aria-live": "polite" },
      budgetNotes(budget, state),
      G.h("h2", { id: "headline", tabindex: -1 }, headline),
      parts,
      G.h("p.quiet", basis(state, budget), " ", R.basis(state)),
    );

  /** What a zone would do differently, from what its strategies do rather than from their names. */
  R.actions = ({ zone, chosen, base }) => {
    const found = Object.entries(zone.activities)
      .map(([activity, levels]) => {
        const [now, then] = [levels[base.s], levels[chosen.s]];
        return now !== then && `${activity}_${!now ? "start" : !then ? "stop" : then > now ? "more" : "less"}`;
      })
      .filter(Boolean);
    return found.length || chosen.is_comparator ? found : ["other"];
  };

  R.areaAdvice = (rows, state, budget) => {
    const changed = rows.filter((row) => !row.chosen.is_comparator).length;
    const byAction = new Map();
    for (const row of rows) {
      for (const action of R.actions(row)) byAction.set(action, [...(byAction.get(action) ?? []), row.zone]);
    }
    const where = (zones) =>
      zones.length > MOST_NAMED
        ? G.t("many_zones", { count: zones.length })
        : zones.map((zone, index) => [index ? ", " : "", R.link(zone)]);
    const [reached, otherwise] = ["chosen", "base"].map((which) =>
      R.zoneCount(R.total(rows, which, "zones_eot", state)),
    );
    const headline = G.t(!changed ? "advice_keep" : changed < rows.length ? "advice_change" : "advice_change_all", {
      changed,
      count: rows.length,
    });
    return advice(
      state.area ? G.t("about_place", { place: state.area, text: lowered(headline) }) : headline,
      state,
      budget,
      G.h(
        "ul.moves",
        [...byAction]
          .sort((a, b) => b[1].length - a[1].length)
          .map(([action, zones]) => G.h("li", G.h("b", G.t(`action_${action}`)), G.t("colon"), where(zones))),
      ),
      G.h(
        "p.lead",
        effect(rows, state),
        " ",
        G.t(changed ? "reach_against" : "reach", { year: R.at(state).goal, reached, otherwise, count: rows.length }),
      ),
    );
  };

  R.zoneAdvice = (row, state, budget) => {
    const { zone, chosen, base } = row;
    const label = ({ strategy }) => (R.look(strategy).known ? lowered(R.label(strategy)) : R.label(strategy));
    const words = {
      year: R.at(state).goal,
      chance: G.chance(chosen.p_eot),
      otherwise: G.chance(base.p_eot),
      strategy: label(chosen),
      base: label(base),
    };
    const kept = chosen.is_comparator;
    const text = kept ? G.t("zone_keep") : G.list(R.actions(row).map((action) => lowered(G.t(`action_${action}`))));
    return advice(
      G.t("about_place", { place: zone.name, text }),
      state,
      budget,
      G.h("p", G.t(kept ? "zone_strategy" : "zone_strategy_against", words)),
      G.h("p.lead", effect([row], state), " ", G.t(kept ? "zone_reach" : "zone_reach_against", words)),
      G.h("p", state.objective === "recommended" && R.firmness(row, state)),
    );
  };

  R.settings = (state) => {
    const { horizons, rates, years, settings, intervals } = G.data;
    const objectives = [
      "recommended",
      "eot",
      "budget",
      intervals.budget && "configured_budget",
      "minimum_cost",
      "status_quo",
    ].filter(Boolean);
    const options = (values, label) => values.map((value) => [value, label(value)]);
    const changed = Object.entries(R.defaults()).some(([key, value]) => state[key] !== value);
    return G.h(
      "section.settings",
      { "aria-label": G.t("settings") },
      G.controls(
        G.select({
          id: "objective",
          label: G.t("objective"),
          options: options(objectives, (key) => G.t(`objective_${key}`)),
        }),
        G.input({ id: "wtp_daly", label: G.t("wtp_daly"), hint: G.t("wtp_daly_hint") }),
        G.input({ id: "wtp_eot", label: G.t("wtp_eot"), hint: G.t("wtp_eot_hint", { year: settings.eot_year }) }),
        G.select({
          id: "horizon",
          label: G.t("horizon"),
          options: options(horizons, (year) => `${years[0]}\u2013${year}`),
        }),
        G.select({
          id: "rate",
          label: G.t("rate"),
          options: options(rates, (rate) => (rate ? G.t("a_year", { rate: G.percent(rate, 2) }) : G.t("no_discount"))),
        }),
        state.objective === "eot" &&
          G.select({ id: "target_year", label: G.t("target_year"), options: options(years, String) }),
        state.objective === "budget" && [
          G.input({ id: "budget", label: G.t("budget"), hint: G.t("budget_hint") }),
          G.select({
            id: "maximise",
            label: G.t("maximise"),
            options: options(Object.keys(R.GAINS), (key) => G.t(`maximise_${key}`)),
          }),
        ],
      ),
      G.h(
        "p.quiet",
        { id: "changed" },
        changed && [
          G.t("changed"),
          " ",
          G.h(
            "button.more",
            {
              id: "reset",
              type: "button",
              onclick: () => G.set(R.defaults()).then(() => document.getElementById("objective").focus()),
            },
            G.t("reset"),
          ),
        ],
      ),
    );
  };
}
