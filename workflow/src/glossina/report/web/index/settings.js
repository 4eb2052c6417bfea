// The controls that change the plan.
{
  /** The controls that only one objective has. */
  const OWN = { target_year: "eot", budget: "budget", maximise: "budget" };

  /** The analysis's own settings. The budget starts as the cost of the status quo. */
  R.defaults = () => {
    const { settings, horizons, rates, zones } = G.data;
    const [h, r] = [horizons.indexOf(settings.horizon), rates.indexOf(settings.discount_rate)];
    const cost = R.sum(R.analysed(zones), (zone) => zone.cost[zone.comparator][h][r]);
    return {
      objective: "recommended",
      wtp_daly: settings.wtp_daly,
      wtp_eot: settings.wtp_eot,
      horizon: settings.horizon,
      rate: settings.discount_rate,
      target_year: settings.eot_year,
      budget: Math.ceil(cost / 1e4) / 100,
      maximise: "dalys_averted",
    };
  };
  R.changed = (state) => Object.entries(R.defaults()).some(([key, value]) => !OWN[key] && state[key] !== value);

  R.changedNote = (state) => {
    const onclick = () => G.set(R.defaults()).then(() => document.getElementById("headline").focus());
    return G.h(
      "div",
      { id: "changed" },
      R.changed(state) &&
        G.note(G.t("changed"), " ", G.h("button.more", { id: "reset", type: "button", onclick }, G.t("reset"))),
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
    ];
    const select = (id, values, label) =>
      (OWN[id] ?? state.objective) === state.objective &&
      G.select({ id, label: G.t(id), options: values.map((value) => [value, label(value)]) });
    const input = (id) =>
      (OWN[id] ?? state.objective) === state.objective &&
      G.input({ id, label: G.t(id), hint: G.t(`${id}_hint`, { year: settings.eot_year }) });
    return G.h(
      "section.settings",
      { "aria-label": G.t("settings") },
      G.controls(
        select("objective", objectives.filter(Boolean), (key) => G.t(`objective_${key}`)),
        input("wtp_daly"),
        input("wtp_eot"),
        select("horizon", horizons, (year) => `${years[0]}\u2013${year}`),
        select("rate", rates, (rate) => (rate ? G.t("a_year", { rate: G.percent(rate, 2) }) : G.t("no_discount"))),
        select("target_year", years, String),
        input("budget"),
        select("maximise", Object.keys(R.GAINS), (key) => G.t(`maximise_${key}`)),
      ),
      R.changedNote(state),
    );
  };
}
