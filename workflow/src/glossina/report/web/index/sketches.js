// Small charts for the briefs. They are plain SVG, which prints at any width as it looks on the screen.
{
  const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [330, 130, 40, 14, 10, 18];

  /** A round number at or above the largest, whose half is round too. */
  const ceiling = (largest) => {
    const power = 10 ** Math.floor(Math.log10(Math.max(largest, 2)));
    return power * [1, 2, 4, 6, 8, 10].find((each) => each * power >= Math.max(largest, 2));
  };

  /** Each series is {name, values, colour}, with `bars`, `dashed`, or `mark`: a sign to put above the value. */
  R.sketch = ({ id, title, years, series, top, show = G.number }) => {
    const highest = top ?? ceiling(1.08 * Math.max(...series.flatMap(({ values }) => values)));
    const step = (WIDTH - LEFT - RIGHT) / years.length;
    const x = (place) => LEFT + (place + 0.5) * step;
    const y = (value) => HEIGHT - BOTTOM - (value / highest) * (HEIGHT - TOP - BOTTOM);
    const drawn = ({ values, colour, bars, mark, dashed }) => {
      const points = values.map((value, place) => [x(place), y(value)]).filter((_, place) => values[place] !== null);
      if (mark)
        return points.map((at) =>
          G.svg("text", { x: at[0], y: at[1] - 2, class: "mark", style: `fill:${colour}` }, mark),
        );
      const d = bars ? points.map((at) => `M${at}V${y(0)}`).join("") : `M${points.join("L")}`;
      return G.svg("path", {
        d,
        fill: "none",
        stroke: colour,
        "stroke-width": bars ? 0.75 * step : 2,
        "stroke-dasharray": dashed && "5 3",
      });
    };
    const key = ({ name, colour, bars, mark, dashed }) =>
      mark
        ? { name, swatch: G.h("b", { style: `color:${colour}` }, mark) }
        : { name, mode: bars ? null : "lines", fillcolor: colour, line: { color: colour, dash: dashed && "dash" } };
    const shown = series.filter(({ values }) => values.some((value) => value !== null));
    const every = years.length > 9 ? 5 : 1;
    return G.h(
      "figure",
      { id },
      G.h("h3", title),
      G.svg(
        "svg",
        { class: "sketch", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": title },
        [0, highest / 2, highest].map((value) => [
          G.svg("path", { d: `M${LEFT} ${y(value)}H${WIDTH - RIGHT}`, stroke: "#dde2e6" }),
          G.svg("text", { x: LEFT - 4, y: y(value) + 3, "text-anchor": "end" }, show(value)),
        ]),
        years.map(
          (year, place) =>
            year % every === 0 && G.svg("text", { x: x(place), y: HEIGHT - 4, "text-anchor": "middle" }, year),
        ),
        shown.map(drawn),
      ),
      G.legend(shown.map(key)),
    );
  };
}
