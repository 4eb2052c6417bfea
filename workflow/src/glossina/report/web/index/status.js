// Is it gone, and when may we stop?
{
  const INFECTED = "#6b7680";
  const people = (value) => (value < 0.95 ? G.significant(value, 1) : R.count(value >= 2 ? Math.round(value) : value));
  const box = (...parts) => G.h("div.note.status", { id: "status" }, G.h("h3", G.t("section_status")), parts);
  const list = (items) =>
    G.h(
      "ul",
      items.filter(Boolean).map((item) => G.h("li", item)),
    );

  R.remains = ({ present }) => G.t("remains", { year: present.year, chance: G.chance(present.p_infection_remains) });

  const stopping = ({ p_eot_given_five_quiet_years: chance, quiet_years_needed: count }) =>
    chance === null
      ? G.t("quiet_unknown")
      : `${G.t("quiet_five", { chance: G.chance(chance) })} ${G.t(count === null ? "quiet_never" : "quiet_needed", { count })}`;

  const criteria = (key, rows, state, show) => {
    const [none, low] = R.CRITERIA.map((quantity) => show(R.total(rows, "chosen", quantity, state)));
    return G.t(key, { none, low, year: R.at(state).goal });
  };

  R.zoneStatus = (row, state) => {
    const { present } = row.zone;
    const [mean, range] = [people(present.infected), G.range(present.infected_lower, present.infected_upper, G.number)];
    const last = present.last_case_year;
    const since = row.zone.unwatched.filter((year) => year > last);
    const blind = since.length > 0 && G.t(last === null ? "unwatched" : "unwatched_since", { count: since.length });
    return box(
      list([
        [G.h("b", R.remains(row.zone)), " ", present.infected_upper >= 0.5 && G.t("infected", { mean, range })],
        (last !== null || blind) && [last !== null && G.t("last_case", { year: last }), " ", blind],
        criteria("criteria_zone", [row], state, G.chance),
        stopping(present),
      ]),
    );
  };

  R.areaStatus = (rows, state) => {
    const { infected, zones_infected: zones } = G.data.past[state.area];
    const words = {
      year: G.data.settings.last_year,
      mean: people(infected[0]),
      range: G.range(infected[1], infected[2], R.count),
      zones: R.zoneCount(zones[0]),
      count: rows.length,
    };
    return box(list([G.h("b", G.t("infected_area", words)), criteria("criteria_area", rows, state, R.zoneCount)]));
  };

  /** The simulated past beside the real counts. */
  const pastCharts = (state) => {
    const past = G.data.past[state.area];
    const { years } = past;
    const series = (key, colour) => [
      { ...G.band(G.t(`past_${key}`), years, past[key][1], past[key][2], colour), showlegend: false },
      G.line(G.t(`past_${key}`), years, past[key][0], colour),
    ];
    const counted = (key, symbol, wanted) => {
      const places = years.map((_, y) => y).filter((y) => past.zones_unrecorded[y] > 0 === wanted);
      const [x, y] = [years, past.observed_cases].map((values) => places.map((at) => values[at]));
      return places.length
        ? [{ name: G.t(key), mode: "markers", marker: { color: "#1d2730", size: 7, symbol }, x, y }]
        : [];
    };
    const chart = (id, traces) =>
      R.timeChart({ id, title: G.t(`chart_${id.replace("-", "_")}`), years, unit: "people_a_year", traces });
    return [
      chart("past-cases", [
        ...series("cases_reported", G.colours[0]),
        ...series("false_positives", G.colours[1]),
        ...counted("past_observed", "circle", false),
        ...counted("past_observed_partly", "x", true),
      ]),
      chart("past-infections", [
        ...series("cases_detected", G.colours[0]),
        ...series("deaths_undetected", G.colours[5]),
        ...series("new_infections", INFECTED),
      ]),
    ];
  };

  R.statusSection = (rows, state) => {
    const records = rows.map(({ zone }) => zone.present);
    const byName = new Map(rows.map(({ zone }) => [zone.name, zone]));
    return [
      G.h("p", G.t("past_intro")),
      G.columns(
        pastCharts(state),
        R.CRITERIA.map((quantity) =>
          R.againstStatusQuo(quantity.replaceAll("_", "-"), quantity, "zones_unit", rows, state),
        ),
      ),
      G.table({
        id: "statuses",
        title: G.t("statuses", { year: G.data.settings.last_year }),
        note: G.t("statuses_note"),
        rows: [...records].sort((a, b) => b.infected - a.infected),
        records: () => records,
        sortable: true,
        cards: true,
        most: R.onPhone() ? 4 : 10,
        columns: [
          {
            key: "zone",
            label: G.t("zone"),
            show: (name) => [R.link(byName.get(name)), " ", R.unreliable(byName.get(name))],
          },
          {
            key: "p_infection_remains",
            label: G.t("layer_p_infection_remains", { last: G.data.settings.last_year }),
            show: G.chance,
          },
          {
            key: "infected",
            label: G.t("q_infected"),
            show: (mean, row) => [
              people(mean),
              G.h("small.quiet", G.range(row.infected_lower, row.infected_upper, G.number)),
            ],
          },
          { key: "last_case_year", label: G.t("q_last_case"), show: (year) => String(year ?? "\u2013") },
          { key: "p_eot_given_five_quiet_years", label: G.t("q_quiet_five"), show: G.chance },
          { key: "quiet_years_needed", label: G.t("q_quiet_needed"), show: (count) => G.number(count) },
        ],
      }),
    ];
  };
}
