// The page of the country, or of one coordination.
{
  const TOTALS = {
    totals_health: [
      "new_infections",
      "cases_reported",
      "deaths_undetected",
      "deaths_treated",
      "dalys",
      "dalys_averted",
      "zones_eot",
    ],
    totals_costs: [...R.COSTS, "cost", "delta_cost"],
    totals_supplies: R.SUPPLIES,
  };
  const showing = (quantity) => (quantity.includes("cost") ? R.dollars : R.count);
  const name = (quantity, state) => G.t(`q_${quantity}`, { year: R.at(state).goal });

  const tiles = (rows, state) => {
    const intervals = R.intervals(rows, "chosen", state);
    const tile = (quantity, show) => {
      const ends = R.interval(intervals, quantity, state);
      return {
        id: `total-${quantity}`,
        label: name(quantity, state),
        value: show(R.total(rows, "chosen", quantity, state)),
        note: ends ? G.t("interval", { range: G.range(...ends, show) }) : G.t("mean_only"),
      };
    };
    return G.tiles([
      tile("cost", G.money),
      tile("delta_cost", R.signed(G.money)),
      tile("dalys_averted", R.count),
      tile("zones_eot", (value) => (Number.isInteger(value) ? G.number(value) : R.zoneCount(value))),
    ]);
  };

  const totalsTable = (rows, zones, state) => {
    const [chosen, base] = ["chosen", "base"].map((which) => R.intervals(rows, which, state));
    const line = (quantity) => {
      const [lower, upper] = R.interval(chosen, quantity, state) ?? [];
      const [status_quo_lower, status_quo_upper] = R.interval(base, quantity, state) ?? [];
      return {
        quantity,
        mean: R.total(rows, "chosen", quantity, state),
        lower,
        upper,
        status_quo: R.total(rows, "base", quantity, state),
        status_quo_lower,
        status_quo_upper,
      };
    };
    const lines = Object.entries(TOTALS).flatMap(([heading, quantities]) => [
      { heading: G.t(heading) },
      ...quantities.map(line),
    ]);
    const cell = (prefix) => (value, row) =>
      R.withRange(value, row[`${prefix}lower`], row[`${prefix}upper`], showing(row.quantity));
    return G.table({
      id: "totals",
      title: G.t("totals", R.period(state)),
      rows: lines,
      note: `${R.basis(state)} ${G.t(chosen ? "totals_note" : "totals_note_means")}`,
      records: () =>
        lines.filter((row) => !row.heading).map((row) => ({ ...row, ...R.stamp(state), ...R.gapColumns(zones) })),
      columns: [
        { key: "quantity", label: "", show: (quantity) => name(quantity, state) },
        { key: "mean", label: G.t("this_plan"), show: cell("") },
        { key: "status_quo", label: G.t("status_quo"), show: cell("status_quo_") },
      ],
    });
  };

  const changes = (row) =>
    R.actions(row)
      .map((action) => `${G.t(`action_${action}`)}.`)
      .join(" ") || G.t("no_change");

  const zoneTable = (rows, zones, state) => {
    const byZone = new Map(rows.map((row) => [row.zone, row]));
    const record = (zone) => {
      const row = byZone.get(zone);
      const figures = row && {
        strategy: row.chosen.strategy,
        comparator: row.base.strategy,
        cost: row.chosen.cost,
        delta_cost: row.chosen.delta_cost,
        dalys_averted: row.chosen.dalys_averted,
        ...Object.fromEntries(Object.entries(R.LAYERS).map(([key, { value }]) => [key, value(row, state)])),
        cautions: R.cautionsOf(row, state)
          .map(({ kind }) => kind)
          .join("; "),
      };
      return { zone: zone.name, coordination: zone.coordination, ...figures, fit_status: zone.status };
    };
    return G.table({
      id: "zones",
      title: G.t("zones_table"),
      note: R.basis(state),
      sortable: true,
      most: innerWidth < 600 ? 8 : 20,
      rows: zones.map((zone) => ({ ...record(zone), own: zone })),
      records: () => zones.map((zone) => ({ ...record(zone), ...R.stamp(state) })),
      columns: [
        { key: "zone", label: G.t("zone"), show: (_, { own }) => [R.link(own), G.h("small.quiet", own.coordination)] },
        {
          key: "strategy",
          text: true,
          label: G.t("strategy"),
          show: (strategy, { own }) =>
            strategy
              ? [R.named(strategy), G.h("small.quiet", changes(byZone.get(own)), " ", R.flags(byZone.get(own), state))]
              : G.h("span.tag", G.t(`status_${own.status}`)),
        },
        { key: "cost", label: G.t("q_cost"), show: R.dollars },
        { key: "delta_cost", label: G.t("q_delta_cost"), show: R.signed(R.dollars) },
        { key: "dalys_averted", label: G.t("q_dalys_averted"), show: R.count },
        { key: "p_eot", label: G.t("p_eot_by", { year: R.at(state).goal }), show: G.chance },
        { key: "animal_support", label: G.t("layer_animal_support"), show: G.chance },
      ],
    });
  };

  const areaTable = (rows, zones, state) => {
    const areas = R.areas().map((coordination) => {
      const own = rows.filter((row) => row.zone.coordination === coordination);
      const sums = ["cost", "delta_cost", "dalys_averted", "zones_eot"].map((key) => [
        key,
        own.length ? R.total(own, "chosen", key, state) : null,
      ]);
      return {
        coordination,
        zones_counted: own.length,
        ...Object.fromEntries(sums),
        ...R.gapColumns(zones.filter((zone) => zone.coordination === coordination)),
      };
    });
    return (
      areas.length > 1 &&
      !state.area &&
      G.table({
        id: "coordinations",
        title: G.t("areas_table"),
        sortable: true,
        rows: areas,
        records: () => areas.map((row) => ({ ...row, ...R.stamp(state) })),
        columns: [
          {
            key: "coordination",
            label: G.t("area"),
            show: (area) => G.h("a", { href: `#area=${encodeURIComponent(area)}` }, area),
          },
          { key: "zones_counted", label: G.t("zones_counted"), show: R.count },
          ...[
            ["cost", R.dollars],
            ["delta_cost", R.signed(R.dollars)],
            ["dalys_averted", R.count],
            ["zones_eot", R.zoneCount],
          ].map(([key, show]) => ({ key, label: name(key, state), show })),
        ],
      })
    );
  };

  R.countryPage = (plan, state) => {
    const zones = G.data.zones.filter((zone) => !state.area || zone.coordination === state.area);
    const rows = plan.rows.filter((row) => zones.includes(row.zone));
    if (!rows.length) {
      return [
        G.h("div.advice", G.h("h2", { id: "headline", tabindex: -1 }, G.t("nothing_analysed"))),
        R.gapNote(zones),
        zoneTable(rows, zones, state),
      ];
    }
    return [
      G.h("div.opening", R.areaAdvice(rows, state, plan.budget), R.areaCautions(rows, zones, state)),
      R.settings(state),
      tiles(rows, state),
      G.section(G.t("section_where"), R.maps(rows, zones, state), zoneTable(rows, zones, state)),
      G.section(G.t("section_years"), R.gapNote(zones), R.yearlyCharts(rows, zones, state)),
      G.section(
        G.t("section_totals"),
        R.gapNote(zones),
        totalsTable(rows, zones, state),
        areaTable(rows, zones, state),
      ),
      G.section(G.t("section_budget"), R.gapNote(zones), R.frontier(rows, zones, state)),
      R.ranking(zones),
    ];
  };
}
