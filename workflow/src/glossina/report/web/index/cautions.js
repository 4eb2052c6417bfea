// What a reader should know before trusting a number.
{
  const MOST_NAMED = 8;
  const GAPS = ["failed", "insufficient_data", "not_converged"];
  const names = (zones) => G.list(zones.map((zone) => zone.name));
  const having = (zones, status) => zones.filter((zone) => zone.status === status);

  /** The zones that totals leave out or cannot vouch for, every one by name. */
  R.gaps = (zones) =>
    GAPS.map((status) => [status, having(zones, status)])
      .filter(([, found]) => found.length)
      .map(([status, found]) => G.t(`gap_${status}`, { names: names(found), count: found.length }));
  R.gapNote = (zones) => R.gaps(zones).length > 0 && G.h("p.note.warning.gaps", R.gaps(zones).join(" "));
  R.gapColumns = (zones) =>
    Object.fromEntries(
      GAPS.map((status) => [
        `zones_${status}`,
        having(zones, status)
          .map((zone) => zone.name)
          .join("; "),
      ]),
    );

  R.reason = (text) => {
    const [, found, needed, key] = text.match(/^(\d+) of the (\d+) data points needed \((.*)\)$/) ?? [];
    return found
      ? G.t("reason_points", { found, needed, key })
      : text.startsWith("no case in")
        ? G.t("reason_no_case")
        : text;
  };

  const named = ({ columns = [], parameters = [], keys = {} }) => [
    ...columns.map((name) => (G.has(`column_${name}`) ? G.t(`column_${name}`) : name)),
    ...parameters.map((name) => (G.has(`parameter_${name}`) ? name : G.t("no_parameter"))),
    ...Object.entries(keys).map(([name, key]) => `${G.t(`borrowed_${name}`)} (${key})`),
  ];

  const switched = ({ plan, strategy, percent, odds }) =>
    plan && {
      plan: G.t(`plan_${plan}`),
      strategy: R.label(strategy),
      percent: percent.toLocaleString(G.language),
      odds,
    };

  /** Each is {kind, ...values for its words}. */
  R.cautionsOf = ({ zone, chosen, rivals }, state) =>
    [
      zone.status === "not_converged" && { kind: "not_converged" },
      rivals.length > 0 && { kind: "close_call", names: G.list(rivals.map((rival) => R.label(rival.strategy))) },
      state.objective === "eot" &&
        chosen.p_eot < G.data.settings.eot_probability && {
          kind: "target_missed",
          chance: G.percent(G.data.settings.eot_probability),
          year: state.target_year,
        },
      ...zone.cautions.map((caution) => ({ ...caution, names: G.list(named(caution)), ...switched(caution) })),
    ].filter(Boolean);

  const box = (items) =>
    items.length > 0 &&
    G.h(
      "div.note.warning",
      { id: "cautions" },
      G.h("h3", G.t("cautions")),
      G.h(
        "ul",
        items.map((item) => G.h("li", item)),
      ),
    );
  R.zoneCautions = (row, state) =>
    box(R.cautionsOf(row, state).map((caution) => G.t(`caution_${caution.kind}`, caution)));

  R.areaCautions = (rows, zones, state) => {
    const byKind = new Map();
    for (const row of rows) {
      for (const { kind } of R.cautionsOf(row, state)) byKind.set(kind, [...(byKind.get(kind) ?? []), row.zone]);
    }
    byKind.delete("not_converged");
    // Where the zones share one sentence it stands in full. Otherwise each zone's page has its own.
    const sentence = (kind, found) => {
      const own = found.map((zone) => zone.cautions.find((each) => each.kind === kind));
      if (G.has(`some_${kind}`)) return G.t(`some_${kind}`, { where: where(found) });
      const texts = own.map((each) => G.t(`caution_${kind}`, { ...each, names: G.list(named(each)) }));
      const text = new Set(texts).size === 1 ? texts[0] : `${G.t(`flag_${kind}`)}.`;
      return G.t("about_place", { place: where(found), text });
    };
    const where = (found) => (found.length > MOST_NAMED ? G.t("many_zones", { count: found.length }) : names(found));
    return box([...R.gaps(zones), ...[...byKind].map(([kind, found]) => sentence(kind, found))]);
  };
  R.flags = (row, state) => R.cautionsOf(row, state).map(({ kind }) => [G.h("span.tag", G.t(`flag_${kind}`)), " "]);
}
