// The kind of advice, the doubt and the first step. The workflow works them out on a grid of thresholds; here they are
// only looked up.
{
  const NO_STRATEGY = 255;

  /** The place of `wanted` among the values, or those of its two neighbours. Past the last there are none. */
  const around = (values, wanted) => {
    const above = values.findIndex((value) => value >= wanted);
    return above < 0 ? [] : values[above] === wanted ? [above] : [above - 1, above];
  };
  const nearest = (values, wanted) => values.indexOf(R.best(values, (value) => -Math.abs(value - wanted)));

  /** The nearest point of the grid. */
  R.onGrid = (state) => {
    const { daly, eot } = G.data.thresholds;
    const [d, e] = [nearest(daly, state.wtp_daly), nearest(eot, state.wtp_eot)];
    const exact = daly[d] === state.wtp_daly && eot[e] === state.wtp_eot;
    return { d, e, exact, words: { daly: G.dollars(daly[d]), eot: G.dollars(eot[e]) } };
  };

  /** Gives the function that judges a zone's chosen strategy. Between points of the grid, its corners must agree. */
  R.judge = (state) => {
    const [{ daly, eot }, { h, r }, near] = [G.data.thresholds, R.at(state), R.onGrid(state)];
    const terms = h * G.data.rates.length + r;
    const cell = (e, d) => (terms * eot.length + e) * daly.length + d;
    const corners = around(eot, state.wtp_eot).flatMap((e) => around(daly, state.wtp_daly).map((d) => cell(e, d)));

    return (zone, options, chosen) => {
      zone.grid ??= Object.fromEntries(Object.entries(zone.advice).map(([name, text]) => [name, atob(text)]));
      const read = (name, at) => zone.grid[name].charCodeAt(at);
      const own = (name, at) => read(name, at * options.length + chosen.s);
      const agreed = (value) => (new Set(corners.map(value)).size === 1 ? value(corners[0]) : null);
      const option = (s) => (s === NO_STRATEGY ? null : options.find((each) => each.s === s));
      const verdict = {
        kind: chosen.is_comparator ? "keep" : (G.data.codes.kind[agreed((at) => own("kind", at))] ?? "unclassed"),
        p_worse: own("p_worse", cell(near.e, near.d)) / 100,
        p_costs_more: own("p_costs_more", terms) / 100,
        doubt: "none",
      };
      if (state.objective !== "recommended" || !corners.length) return verdict;
      if (agreed((at) => read("best", at)) === null) return { ...verdict, doubt: "switch" };
      const doubtful = corners.find((at) => read("rival", at) !== NO_STRATEGY) ?? corners[0];
      return {
        ...verdict,
        doubt: G.data.codes.doubt[read("doubt", doubtful)],
        rival: option(read("rival", doubtful)),
        step: option(agreed((at) => read("step", at))),
      };
    };
  };
}
