// The main page: which place it shows, and the notes that close it.
{
  const TERMS = ["daly", "eot", "status_quo", "screening", "vector_control", "nmeb", "interval", "variants"];

  R.areas = () => [...new Set(G.data.zones.map((zone) => zone.coordination))].sort((a, b) => a.localeCompare(b));

  /** The analysis's own settings. The budget starts as the cost of the status quo. */
  R.defaults = () => {
    const { settings, horizons, rates, zones } = G.data;
    const cost = R.sum(
      R.analysed(zones),
      (zone) => zone.cost[zone.comparator][horizons.indexOf(settings.horizon)][rates.indexOf(settings.discount_rate)],
    );
    return {
      objective: "recommended",
      wtp_daly: settings.wtp_daly,
      wtp_eot: settings.wtp_eot,
      horizon: settings.horizon,
      rate: settings.discount_rate,
      target_year: settings.eot_year,
      budget: Math.ceil(cost / 1e4) / 100,
      maximise: "dalys_averted",
    };
  };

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
    return { zone: zone?.id ?? "", area: R.areas().includes(area) ? area : "", strategy: null };
  };
  const go = (place) => {
    location.hash = new URLSearchParams(place);
    G.set(addressed());
  };
  addEventListener("hashchange", () => {
    if (!G.state || (addressed().zone === G.state.zone && addressed().area === G.state.area)) return;
    scrollTo(0, 0);
    G.set(addressed());
    document.getElementById("headline").focus({ preventScroll: true });
  });

  const places = ({ area, zone }) =>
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
      area && G.h("a", { href: "#area=", id: "home" }, G.t("home")),
    );

  const about = () =>
    G.section(
      G.t("section_about"),
      G.h("p", G.t("about", { ...G.data.settings })),
      G.h(
        "dl.terms",
        TERMS.map((term) => G.h("div", G.h("dt", G.t(`term_${term}`)), G.h("dd", G.t(`term_${term}_is`)))),
      ),
    );

  G.start(
    (data, state) => {
      const [plan, zone] = [R.plan(state), data.zones.find((each) => each.id === state.zone)];
      return [
        R.hatches(),
        places(state),
        G.h(
          "div",
          { id: zone ? "zone-page" : "country-page" },
          zone ? R.zonePage(zone, plan, state) : R.countryPage(plan, state),
        ),
        about(),
      ];
    },
    () => ({ ...R.defaults(), ...addressed(), layer: "p_eot", past: "recent" }),
  );
}
