// The choice of a strategy for each zone, from the means of all its runs. It mirrors glossina.decision.
window.R = {};
{
  const STANDARD_ERRORS = 2;
  R.sum = (items, value) => {
    let total = 0;
    for (let index = 0; index < items.length; index++) total += value(items[index], index);
    return total;
  };
  /** Of equals, the first. */
  R.best = (items, value) => items.reduce((best, item) => (value(item) > value(best) ? item : best));
  R.analysed = (zones) => zones.filter((zone) => zone.strategies);

  /** Where the reader's settings lie in the data. `goal` is the year by which P(EoT) is shown. */
  R.at = (state) => {
    const { horizons, rates, years, settings } = G.data;
    const goal = state.objective === "eot" ? state.target_year : settings.eot_year;
    return {
      h: horizons.indexOf(state.horizon),
      r: rates.indexOf(state.rate),
      goal,
      g: years.indexOf(goal),
      e: years.indexOf(settings.eot_year),
    };
  };

  /** A zone's strategies, cheapest first, with their differences from the comparator. */
  R.options = (zone, state) => {
    const { h, r, g, e } = R.at(state);
    const own = zone.strategies.map((strategy, s) => ({
      s,
      strategy,
      is_comparator: s === zone.comparator,
      cost: zone.cost[s][h][r],
      dalys: zone.dalys[s][h][r],
      p_eot: zone.p_eot[s][g],
      p_valued: zone.p_eot[s][e],
    }));
    const base = own[zone.comparator];
    for (const each of own) {
      each.delta_cost = each.cost - base.cost;
      each.dalys_averted = base.dalys - each.dalys;
      each.nmeb =
        state.wtp_daly * each.dalys_averted + 100 * state.wtp_eot * (each.p_valued - base.p_valued) - each.delta_cost;
    }
    return own.sort(
      (a, b) =>
        a.cost - b.cost || a.dalys - b.dalys || b.is_comparator - a.is_comparator || (a.strategy < b.strategy ? -1 : 1),
    );
  };

  R.withIcers = (options) => {
    const rows = options.map((each, index) => ({ ...each, status: index ? "efficient" : "minimum_cost", icer: null }));
    const ratio = (cheaper, dearer) => (dearer.cost - cheaper.cost) / (cheaper.dalys - dearer.dalys);
    const frontier = [rows[0]];
    for (const row of rows.slice(1)) {
      if (row.dalys >= frontier.at(-1).dalys) {
        row.status = "dominated";
        continue;
      }
      while (frontier.length > 1 && ratio(frontier.at(-2), frontier.at(-1)) > ratio(frontier.at(-1), row)) {
        frontier.pop().status = "weakly_dominated";
      }
      frontier.push(row);
    }
    frontier.slice(1).forEach((row, index) => (row.icer = ratio(frontier[index], row)));
    return rows;
  };

  /** Against the strategy that DALYs alone would choose. */
  R.premiums = (zone, state) => {
    const options = R.options(zone, { ...state, wtp_eot: 0 });
    const [preferred, errors] = [R.best(options, (each) => each.nmeb), R.detail(zone).elimination_errors];
    return options.map(({ strategy, s, cost, dalys, p_valued }) => {
      const [delta_cost, dalys_averted, delta_p_eot] = [
        cost - preferred.cost,
        preferred.dalys - dalys,
        p_valued - preferred.p_valued,
      ];
      const justifiable_cost = state.wtp_daly * dalys_averted;
      const premium = delta_p_eot > 0 ? Math.max(0, delta_cost - justifiable_cost) : null;
      return {
        strategy,
        preferred: s === preferred.s,
        delta_cost,
        dalys_averted,
        delta_p_eot,
        justifiable_cost,
        premium,
        opportunity_cost_dalys: premium !== null && state.wtp_daly ? premium / state.wtp_daly : null,
        premium_per_point: delta_p_eot > 0 ? premium / (100 * delta_p_eot) : null,
        gain_within_error: delta_p_eot > 0 && delta_p_eot < STANDARD_ERRORS * errors[s][preferred.s],
      };
    });
  };

  R.GAINS = { dalys_averted: "dalys_averted", zones_eot: "p_eot", nmeb: "nmeb" };
  R.priced = (options, state) =>
    options.map((own) => own.map((each) => ({ cost: each.cost, gain: each[R.GAINS[state.maximise]] })));

  const RULES = {
    recommended: (options) => R.best(options, (each) => each.nmeb),
    status_quo: (options) => options.find((each) => each.is_comparator),
    minimum_cost: (options) => options[0],
    eot: (options) =>
      options.find((each) => each.p_eot >= G.data.settings.eot_probability) ?? R.best(options, (each) => each.p_eot),
    configured_budget: (options, zone) => options.find((each) => each.s === zone.presets.budget),
  };

  /** `rows` has {zone, options, chosen, base, verdict} for each analysed zone, with the most at stake first. */
  R.plan = (state) => {
    const [zones, judge] = [R.analysed(G.data.zones), R.judge(state)];
    const options = zones.map((zone) => R.options(zone, state));
    const budget = state.objective === "budget" ? R.optimise(R.priced(options, state), state.budget * 1e6) : null;
    const rows = zones.map((zone, index) => {
      const own = options[index];
      const chosen = budget ? own[budget.choice[index]] : RULES[state.objective](own, zone);
      return { zone, options: own, chosen, base: RULES.status_quo(own), verdict: judge(zone, own, chosen) };
    });
    return { rows: rows.sort((a, b) => Math.abs(b.chosen.nmeb) - Math.abs(a.chosen.nmeb)), budget };
  };
}
