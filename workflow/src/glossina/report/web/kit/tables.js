// Tables that sort, and download as CSV.
{
  const csvCell = (value) => {
    if (value === null || value === undefined || Number.isNaN(value)) return "";
    if (typeof value === "number") return String(Number(value.toPrecision(10)));
    // A spreadsheet would run such text as a formula.
    const text = /^[=+\-@\t\r]/.test(value) ? `'${value}` : String(value);
    return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };

  /** `records` gives plain objects, and is called only on a click. */
  G.download = (id, title, records) => {
    const onclick = () => {
      const rows = records().map((row) => ({ ...row, synthetic_data: G.page.synthetic, format_version: 1 }));
      const keys = [...new Set(rows.flatMap(Object.keys))];
      const lines = [keys, ...rows.map((row) => keys.map((key) => row[key]))].map((row) => row.map(csvCell).join(","));
      // Without the mark, Excel misreads accents.
      const href = URL.createObjectURL(new Blob([`\ufeff${lines.join("\n")}\n`], { type: "text/csv" }));
      G.h("a", { href, download: `${id}.csv` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60000);
    };
    return G.h(
      "button.download",
      { id: `${id}-csv`, type: "button", onclick, "aria-label": G.t("download", { title }) },
      "\u2193 CSV",
    );
  };

  G.caption = (id, title, records) =>
    G.h(
      "figcaption",
      G.h("h3", title, G.page.synthetic ? [" ", G.h("span.tag", G.t("synthetic_tag"))] : null),
      records ? G.download(id, title, records) : null,
    );

  const sorted = (rows, { key, down }) => {
    const missing = (row) => row[key] === null || row[key] === undefined;
    const order = (a, b) => (typeof a === "string" ? a.localeCompare(b, G.state.language) : a - b);
    return [...rows].sort(
      (a, b) => missing(a) - missing(b) || (missing(a) ? 0 : order(a[key], b[key]) * (down ? -1 : 1)),
    );
  };

  /**
   * `columns` are {key, label, show: (value, row) => text or element, text: true to align left}. A row with `heading`
   * spans the table, and one with `strong` stands out. The CSV has the rows' own values, or else those of `records()`.
   * Past `most` rows, the rest are behind a button. A `marked` column stands out. With `cards`, a phone shows each row
   * as a card, and so hides no column.
   */
  G.table = ({ id, title, note, columns, rows, records, sortable = false, cards = false, most = Infinity }) => {
    const [sort, whole] = [G.state[`${id}-sort`], G.state[`${id}-whole`]];
    const isText = (column) => column.text ?? rows.some((row) => typeof row[column.key] === "string");
    const kinds = columns.map((column) => ({
      class: isText(column) ? null : "number",
      "data-marked": column.marked || null,
      "data-label": cards
        ? [column.label]
            .flat()
            .map((part) => part.textContent ?? part)
            .join("")
        : null,
    }));
    const head = ({ key, label }, index) => {
      const mine = sort?.key === key;
      const onclick = () => G.set({ [`${id}-sort`]: { key, down: mine ? !sort.down : Boolean(kinds[index].class) } });
      return G.h(
        "th",
        kinds[index],
        { scope: "col", "aria-sort": mine && (sort.down ? "descending" : "ascending") },
        sortable ? G.h("button", { type: "button", onclick }, label) : label,
      );
    };
    const cell =
      (row) =>
      ({ key, show }, index) => {
        const value = row[key] ?? null;
        const shown = show
          ? show(value, row)
          : typeof value === "number"
            ? G.significant(value, 4)
            : String(value ?? "");
        return G.h(index ? "td" : "th", kinds[index], { scope: index ? null : "row" }, shown);
      };
    const line = (row) =>
      row.heading
        ? G.h("tr.heading", G.h("th", { colspan: columns.length }, G.h("span", row.heading)))
        : G.h("tr", { class: row.strong ? "strong" : null }, columns.map(cell(row)));
    const own = () =>
      rows.filter((row) => !row.heading).map((row) => Object.fromEntries(columns.map(({ key }) => [key, row[key]])));
    const shown = (sort ? sorted(rows, sort) : rows).slice(0, whole ? Infinity : most);
    return G.h(
      cards ? "figure.table.cards" : "figure.table",
      { id },
      G.caption(id, title, records ?? own),
      G.h(
        "div.scroll",
        { tabindex: 0, role: "region", "aria-label": title },
        G.h("table", G.h("thead", G.h("tr", columns.map(head))), G.h("tbody", shown.map(line))),
      ),
      rows.length > most &&
        G.h(
          "button.more",
          { id: `${id}-whole`, type: "button", onclick: () => G.set({ [`${id}-whole`]: !whole }) },
          whole ? G.t("show_fewer") : G.t("show_all", { count: rows.length }),
        ),
      note ? G.h("p.quiet", note) : null,
    );
  };
}
