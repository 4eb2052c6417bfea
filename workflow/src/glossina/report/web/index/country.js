// The page of the country, or of one coordination.
{
  const [MOST_ROWS, MOST_IN_FULL] = [15, 3];
  const TOTALS = {
    totals_health: [
      "new_infections",
      "cases_reported",
      "deaths_undetected",
      "deaths_treated",
      "dalys",
      "dalys_averted",
      "zones_eot",
      ...R.CRITERIA,
    ],
    totals_costs: [...R.COSTS, "cost", "delta_cost"],
    totals_supplies: R.SUPPLIES,
  };
  const showing = (quantity) => (quantity.includes("cost") ? G.money : R.count);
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

  const adviceCell = (row, state) => {
    const { chosen, verdict } = row;
    const doubt = R.doubt(row) && G.t(`flag_doubt_${chosen.is_comparator && verdict.rival ? "kept" : verdict.doubt}`);
    const actions = R.actions(row).map((action) => `${action}. `);
    return [
      R.kindTag(verdict.kind, row.zone),
      G.h("small.quiet", actions, doubt && [G.h("span.tag", doubt), " "], R.flags(row, state)),
    ];
  };

  const zoneTable = (rows, zones, state) => {
    const figures = (row) => {
      const { chosen, base, verdict } = row;
      return {
        strategy: chosen.strategy,
        comparator: base.strategy,
        advice: verdict.kind,
        doubt: verdict.doubt,
        rival: verdict.rival?.strategy,
        step: verdict.step?.strategy,
        ...Object.fromEntries(["nmeb", "cost", "delta_cost", "dalys_averted"].map((key) => [key, chosen[key]])),
        p_eot_comparator: base.p_eot,
        ...Object.fromEntries(Object.entries(R.LAYERS).map(([key, { value }]) => [key, value(row, state)])),
        cautions: R.cautionsOf(row, state)
          .map(({ kind }) => kind)
          .join("; "),
      };
    };
    const all = [
      ...rows.map((row) => [row.zone, row]),
      ...zones.filter((zone) => !zone.strategies).map((zone) => [zone]),
    ];
    const record = ([zone, row]) => ({
      zone: zone.name,
      coordination: zone.coordination,
      ...(row && figures(row)),
      fit_status: zone.status,
    });
    const kinds = [...G.data.codes.kind, "unclassed"].filter((kind) => rows.some((row) => row.verdict.kind === kind));
    const wanted = kinds.includes(state.kind) ? state.kind : "";
    const options = [["", G.t("all_zones")], ...kinds.map((kind) => [kind, G.t(`kind_${kind}`)])];
    return [
      rows.length > MOST_ROWS &&
        G.h("div.filter", G.select({ id: "kind", label: G.t("kind_shown"), value: wanted, options })),
      G.table({
        id: "zones",
        title: G.t("zones_table"),
        note: R.basis(state),
        sortable: true,
        cards: true,
        most: R.onPhone() ? 5 : MOST_ROWS,
        rows: all
          .filter(([, row]) => !wanted || rows.length <= MOST_ROWS || row?.verdict.kind === wanted)
          .map((each) => ({ ...record(each), own: each[0], row: each[1] })),
        records: () => all.map((each) => ({ ...record(each), ...R.stamp(state) })),
        columns: [
          {
            key: "zone",
            label: G.t("zone"),
            show: (_, { own }) => [R.link(own), " ", R.unreliable(own), G.h("small.quiet", own.coordination)],
          },
          {
            key: "advice",
            text: true,
            label: G.t("advice"),
            show: (_, { own, row }) => (row ? adviceCell(row, state) : G.h("span.tag", G.t(`status_${own.status}`))),
          },
          { key: "strategy", text: true, label: G.t("strategy"), show: (strategy) => strategy && R.named(strategy) },
          { key: "nmeb", label: G.t("q_stake"), show: G.money },
          { key: "cost", label: G.t("q_cost"), show: G.money },
          { key: "delta_cost", label: G.t("q_delta_cost"), show: R.signed(G.money) },
          { key: "dalys_averted", label: G.t("q_dalys_averted"), show: R.count },
          {
            key: "p_eot",
            label: G.t("p_eot_by", { year: R.at(state).goal }),
            show: (_, { row }) => row && R.fromTo(row),
          },
        ],
      }),
    ];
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
        most: R.onPhone() ? 4 : Infinity,
        cards: true,
        sortable: true,
        rows: areas,
        records: () => areas.map((row) => ({ ...row, ...R.stamp(state) })),
        columns: [
          {
            key: "coordination",
            label: G.t("area"),
            show: (area) => G.h("a", { href: R.address({ area }) }, area),
          },
          { key: "zones_counted", label: G.t("zones_counted"), show: R.count },
          ...[
            ["cost", G.money],
            ["delta_cost", R.signed(G.money)],
            ["dalys_averted", R.count],
            ["zones_eot", R.zoneCount],
          ].map(([key, show]) => ({ key, label: name(key, state), show })),
        ],
      })
    );
  };

  R.zonesShown = ({ area }) => G.data.zones.filter((zone) => !area || zone.coordination === area);

  R.countryPage = (plan, state) => {
    const zones = R.zonesShown(state);
    const rows = plan.rows.filter((row) => zones.includes(row.zone));
    if (!rows.length) {
      return [
        G.h("div.advice", G.h("h2", { id: "headline", tabindex: -1 }, G.t("nothing_analysed"))),
        R.gapNote(zones),
        zoneTable(rows, zones, state),
      ];
    }
    if (state.brief) return R.areaBrief(rows, zones, plan.budget, state);
    const opening = () =>
      G.h(
        "div.opening",
        G.h("div", R.areaAdvice(rows, state, plan.budget, MOST_IN_FULL)),
        G.h("aside", R.areaStatus(rows, state), R.areaCautions(rows, zones, state)),
      );
    const totalled = (key, content) => R.section(key, () => [R.gapNote(zones), content()]);
    return [
      zones.length === 1 ? R.zoneOpening(rows[0], state, plan.budget) : opening(),
      R.settings(state),
      tiles(rows, state),
      R.section("where", () => [R.maps(rows, zones, state), zoneTable(rows, zones, state)]),
      totalled("past", () => R.statusSection(rows, state)),
      totalled("years", () => R.yearlyCharts(rows, state)),
      totalled("totals", () => [totalsTable(rows, zones, state), areaTable(rows, zones, state)]),
      totalled("budget", () => R.frontier(rows, zones, state)),
      R.ranking(zones),
    ];
  };
}
