// Plotly charts in the report's style. Each is drawn when it comes on the screen.
{
  // Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
  G.colours = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#332288", "#8c8c8c"];
  G.dashes = ["solid", "dash", "dashdot", "dot"];
  G.faint = (colour, opacity = 0.2) =>
    `rgba(${[1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))},${opacity})`;

  G.line = (name, x, y, colour, more = {}) => ({
    name,
    x,
    y,
    mode: "lines",
    ...more,
    line: { color: colour, width: 2.2, ...more.line },
  });
  G.band = (name, x, lower, upper, colour) => ({
    name,
    x: [...x, ...[...x].reverse()],
    y: [...upper, ...[...lower].reverse()],
    mode: "none",
    fill: "toself",
    fillcolor: G.faint(colour),
    hoverinfo: "skip",
    records: x.map((each, index) => ({ x: each, lower: lower[index], upper: upper[index] })),
  });

  const FONT = getComputedStyle(document.body).fontFamily;

  // Plotly reads tags in its labels.
  const LABELS = new Set(["name", "text", "hovertext", "ticktext", "x", "y", "categoryarray"]);
  const escaped = (value, isLabel = false) => {
    if (typeof value === "string") {
      return isLabel
        ? value.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll("\n", "<br>")
        : value;
    }
    if (Array.isArray(value)) return value.map((each) => escaped(each, isLabel));
    if (value?.constructor !== Object) return value;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, escaped(each, LABELS.has(key))]));
  };

  const DASH_ARRAYS = { dash: "7 4", dashdot: "7 3 2 3", dot: "2 3" };
  const SYMBOLS = {
    circle: "M8 7a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
    square: "M8 2h10v10H8z",
    diamond: "M13 1l6 6-6 6-6-6z",
    "triangle-up": "M13 2l6 10H7z",
    "triangle-down": "M13 12l6-10H7z",
    cross: "M11 1h4v4h4v4h-4v4h-4V9H7V5h4z",
    x: "M10 1l3 3 3-3 3 3-3 3 3 3-3 3-3-3-3 3-3-3 3-3-3-3z",
    star: "M13 0l2 5h5l-4 3 2 5-5-3-5 3 2-5-4-3h5z",
  };
  const swatch = ({ mode, line, marker, fillcolor }) => {
    const shape = mode?.includes("lines")
      ? G.svg("path", {
          d: "M0 7H26",
          stroke: line?.color,
          "stroke-width": 3,
          "stroke-dasharray": DASH_ARRAYS[line?.dash],
        })
      : mode?.includes("markers")
        ? G.svg("path", { d: SYMBOLS[marker?.symbol] ?? SYMBOLS.circle, fill: marker?.color })
        : G.svg("rect", { x: 4, width: 18, height: 14, rx: 2, fill: fillcolor ?? marker?.color });
    return G.svg("svg", { width: 26, height: 14, "aria-hidden": "true" }, shape);
  };
  /** Unlike Plotly's own, it wraps on a phone. */
  G.legend = (traces) =>
    G.h(
      "ul.legend",
      traces.map((trace) => G.h("li", trace.swatch ?? swatch(trace), trace.name)),
    );

  const recordsOf = (traces) =>
    traces.flatMap(({ name: series, x, y, z, records }) =>
      (
        records ??
        (z
          ? z.flatMap((row, j) => row.map((each, i) => ({ x: x[i], y: y[j], z: each })))
          : (x ?? y).map((_, index) => ({ x: x?.[index], y: y?.[index] })))
      ).map((row) => ({ series, ...row })),
    );

  /** `x` and `y` are an axis's title, or Plotly's settings with a plain `title`. Named traces get a legend. */
  G.figure = ({ id, title, note, traces, x = {}, y = {}, layout = {}, height = 300, legend, records }) => {
    const axis = (given, showgrid) => {
      const { title: text, ...rest } = typeof given === "string" ? { title: given } : given;
      return {
        automargin: true,
        fixedrange: true,
        showgrid,
        gridcolor: "#e8ebee",
        zerolinecolor: "#aab2ba",
        linecolor: "#aab2ba",
        separatethousands: false,
        title: { text, standoff: 8 },
        ...rest,
      };
    };
    traces = traces.map((trace, index) =>
      trace.z || trace.fillcolor || trace.line?.color || trace.marker?.color
        ? trace
        : {
            ...trace,
            line: { ...trace.line, color: G.colours[index % 8] },
            marker: { ...trace.marker, color: G.colours[index % 8] },
          },
    );
    const holder = G.h("div.plot", { role: "img", "aria-label": title, style: `height:${height}px` });
    holder.plot = {
      traces: traces.map(({ records, swatch, ...trace }) => trace),
      layout: {
        height,
        margin: { l: 10, r: 20, t: 10, b: 10 },
        showlegend: false,
        dragmode: false,
        font: { family: FONT, size: 12, color: "#38424c" },
        paper_bgcolor: "rgba(0,0,0,0)",
        plot_bgcolor: "rgba(0,0,0,0)",
        hoverlabel: { namelength: -1 },
        separators: G.state.language === "fr" ? ",\u00a0" : ".,",
        xaxis: axis(x, false),
        yaxis: axis(y, true),
        ...layout,
      },
    };
    const named = legend ?? traces.filter((trace) => trace.name && trace.showlegend !== false && !trace.z);
    return G.h(
      "figure",
      { id },
      G.caption(id, title, records ?? (() => recordsOf(traces))),
      holder,
      G.legend(named.length > 1 || legend ? named : []),
      note ? G.h("p.quiet", note) : null,
    );
  };

  const drawn = new Set();
  /** Draws the plots that have changed: those on the screen, or `all`. */
  G.draw = (all = false) => {
    if (!window.Plotly) return Promise.resolve();
    for (const holder of drawn) {
      if (!holder.isConnected && drawn.delete(holder)) Plotly.purge(holder);
    }
    const due = [...document.querySelectorAll(".plot")]
      .map((holder) => [holder, holder.getBoundingClientRect()])
      .filter(([, box]) => box.width && (all || (box.bottom > 0 && box.top < innerHeight)));
    return Promise.all(
      due.map(([holder, { width }]) => {
        const wanted = width + JSON.stringify(holder.plot);
        if (holder.shown === wanted) return null;
        holder.shown = wanted;
        drawn.add(holder);
        const { traces, layout } = escaped(holder.plot);
        return Plotly.react(holder, traces, { ...layout, width }, { displayModeBar: false });
      }),
    );
  };
  for (const event of ["scroll", "resize", "toggle"]) addEventListener(event, () => G.draw(), true);
  addEventListener("beforeprint", () => G.draw(true));
}
