// The village study: the best strategy on the reader's own terms.
{
  const V = G.village;
  const PRICES = ["capital", "visit", "test", "confirmation", "staging_1", "staging_2", "passive_1", "passive_2", "treatment_1", "treatment_2"];
  const share = (value) => G.percent(value, 1);
  const villageName = ({ name, population }) => G.t(`start_${name.split("-")[1]}`, { population: G.number(population) });
  const strategyName = (row) => !row.coverage ? G.t("passive") : G.t("strategy_name",
    { coverage: share(row.coverage), count: row.interval_months, first: row.clear_rounds, again: row.clear_reactive_rounds });
  const withError = (key) => (value, row) => [G.dollars(value), G.h("small", `± ${G.dollars(row[`${key}_se`])}`)];
  const recordsOf = (rows) => () => rows.map(({ at, ...row }) => ({ strategy: strategyName(row), ...row }));
  const span = (rows, key, show) => {
    const values = rows.map((row) => row[key]), [low, high] = [Math.min(...values), Math.max(...values)];
    return low === high ? show(low) : G.range(low, high, show);
  };

  const controls = (data, state) => [
    G.controls(
      G.select({ id: "village", label: G.t("village"), options: data.villages.map((each) => [each.name, villageName(each)]) }),
      G.input({ id: "wtp_daly", label: G.t("wtp_daly"), hint: G.t("wtp_hint", { gdp: G.dollars(data.gdp) }), max: 1e9 }),
      G.input({
        id: "treated_share", label: G.t("treated_share"), hint: G.t("treated_hint", { share: G.percent(data.reported_share) }), max: 100,
        value: Number((100 * state.treated_share).toPrecision(4)), choose: (typed) => G.set({ treated_share: typed / 100 }),
      }),
      G.select({
        id: "most_coverage", label: G.t("most_coverage"),
        options: data.settings.grid.coverage.map((each) => [each, share(each)]).reverse(),
      })),
    G.h("details", { id: "prices" }, G.h("summary", G.t("prices")),
      G.controls(PRICES.map((id) => G.input({ id, label: G.t(`price_${id}`), max: 1e9 })),
        G.input({ id: "years_lost_per_death", label: G.t("years_lost_per_death"), max: 100 }),
        ["disability_1", "disability_2"].map((id) => G.input({ id, label: G.t(id), max: 1 }))),
      G.h("button.more", { id: "reset", type: "button", onclick: () => G.set(terms(data)) }, G.t("reset"))),
  ];

  const verdict = (data, rows) => {
    const [best] = rows, tied = rows.filter((row) => row.tied), screening = tied.filter((row) => row.coverage);
    const advice = !best.coverage ? G.t("verdict_passive") : [
      G.t("verdict", { coverage: share(best.coverage), count: best.interval_months }),
      G.t("verdict_stop", { count: best.clear_rounds }),
    ].join(" ");
    const among = screening.length && G.t("among", {
      coverage: span(screening, "coverage", share), months: span(screening, "interval_months", G.number),
      rounds: span(screening, "clear_rounds", G.number),
    });
    return [
      G.h("p.lead", { id: "verdict" }, advice),
      tied.length > 1
        ? G.warning({ id: "tied" }, [G.t("tied", { count: tied.length - 1 }), among, screening.length < tied.length && G.t("among_passive")].filter(Boolean).join(" "))
        : G.note({ id: "clear" }, G.t("clear")),
      G.tiles([
        { id: "benefit", label: G.t("net_benefit"), value: G.money(best.net_benefit), note: G.t("error", { error: G.money(best.net_benefit_se), runs: G.number(best.runs) }) },
        { label: G.t("dalys_averted"), value: G.count(best.dalys_averted), note: G.t("out_of", { dalys: G.count(best.dalys + best.dalys_averted) }) },
        { label: G.t("extra_cost"), value: G.money(best.extra_cost), note: G.t("against_passive") },
        { label: G.t("infection_free", { years: data.settings.years }), value: G.chance(best.infection_free) },
      ]),
    ];
  };

  const heatMap = (data, state, rows) => {
    const { interval_months: months, clear_rounds: firsts, clear_reactive_rounds: agains } = data.settings.grid;
    const coverages = data.settings.grid.coverage.filter((each) => each <= state.most_coverage);
    const cells = coverages.map(() => months.map(() => null));
    const place = (row) => [coverages.indexOf(row.coverage), months.indexOf(row.interval_months)];
    for (const row of rows) {
      if (!row.coverage || (state.rule !== "best" && state.rule !== `${row.clear_rounds}/${row.clear_reactive_rounds}`)) continue;
      const [y, x] = place(row);
      cells[y][x] ??= row;
    }
    const marks = (name, chosen, marker) => ({
      name, mode: "markers", x: chosen.map((row) => place(row)[1]), y: chosen.map((row) => place(row)[0]), marker, hoverinfo: "skip",
    });
    const shown = cells.flat(), ticks = (values, show) => ({ tickvals: [...values.keys()], ticktext: values.map((each) => show(each)), zeroline: false, showgrid: false, range: [-0.5, values.length - 0.5] });
    const rules = firsts.flatMap((first) => agains.map((again) => [`${first}/${again}`, G.t("rule_name", { first, again })]));
    return [
      G.controls(G.select({ id: "rule", label: G.t("rule"), options: [["best", G.t("best_rule")], ...rules] })),
      G.figure({
        id: "heat", title: G.t("heat"), note: G.t("heat_note"), height: 470, records: recordsOf(shown),
        x: { title: G.t("interval_months"), tickangle: 0, tickfont: { size: 10 }, ...ticks(months, G.number) },
        y: { title: G.t("coverage"), ...ticks(coverages, share) },
        traces: [
          {
            type: "heatmap", z: cells.map((line) => line.map((row) => row.net_benefit)), zmid: 0, hoverinfo: "text",
            text: cells.map((line) => line.map((row) => `${strategyName(row)}\n${G.dollars(row.net_benefit)} ± ${G.dollars(row.net_benefit_se)}`)),
            colorscale: [[0, "#b2182b"], [0.25, "#ef8a62"], [0.5, "#ffffff"], [0.7, "#b5d7e8"], [0.88, "#5aa2cb"], [1, "#1b5a9b"]],
            colorbar: { orientation: "h", thickness: 10, outlinewidth: 0, tickformat: "~s" },
          },
          marks(G.t("mark_tied"), shown.filter((row) => row.tied && row !== rows[0]), { color: "#ffffff", size: 7, line: { color: "#1d2730", width: 1 } }),
          marks(G.t("mark_best"), shown.filter((row) => row === rows[0]), { color: "#ffd21f", size: 14, line: { color: "#1d2730", width: 1.5 } }),
        ].map((trace) => trace.marker ? { ...trace, swatch: G.h("span.mark", { style: `background:${trace.marker.color}` }) } : trace),
      }),
    ];
  };

  const leaders = (rows) => G.table({
    id: "ranking", title: G.t("ranking"), note: G.t("ranking_note"), most: 10, records: recordsOf(rows),
    rows: rows.slice(0, 50).map((row, index) => ({ ...row, strategy: strategyName(row), strong: !index })),
    columns: [
      { key: "strategy", label: G.t("strategy") },
      { key: "net_benefit", label: G.t("net_benefit"), show: withError("net_benefit") },
      { key: "behind", label: G.t("behind"), show: (value, row) => (row.strong ? "" : withError("behind")(value, row)) },
      { key: "tied", label: G.t("told_apart"), text: true, show: (tied, row) => (row.strong ? "" : G.t(tied ? "no" : "yes")) },
      { key: "cost", label: G.t("cost"), show: G.dollars },
      { key: "dalys", label: G.t("dalys"), show: (value) => G.count(value) },
      { key: "runs", label: G.t("runs"), show: (value) => G.number(value) },
    ],
  });

  const logAxis = { type: "log", dtick: 1, tickformat: ",d" };
  const byThreshold = (data, rows) => {
    const thresholds = Array.from({ length: 81 }, (_, step) => Number(((3 * data.gdp) ** (step / 80)).toPrecision(3)));
    const best = thresholds.map((wtp) => V.bestAt(rows, wtp));
    const figure = (key, more = {}) => G.figure({
      id: `best_${key}`, title: G.t(key), height: 220, x: { title: G.t("wtp_daly"), ...logAxis }, y: { rangemode: "tozero", ...more },
      traces: [G.line(G.t(key), thresholds, best.map((row) => (row.coverage || key === "coverage" ? row[key] : null)), G.colours[0], { line: { shape: "hvh" } })],
    });
    return [G.h("p", G.t("by_threshold_note")),
      G.h("div.thirds", figure("coverage", { tickformat: ".0%" }), figure("interval_months"), figure("clear_rounds", { dtick: 1 }))];
  };

  const shortlist = (data, state) => {
    const { shortlist: list, valuation } = data, rows = V.shortlist(data, state);
    const lines = (x, y) => [...rows].sort((a, b) => a.at - b.at)
      .map((row) => G.line(strategyName(row), x, y[row.at], G.colours[(row.at + 7) % 8], { line: { dash: G.dashes[row.at && (row.clear_rounds - 1) % 4] } }));
    const icer = (value, row) => [row.status === "efficient" ? G.dollars(value) : G.t(row.status), row.icer_doubtful && G.h("small", G.t("doubtful"))];
    return [
      G.h("p", G.t("shortlist_note", { village: villageName(list), runs: G.number(list.runs) })),
      G.table({
        id: "shortlist", title: G.t("shortlist_table"), note: G.t("icer_note"), records: recordsOf(rows),
        rows: rows.map((row) => ({ ...row, strategy: strategyName(row) })),
        columns: [
          { key: "strategy", label: G.t("strategy") },
          { key: "cost", label: G.t("cost"), show: G.dollars },
          { key: "dalys", label: G.t("dalys"), show: (value) => G.number(value, 1) },
          { key: "icer", label: G.t("icer"), show: icer },
          { key: "restarted", label: G.t("restarted"), show: (value, row) => (row.coverage ? G.chance(value) : "") },
        ],
      }),
      G.columns(
        G.figure({ id: "infected", title: G.t("infected"), x: G.t("year"), y: { rangemode: "tozero" }, traces: lines([...list.infected[0].keys()], list.infected) }),
        G.figure({
          id: "acceptability", title: G.t("acceptability"), note: G.t("acceptability_note", { share: G.percent(valuation.treated_share) }),
          x: { title: G.t("wtp_daly"), ...logAxis }, y: { tickformat: ".0%", range: [0, 1] }, traces: lines(list.thresholds, list.probability),
        })),
    ];
  };

  const terms = ({ valuation: { prices, ...rest } }) => ({ ...rest, ...prices });

  G.start((data, state) => {
    const village = data.villages.find(({ name }) => name === state.village), { settings, source } = data;
    const rows = V.ranking(data, village, state);
    return [
      G.h("p", G.t("about", { years: settings.years, rate: share(settings.discount_rate), count: G.number(village.runs.length) })),
      source.source === "posterior" && source.fit_status !== "converged" && G.warning(G.t("not_converged", { zone: source.zone })),
      controls(data, state),
      village.name.endsWith("importation") && G.warning({ id: "importation" }, G.t("importation", { rate: G.significant(settings.importations_per_year) })),
      state.treated_share < data.reported_share - 1e-4 && G.warning(G.t("too_few_treated")),
      verdict(data, rows),
      G.section(G.t("all_strategies"), heatMap(data, state, rows), leaders(rows)),
      G.section(G.t("by_threshold"), byThreshold(data, rows)),
      G.section(G.t("shortlist"), shortlist(data, state)),
      G.section(G.t("basis"),
        G.h("p", G.t(`source_${source.source}`, { R0: G.number(data.R0, 3), zone: source.zone, dalys: G.number(source.calibrated_to, 1) })),
        G.h("p", G.t("limits")), G.h("p.quiet", G.t("credit"))),
    ];
  }, (data) => ({ village: data.villages[0].name, most_coverage: data.settings.grid.coverage.at(-1), rule: "best", ...terms(data) }));
}
