// One sheet of A4 for a zone, a coordination or the country, at the reader's settings.
{
  const [SHEET_SHAPE, LARGEST_PX, SMALLEST_PX] = [272 / 186, 13, 7];
  const [MOST_ZONES, MOST_IN_GAPS, YEARS_OF_NEEDS] = [6, 20, 5];
  const PLAN = G.colours[0];

  const table = (id, head, lines) =>
    G.h(
      "table",
      { id },
      G.h(
        "thead",
        G.h(
          "tr",
          head.map((text, index) => G.h(index ? "th.number" : "th", { scope: "col" }, text)),
        ),
      ),
      G.h(
        "tbody",
        lines.map(([name, ...cells]) =>
          G.h(
            "tr",
            G.h("th", { scope: "row" }, name),
            cells.map((cell) => G.h("td.number", cell)),
          ),
        ),
      ),
    );

  const QUANTITIES = {
    cost: G.money,
    delta_cost: R.signed(G.money),
    dalys_averted: R.count,
    deaths_undetected: R.count,
  };

  const choices = ({ zone, base, chosen, verdict }, state) => {
    const roles = [
      ["status_quo", base],
      ["step_name", verdict.step],
      ["this_plan", chosen !== base && chosen],
      ["rival_name", verdict.rival !== base && verdict.rival !== verdict.step && verdict.rival],
    ];
    return table(
      "brief-choices",
      [
        G.t("strategy"),
        ...Object.keys(QUANTITIES).map((key) => G.t(`q_${key}`)),
        G.t("p_eot_by", { year: R.at(state).goal }),
      ],
      roles
        .filter(([, option]) => option)
        .map(([role, option]) => [
          [G.h("b", G.t(role)), G.t("colon"), R.label(option.strategy)],
          ...Object.entries(QUANTITIES).map(([key, show]) => show(R.zoneTotal(zone, option, key, state))),
          G.chance(option.p_eot),
        ]),
    );
  };

  const needs = (rows) => {
    const years = G.data.years.slice(0, YEARS_OF_NEEDS);
    const total = (keys) => years.map((_, y) => R.sum(keys, (key) => R.yearly(rows, "chosen", key, years)[y]));
    const kinds = { tests: R.SUPPLIES.slice(0, 2), courses: R.SUPPLIES.slice(3, 6), targets: ["targets"] };
    return table(
      "brief-needs",
      [G.t("brief_needs"), ...years.map(String)],
      [
        [G.t("q_cost"), ...total(["cost"]).map(G.money)],
        ...Object.entries(kinds).map(([kind, keys]) => [G.t(`brief_${kind}`), ...total(keys).map(R.count)]),
      ],
    );
  };

  const elimination = (rows, state) => {
    const years = R.yearsTo(Math.max(state.horizon, R.at(state).goal));
    const line = (key, which, more) => ({ name: G.t(key), values: R.yearly(rows, which, "zones_eot", years), ...more });
    return R.sketch({
      id: "brief-elimination",
      years,
      series: [
        line("this_plan", "chosen", { colour: PLAN }),
        line("status_quo", "base", { colour: "#1d2730", dashed: true }),
      ],
      ...(rows.length === 1
        ? { title: G.t("chart_p_eot"), top: 1, show: G.percent }
        : { title: G.t("chart_zones_eot"), top: rows.length, show: G.count }),
    });
  };

  const record = (zone) => {
    const { observed, misfit } = R.detail(zone);
    const cases = ({ active, passive }) => active + passive;
    const where = (test) => observed.map((row) => (test(row) ? cases(row) : null));
    return R.sketch({
      id: "brief-cases",
      title: G.t("past_observed"),
      years: observed.map((row) => row.year),
      series: [
        { name: G.t("data"), values: observed.map(cases), colour: "#8c99a5", bars: true },
        {
          name: G.t("not_watched"),
          mark: "?",
          colour: "#1d2730",
          values: where((row) => row.active === null || row.passive === null || zone.unwatched.includes(row.year)),
        },
        {
          name: G.t("figure_misfit"),
          mark: "!",
          colour: G.colours[5],
          values: where(({ year }) => Object.values(misfit).flat().includes(year)),
        },
      ],
    });
  };

  const largest = (rows, state) =>
    table(
      "brief-zones",
      [G.t("brief_zones"), G.t("q_delta_cost"), G.t("q_dalys_averted"), G.t("p_eot_by", { year: R.at(state).goal })],
      rows
        .slice(0, MOST_ZONES)
        .map((row) => [
          [
            G.h("b", row.zone.name),
            G.t("colon"),
            R.whatToDo(row),
            " ",
            !row.chosen.is_comparator && R.kindTag(row.verdict.kind, row.zone),
            " ",
            R.unreliable(row.zone),
          ],
          R.signed(G.money)(row.chosen.delta_cost),
          R.count(row.chosen.dalys_averted),
          R.fromTo(row),
        ]),
    );

  const sheet = (state, ...parts) => [
    G.h(
      "p.brief-tools",
      G.h("button.more", { id: "print", type: "button", onclick: () => window.print() }, G.t("print")),
      G.h("a", { id: "leave-brief", href: R.address({ ...state, brief: false }) }, G.t("leave_brief")),
    ),
    G.h(
      "article.brief",
      { id: "brief" },
      G.h("p.masthead", G.h("b", G.t("title")), G.h("span", R.dateline())),
      G.page.synthetic && G.h("p.banner", G.t("synthetic")),
      R.changed(state) && G.note(G.t("changed")),
      parts,
      G.h("p.quiet.colophon", G.t("brief_terms", { ...G.data.settings, version: G.page.version })),
    ),
  ];

  R.zoneBrief = (row, budget, state) =>
    sheet(
      state,
      R.zoneAdvice(row, state, budget),
      choices(row, state),
      G.h("div.pair", R.zoneStatus(row, state), R.zoneCautions(row, state)),
      G.h("div.pair", record(row.zone), elimination([row], state)),
      needs([row]),
    );

  R.areaBrief = (rows, zones, budget, state) =>
    zones.length === 1
      ? R.zoneBrief(rows[0], budget, state)
      : sheet(
          state,
          R.areaAdvice(rows, state, budget, 1),
          largest(rows, state),
          G.h(
            "div.pair",
            G.h("div", R.areaStatus(rows, state), elimination(rows, state)),
            R.areaCautions(rows, zones, state, MOST_IN_GAPS),
          ),
          needs(rows),
        );

  /** Cautions are never cut to make room, so a zone with many gets smaller type. */
  G.settle = () => {
    const brief = document.getElementById("brief");
    document.body.classList.toggle("briefing", Boolean(brief));
    if (!brief) return;
    brief.style.zoom = "";
    for (let size = LARGEST_PX; size >= SMALLEST_PX; size -= 0.25) {
      brief.style.fontSize = `${size}px`;
      if (brief.offsetHeight <= SHEET_SHAPE * brief.offsetWidth) break;
    }
    brief.style.zoom = Math.min(1, brief.parentElement.offsetWidth / brief.offsetWidth);
  };
}
