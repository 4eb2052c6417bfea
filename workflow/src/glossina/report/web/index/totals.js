// Totals over zones. Means add up; intervals do not, so they exist only for the plans that the workflow totalled.
{
  R.COSTS = ["cost_active_screening", "cost_passive_screening", "cost_vector_control", "cost_treatment"];
  R.SUPPLIES = [
    "tests_catt",
    "tests_rdt",
    "tests_microscopy",
    "courses_fexinidazole",
    "courses_nect",
    "courses_pentamidine",
    "targets",
  ];
  R.CRITERIA = ["zones_five_years_no_case", "zones_five_years_low_incidence"];
  R.yearsTo = (horizon) => G.data.years.filter((year) => year <= horizon);

  R.zoneTotal = (zone, option, quantity, state) => {
    const { h, r, g } = R.at(state);
    if (quantity === "zones_eot") return option.p_eot;
    if (quantity.startsWith("zones_")) return zone.yearly[quantity][option.s][g];
    return (
      option[quantity] ??
      zone[quantity]?.[option.s][h][r] ??
      R.sum(R.yearsTo(state.horizon), (_, y) => zone.yearly[quantity][option.s][y])
    );
  };
  /** `which` is "chosen" or "base". */
  R.total = (rows, which, quantity, state) => R.sum(rows, (row) => R.zoneTotal(row.zone, row[which], quantity, state));
  R.yearly = (rows, which, quantity, years) => {
    const series = rows.map(
      (row) => (quantity === "zones_eot" ? row.zone.p_eot : row.zone.yearly[quantity])[row[which].s],
    );
    return years.map((_, y) => R.sum(series, (values) => values[y]));
  };

  /** The workflow's intervals for this very plan, if it has them. */
  R.intervals = (rows, which, state) => {
    const preset = Object.keys(G.data.intervals).find((name) =>
      rows.every((row) => row.zone.presets[name] === row[which].s),
    );
    return preset ? G.data.intervals[preset][state.area] : null;
  };
  R.interval = (intervals, quantity, state) => {
    const { h, r, g } = R.at(state);
    if (quantity.startsWith("zones_")) return intervals?.yearly[quantity].map((end) => end[g]);
    return intervals?.totals[quantity]?.[h][r];
  };
}
