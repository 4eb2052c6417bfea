// Maps of the zones, as outlines or as points. Plotly's own maps would need the network.
{
  const [NO_VALUE, BACKDROP] = ["#c9ced3", "#e4e8ec"];
  const [MARGIN, LEAST_DEGREES, KM_A_DEGREE, MOST_LABELS] = [14, 1.5, 111.2, 14];
  const BLUES = ["#deebf7", "#9ecae1", "#4f9fd0", "#1f69ac", "#08306b"];
  const PURPLES = ["#efe6f5", "#c9b3dc", "#9e7bbf", "#70459c", "#3f007d"];
  const DIVERGING = ["#7f3b08", "#e08214", "#fdd49e", "#f3efe4", "#8073ac"];

  const bounds = (places) =>
    [Math.min, Math.min, Math.max, Math.max].map((pick, side) => pick(...places.map((place) => place.bounds[side])));
  const extent = (places) => {
    const [west, south, east, north] = bounds(places);
    return Math.hypot(east - west, north - south);
  };
  /** The whole country, unless the zones would be lost in it. */
  const framed = (places) => {
    const { home } = G.data.countries;
    return home.length && (places.length === 1 || extent(places) > extent(home) / 2) ? [...places, ...home] : places;
  };

  const projection = (places, width) => {
    const [west, south, east, north] = bounds(places);
    const squeeze = Math.cos(((south + north) / 2) * (Math.PI / 180));
    const [across, up] = [(east - west) * squeeze, north - south].map((span) => Math.max(span * 1.06, LEAST_DEGREES));
    const height = Math.round(width * Math.min(0.95, Math.max(0.62, up / across)));
    const scale = Math.min((width - 2 * MARGIN) / across, (height - 2 * MARGIN) / up);
    const point = (x, y) => [
      width / 2 + (x - (west + east) / 2) * squeeze * scale,
      height / 2 - (y - (south + north) / 2) * scale,
    ];
    return { width, height, scale, point, paths: new Map() };
  };
  const views = new Map();

  const shape = (place, view, radius, attributes, ...children) => {
    if (!place.rings) {
      const [cx, cy] = view.point(...place.centre);
      return G.svg("circle", { cx, cy, r: radius }, attributes, children);
    }
    const path = (ring) => `M${ring.map(([x, y]) => view.point(x, y).map((at) => at.toFixed(1))).join("L")}Z`;
    if (!view.paths.has(place)) view.paths.set(place, place.rings.map(path).join(""));
    return G.svg("path", { d: view.paths.get(place) }, attributes, children);
  };

  /** Each goes at the first place around its zone where it covers no other, with a line to the zone's centre. */
  const labels = (zones, view) => {
    const centres = zones.map((zone) => view.point(...zone.place.centre));
    const taken = centres.map(([x, y]) => [x - 9, y - 9, x + 9, y + 9]);
    const free = ([left, top, right, bottom]) =>
      left > 0 &&
      right < view.width &&
      top > 0 &&
      bottom < view.height &&
      taken.every((box) => right < box[0] || left > box[2] || bottom < box[1] || top > box[3]);
    return zones.map((zone, index) => {
      const [[x, y], long] = [centres[index], 7 * zone.name.length];
      const boxOf = ([dx, dy]) => [x + dx - (dx < 0 ? long : 0), y + dy - 7, x + dx + (dx < 0 ? 0 : long), y + dy + 7];
      const step = [
        [22, -16],
        [24, 0],
        [-24, 0],
        [-22, 16],
        [22, 16],
        [-22, -16],
      ].find((each) => free(boxOf(each)));
      if (!step) return null;
      taken.push(boxOf(step));
      const [dx, dy] = step;
      return [
        G.svg("path", { class: "scale", d: `M${x} ${y}l${dx} ${dy}` }),
        G.svg(
          "text",
          { x: x + dx + 2 * Math.sign(dx), y: y + dy + 4, "text-anchor": dx < 0 ? "end" : "start" },
          zone.name,
        ),
      ];
    });
  };

  const scaleBar = ({ width, height, scale }) => {
    const km = [1000, 500, 200, 100, 50, 20, 10].find((each) => (each / KM_A_DEGREE) * scale < width / 4) ?? 5;
    const [right, long] = [width - 12, (km / KM_A_DEGREE) * scale];
    return [
      G.svg("path", { class: "scale", d: `M${right - long} ${height - 14}v4h${long}v-4` }),
      G.svg("text", { x: right - long / 2, y: height - 17, "text-anchor": "middle" }, `${G.number(km)} km`),
    ];
  };

  /** `shown` maps a zone to its {fill, text, value}. The table of zones is the way in by keyboard. */
  const map = ({ id, title, note, zones, shown, legend, key }) => {
    const placed = zones.filter((zone) => zone.place);
    const width = R.onPhone() ? 350 : 540;
    const name = `${width} ${G.state.area}`;
    if (!views.has(name)) views.set(name, projection(framed(placed.map((zone) => zone.place)), width));
    const view = views.get(name);
    const radius = placed.length > 60 ? width / 115 : 8;
    const others = [
      ...G.data.backdrop,
      ...G.data.zones.filter((zone) => zone.place && !zones.includes(zone)).map((zone) => zone.place),
    ];
    const mark = (zone) => {
      const { fill = NO_VALUE, text = G.t("no_value") } = shown.get(zone) ?? {};
      return shape(
        zone.place,
        view,
        radius,
        {
          fill,
          class: R.isUnreliable(zone) ? "zone unreliable" : "zone",
          "data-zone": zone.id,
          onclick: () => (location.hash = `zone=${zone.id}`),
        },
        G.svg("title", `${zone.name}\n${text}`),
      );
    };
    const doubtful = G.svg(
      "svg",
      { class: "swatch", width: 16, height: 16 },
      G.svg("rect", { class: "zone unreliable", x: 1, y: 1, width: 14, height: 14, fill: "#fff" }),
    );
    const records = () =>
      zones.map((zone) => ({ zone: zone.name, [key]: shown.get(zone)?.value, fit_status: zone.status }));
    return G.h(
      "figure",
      { id },
      G.caption(id, title, records),
      G.svg(
        "svg",
        { class: "map", viewBox: `0 0 ${view.width} ${view.height}`, role: "img", "aria-label": title },
        Object.entries(G.data.countries).map(([role, places]) =>
          places.map((place) => shape(place, view, 0, { class: role })),
        ),
        G.svg(
          "g",
          others.map((place) => shape(place, view, 3, { fill: place.rings ? BACKDROP : "#dfe4e8", class: "backdrop" })),
        ),
        G.data.countries.home.map((place) => shape(place, view, 0, { class: "border" })),
        G.svg("g", placed.map(mark)),
        labels(
          [...shown.keys(), ...placed.filter((zone) => !shown.has(zone))]
            .filter((zone) => zone.place)
            .slice(0, placed.length > MOST_LABELS ? MOST_LABELS / 2 : MOST_LABELS),
          view,
        ),
        scaleBar(view),
      ),
      G.legend(
        [
          ...legend,
          placed.some((zone) => !shown.get(zone)?.fill) && { swatch: R.swatch(NO_VALUE), name: G.t("no_value") },
          placed.some(R.isUnreliable) && { swatch: doubtful, name: G.t("unreliable_zone") },
        ].filter(Boolean),
      ),
      note ? G.h("p.quiet", note) : null,
    );
  };

  R.animalEffect = ({ zone, chosen }, state) => {
    const [humans, animals] = ["humans", "animals"].map(
      (variant) => zone.p_eot_by_variant[variant][chosen.s][R.at(state).g],
    );
    return humans === null || animals === null ? null : animals - humans;
  };
  const count = (quantity) => ({
    value: (row, state) => R.zoneTotal(row.zone, row.chosen, quantity, state),
    breaks: [1, 10, 100, 1000],
    colours: PURPLES,
    show: G.count,
  });
  R.LAYERS = {
    p_eot: { value: (row) => row.chosen.p_eot, breaks: [0.25, 0.5, 0.75, 0.9], colours: BLUES, show: G.chance },
    p_infection_remains: {
      value: (row) => row.zone.present.p_infection_remains,
      breaks: [0.1, 0.25, 0.5, 0.9],
      colours: PURPLES,
      show: G.chance,
    },
    animal_support: {
      value: (row) => row.zone.animal_weight,
      breaks: [0.09, 0.24, 0.5, 0.76],
      colours: PURPLES,
      show: G.chance,
    },
    animal_effect: {
      value: R.animalEffect,
      breaks: [-0.3, -0.15, -0.05, 0.05],
      colours: DIVERGING,
      show: R.signed((share) => G.number(100 * share)),
    },
    cases_reported: count("cases_reported"),
    deaths_undetected: count("deaths_undetected"),
    new_infections: count("new_infections"),
  };

  R.maps = (rows, zones, state) => {
    const missing = zones.filter((zone) => !zone.place).map((zone) => zone.name);
    if (missing.length === zones.length) return G.note(G.t("no_map"));
    const { value, breaks, colours, show } = R.LAYERS[state.layer];
    const shade = (row) => {
      const found = value(row, state);
      return [
        row.zone,
        found === null
          ? {}
          : { value: found, text: show(found), fill: colours[breaks.filter((edge) => found >= edge).length] },
      ];
    };
    const band = (index) =>
      !index
        ? G.t("under", { value: show(breaks[0]) })
        : index === breaks.length
          ? G.t("over", { value: show(breaks.at(-1)) })
          : G.range(breaks[index - 1], breaks[index], show);
    const used = Object.keys(G.data.strategies).filter((strategy) =>
      rows.some((row) => row.chosen.strategy === strategy),
    );
    const words = { ...R.period(state), year: R.at(state).goal, last: G.data.settings.last_year };
    return [
      G.h(
        "div.beside-map",
        G.h(
          "p.quiet",
          G.t(`map_${G.data.places}`),
          " ",
          G.t("map_hint"),
          " ",
          missing.length > 0 && G.t("not_on_map", { names: G.list(missing) }),
        ),
        G.select({
          id: "layer",
          label: G.t("layer"),
          options: Object.keys(R.LAYERS).map((key) => [key, G.t(`layer_${key}`, words)]),
        }),
      ),
      G.columns(
        map({
          id: "map-strategies",
          key: "strategy",
          title: G.t("map_strategies"),
          zones,
          shown: new Map(
            rows.map(({ zone, chosen: { strategy } }) => [
              zone,
              { value: strategy, fill: R.fill(strategy), text: R.label(strategy) },
            ]),
          ),
          legend: used.map((strategy) => ({ swatch: R.swatch(R.fill(strategy)), name: R.label(strategy) })),
        }),
        map({
          id: "map-layer",
          key: state.layer,
          title: G.t(`layer_${state.layer}`, words),
          note: G.t(`layer_${state.layer}_note`),
          zones,
          shown: new Map(rows.map(shade)),
          legend: colours.map((fill, index) => ({ swatch: R.swatch(fill), name: band(index) })),
        }),
      ),
    ];
  };
}
