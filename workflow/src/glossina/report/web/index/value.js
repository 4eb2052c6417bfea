// A zone's value for money: the plane, the chance of being best, and the premium of elimination.
{
  const chances = (zone, state) => R.detail(zone).p_optimal[R.at(state).h][R.at(state).r];
  const preferred = (zone, state, wtp_daly, wtp_eot) =>
    R.best(R.options(zone, { ...state, wtp_daly, wtp_eot }), (each) => each.nmeb);

  const planes = ({ zone, options }, state) => {
    const axes = {
      x: { ...R.amounts(G.t("q_dalys_averted")), rangemode: "normal", showgrid: true },
      y: { ...R.amounts(G.t("extra_thousands")), rangemode: "normal" },
      height: 360,
    };
    const marker = (strategy) => ({ color: R.look(strategy).colour, symbol: R.look(strategy).symbol });
    const means = [...options]
      .sort((a, b) => a.s - b.s)
      .map((option) => ({
        name: R.label(option.strategy),
        mode: "markers",
        x: [option.dalys_averted],
        y: [option.delta_cost / 1000],
        marker: { ...marker(option.strategy), size: 13, line: { color: "#fff", width: 1.5 } },
      }));
    const frontier = R.withIcers(options).filter((row) => !row.status.includes("dominated"));
    const clouds = R.detail(zone).runs[R.at(state).h][R.at(state).r];
    const cloud = (strategy, s) => ({
      name: R.label(strategy),
      mode: "markers",
      x: clouds[s][1],
      y: clouds[s][0].map((cost) => cost / 1000),
      showlegend: false,
      hoverinfo: "skip",
      marker: { ...marker(strategy), size: 5, opacity: 0.45 },
    });
    return G.columns(
      G.figure({
        id: "plane",
        title: G.t("plane"),
        note: `${G.t("plane_note")} ${R.basis(state)}`,
        ...axes,
        records: () =>
          R.withIcers(options).map(
            ({ strategy, cost, dalys, delta_cost, dalys_averted, status, icer, p_eot, nmeb }) => ({
              zone: zone.name,
              strategy,
              cost,
              dalys,
              delta_cost,
              dalys_averted,
              status,
              icer,
              p_eot,
              nmeb,
              ...R.stamp(state),
              fit_status: zone.status,
            }),
          ),
        traces: [
          ...(frontier.length > 1
            ? [
                G.line(
                  G.t("efficient_frontier"),
                  frontier.map((row) => row.dalys_averted),
                  frontier.map((row) => row.delta_cost / 1000),
                  "#6b7680",
                  { hoverinfo: "skip", line: { width: 1.5 } },
                ),
              ]
            : []),
          ...means,
        ],
      }),
      G.figure({
        id: "cloud",
        title: G.t("cloud"),
        note: G.t("cloud_note", { count: clouds[0][0].length }),
        ...axes,
        traces: [...zone.strategies.map(cloud).filter((_, s) => s !== zone.comparator), ...means],
      }),
    );
  };

  const curve = (zone, state) => {
    const { e, words } = R.onGrid(state);
    const [{ daly, eot }, own] = [G.data.thresholds, chances(zone, state)[e]];
    const best = daly.map((wtp, d) => own[preferred(zone, state, wtp, eot[e]).s][d]);
    const mark = {
      type: "line",
      x0: state.wtp_daly,
      x1: state.wtp_daly,
      yref: "paper",
      y0: 0,
      y1: 1,
      line: { color: "#6b7680", width: 1, dash: "dot" },
    };
    return G.figure({
      id: "acceptability",
      title: G.t("acceptability"),
      note: G.t("acceptability_note", words),
      height: 320,
      x: R.amounts(G.t("wtp_daly")),
      y: { tickformat: ".0%", range: [-0.03, 1.03] },
      layout: { shapes: state.wtp_daly <= daly.at(-1) ? [mark] : [] },
      traces: [
        ...zone.strategies.map((strategy, s) => R.line(strategy, daly, own[s])),
        { name: G.t("preferred"), x: daly, y: best, mode: "markers", marker: { color: "#1d2730", size: 6 } },
      ],
    });
  };

  const heatMap = (zone, state) => {
    const [{ daly, eot }, own, here] = [G.data.thresholds, chances(zone, state), R.onGrid(state)];
    const letter = (s) => String.fromCharCode(65 + (s % 26));
    const rows = eot
      .map((wtp_eot, e) => ({
        wtp_eot,
        cells: daly.map((wtp_daly, d) => {
          const { s, strategy } = preferred(zone, state, wtp_daly, wtp_eot);
          return {
            wtp_daly,
            wtp_eot,
            strategy,
            p_optimal: own[e][s][d],
            s,
            marked: here.exact && d === here.d && e === here.e,
          };
        }),
      }))
      .reverse();
    const cell = ({ strategy, s, p_optimal, marked }) =>
      G.h(
        marked ? "span.heat.here" : "span.heat",
        { title: R.label(strategy), style: `background:${G.faint(R.look(strategy).colour, 0.1 + 0.45 * p_optimal)}` },
        G.h("b", letter(s)),
        G.h("small", G.chance(p_optimal)),
      );
    const used = zone.strategies
      .map((strategy, s) => ({ strategy, s }))
      .filter(({ s }) => rows.some((row) => row.cells.some((each) => each.s === s)));
    const table = G.table({
      id: "heat-map",
      title: G.t("heat_map"),
      note: G.t("heat_map_note"),
      rows,
      records: () =>
        rows.flatMap((row) =>
          row.cells.map(({ wtp_daly, wtp_eot, strategy, p_optimal }) => ({
            zone: zone.name,
            ...R.stamp(state),
            wtp_daly,
            wtp_eot,
            strategy,
            p_optimal,
          })),
        ),
      columns: [
        { key: "wtp_eot", label: G.t("heat_map_corner"), show: G.dollars },
        ...daly.map((wtp, d) => ({ key: wtp, label: G.dollars(wtp), show: (_, row) => cell(row.cells[d]) })),
      ],
    });
    table.lastChild.before(
      G.legend(
        used.map(({ strategy, s }) => ({
          swatch: R.swatch(R.look(strategy).colour),
          name: [G.h("b", letter(s)), R.label(strategy)],
        })),
      ),
    );
    return table;
  };

  const premiums = (zone, state) => {
    const rows = R.premiums(zone, state).map((row) => ({ ...row, strong: row.preferred }));
    return G.table({
      id: "premium",
      cards: true,
      most: R.onPhone() ? 3 : Infinity,
      title: G.t("premium"),
      rows,
      note: G.t("premium_note", { daly: G.dollars(state.wtp_daly), year: G.data.settings.eot_year }),
      records: () =>
        R.premiums(zone, state).map((row) => ({
          zone: zone.name,
          ...row,
          ...R.stamp(state),
          eot_year: G.data.settings.eot_year,
          fit_status: zone.status,
        })),
      columns: [
        { key: "strategy", label: G.t("strategy"), show: R.named },
        { key: "delta_cost", label: G.t("extra_cost"), show: R.dollars },
        { key: "justifiable_cost", label: G.t("justifiable_cost"), show: R.dollars },
        { key: "premium", label: G.t("premium_total"), show: R.dollars },
        { key: "opportunity_cost_dalys", label: G.t("opportunity_cost"), show: R.count },
        { key: "delta_p_eot", label: G.t("delta_p_eot"), show: R.signed(R.points) },
        {
          key: "premium_per_point",
          label: G.t("premium_per_point"),
          show: (value, row) => [row.gain_within_error && [G.h("span.tag", G.t("unreliable")), " "], R.dollars(value)],
        },
      ],
    });
  };

  R.value = (row, state) =>
    row.zone.strategies.length === 1
      ? G.note(G.t("one_strategy"))
      : [planes(row, state), curve(row.zone, state), heatMap(row.zone, state), premiums(row.zone, state)];
}
