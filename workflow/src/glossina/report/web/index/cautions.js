// What a reader should know before trusting a number.
{
  const MOST_NAMED = 8;
  const GAPS = ["misfit", "failed", "insufficient_data", "not_converged"];
  /** These put all of a zone's numbers in doubt, so they come before its advice. */
  const GRAVE = ["misfit_active", "misfit_passive", "not_converged"];
  const having = (zones, gap) => zones.filter((zone) => (gap === "misfit" ? zone.misfit : zone.status === gap));
  const names = (zones, most = Infinity) => {
    const named = zones.slice(0, most).map((zone) => zone.name);
    return zones.length > most
      ? `${named.join(", ")} ${G.t("and_more", { count: zones.length - most })}`
      : G.list(named);
  };

  /** The zones that totals leave out or cannot vouch for. */
  R.gaps = (zones, most) =>
    GAPS.filter((gap) => having(zones, gap).length).map((gap) =>
      G.t(`gap_${gap}`, { names: names(having(zones, gap), most) }),
    );
  R.gapNote = (zones) => R.gaps(zones).length > 0 && G.h("p.note.warning.gaps", R.gaps(zones).join(" "));
  R.gapColumns = (zones) =>
    Object.fromEntries(
      GAPS.map((gap) => [
        `zones_${gap}`,
        having(zones, gap)
          .map((zone) => zone.name)
          .join("; "),
      ]),
    );

  /** Why a zone, or one of its variants, has no fit. */
  R.reason = (reason) => G.t(`reason_${reason.kind}`, reason);

  /** A caution's values, in the reader's language. */
  const worded = ({ columns = [], parameters = [], keys = {}, ...values }) => ({
    ...values,
    names: G.list([
      ...columns.map((name) => (G.has(`column_${name}`) ? G.t(`column_${name}`) : name)),
      ...parameters.map((name) => (G.has(`parameter_${name}`) ? name : G.t("no_parameter"))),
      ...Object.keys(keys).map((name) => G.t(`borrowed_${name}`)),
    ]),
    ...(values.plan && {
      plan: G.t(`plan_${values.plan}`),
      strategy: R.quoted(values),
      percent: G.significant(values.percent),
    }),
    ...("observed" in values && { observed: G.number(values.observed), fitted: G.count(Number(values.fitted)) }),
  });
  const sentence = (caution) => G.t(`caution_${caution.kind}`, worded(caution));

  /** Each is {kind, ...values for its words}. The coverage at which the choice turns is of the analysis's own choice. */
  R.cautionsOf = ({ zone, chosen }, state) => {
    const enough = G.data.settings.eot_probability;
    return [
      ...zone.cautions.filter((caution) => !caution.plan || !R.changed(state)),
      state.objective === "eot" &&
        chosen.p_eot < enough && { kind: "target_missed", chance: G.percent(enough), year: state.target_year },
    ].filter(Boolean);
  };
  const isGrave = ({ kind }) => GRAVE.includes(kind);
  const graveTexts = (row, state) => [...new Set(R.cautionsOf(row, state).filter(isGrave).map(sentence))];
  /** The analyst's own note comes first. */
  const lesser = (row, state) =>
    R.cautionsOf(row, state)
      .filter((caution) => !isGrave(caution))
      .sort((a, b) => (b.kind === "note") - (a.kind === "note"));

  R.graveCautions = (row, state) =>
    graveTexts(row, state).length > 0 && G.h("p.note.grave", graveTexts(row, state).join(" "));
  R.flags = (row, state) =>
    [...new Set(lesser(row, state).map(({ kind }) => G.t(`flag_${kind}`)))].map((text) => [G.h("span.tag", text), " "]);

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
  R.zoneCautions = (row, state) => box(lesser(row, state).map(sentence));

  R.areaCautions = (rows, zones, state, mostInGaps) => {
    const byKind = new Map();
    for (const row of rows) {
      for (const caution of lesser(row, state)) {
        byKind.set(caution.kind, [...(byKind.get(caution.kind) ?? []), { ...caution, zone: row.zone }]);
      }
    }
    // Where the zones share one sentence it stands in full. Otherwise each zone's page has its own.
    const summary = ([kind, found]) => {
      const where =
        found.length > MOST_NAMED ? G.t("many_zones", { count: found.length }) : names(found.map(({ zone }) => zone));
      if (G.has(`some_${kind}`)) return G.t(`some_${kind}`, { where });
      const texts = new Set(found.map(sentence));
      return G.t("about_place", { place: where, text: texts.size === 1 ? [...texts][0] : `${G.t(`flag_${kind}`)}.` });
    };
    return box([...R.gaps(zones, mostInGaps), ...[...byKind].map(summary)]);
  };
}
