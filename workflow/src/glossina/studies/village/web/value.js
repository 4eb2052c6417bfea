// Costs, DALYs and net benefit from discounted quantities, as in glossina/village/_value.py.
{
  const V = (G.village = {});
  const sum = (values) => values.reduce((total, each) => total + each, 0);
  const standardError = (values) => {
    const mean = sum(values) / values.length;
    return Math.sqrt(sum(values.map((each) => (each - mean) ** 2)) / (values.length - 1) / values.length);
  };

  /** What one of each quantity costs, and the DALYs that it brings. */
  V.weights = (terms, population) => {
    const treated = terms.treated_share;
    return {
      cost: {
        programme_years: population * terms.capital,
        rounds: population * terms.visit,
        tested: terms.test,
        false_positives: terms.confirmation,
        active_1: terms.confirmation + terms.staging_1 + terms.treatment_1,
        active_2: terms.confirmation + terms.staging_2 + terms.treatment_2,
        passive_1: terms.passive_1 + terms.treatment_1,
        exits_2: treated * (terms.passive_2 + terms.treatment_2),
      },
      dalys: {
        exits_2: (1 - treated) * terms.years_lost_per_death,
        person_years_1: terms.disability_1,
        person_years_2: terms.disability_2,
      },
    };
  };
  const weighted = (weights, valuesOf) => {
    let total;
    for (const [name, weight] of Object.entries(weights)) {
      const values = valuesOf(name);
      total ??= new Float64Array(values.length);
      for (let at = 0; at < values.length; at++) total[at] += weight * values[at];
    }
    return total;
  };
  const levers = (strategies, at) => Object.fromEntries(Object.entries(strategies).map(([name, all]) => [name, all[at]]));

  /** Each batch's deviation from the mean, over (batch, strategy). */
  const deviations = (village, name) => {
    const quantity = village.quantities[name], size = village.runs.length;
    let steps = 0;
    return (quantity.deviations ??= Float64Array.from(quantity.counts, (change, at) => {
      steps = (at % size ? steps : 0) + change;
      return steps * quantity.step[village.schedule[at % size]];
    }));
  };

  /** The strategies within the limit on coverage, best first. The first strategy of the grid is the comparator. */
  V.ranking = (data, village, terms) => {
    const weights = V.weights(terms, village.population), size = village.runs.length;
    const [cost, dalys] = [weights.cost, weights.dalys].map((each) => weighted(each, (name) => village.quantities[name].means));
    const [costNoise, dalyNoise] = [weights.cost, weights.dalys].map((each) => weighted(each, (name) => deviations(village, name)));
    const noise = costNoise.map((each, at) => each + terms.wtp_daly * dalyNoise[at]);
    const batches = [...Array(data.batches).keys()];
    const error = (a, b) => standardError(batches.map((batch) => noise[batch * size + a] - noise[batch * size + b]));
    const rows = village.runs.map((runs, at) => ({
      at, ...levers(data.strategies, at), runs, cost: cost[at], dalys: dalys[at],
      extra_cost: cost[at] - cost[0], dalys_averted: dalys[0] - dalys[at], infection_free: village.infection_free[at],
      net_benefit: terms.wtp_daly * (dalys[0] - dalys[at]) - (cost[at] - cost[0]),
    })).filter((row) => row.coverage <= terms.most_coverage).sort((a, b) => b.net_benefit - a.net_benefit);
    for (const row of rows) {
      row.net_benefit_se = error(row.at, 0);
      row.behind = rows[0].net_benefit - row.net_benefit;
      row.behind_se = error(row.at, rows[0].at);
      row.tied = row.behind <= data.clear_gap * row.behind_se;
    }
    return rows;
  };

  V.bestAt = (rows, wtp) => {
    const benefit = (row) => wtp * row.dalys_averted - row.extra_cost;
    return rows.reduce((best, row) => (benefit(row) > benefit(best) ? row : best));
  };

  /** Cheapest first, with dominance and ICERs as in glossina.decision. */
  V.shortlist = (data, terms) => {
    const { population, means, batches, strategies } = data.shortlist, weights = V.weights(terms, population);
    const [cost, dalys] = [weights.cost, weights.dalys].map((each) => weighted(each, (name) => means[name]));
    const byBatch = batches.rounds.map((_, batch) => weighted(weights.dalys, (name) => batches[name][batch]));
    const rows = [...cost].map((_, at) =>
      ({ at, ...levers(strategies, at), cost: cost[at], dalys: dalys[at], restarted: means.restarted[at], icer: null }))
      .sort((a, b) => a.cost - b.cost || a.dalys - b.dalys);
    const ratio = (cheaper, dearer) => (dearer.cost - cheaper.cost) / (cheaper.dalys - dearer.dalys);
    const frontier = [Object.assign(rows[0], { status: "minimum_cost" })];
    for (const row of rows.slice(1)) {
      row.status = row.dalys >= frontier.at(-1).dalys ? "dominated" : "efficient";
      if (row.status === "dominated") continue;
      while (frontier.length > 1 && ratio(frontier.at(-2), frontier.at(-1)) > ratio(frontier.at(-1), row)) {
        frontier.pop().status = "weakly_dominated";
      }
      frontier.push(row);
    }
    let against = rows[0];
    for (const row of rows.slice(1)) {
      const error = standardError(byBatch.map((batch) => batch[against.at] - batch[row.at]));
      row.icer_doubtful = Math.abs(against.dalys - row.dalys) <= data.clear_gap * error;
      if (row.status === "efficient") [row.icer, against] = [ratio(against, row), row];
    }
    return rows;
  };
}
