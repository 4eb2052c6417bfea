// The page of one zone, and its table of strategies in the layout of the published Table 24.
{
  const PEOPLE = ["cases_reported", "deaths_undetected", "cases_total", "deaths_treated"];
  const YEARS_LOST = ["yld", "yll", "dalys", "dalys_averted"];
  const THRESHOLDS = [0, 250, 500, 750, 1000, 1500];

  /** A zone's details are unpacked when it is first opened. */
  R.detail = (zone) => (zone.opened ??= JSON.parse(zone.detail));
  R.eotYear = (year) => (year > G.data.years.at(-1) ? G.t("after", { year: G.data.years.at(-1) }) : String(year));

  /** A phone has room for the chosen strategy and one other. */
  const beside = ({ options, chosen, base }, state) => {
    const others = options.filter((each) => each !== chosen);
    const usual = chosen === base ? others.length && R.best(others, (each) => each.nmeb) : base;
    return [others, others.find((each) => each.strategy === state.beside) ?? usual];
  };

  const summary = (row, state) => {
    const { zone, options, chosen } = row;
    const { h, r } = R.at(state);
    const { totals, eot_year, eot_year_mean, p_optimal } = R.detail(zone);
    const appraised = R.withIcers(options).sort((a, b) => a.s - b.s);
    const line = (quantity, label, cells, show) => ({ quantity, label, cells: appraised.map(cells), show });
    const ranged = (scale, format) => (quantity) =>
      line(
        quantity,
        G.t(`q_${quantity}`),
        ({ s }) => {
          const [value, lower, upper] = totals[quantity][s][h][r];
          return { value, lower, upper };
        },
        ({ value, lower, upper }) => R.withRange(value / scale, lower / scale, upper / scale, format),
      );
    const mean = (key, label, show) =>
      line(
        key,
        label,
        (option) => ({ value: option[key] }),
        ({ value }) => show(value),
      );
    const chances = (wtp_daly) => {
      const best = R.best(R.options(zone, { ...state, wtp_daly, wtp_eot: 0 }), (each) => each.nmeb).s;
      return line(
        "p_optimal",
        G.t("per_daly", { amount: G.dollars(wtp_daly) }),
        ({ s }) => ({
          value: p_optimal[h][r][0][s][G.data.thresholds.daly.indexOf(wtp_daly)],
          wtp_daly,
          wtp_eot: 0,
          status: s === best ? "preferred" : null,
        }),
        ({ value, status }) => (status ? G.h("b", `\u2605 ${G.chance(value)}`) : G.chance(value)),
      );
    };
    const heading = (key, rate) => ({
      heading: G.t(key, { basis: rate ? G.t("discounted_at", { rate: G.percent(rate, 2) }) : G.t("undiscounted") }),
    });
    const lines = [
      heading("block_people"),
      ...PEOPLE.map(ranged(1, G.count)),
      heading("block_health", state.rate),
      ...YEARS_LOST.map(ranged(1, G.count)),
      heading("block_costs", state.rate),
      ...[...R.COSTS, "cost", "delta_cost"].map(ranged(1000, G.count)),
      heading("block_eot"),
      line(
        "eot_year",
        G.t("eot_year_median"),
        ({ s }) => ({ value: eot_year[s][2], lower: eot_year[s][0], upper: eot_year[s][4] }),
        ({ value, lower, upper }) => R.withRange(value, lower, upper, R.eotYear),
      ),
      line(
        "eot_year_mean",
        G.t("eot_year_mean", { after: G.data.years.at(-1) + 1 }),
        ({ s }) => ({ value: eot_year_mean[s] }),
        ({ value }) => String(Math.round(value)),
      ),
      mean("p_eot", G.t("p_eot_by", { year: R.at(state).goal }), G.chance),
      ...R.CRITERIA.map((quantity) => {
        const key = quantity.replace("zones_", "p_");
        const cell = (option) => ({ value: R.zoneTotal(zone, option, quantity, state) });
        return line(key, G.t(key, { year: R.at(state).goal }), cell, ({ value }) => G.chance(value));
      }),
      heading("block_means", state.rate),
      mean("nmeb", G.t("q_nmeb"), R.dollars),
      line(
        "icer",
        G.t("icer"),
        ({ icer, status }) => ({ value: icer, status }),
        ({ value, status }) => (value === null ? G.t(status) : G.dollars(value)),
      ),
      heading("block_chances", state.rate),
      ...THRESHOLDS.filter((each) => G.data.thresholds.daly.includes(each)).map(chances),
    ];
    const head = ({ strategy, s }) => [
      R.named(strategy),
      G.h(
        "small",
        [s === zone.comparator && G.t("status_quo"), s === chosen.s && G.t("this_plan")]
          .filter(Boolean)
          .join(" \u00b7 "),
      ),
    ];
    const [others, other] = beside(row, state);
    const choices = others.map(({ strategy }) => [strategy, R.label(strategy)]);
    const choose =
      R.onPhone() &&
      others.length > 1 &&
      G.select({ id: "beside", label: G.t("beside_plan"), value: other.strategy, options: choices });
    const table = G.table({
      id: "summary",
      title: G.t("summary", R.period(state)),
      note: G.t("summary_note"),
      rows: lines,
      records: () =>
        lines.flatMap(({ quantity, cells = [] }) =>
          cells.map((cell, s) => ({
            zone: zone.name,
            strategy: zone.strategies[s],
            quantity,
            value: null,
            lower: null,
            upper: null,
            status: null,
            ...R.stamp(state),
            ...cell,
            fit_status: zone.status,
          })),
        ),
      columns: [
        { key: "label", label: "" },
        ...(R.onPhone() ? [chosen, other].filter(Boolean) : appraised).map((option) => ({
          key: option.strategy,
          text: false,
          marked: option.s === chosen.s,
          label: head(option),
          show: (_, { show, cells }) => show(cells[option.s]),
        })),
      ],
    });
    return [choose, table];
  };

  const activities = (zone) => {
    const rows = R.detail(zone).activities;
    return G.table({
      id: "activities",
      cards: true,
      most: R.onPhone() ? 3 : Infinity,
      title: G.t("activities"),
      note: G.t("activities_note"),
      rows,
      records: () => rows,
      columns: [
        {
          key: "strategy",
          label: G.t("strategy"),
          show: (strategy) => [R.named(strategy), G.h("small.quiet", R.description(zone, strategy))],
        },
        { key: "screened", label: G.t("screened"), show: G.count },
        { key: "passive", text: true, label: G.t("q_cost_passive_screening"), show: (yes) => G.t(yes ? "yes" : "no") },
        { key: "bank_km", label: G.t("bank_km"), show: G.count },
        {
          key: "case_coverage",
          label: G.t("case_coverage"),
          show: (share, row) => [
            row.coverage_assumed && row.bank_km > 0 && [G.h("span.tag", G.t("assumed")), " "],
            G.percent(row.bank_km ? share : null),
          ],
        },
        {
          key: "tsetse_reduction",
          label: G.t("tsetse_reduction"),
          show: (share, row) => G.percent(row.bank_km ? share : null),
        },
      ],
    });
  };

  R.zonePage = (zone, plan, state) => {
    const row = plan.rows.find((each) => each.zone === zone);
    if (!row) {
      return G.h(
        "div.advice",
        G.h(
          "h2",
          { id: "headline", tabindex: -1 },
          G.t("about_place", { place: zone.name, text: G.t("zone_not_analysed") }),
        ),
        G.warning(
          G.t("about_place", { place: G.t(`status_${zone.status}`), text: R.reason(Object.values(zone.reasons)[0]) }),
        ),
      );
    }
    if (state.brief) return R.zoneBrief(row, plan.budget, state);
    const section = (key, content) => R.section(key, () => [R.graveCautions(row, state), content()]);
    return [
      R.zoneOpening(row, state, plan.budget),
      R.settings(state),
      section("strategies", () => [summary(row, state), activities(zone)]),
      section("projections", () => R.projections(row, state)),
      section("value", () => R.value(row, state)),
      R.information(zone),
      section("fit", () => R.fit(zone)),
    ];
  };
}
