// The value of more data. The workflow works it out at the analysis's own settings, which the controls do not change.
{
  const fixedAt = () => {
    const { wtp_daly, wtp_eot, horizon, discount_rate } = G.data.settings;
    return G.note(
      G.t("information_fixed", { daly: G.dollars(wtp_daly), eot: G.dollars(wtp_eot) }),
      " ",
      R.basis({ horizon }, discount_rate),
    );
  };
  const word = (prefix, key) => (G.has(`${prefix}_${key}`) ? G.t(`${prefix}_${key}`) : key);
  const assumed = (label) => [label, " ", G.h("span.tag", G.t("assumed"))];
  const withError = (key) => (value, row) => [
    R.dollars(value),
    G.h("small.quiet", `\u00b1 ${R.dollars(row[`${key}_se`])}`),
  ];

  R.ranking = (zones) => {
    const byName = new Map(zones.map((zone) => [zone.name, zone]));
    const rows = G.data.ranking.filter((row) => byName.has(row.zone));
    return (
      rows.length > 0 &&
      R.section("ranking", () => [
        G.h("p", G.t("information_intro")),
        fixedAt(),
        G.table({
          id: "ranking",
          title: G.t("ranking"),
          note: G.t("surveys_assumed"),
          rows,
          records: () => rows,
          cards: true,
          most: R.onPhone() ? 4 : 10,
          sortable: true,
          columns: [
            {
              key: "zone",
              label: G.t("zone"),
              show: (name) => [R.link(byName.get(name)), " ", R.unreliable(byName.get(name))],
            },
            {
              key: "top_group",
              text: true,
              label: G.t("top_group"),
              show: (key) => (key ? word("group", key) : "\u2013"),
            },
            { key: "value_of_data", label: G.t("value_of_data"), show: G.money },
            {
              key: "best_survey",
              text: true,
              label: assumed(G.t("best_survey")),
              show: (key, row) =>
                word("survey", key ?? "none") + (row.best_size ? ` (${G.number(row.best_size)})` : ""),
            },
            { key: "best_net_benefit", label: G.t("survey_net_benefit"), show: (value) => G.money(value || null) },
          ],
        }),
      ])
    );
  };

  R.information = (zone) => {
    const [{ groups }, { surveys }] = [R.detail(zone), zone];
    // Each bar is part of those in grey below it. Today's infections owe much to chance, so they are no input.
    const place = (row) => ["all_parameters", "current_infection", "everything"].indexOf(row.group);
    const bars = [...groups].sort((a, b) => place(b) - place(a) || a.evppi - b.evppi);
    const whole = (row) => ["all_parameters", "everything"].includes(row.group);
    return (
      groups.length > 0 &&
      R.section("information", () => [
        G.h("p", G.t("information_intro")),
        fixedAt(),
        G.columns(
          G.figure({
            id: "evppi",
            title: G.t("evppi"),
            note: G.t("evppi_note"),
            height: R.onPhone() ? 480 : 400,
            records: () => groups,
            x: { ...R.amounts(G.t("thousands")), showgrid: true },
            y: { showgrid: false, type: "category", ticksuffix: " " },
            traces: [
              {
                type: "bar",
                orientation: "h",
                y: bars.map((row) => R.wrapped(word(G.has(`bar_${row.group}`) ? "bar" : "group", row.group))),
                x: bars.map((row) => row.evppi / 1000),
                error_x: {
                  array: bars.map((row) => (2 * row.evppi_se) / 1000),
                  color: "#1d2730",
                  thickness: 1,
                  width: 2,
                },
                marker: { color: bars.map((row) => (whole(row) ? "#aab2ba" : G.colours[0])) },
              },
            ],
          }),
          surveys.length > 0 &&
            G.table({
              id: "surveys",
              title: G.t("surveys"),
              note: `${G.t("surveys_note")} ${G.t("surveys_assumed")}`,
              records: () => surveys,
              rows: surveys
                .flatMap((row, index) => [
                  row.survey !== surveys[index - 1]?.survey && { heading: word("survey", row.survey) },
                  row,
                ])
                .filter(Boolean),
              columns: [
                { key: "size", text: true, label: G.t("survey_size"), show: G.count },
                { key: "evsi", label: G.t("evsi"), show: withError("evsi") },
                { key: "cost", label: assumed(G.t("survey_cost")), show: G.dollars },
                { key: "net_benefit", label: G.t("survey_net_benefit"), show: R.dollars },
              ],
            }),
        ),
      ])
    );
  };
}
