// One strategy a zone, for the most gain within a budget: a multiple-choice knapsack, solved exactly.
// `zones` holds each zone's options, cheapest first, as {cost, gain}.
{
  const MOST_PLANS = 4000;

  /** The moves along each zone's convex frontier, best value for money first. */
  R.steps = (zones) =>
    zones
      .flatMap((options, zone) => {
        const steps = [];
        for (let from = 0; ;) {
          const move = ({ cost, gain }, to) => ({
            zone,
            to,
            cost: cost - options[from].cost,
            gain: gain - options[from].gain,
          });
          const better = options.map(move).filter((step) => step.to > from && step.gain > 0);
          if (!better.length) return steps;
          const step = R.best(better, (each) => each.gain / each.cost);
          // Rounding must not put a zone's later step before its earlier one.
          steps.push({ ...step, rate: Math.min(step.gain / step.cost, steps.at(-1)?.rate ?? Number.MAX_VALUE) });
          from = step.to;
        }
      })
      .sort((a, b) => b.rate - a.rate);

  /**
   * Taking steps until one does not fit gives a plan, and a `price` of money at which no zone would rather move. So no
   * plan gains more than this one plus price x the money left, less the `loss` at that price of each move that it makes.
   * The search keeps the plans that this bound does not rule out and that no other beats on both cost and gain.
   */
  R.optimise = (zones, budget) => {
    const choice = zones.map(() => 0);
    const minimum = R.sum(zones, (options) => options[0].cost);
    if (budget < minimum) return { choice, minimum, feasible: false, exact: true };
    let [left, price] = [budget - minimum, 0];
    for (const step of R.steps(zones)) {
      if (step.cost > left) {
        price = step.rate;
        break;
      }
      left -= step.cost;
      choice[step.zone] = step.to;
    }

    const moves = zones
      .map((options, zone) =>
        options
          .map(({ cost, gain }, to) => {
            const now = options[choice[zone]];
            return {
              zone,
              to,
              cost: cost - now.cost,
              gain: gain - now.gain,
              loss: price * (cost - now.cost) - (gain - now.gain),
            };
          })
          .filter((move) => move.to !== choice[zone])
          .sort((a, b) => a.loss - b.loss),
      )
      .filter((own) => own.length)
      .sort((a, b) => a[0].loss - b[0].loss);

    let best = { cost: 0, gain: 0, loss: 0 };
    let [plans, exact] = [[best], true];
    const room = () => price * left - best.gain;
    for (const own of moves) {
      if (own[0].loss >= room()) break;
      const grown = [...plans];
      for (const move of own) {
        for (const before of plans) {
          const loss = before.loss + move.loss;
          if (loss < room())
            grown.push({ cost: before.cost + move.cost, gain: before.gain + move.gain, loss, move, before });
        }
      }
      plans = [];
      for (const plan of grown.sort((a, b) => a.cost - b.cost || b.gain - a.gain)) {
        if (plans.length && plan.gain <= plans.at(-1).gain) continue;
        plans.push(plan);
        if (plan.cost <= left && plan.gain > best.gain) best = plan;
      }
      // A plan is worth keeping only if a later move, which loses at least as much as this zone's best, could pay.
      plans = plans.filter((plan) => plan.loss + own[0].loss < room());
      if (plans.length > MOST_PLANS) {
        plans = plans.sort((a, b) => a.loss - b.loss).slice(0, MOST_PLANS);
        exact = false;
      }
    }
    for (let plan = best; plan.move; plan = plan.before) choice[plan.move.zone] = plan.move.to;
    return { choice, minimum, feasible: true, exact, shortfall: exact ? 0 : room() };
  };
}
