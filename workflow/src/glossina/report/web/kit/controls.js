// Labelled controls. Each sets G.state[id], and the page is drawn again.
{
  const field = (id, label, hint, control) =>
    G.h("div.field", G.h("label", { for: id }, label), control, hint ? G.h("small", { id: `${id}-hint` }, hint) : null);
  const described = (id, hint) => ({ id, "aria-describedby": hint ? `${id}-hint` : null });

  G.controls = (...fields) => G.h("div.controls", fields);

  /** `options` are [value, label] pairs; a value may be a number. */
  G.select = ({ id, label, hint, options, value = G.state[id], choose = (chosen) => G.set({ [id]: chosen }) }) =>
    field(
      id,
      label,
      hint,
      G.h(
        "select",
        described(id, hint),
        { onchange: (event) => choose(options[event.target.selectedIndex][0]) },
        options.map(([each, text]) => G.h("option", { value: String(each), selected: each === value }, text)),
      ),
    );

  /** What is not a number from `min` to `max` is refused aloud, and the last good value stays. */
  G.input = ({ id, label, hint, min = 0, max = 1e12, value = G.state[id], choose = (n) => G.set({ [id]: n }) }) => {
    const refused = G.state.refused === id;
    const onchange = ({ target }) => {
      const typed = target.valueAsNumber;
      if (typed >= min && typed <= max) choose(typed);
      else G.set({ refused: id });
    };
    const complaint = G.h(
      "span.refused",
      { role: "alert" },
      G.t("refused", { min: G.number(min), max: G.number(max) }),
    );
    return field(
      id,
      label,
      refused ? complaint : hint,
      G.h("input", described(id, refused || hint), {
        type: "number",
        inputmode: "decimal",
        step: "any",
        min,
        max,
        value,
        onchange,
      }),
    );
  };
}
