// The main page: which place it shows, and the notes that close it.
{
  const TERMS = [
    "daly",
    "eot",
    "status_quo",
    "screening",
    "vector_control",
    "nmeb",
    "kinds",
    "interval",
    "variants",
    "supplies",
  ];

  R.areas = () => [...new Set(G.data.zones.map((zone) => zone.coordination))].sort((a, b) => a.localeCompare(b));

  /** The settings behind a downloaded table. */
  R.stamp = (state) => ({
    objective: state.objective,
    area: state.area,
    horizon: state.horizon,
    discount_rate: state.rate,
    wtp_daly: state.wtp_daly,
    wtp_eot: state.wtp_eot,
    eot_year: R.at(state).goal,
    ...(state.objective === "budget" && { budget: state.budget * 1e6, maximise: state.maximise }),
  });

  // The place is in the address, so that the browser's back button works.
  const addressed = () => {
    const asked = new URLSearchParams(location.hash.slice(1));
    const zone = G.data.zones.find((each) => each.id === asked.get("zone"));
    const area = zone?.coordination ?? asked.get("area");
    const place = { zone: zone?.id ?? "", area: R.areas().includes(area) ? area : "" };
    return { ...place, brief: asked.get("view") === "brief", strategy: null, beside: null };
  };
  const go = (place) => {
    location.hash = R.address({ ...place, brief: G.state.brief });
    G.set(addressed());
  };
  addEventListener("hashchange", () => {
    if (!G.state || R.address(addressed()) === R.address(G.state)) return;
    scrollTo(0, 0);
    G.set(addressed());
    document.getElementById("headline").focus({ preventScroll: true });
  });

  const places = ({ area, zone, brief }, hasBrief) =>
    G.h(
      "nav.places",
      { "aria-label": G.t("places") },
      G.select({
        id: "area",
        label: G.t("area"),
        choose: (chosen) => go({ area: chosen }),
        options: [["", G.t("all_areas")], ...R.areas().map((each) => [each, each])],
      }),
      G.select({
        id: "zone",
        label: G.t("zone"),
        choose: (chosen) => go(chosen ? { zone: chosen } : { area }),
        options: [
          ["", G.t("all_zones")],
          ...G.data.zones
            .filter((each) => zone || !area || each.coordination === area)
            .map((each) => [each.id, each.name]),
        ],
      }),
      area && G.h("a", { href: R.address({ area: "", brief }), id: "home" }, G.t("home")),
      hasBrief &&
        !brief &&
        G.h("a.button", { href: R.address({ area, zone, brief: true }), id: "open-brief" }, G.t("open_brief")),
    );

  const about = () =>
    R.section("about", () => [
      G.h("p", G.t("about", { ...G.data.settings })),
      G.h(
        "dl.terms",
        TERMS.map((term) => G.h("div", G.h("dt", G.t(`term_${term}`)), G.h("dd", G.t(`term_${term}_is`)))),
      ),
    ]);

  G.start(
    (data, state) => {
      const [plan, zone] = [R.plan(state), data.zones.find((each) => each.id === state.zone)];
      const hasBrief = R.analysed(zone ? [zone] : R.zonesShown(state)).length > 0;
      const briefing = state.brief && hasBrief;
      return [
        R.hatches(),
        !briefing && G.h("p.quiet", { id: "dateline" }, R.dateline()),
        places(state, hasBrief),
        G.h(
          "div",
          { id: zone ? "zone-page" : "country-page" },
          zone ? R.zonePage(zone, plan, state) : R.countryPage(plan, state),
        ),
        !briefing && about(),
      ];
    },
    () => ({ ...R.defaults(), ...addressed(), layer: "p_eot", past: "recent" }),
  );
}
