// The country's charts: year by year, and budget by budget.
{
  const [PLAN, BASE] = [G.colours[0], "#6b7680"];
  R.yearAxis = (years) => ({ tickformat: "d", ...(years.length < 8 && { dtick: 1 }) });
  R.amounts = (title) => ({
    title,
    rangemode: "tozero",
    exponentformat: "none",
    separatethousands: true,
    hoverformat: ",.4~r",
  });

  /** A chart over years. Its margins are worked out here, since Plotly would draw it twice to find them. */
  R.timeChart = ({ years, unit, layout, ...figure }) => {
    const tops = figure.traces.map((trace) =>
      Math.max(0, ...trace.y.map((value, index) => value + (trace.error_y?.array[index] ?? 0))),
    );
    const top = 1.1 * (layout?.barmode === "stack" ? R.sum(tops, (each) => each) : Math.max(...tops));
    const characters = top < 4 ? 3 - Math.floor(Math.log10(Math.min(1, top || 1))) : G.number(top).length;
    return G.figure({
      ...figure,
      layout: { ...layout, margin: { l: 36 + 7.5 * characters, r: 20, t: 10, b: 24 } },
      x: { ...R.yearAxis(years), automargin: false },
      y: { ...R.amounts(G.t(unit)), automargin: false },
    });
  };

  const shownYears = (state) => R.yearsTo(Math.max(state.horizon, R.at(state).goal));
  const baseLine = (name, years, y) => G.line(name, years, y, "#1d2730", { line: { dash: "dash" } });
  const yearlyRecords = (quantities, rows, state) => () => {
    const years = shownYears(state);
    const columns = quantities.flatMap((key) => [
      [key, R.yearly(rows, "chosen", key, years)],
      [`status_quo_${key}`, R.yearly(rows, "base", key, years)],
    ]);
    return years.map((year, y) => ({
      year,
      ...Object.fromEntries(columns.map(([key, values]) => [key, values[y]])),
      ...R.stamp(state),
      discount_rate: 0,
      ...R.gapColumns(R.zonesShown(state)),
    }));
  };

  R.againstStatusQuo = (id, quantity, unit, rows, state) => {
    const [years, intervals] = [shownYears(state), R.intervals(rows, "chosen", state)];
    return R.timeChart({
      id,
      title: G.t(`chart_${quantity}`),
      years,
      unit,
      records: yearlyRecords([quantity], rows, state),
      traces: [
        G.line(G.t("this_plan"), years, R.yearly(rows, "chosen", quantity, years), PLAN),
        baseLine(G.t("status_quo"), years, R.yearly(rows, "base", quantity, years)),
        intervals &&
          G.band(G.t("band"), years, ...intervals.yearly[quantity].map((end) => end.slice(0, years.length)), PLAN),
      ].filter(Boolean),
    });
  };

  R.yearlyCharts = (rows, state) => {
    const years = shownYears(state);
    const series = (quantity, which = "chosen") => R.yearly(rows, which, quantity, years);
    const records = (quantities) => yearlyRecords(quantities, rows, state);
    const stacked = (id, quantities, unit, { scale = 1, more = [], note } = {}) =>
      R.timeChart({
        id,
        title: G.t(`chart_${id}`),
        note,
        years,
        unit,
        layout: { barmode: "stack", hovermode: "x unified" },
        records: records(quantities),
        traces: [
          ...quantities.map((quantity, index) => ({
            type: "bar",
            name: G.t(`q_${quantity}`),
            x: years,
            y: series(quantity).map((value) => value / scale),
            marker: { color: G.colours[index] },
          })),
          ...more,
        ],
      });

    const supplies = years.map((year) => ({ year }));
    for (const key of ["cost", ...R.SUPPLIES]) series(key).forEach((value, y) => (supplies[y][key] = value));
    return [
      G.columns(
        R.againstStatusQuo("infections", "new_infections", "people_a_year", rows, state),
        R.againstStatusQuo("eliminated", "zones_eot", "zones_unit", rows, state),
        stacked("detection", ["cases_reported", "deaths_undetected"], "people_a_year", { note: G.t("detection_note") }),
        stacked("costs", R.COSTS, "millions_a_year", {
          scale: 1e6,
          note: G.t("not_discounted"),
          more: [
            baseLine(
              G.t("status_quo_total"),
              years,
              series("cost", "base").map((value) => value / 1e6),
            ),
          ],
        }),
        stacked("drugs", R.SUPPLIES.slice(3, 6), "courses_a_year"),
        stacked("tests", R.SUPPLIES.slice(0, 3), "tests_a_year"),
      ),
      G.table({
        id: "supplies",
        title: G.t("supplies"),
        note: G.t("supplies_note"),
        rows: supplies,
        cards: true,
        most: R.onPhone() ? 3 : 7,
        records: records(["cost", ...R.COSTS, ...R.SUPPLIES]),
        columns: [
          { key: "year", text: true, label: G.t("year"), show: String },
          { key: "cost", label: G.t("q_cost"), show: R.dollars },
          ...R.SUPPLIES.map((key) => ({ key, label: G.t(`q_${key}`), show: R.count })),
        ],
      }),
    ];
  };

  /** Each corner of the line is a plan that no other beats at its cost. */
  R.frontier = (rows, zones, state) => {
    const priced = R.priced(
      rows.map((row) => row.options),
      state,
    );
    const corners = [{ cost: R.sum(priced, (own) => own[0].cost), gain: R.sum(priced, (own) => own[0].gain) }];
    for (const { cost, gain } of R.steps(priced))
      corners.push({ cost: corners.at(-1).cost + cost, gain: corners.at(-1).gain + gain });
    const point = (which, name, color, symbol) => ({
      name,
      mode: "markers",
      marker: { color, symbol, size: 13, line: { color: "#fff", width: 1.5 } },
      x: [R.total(rows, which, "cost", state) / 1e6],
      y: [R.sum(rows, (row) => row[which][R.GAINS[state.maximise]])],
    });
    return G.figure({
      id: "frontier",
      title: G.t("frontier", { gain: G.t(`q_${state.maximise}`, { year: R.at(state).goal }) }),
      note: `${G.t("frontier_note")} ${R.basis(state)}`,
      height: 340,
      x: { title: G.t("total_millions"), hoverformat: ",.2f" },
      y: { ...R.amounts(G.t(`unit_${state.maximise}`)), rangemode: "normal" },
      records: () =>
        corners.map(({ cost, gain }) => ({ cost, [state.maximise]: gain, ...R.stamp(state), ...R.gapColumns(zones) })),
      traces: [
        G.line(
          G.t("best_plans"),
          corners.map((each) => each.cost / 1e6),
          corners.map((each) => each.gain),
          PLAN,
          { mode: "lines+markers", marker: { size: 6 }, line: { width: 1, dash: "dot" } },
        ),
        point("base", G.t("status_quo"), BASE, "circle"),
        point("chosen", G.t("this_plan"), G.colours[5], "circle"),
      ],
    });
  };
}
