// The filariasis study. Arrays are indexed in the order of `_DIMS` in report/_filariasis.py.
{
  const share = (value) => G.percent(value, 2);
  const group = (age) => (age ? G.t("aged", { age }) : G.t("all_ages"));
  const below = (threshold) => G.t("below", { share: share(threshold) });
  const line = (threshold, index, x, y) =>
    G.line(below(threshold), x, y, G.colours[index % 8], { line: { dash: G.dashes[index % 4] } });
  const give = (value, error, show) => (value === null ? show(null) : `${show(value)} \u00b1\u00a0${show(2 * error)}`);
  const dot = (a, b) => a.reduce((sum, each, index) => sum + each * b[index], 0);
  const STANDARD_ERRORS = 2;

  /** The chosen cell of the grid, and the net benefit of its thresholds at any value of a DALY. */
  const chosen = (data, state) => {
    const of = (name) => data[name][state.band][state.coverage][state.survey_age][state.sample_size];
    const weights = (threshold, wtp) => data.levels.threshold.flatMap((_, index) =>
      (index === threshold ? [-1, -wtp, 100 * state.wtp_elimination] : [0, 0, 0]));
    const error = (mix) => Math.sqrt(Math.max(dot(of("covariance").map((row) => dot(row, mix)), mix), 0));
    const benefit = (threshold, wtp) => dot(weights(threshold, wtp), of("change"));
    const rows = data.levels.threshold.map((threshold, index) => ({
      threshold,
      ...Object.fromEntries(["rounds", "surveys", "stopped", "cost", "dalys_averted"].map((name) => [name, of(`mean_${name}`)[index]])),
      ...Object.fromEntries(["", "_lower", "_upper"].map((end) => [`p_elimination${end}`, of(`p_elimination${end}`)[index]])),
      einmb: benefit(index, state.wtp_daly), einmb_se: error(weights(index, state.wtp_daly)),
    }));
    const best = [...rows].sort((a, b) => b.einmb - a.einmb || a.cost - b.cost)[0];
    const ofBest = weights(rows.indexOf(best), state.wtp_daly);
    const rivals = rows.filter((row, index) => row !== best && best.einmb - row.einmb <=
      STANDARD_ERRORS * error(weights(index, state.wtp_daly).map((each, at) => each - ofBest[at])));
    return { of, benefit, rows, best, rivals };
  };

  const interval = (row) => G.range(row.p_elimination_lower, row.p_elimination_upper, (value) => G.percent(value, 1));

  const controls = (data) => {
    const select = (id, show) =>
      G.select({ id, label: G.t(id), options: data.levels[id].map((level, index) => [index, show(level, index)]) });
    return G.controls(
      select("band", (_, index) => G.range(data.band_lower[index], data.band_upper[index], share)),
      select("coverage", share), select("survey_age", group), select("sample_size", (size) => G.number(size)),
      G.input({ id: "wtp_daly", label: G.t("wtp_daly") }),
      G.input({ id: "wtp_elimination", label: G.t("wtp_elimination"), hint: G.t("wtp_elimination_hint") }));
  };

  const thresholds = (data, state, { of, benefit, rows, best }) => {
    const { comparator, valuation, model, populations } = data.settings;
    const levels = data.levels.threshold;
    const wtps = [0, 2 * Math.max(state.wtp_daly, ...comparator.wtp_daly, 1)];
    return G.section(G.t("thresholds"),
      G.table({
        id: "thresholds", title: G.t("means", { count: G.number(populations) }), records: () => rows,
        rows: rows.map((row) => ({ ...row, strong: row === best })),
        note: G.t("means_note", {
          threshold: share(comparator.threshold), group: group(comparator.survey_age).toLowerCase(),
          size: G.number(comparator.sample_size), test: G.t(valuation.elimination_test),
          most: share(valuation.elimination_prevalence), years: model.horizon_years,
        }),
        columns: [
          { key: "threshold", label: G.t("threshold"), show: share, text: true },
          { key: "einmb", label: G.t("einmb"), show: (value, row) => give(value, row.einmb_se, G.money) },
          { key: "cost", label: G.t("cost"), show: G.money },
          ...["dalys_averted", "rounds", "surveys"].map((key) => ({ key, label: G.t(key), show: (value) => G.number(value, 1) })),
          { key: "stopped", label: G.t("stopped"), show: G.chance },
          { key: "p_elimination", label: G.t("elimination"), show: (value, row) => `${G.percent(value, 1)} (${interval(row)})` },
        ],
      }),
      G.columns(
        G.figure({
          id: "benefit", title: G.t("benefit_title"), x: G.t("wtp_daly"), y: G.t("benefit_axis"),
          traces: levels.map((level, index) => line(level, index, wtps, wtps.map((wtp) => benefit(index, wtp)))),
          layout: { shapes: [{ type: "line", x0: state.wtp_daly, x1: state.wtp_daly, yref: "paper", y0: 0, y1: 1, line: { color: G.colours[7], width: 1 } }] },
        }),
        G.figure({
          id: "prevalence", title: G.t("prevalence_title"), x: G.t("years"), y: { tickformat: ".0%", hoverformat: ".2%", rangemode: "tozero" },
          traces: levels.map((level, index) => line(level, index, data.levels.year, of("mf_prevalence")[index])),
        })),
      G.figure({
        id: "courses", title: G.t("course_title"), x: { title: G.t("threshold"), type: "category" },
        y: { title: G.t("populations"), tickformat: ".0%" }, layout: { barmode: "stack" }, height: 260,
        traces: data.levels.course.map((course, index) =>
          ({ type: "bar", name: G.t(course), x: levels.map(share), y: of("course_share").map((shares) => shares[index]) })),
      }));
  };

  const information = ({ levels, settings, ...data }, { band }) => {
    const { survey_age, coverage, wtp_daly, wtp_elimination } = settings.information;
    const each = (value) => (value === null ? null : value / settings.model.people);
    const table = (price, at) => {
      const rows = levels.threshold.flatMap((threshold, t) => levels.sample_size.map((sample_size, s) => ({
        threshold, sample_size, wtp_daly: data.evsi_wtp_daly[band][at][t],
        ...Object.fromEntries(levels.estimator.flatMap((method, m) =>
          [[method, each(data.evsi[band][at][s][t][m])], [`${method}_se`, each(data.evsi_se[band][at][s][t][m])]])),
      })));
      return G.table({
        id: `evsi-${price}`, title: G.t(price, { wtp: G.dollars(wtp_daly) }), note: G.t("evsi_note"), rows, records: () => rows,
        columns: [
          { key: "threshold", label: G.t("threshold"), show: share, text: true },
          { key: "sample_size", label: G.t("sample_size"), show: (size) => G.number(size) },
          ...price === "stated" ? [] : [{ key: "wtp_daly", label: G.t("wtp_daly"), show: (wtp) => (wtp === null ? G.t("no_break_even") : G.money(wtp)) }],
          ...levels.estimator.map((key) =>
            ({ key, label: G.t(key), show: (value, row) => give(value, row[`${key}_se`], (amount) => G.number(amount, 2)) })),
        ],
      });
    };
    const fixed = { group: group(survey_age).toLowerCase(), coverage: share(coverage), point: G.dollars(wtp_elimination) };
    return G.section(G.t("information"), G.h("p", G.t("information_note", fixed)), levels.price.map(table));
  };

  const classifier = ({ levels, settings: { information }, ...data }, { band, coverage }) =>
    G.section(G.t("classifier"), G.columns(levels.valued.map((valued, at) => G.figure({
      id: `classifier-${valued}`, title: G.t(valued), x: { title: G.t("training"), tickformat: ".0%" },
      y: { title: G.t("error"), tickformat: ".0%", rangemode: "tozero" }, height: 260,
      traces: levels.threshold.map((level, index) =>
        line(level, index, levels.training_share, data.classification_error[band][at][coverage][index])),
      note: G.t("classifier_note", {
        size: information.cloud_size, group: group(information.survey_age).toLowerCase(), wtp: G.dollars(information.wtp_daly),
        errors: G.list(data.majority_error[band][at][coverage].map((error) => G.percent(error))),
      }),
    }))));

  G.start((data, state) => {
    const cell = chosen(data, state);
    const { best, rivals } = cell;
    const { model, valuation } = data.settings;
    const [own, compared] = [data.own_ratios[state.band], Object.values(data.verdicts).reduce((a, b) => a + b)];
    const range = ([lower, upper]) => G.range(lower, upper, (value) => G.significant(value));
    return [
      controls(data),
      G.h("p.lead", { id: "verdict" },
        G.t("verdict", { threshold: share(best.threshold), rounds: G.number(best.rounds, 1), surveys: G.number(best.surveys, 1), years: model.horizon_years }),
        rivals.length > 0 && ` ${G.t("close_call", { rivals: G.list(rivals.map((row) => share(row.threshold))) })}`),
      G.tiles([
        { id: "best", label: G.t("best"), value: share(best.threshold) },
        { label: G.t("cost"), value: G.money(best.cost) },
        { label: G.t("dalys_averted"), value: G.count(best.dalys_averted) },
        { label: G.t("elimination"), value: G.chance(best.p_elimination), note: interval(best) },
      ]),
      G.warning(
        G.t("scale", { people: G.number(model.people), round: G.dollars(valuation.cost_per_round), survey: G.dollars(valuation.cost_per_survey) }),
        data.verdicts.differs > 0 && ` ${G.t("unlike_paper", { all: G.number(compared), differ: G.number(data.verdicts.differs) })}`,
        own && ` ${G.t("widened", { own: range(own), usual: range(data.ratios) })}`),
      thresholds(data, state, cell), information(data, state), classifier(data, state),
    ];
  }, ({ levels, settings: { comparator, information } }) => ({
    band: 0, coverage: levels.coverage.indexOf(information.coverage), survey_age: levels.survey_age.indexOf(information.survey_age),
    sample_size: levels.sample_size.indexOf(comparator.sample_size),
    wtp_daly: comparator.wtp_daly[0], wtp_elimination: comparator.wtp_elimination[0],
  }));
}
