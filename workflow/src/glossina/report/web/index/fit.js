// How well the model fits a zone's data, and what the data taught it.
{
  const COLOURS = { prior: "#aab2ba", humans: G.colours[0], animals: G.colours[5] };

  const cases = (zone, kind) => {
    const { predicted, observed, misfit } = R.detail(zone);
    const fitted = Object.entries(predicted).map(([variant, own], index, all) => {
      const [years, lower, median, upper] = own[kind];
      return {
        name: G.t(`variant_${variant}`),
        x: years.map((year) => year + (index - (all.length - 1) / 2) * 0.36),
        y: median,
        mode: "markers",
        marker: { color: COLOURS[variant], size: 5, symbol: index ? "diamond" : "circle" },
        hoverinfo: "text",
        hovertext: years.map((year, y) => `${year}: ${G.count(median[y])} (${G.range(lower[y], upper[y])})`),
        error_y: {
          array: upper.map((end, y) => end - median[y]),
          arrayminus: lower.map((end, y) => median[y] - end),
          color: COLOURS[variant],
          width: 0,
          thickness: 1.5,
        },
        records: years.map((x, y) => ({ x, y: median[y], lower: lower[y], upper: upper[y] })),
      };
    });
    const years = observed.map((row) => row.year);
    const gaps = observed.filter((row) => row[kind] === null).map((row) => row.year);
    const marker = { color: "#56626d", symbol: "x", size: 8 };
    const unrecorded = { name: G.t("not_recorded"), mode: "markers", marker, x: gaps, y: gaps.map(() => 0) };
    const records = gaps.map((x) => ({ x, y: null }));
    const far = observed.filter((row) => misfit[kind].includes(row.year));
    const unexplained = {
      name: G.t("figure_misfit"),
      mode: "markers",
      marker: { color: "#b3261e", symbol: "x", size: 13 },
      x: far.map((row) => row.year),
      y: far.map((row) => row[kind]),
      cliponaxis: false,
    };
    return R.timeChart({
      id: `fit-${kind}`,
      title: G.t(`fit_${kind}`),
      years,
      unit: "people_a_year",
      traces: [
        { name: G.t("data"), type: "bar", x: years, y: observed.map((row) => row[kind]), marker: { color: "#cdd4da" } },
        ...(gaps.length ? [{ ...unrecorded, hoverinfo: "name", cliponaxis: false, records }] : []),
        ...fitted,
        ...(far.length ? [unexplained] : []),
      ],
    });
  };

  const convergence = (zone) => {
    const rows = zone.fits;
    const support = ({ variant }) =>
      zone.support?.variant === variant &&
      G.h("small.quiet", G.t(`support_${zone.support.strength.replace(" ", "_")}`));
    const status = (key, row) =>
      key === "converged"
        ? G.t("status_converged")
        : [
            G.h("span.tag", G.t(`status_${key}`)),
            key === "insufficient_data" && G.h("small.quiet", R.reason(zone.reasons[row.variant])),
          ];
    return G.table({
      id: "convergence",
      cards: true,
      title: G.t("convergence"),
      note: G.t("convergence_note"),
      rows,
      records: () => rows,
      columns: [
        { key: "variant", label: G.t("variant"), show: (variant) => G.t(`variant_${variant}`) },
        { key: "status", label: G.t("fit_status"), show: status },
        { key: "rhat_max", label: G.t("rhat"), show: (value) => G.number(value, 3) },
        { key: "ess_bulk_min", label: G.t("ess"), show: G.count },
        {
          key: "log_evidence",
          label: G.t("log_evidence"),
          show: (value, row) =>
            value === null
              ? G.number(null)
              : [
                  row.evidence_reliable === false && [G.h("span.tag", G.t("unreliable")), " "],
                  `${G.number(value, 2)} \u00b1 ${G.number(row.log_evidence_se, 2)}`,
                ],
        },
        {
          key: "weight",
          label: G.t("weight"),
          show: (value, row) => [row.support ? G.chance(value) : G.percent(value), support(row)],
        },
      ],
    });
  };

  const densities = ({ sources, range }, show) => {
    const [width, height] = [200, 44];
    const top = Math.max(...Object.values(sources).flatMap((each) => each.density));
    const curve = ([source, { density }]) => {
      const points = density.map(
        (value, index) =>
          `${((index + 0.5) * width) / density.length},${(height - (value / top) * (height - 2)).toFixed(1)}`,
      );
      return G.svg("path", {
        d: `M0,${height}L${points.join("L")}L${width},${height}`,
        fill: G.faint(COLOURS[source], source === "prior" ? 0.5 : 0.1),
        stroke: source === "prior" ? "none" : COLOURS[source],
        "stroke-width": 1.5,
        "stroke-dasharray": source === "animals" ? "4 2" : null,
      });
    };
    return G.svg(
      "svg",
      { class: "density", width, height: height + 14, "aria-hidden": "true" },
      Object.entries(sources).map(curve),
      G.svg("text", { y: height + 12 }, show(range[0])),
      G.svg("text", { x: width, y: height + 12, "text-anchor": "end" }, show(range[1])),
    );
  };

  const parameters = (zone) => {
    const { parameters: rows, predicted } = R.detail(zone);
    const sources = ["prior", ...Object.keys(predicted)];
    // Enough decimals to tell the ends of the narrowest interval apart.
    const showing = (row) => {
      const narrowest = Math.min(...Object.values(row.sources).map(({ lower, upper }) => upper - lower));
      const decimals = Math.min(7, Math.max(0, 1 - Math.floor(Math.log10(narrowest))));
      return (value) =>
        row.parameter === "d_change" ? G.number(value, 1).replace(/(?<=^\d)\D/, "") : G.number(value, decimals);
    };
    const name = (source) => G.t(source === "prior" ? "prior" : `variant_${source}`);
    const cell = (source) => (_, row) => {
      const own = row.sources[source];
      return own ? R.withRange(own.median, own.lower, own.upper, showing(row)) : G.number(null);
    };
    return G.table({
      id: "parameters",
      cards: true,
      most: R.onPhone() ? 3 : Infinity,
      title: G.t("parameters"),
      note: G.t("parameters_note"),
      rows,
      records: () =>
        rows.flatMap(({ parameter, sources: own }) =>
          Object.entries(own).map(([source, { median, lower, upper }]) => ({
            zone: zone.name,
            parameter,
            source,
            median,
            lower,
            upper,
            fit_status: zone.status,
          })),
        ),
      columns: [
        {
          key: "parameter",
          label: G.t("parameter"),
          show: (key) => [G.has(`parameter_${key}`) && G.t(`parameter_${key}`), G.h("small.quiet", key)],
        },
        { key: "range", text: true, label: G.t("distribution"), show: (_, row) => densities(row, showing(row)) },
        ...sources.map((source) => ({
          key: source,
          label: G.h("span.named", R.swatch(COLOURS[source]), name(source)),
          show: cell(source),
        })),
      ],
    });
  };

  R.fit = (zone) => [
    G.h("p", G.t("fit_intro")),
    G.columns(cases(zone, "active"), cases(zone, "passive")),
    convergence(zone),
    parameters(zone),
  ];
}
