// A zone's future under each strategy.
{
  const PAST = "#6b7680";

  R.projections = ({ zone, chosen, base }, state) => {
    const { yearly, past, observed, eot_year } = R.detail(zone);
    const all = G.data.years;
    const years = R.yearsTo(Math.max(state.horizon, R.at(state).goal));
    const picked = zone.strategies.includes(state.strategy) ? zone.strategies.indexOf(state.strategy) : chosen.s;
    const cut = (values) => values.slice(0, years.length);

    const chart = (id, quantity, unit, scale = 1) => {
      const scaled = (values) => cut(values).map((value) => value / scale);
      // Each future starts from the last year of the past that they share.
      const joined = [...(past[quantity] ? past.years.slice(-1) : []), ...years];
      const own = [...new Set([base.s, picked])].flatMap((s) => {
        const strategy = zone.strategies[s];
        const [mean, lower, upper] = [zone.yearly[quantity][s], ...yearly[quantity][s]].map((values, index) => [
          ...(past[quantity]?.[index].slice(-1) ?? []),
          ...scaled(values),
        ]);
        return [
          { ...G.band(R.label(strategy), joined, lower, upper, R.look(strategy).colour), showlegend: false },
          R.line(strategy, joined, mean),
        ];
      });
      const from = state.past === "all" ? 0 : Math.max(0, past.years.length - 5);
      const before = past[quantity]?.map((values) => values.slice(from));
      const x = past.years.slice(from);
      const earlier =
        before && x.length
          ? [
              { ...G.band(G.t("past"), x, before[1], before[2], PAST), showlegend: false },
              G.line(G.t("past"), x, before[0], PAST),
            ]
          : [];
      const seen = observed.filter(
        ({ year }) => quantity === "cases_reported" && year >= x[0] && !zone.unwatched.includes(year),
      );
      const data = seen.length
        ? [
            {
              name: G.t("data"),
              mode: "markers",
              marker: { color: "#1d2730", size: 6 },
              x: seen.map((each) => each.year),
              y: seen.map(({ active, passive }) => (active === null || passive === null ? null : active + passive)),
            },
          ]
        : [];
      return R.timeChart({ id, title: G.t(`chart_${quantity}`), years, unit, traces: [...earlier, ...own, ...data] });
    };

    const shown = (year) => Math.min(year, all.at(-1) + 1);
    const spans = zone.strategies.flatMap((strategy, s) => {
      const [y, color, ends] = [R.wrapped(R.label(strategy)), R.look(strategy).colour, eot_year[s].map(shown)];
      const span = (from, to, width) => ({
        x: [ends[from], ends[to]],
        y: [y, y],
        mode: "lines",
        line: { color, width },
        hoverinfo: "skip",
      });
      return [
        span(0, 4, 2),
        span(1, 3, 9),
        {
          x: [ends[2]],
          y: [y],
          mode: "markers",
          hoverinfo: "text",
          hovertext: R.eotYear(ends[2]),
          marker: { color: "#fff", size: 10, line: { color, width: 2.5 } },
        },
      ];
    });
    const lines = Math.max(...spans.map(({ y }) => y[0].split("\n").length));
    const end = all.at(-1) + 1;
    const first = Math.min(...eot_year.map((each) => each[0]));
    const last = Math.max(...eot_year.map((each) => shown(each[4])));
    const step = last - first > 24 ? 10 : last - first > 8 ? 5 : 2;
    const ticks = Array.from({ length: last - first + 3 }, (_, index) => first - 1 + index).filter(
      (year) => year === end || (year % step === 0 && year <= end - step * 0.6),
    );

    return [
      G.h("p", G.t("projections_intro")),
      G.h(
        "div.comparison",
        G.controls(
          G.select({
            id: "strategy",
            label: G.t("compare"),
            value: zone.strategies[picked],
            options: zone.strategies.map((each) => [each, R.label(each)]),
          }),
          G.select({
            id: "past",
            label: G.t("past_shown"),
            options: ["recent", "all"].map((key) => [key, G.t(`past_${key}`)]),
          }),
        ),
      ),
      G.columns(
        chart("zone-infections", "new_infections", "people_a_year"),
        chart("zone-cases", "cases_reported", "people_a_year"),
        chart("zone-deaths", "deaths_undetected", "people_a_year"),
        chart("zone-costs", "cost", "thousands_a_year", 1000),
        G.figure({
          id: "zone-eot",
          title: G.t("chart_p_eot"),
          x: R.yearAxis(all),
          y: { tickformat: ".0%", range: [-0.02, 1.02] },
          height: 340,
          traces: zone.strategies.map((strategy, s) => R.line(strategy, all, zone.p_eot[s])),
        }),
        G.figure({
          id: "zone-eot-year",
          title: G.t("chart_eot_year"),
          note: G.t("eot_year_note"),
          height: Math.max(340, 30 + (8 + 16 * lines) * zone.strategies.length),
          traces: spans,
          x: {
            showgrid: true,
            range: [first - 1.5, last + 1.5],
            tickvals: ticks,
            ticktext: ticks.map((year) => (year === end ? `>${end - 1}` : String(year))),
          },
          y: { type: "category", autorange: "reversed", showgrid: false },
          records: () =>
            zone.strategies.map((strategy, s) => ({
              strategy,
              ...Object.fromEntries(
                ["lower", "first_quartile", "median", "third_quartile", "upper"].map((key, index) => [
                  key,
                  eot_year[s][index],
                ]),
              ),
            })),
        }),
      ),
    ];
  };
}
