// Each published number beside ours, and the papers' tables in their own layout.
{
  const VERDICTS = ["reproduced", "erratum", "differs", "needs_atlas_data"];
  const spaced = (name) => name.replaceAll("_", " ");
  const named = (name) => (G.has(name) ? G.t(name) : spaced(name));
  const count = (rows, verdict) => rows.filter((row) => row.verdict === verdict).length;
  const verdictTag = (verdict) => G.h(`span.verdict.${verdict}`, G.t(verdict));
  const isYear = (row) => /eot_year|d_change/.test(row.quantity + row.row);

  const value = (digits) => (each, row) => {
    if (typeof each === "string") return spaced(each);
    if (each !== null && isYear(row) && each > 1900) return String(Number(each.toFixed(1)));
    return Math.abs(each) >= 10 ** digits ? G.number(each) : G.significant(each, digits);
  };

  const byTable = ({ rows }) => G.table({
    id: "by-table", title: G.t("by_table_title"), most: 12,
    rows: [...new Set(rows.map((row) => row.table))].map((table) => {
      const own = rows.filter((row) => row.table === table);
      return { table, ...Object.fromEntries(VERDICTS.map((verdict) => [verdict, count(own, verdict)])) };
    }),
    columns: [{ key: "table", label: G.t("table") },
      ...VERDICTS.map((key) => ({ key, label: G.t(key), show: (n) => (n ? G.number(n) : "") }))],
  });

  const values = ({ rows }, state) => {
    const wanted = state.verdict === "all" ? VERDICTS : [state.verdict];
    const shown = rows.filter((row) => wanted.includes(row.verdict) && ["all", row.table].includes(state.table));
    const ours = (each, row) =>
      [value(5)(each, row), row.synthetic_data && each !== null ? G.h("small", G.t("synthetic_tag")) : null];
    const reason = (text, row) => (text && shown[shown.indexOf(row) - 1]?.reason === text ? G.t("as_above") : text);
    return [
      G.controls(
        G.select({ id: "table", label: G.t("table"), choose: (table) => G.set({ table, verdict: "all" }),
          options: [["all", G.t("all_tables")], ...[...new Set(rows.map((row) => row.table))].map((each) => [each, each])] }),
        G.select({ id: "verdict", label: G.t("verdict"),
          options: ["all", ...VERDICTS].map((each) => [each, G.t(each)]) })),
      shown.length ? G.table({
        id: "values", title: G.t("values_title", { count: shown.length }), note: G.t("values_note"), most: 25,
        rows: shown, records: () => shown,
        columns: [
          { key: "row", label: G.t("value"),
            show: (row, { table, quantity }) => [spaced(row), G.h("small", `${spaced(quantity)} \u00b7 ${table}`)] },
          { key: "published", label: G.t("published"), text: false, show: value(9) },
          { key: "computed", label: G.t("ours"), text: false, show: ours },
          { key: "verdict", label: G.t("verdict"), show: verdictTag },
          { key: "reason", label: G.t("reason"), show: (text, row) => G.h("span.reason", reason(text, row)) },
        ],
      }) : G.note({ id: "no-values" }, G.t("no_values")),
    ];
  };

  /** Printed cells are text, and ours numbers. Both are shown to the same precision. */
  const estimate = (line, decimals, intervals) => {
    const show = (name) => {
      const bound = line.bound?.match(`${name}([<>][\\d.]+)`);
      if (bound || line[name] === null || line[name] === "") return bound?.[1];
      return line.quantity === "eot_year" ? String(Math.round(line[name])) : G.number(Number(line[name]), decimals);
    };
    const [mean, lower, upper] = ["mean", "lower", "upper"].map(show);
    if (line.status && (!mean || line.quantity !== "probability_optimal")) return named(line.status);
    if (!mean) return "\u2013";
    const interval = intervals && lower && upper ? ` (${lower}${G.state.language === "fr" ? "\u00a0;" : ","} ${upper})` : "";
    return mean + interval + (line.status ? " \u2605" : "");
  };
  const pair = (both) => (both ? [both.ours, G.h("small", both.printed)] : "");

  const byStrategy = ({ ours, printed, cells = [] }, intervals = true) => {
    const rows = new Map();
    printed.forEach((line, index) => {
      const wtp = line.wtp_usd_per_daly;
      const label = named(line.quantity) + (wtp ? G.t("at_wtp", { wtp: G.dollars(Number(wtp)) }) : "");
      const decimals = ["eot_2030_probability", "probability_optimal"].includes(line.quantity) ? 2 : 0;
      if (!rows.has(label)) rows.set(label, { label });
      rows.get(label)[line.strategy] = {
        ours: estimate(ours[index], decimals, intervals), printed: estimate(line, decimals, intervals),
        cell: cells.find((cell) => cell.strategy === line.strategy
          && cell.quantity === line.quantity + (wtp ? `_at_${wtp}` : "")) };
    });
    return { rows: [...rows.values()], keys: [...new Set(printed.map((line) => line.strategy))] };
  };

  const byPlace = ({ ours, printed }) => {
    const flags = Object.keys(printed[0]).filter((key) => key.startsWith("has_"));
    const keys = Object.keys(printed[0]).filter((key) => key !== "coordination" && !flags.includes(key));
    const rows = printed.map((line, index) => ({
      label: line.coordination ?? G.list(flags.filter((key) => line[key] === "1").map(named)),
      strong: line.coordination === "Total",
      ...Object.fromEntries(keys.map((key) => {
        const show = (each) => G.number(each, key.includes("millions") ? 1 : 0);
        return [key, { ours: show(ours[index][key]), printed: show(Number(line[key])) }];
      })),
    }));
    return { rows, keys };
  };

  const heading = (key) => {
    const [, stem, statistic] = key.match(/^(.*?)(?:_(median|min|max))?$/);
    return statistic ? `${named(stem)}, ${G.t(statistic)}` : named(key);
  };
  const titleOf = ({ title, zone }) => (zone ? `${title}, ${zone}` : title);

  const layout = ({ layouts }, state) => {
    const chosen = layouts[state.layout];
    const { rows, keys } = (chosen.zone ? byStrategy : byPlace)(chosen);
    return [
      G.h("p", G.t("layouts_how"), G.page.synthetic && ` ${G.t("layouts_synthetic")}`),
      G.controls(G.select({ id: "layout", label: G.t("table"), options: layouts.map((each, index) => [index, titleOf(each)]) })),
      chosen.missing !== "" && G.warning({ id: "missing" }, G.t("not_computed"), " ", chosen.missing),
      chosen.cautions.map((caution) => G.warning(G.t(caution))),
      G.table({
        id: "in-layout", title: titleOf(chosen), rows, records: () => chosen.ours,
        note: G.t("layout_note") + (chosen.zone ? ` ${G.t(chosen.file.startsWith("nmeb") ? "nmeb_note" : "drc_note")}` : ""),
        columns: [{ key: "label", label: G.t("ours_over_printed") },
          ...keys.map((key) => ({ key, label: heading(key), text: false, show: pair }))],
      }),
    ];
  };

  const MARKS = { fitted: "\u25c6", derived: "\u25c7", agrees: "\u2713", differs: "\u2717" };
  const kindOf = ({ role, verdict }) => (role === "predicted" ? verdict : role);
  const marked = (both) => {
    if (!both.cell) return pair(both);
    const [kind, missed] = [kindOf(both.cell), both.cell.role !== "predicted" && both.cell.verdict === "differs"];
    const mark = G.h("b", { role: "img", "aria-label": G.t(`cell_${kind}`) }, MARKS[kind], missed && MARKS.differs);
    return G.h(`div.cell.cell-${kind}`, { title: both.cell.reason }, mark, " ", pair(both));
  };

  /** The cells that miss, under each cause. */
  const misses = ({ cells }) => {
    const missed = cells.filter((cell) => cell.verdict === "differs");
    const label = ({ quantity }) => named(quantity.replace(/_(at_\d+|lower|upper)$/, ""));
    return [...new Set(missed.map((cell) => cell.reason))].map((reason) => {
      const own = missed.filter((cell) => cell.reason === reason);
      return G.h("li", G.h("b", `${[...new Set(own.map(label))].join("; ")} (${own.length}). `), reason);
    });
  };

  const rebuilt = ({ rebuilt: tables, tally }, state) => {
    const chosen = tables[state.rebuilt];
    const [{ rows, keys }, causes] = [byStrategy(chosen, state.shown === "intervals"), misses(chosen)];
    return [
      G.h("p", G.t("rebuilt_how"), " ", G.h("b", { id: "tally" }, G.t("rebuilt_tally", tally))),
      G.controls(
        G.select({ id: "rebuilt", label: G.t("table"), options: tables.map((each, index) => [index, titleOf(each)]) }),
        G.select({ id: "shown", label: G.t("shown"), options: ["means", "intervals"].map((each) => [each, G.t(`shown_${each}`)]) })),
      G.h("p.key", Object.entries(MARKS).map(([kind, mark]) => G.h(`span.cell.cell-${kind}`, `${mark} ${G.t(`cell_${kind}`)}`))),
      G.table({
        id: "rebuilt-table", title: titleOf(chosen), rows, records: () => chosen.cells,
        note: ["layout_note", "drc_note", "rebuilt_note"].map((key) => G.t(key)).join(" "),
        columns: [{ key: "label", label: G.t("ours_over_printed") },
          ...keys.map((key) => ({ key, label: heading(key), text: false, show: marked }))],
      }),
      causes.length > 0 && [G.h("h3", G.t("misses")), G.h("ul", { id: "misses" }, causes)],
    ];
  };

  G.start((data, state) => {
    const [reproduced, erratum, differs, withheld] = VERDICTS.map((verdict) => G.number(count(data.rows, verdict)));
    const judged = G.number(data.rows.length - count(data.rows, "needs_atlas_data"));
    return [
      G.h("p.lead", G.t("lead", { judged, reproduced, erratum, differs }),
        withheld === "0" ? null : ` ${G.t("lead_withheld", { withheld })}`),
      data.unexplained > 0 && G.warning({ id: "unexplained" }, G.t("unexplained", { count: data.unexplained })),
      G.tiles(VERDICTS.map((verdict) => ({
        id: `count-${verdict}`, label: G.t(verdict), value: G.number(count(data.rows, verdict)), note: G.t(`${verdict}_means`),
      }))),
      G.page.synthetic && G.h("p", G.t("scope")),
      G.h("p.quiet", G.t("papers")),
      data.not_run.map((study) => G.note({ id: `not-run-${study}` }, G.t(`not_run_${study}`))),
      G.section(G.t("rebuilt"), rebuilt(data, state)),
      G.section(G.t("by_table"), byTable(data)),
      G.section(G.t("value_by_value"), values(data, state)),
      G.section(G.t("layouts"), layout(data, state)),
    ];
  }, ({ layouts }) => ({ table: "all", verdict: "differs", rebuilt: 0, shown: "means", layout: Math.max(0, layouts.findIndex((each) => each.zone)) }));
}
