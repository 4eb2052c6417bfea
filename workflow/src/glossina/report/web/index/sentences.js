// A zone's advice in words. The country's page, the zone's and the briefs all say it with these.
{
  R.lowered = (text) => text[0].toLowerCase() + text.slice(1);
  /** Inside a sentence. */
  R.quoted = ({ strategy }) =>
    G.t("quoted", { text: R.look(strategy).known ? R.lowered(R.label(strategy)) : R.label(strategy) });
  R.dalys = (value) => G.significant(value, Math.abs(value) < 100 ? 2 : 3);
  /** A kind is only as good as the zone's fit. */
  R.kindTag = (kind, zone) =>
    zone && R.isUnreliable(zone)
      ? G.h("span.kind.grave", `${G.t(`kind_${kind}`)} (${G.t("unreliable")})`)
      : G.h(`span.kind.${kind}`, G.t(`kind_${kind}`));

  const spending = (cost) => G.t(cost > 0 ? "costs_more" : "costs_less", { amount: G.money(Math.abs(cost)) });
  const health = (dalys) =>
    Math.abs(dalys) < 0.5
      ? G.t("same_health")
      : G.t(dalys > 0 ? "averts" : "adds", { amount: R.dalys(Math.abs(dalys)), count: Math.abs(dalys) });

  /** What a zone would do differently. */
  R.actions = ({ zone, chosen }) =>
    zone.actions[chosen.s].map(({ action, ...years }) => {
      const when = years.to ? (years.to === years.from ? "in" : "during") : years.from && "from";
      return when ? G.t(`action_${when}`, { ...years, action: G.t(`action_${action}`) }) : G.t(`action_${action}`);
    });
  R.whatToDo = (row) =>
    row.chosen.is_comparator
      ? G.t("zone_keep")
      : G.list(R.actions(row).map(R.lowered)) || G.t("action_other", { strategy: R.quoted(row.chosen) });

  R.effect = (rows, state) => {
    if (rows.every((row) => row.chosen.is_comparator)) return null;
    const [cost, dalys] = ["delta_cost", "dalys_averted"].map((quantity) => R.total(rows, "chosen", quantity, state));
    const paid = (which) => R.sum(R.yearly(rows, which, "cost", R.yearsTo(state.horizon)), (each) => each);
    // A budget is not discounted, so a saving that only discounting makes must not be taken for money in hand.
    const plain = paid("chosen") - paid("base");
    const turned = plain * cost < 0 && ` ${G.t("effect_undiscounted", { cost: spending(plain) })}`;
    return (
      G.t(rows.length > 1 ? "effect_plan" : "effect", {
        ...R.period(state),
        cost: spending(cost),
        health: health(dalys),
      }) + (turned || "")
    );
  };

  R.reach = ({ chosen, base }, state) => {
    const words = { year: R.at(state).goal, chance: G.chance(chosen.p_eot), otherwise: G.chance(base.p_eot) };
    const way = words.chance === words.otherwise ? "stays" : chosen.p_eot > base.p_eot ? "rises" : "falls";
    return G.t(`reach_${chosen.is_comparator ? "kept" : way}`, words);
  };

  R.why = ({ chosen, base, verdict }, state) => {
    if (chosen.is_comparator) return null;
    const [near, points] = [R.onGrid(state), 100 * (base.p_valued - chosen.p_valued)];
    // What a point of the chance of elimination would have to be worth to cancel the saving.
    const even = state.wtp_eot + chosen.nmeb / points;
    const key = verdict.kind === "risky_saving" && chosen.nmeb <= 0 ? "risky_loss" : verdict.kind;
    const text = G.t(`why_${key}`, {
      worse: G.chance(verdict.p_worse),
      dearer: G.chance(verdict.p_costs_more),
      goes_on: G.chance(1 - base.p_valued),
      year: G.data.settings.eot_year,
      points: G.t("points", { amount: G.number(points, points < 9.95 ? 1 : 0), count: points }),
      even: G.money(Math.abs(even)),
      amount: G.money(Math.abs(chosen.nmeb)),
    });
    const hasShares = ["clear_gain", "likely_gain", "insurance"].includes(key);
    return hasShares && !near.exact ? `${text} ${G.t("nearest", near.words)}` : text;
  };

  R.doubt = ({ chosen, verdict: { doubt, rival, kind } }) => {
    if (doubt === "none" || (doubt === "whether" && kind === "no_real_difference")) return null;
    const key = doubt === "whether" && chosen.is_comparator ? "kept" : doubt;
    return G.t(`doubt_${key}`, { rival: rival && R.quoted(rival) });
  };

  R.firstStep = ({ chosen, verdict: { step } }, state) =>
    step &&
    G.t(step.delta_cost > 0 ? "step" : "step_free", {
      strategy: R.quoted(step),
      dalys: R.dalys(step.dalys_averted),
      all: R.dalys(chosen.dalys_averted),
      cost: G.money(Math.abs(step.delta_cost)),
      chance: G.chance(step.p_eot),
      year: R.at(state).goal,
    });

  /** Why these strategies, and in what terms. */
  R.grounds = (state, budget) => {
    const valuesEot = state.objective === "recommended" && state.wtp_eot;
    const key = valuesEot ? "recommended_eot" : budget?.feasible === false ? "minimum_cost" : state.objective;
    const words = {
      daly: G.dollars(state.wtp_daly),
      eot: G.dollars(state.wtp_eot),
      year: R.at(state).goal,
      budget: G.money(state.budget * 1e6),
      chance: G.percent(G.data.settings.eot_probability),
      gain: G.t(`gain_${state.maximise}`, { year: R.at(state).goal }),
    };
    const judged = !["recommended", "status_quo"].includes(state.objective) && G.t("basis_kinds", words);
    return [G.t(`basis_${key}`, words), judged, R.basis(state)].filter(Boolean).join(" ");
  };

  R.dateline = () => {
    const { date, settings, years } = G.data;
    const locale = G.state.language === "fr" ? "fr" : "en-GB";
    const day = new Date(date).toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" });
    return G.t(years.length ? "dateline" : "dateline_empty", { day, last: settings.last_year, start: years[0] });
  };
}
