// The opening of a zone's page and of the country's: what to do, and first where most is at stake.
{
  const [MOST_NAMED, MOST_IN_HEADLINE, MOST_OF_THE_GAIN] = [5, 3, 0.8];
  const GAINS = ["clear_gain", "likely_gain"];
  const paragraph = (selector, ...sentences) =>
    sentences.some(Boolean) && G.h(selector, sentences.filter(Boolean).join(" "));
  const headline = (text) => G.h("h2", { id: "headline", tabindex: -1 }, text);

  const budgetNotes = (budget, state) => [
    budget?.feasible === false &&
      G.h(
        "p.note.warning",
        { id: "below-minimum" },
        G.t("below_minimum", { budget: G.dollars(state.budget * 1e6), minimum: G.dollars(Math.ceil(budget.minimum)) }),
      ),
    budget?.exact === false && G.warning(G.t("inexact", { shortfall: G.significant(budget.shortfall, 2) })),
  ];
  const advice = (state, budget, ...parts) =>
    G.h("div.advice", { id: "advice", "aria-live": "polite" }, budgetNotes(budget, state), parts);

  R.zoneAdvice = (row, state, budget) => {
    const { zone, chosen, base, verdict } = row;
    const strategies = { strategy: R.quoted(chosen), base: R.quoted(base) };
    const step = R.firstStep(row, state);
    return advice(
      state,
      budget,
      headline(G.t("about_place", { place: zone.name, text: R.whatToDo(row) })),
      R.graveCautions(row, state),
      !chosen.is_comparator &&
        G.h("p.verdict", { id: "verdict" }, R.kindTag(verdict.kind, zone), " ", R.why(row, state)),
      paragraph("p.lead", R.effect([row], state), R.reach(row, state)),
      step && G.h("p", { id: "step" }, G.h("b", G.t("step_title")), " ", step),
      R.doubt(row) && G.h("p", { id: "doubt" }, R.doubt(row)),
      paragraph(
        "p.quiet",
        G.t(chosen.is_comparator ? "zone_strategy" : "zone_strategy_against", strategies),
        R.description(zone, chosen.strategy),
        R.grounds(state, budget),
      ),
    );
  };

  R.zoneOpening = (row, state, budget) =>
    G.h(
      "div.opening",
      G.h("div", R.zoneAdvice(row, state, budget), R.zoneStatus(row, state)),
      G.h("aside", R.zoneCautions(row, state)),
    );

  /** The fewest zones with a gain to count on that hold most of the plan's. None, if doubtful gains hold it. */
  const leaders = (rows) => {
    const [found, whole] = [[], R.sum(rows, (row) => row.chosen.nmeb)];
    const held = () => R.sum(found, (row) => row.chosen.nmeb) / whole;
    for (const row of rows.filter(({ zone, verdict }) => GAINS.includes(verdict.kind) && !R.isUnreliable(zone))) {
      found.push(row);
      if (held() >= MOST_OF_THE_GAIN) break;
    }
    return held() > 0.5 ? found : [];
  };

  const areaHeadline = (rows, first, state) => {
    const changed = rows.filter((row) => !row.chosen.is_comparator).length;
    const names = first.slice(0, MOST_IN_HEADLINE).map((row) => row.zone.name);
    const words = { changed, count: rows.length, first: first.length, names: G.list(names) };
    const counted = !changed ? "advice_keep" : changed < rows.length ? "advice_change" : "advice_change_all";
    const text = G.t(!first.length ? counted : first.length > names.length ? "advice_led_by" : "advice_first", words);
    return state.area ? G.t("about_place", { place: state.area, text: R.lowered(text) }) : text;
  };

  const concentration = (rows, first) => {
    const [held, whole] = [first, rows].map((some) => R.sum(some, (row) => row.chosen.nmeb));
    const share = held === whole ? G.percent(1) : G.chance(held / whole);
    return G.t("concentration", { count: first.length, share, whole: G.money(whole) });
  };

  const card = (row, state) =>
    G.h(
      "li",
      { "data-zone": row.zone.id },
      G.h("h3", R.link(row.zone), G.t("colon"), R.whatToDo(row), " ", R.kindTag(row.verdict.kind, row.zone)),
      R.graveCautions(row, state),
      paragraph(
        "p",
        R.effect([row], state),
        R.reach(row, state),
        !GAINS.includes(row.verdict.kind) && R.why(row, state),
      ),
      R.firstStep(row, state) && G.h("p", G.h("b", G.t("step_title")), " ", R.firstStep(row, state)),
      paragraph("p.quiet", R.doubt(row), R.remains(row.zone)),
      G.h("p.flags", R.flags(row, state)),
    );

  /** Each kind of advice, with the zones in which it has most at stake. */
  R.byKind = (rows) =>
    G.h(
      "ul.kinds",
      { id: "kinds" },
      [...G.data.codes.kind, "unclassed"].map((kind) => {
        const zones = rows.filter((row) => row.verdict.kind === kind).map((row) => row.zone);
        const links = zones
          .slice(0, MOST_NAMED)
          .map((zone, index) => [
            index ? ", " : "",
            R.link(zone),
            R.isUnreliable(zone) && [" ", G.h("span.tag.grave", G.t("unreliable"))],
          ]);
        const more = zones.length > MOST_NAMED && ` ${G.t("and_more", { count: zones.length - MOST_NAMED })}`;
        return zones.length > 0 && G.h("li", { "data-kind": kind }, R.kindTag(kind), G.h("span", links, more));
      }),
    );

  /** `rows` come with the most at stake first. The first `shown` that change have their advice in full. */
  R.areaAdvice = (rows, state, budget, shown) => {
    const first = state.objective === "recommended" && rows.length > 1 ? leaders(rows) : [];
    const changes = rows.filter((row) => !row.chosen.is_comparator);
    const [reached, otherwise] = ["chosen", "base"].map((which) =>
      R.zoneCount(R.total(rows, which, "zones_eot", state)),
    );
    const counts = { year: R.at(state).goal, reached, otherwise, count: rows.length };
    return advice(
      state,
      budget,
      headline(areaHeadline(rows, first, state)),
      first.length > 0 && G.h("p.lead", { id: "concentration" }, concentration(rows, first)),
      G.h(
        "ol.stakes",
        { id: "stakes" },
        changes.slice(0, shown).map((row) => card(row, state)),
      ),
      rows.length > 1 && [
        G.h("h3", G.t("whole_plan", { count: rows.length })),
        R.byKind(rows),
        paragraph("p", R.effect(rows, state), G.t(changes.length ? "reach_against" : "reach", counts)),
      ],
      G.h("p.quiet", R.grounds(state, budget)),
    );
  };
}
