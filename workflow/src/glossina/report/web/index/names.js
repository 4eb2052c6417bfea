// What strategies and zones are called, and how they look.
{
  const narrow = matchMedia("(max-width: 600px)");
  let onPhone = narrow.matches;
  R.onPhone = () => onPhone;
  narrow.addEventListener("change", ({ matches }) => {
    // A capture of the whole page makes the window one pixel wide for a moment.
    if (innerWidth <= 1 || matches === onPhone) return;
    onPhone = matches;
    if (G.state?.objective) G.set({});
  });

  /** On a phone it is folded away, and `content` is not called until the reader opens it. */
  R.section = (key, content) => {
    const [id, title] = [`section-${key}`, G.t(`section_${key}`)];
    if (!R.onPhone()) return G.h("section", { id }, G.h("h2", title), content());
    const open = Boolean(G.state[id]);
    const ontoggle = ({ target }) => target.open !== open && G.set({ [id]: target.open });
    return G.h("details", { id, open, ontoggle }, G.h("summary", G.h("h2", title)), open && content());
  };

  R.look = (strategy) => G.data.strategies[strategy];
  R.label = (strategy) => R.look(strategy).label[G.state.language];
  R.fill = (strategy) => (R.look(strategy).hatched ? `url(#hatch-${R.look(strategy).index})` : R.look(strategy).colour);
  R.swatch = (fill) =>
    G.svg(
      "svg",
      { class: "swatch", width: 16, height: 16, "aria-hidden": "true" },
      G.svg("rect", { width: 16, height: 16, rx: 3, fill }),
    );
  R.named = (strategy) => G.h("span.named", R.swatch(R.fill(strategy)), R.label(strategy));
  /** In full, for a strategy of the user's own, whose name need not say what it does. */
  R.description = (zone, strategy) =>
    !R.look(strategy).known &&
    R.detail(zone).activities[zone.strategies.indexOf(strategy)][`description_${G.state.language}`];
  R.line = (strategy, x, y, width = 2.2) =>
    G.line(R.label(strategy), x, y, R.look(strategy).colour, { line: { dash: R.look(strategy).dash, width } });
  R.link = (zone) => G.h("a", { href: `#zone=${zone.id}` }, zone.name);
  R.address = ({ zone, area, brief }) =>
    `#${new URLSearchParams({ ...(zone ? { zone } : { area }), ...(brief && { view: "brief" }) })}`;
  R.isUnreliable = (zone) => zone.misfit || zone.status === "not_converged";
  R.unreliable = (zone) =>
    [zone.misfit && "misfit", zone.status === "not_converged" && "not_converged"]
      .filter(Boolean)
      .map((kind) => [G.h("span.tag.grave", G.t(`flag_${kind}`)), " "]);
  R.fromTo = ({ base, chosen }) =>
    chosen === base ? G.chance(base.p_eot) : `${G.chance(base.p_eot)}\u00a0\u2192\u00a0${G.chance(chosen.p_eot)}`;
  R.period = (state) => ({ from: G.data.years[0], to: state.horizon });
  R.basis = (state, rate = state.rate) =>
    G.t(rate ? "basis_discounted" : "basis_undiscounted", { ...R.period(state), rate: G.percent(rate, 2) });
  /** To three figures: more would claim too much. Downloads keep them all. */
  R.rough = (show) => (value) => show(value && Number(value.toPrecision(3)));
  R.dollars = R.rough(G.dollars);
  R.count = R.rough(G.count);
  R.zoneCount = (value) => G.number(value, value < 100 ? 1 : 0);
  R.signed = (show) => (value) => (value > 0 && /[1-9]/.test(show(value)) ? "+" : "") + show(value);
  R.points = (share) => G.number(share === null ? null : 100 * share, 1);
  R.withRange = (value, lower, upper, show) => [
    show(value),
    Number.isFinite(lower) && lower !== upper && G.h("small.quiet", G.range(lower, upper, show)),
  ];
  /** In lines short enough for a chart's axis. */
  R.wrapped = (text) => text.replace(new RegExp(`(.{1,${R.onPhone() ? 21 : 28}})(?: |$)`, "g"), "$1\n").trim();

  /** Stripes tell apart strategies that share a colour. */
  R.hatches = () =>
    G.svg(
      "svg",
      { class: "definitions", "aria-hidden": "true" },
      Object.values(G.data.strategies)
        .filter((look) => look.hatched)
        .map(({ index, colour }) =>
          G.svg(
            "pattern",
            {
              id: `hatch-${index}`,
              width: 5,
              height: 5,
              patternUnits: "userSpaceOnUse",
              patternTransform: "rotate(45)",
            },
            G.svg("rect", { width: 5, height: 5, fill: colour }),
            G.svg("rect", { width: 1.4, height: 5, fill: "#fff" }),
          ),
        ),
    );
}
