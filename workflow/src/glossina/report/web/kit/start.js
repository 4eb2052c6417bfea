// Unpack the page, and draw it again whenever its state changes.
{
  const decoded = (base64) => {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    return bytes;
  };
  const unpacked = (id) => {
    const bytes = (Uint8Array.fromBase64 ?? decoded)(document.getElementById(id).textContent);
    return bytes.length
      ? new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text()
      : "";
  };

  const frame = (content) => {
    const language = (code, name) =>
      G.h(
        "button",
        {
          id: `language-${code}`,
          type: "button",
          lang: code,
          "aria-pressed": String(G.state.language === code),
          onclick: () => G.set({ language: code }),
        },
        name,
      );
    const link = (name) => G.h("li", G.h("a", { href: `${name}.html` }, G.t(`page_${name}`)));
    return G.h(
      "div",
      { id: "page" },
      G.h(
        "header",
        G.h(
          "div.bar",
          G.h("span.brand", "Glossina"),
          G.h("div.languages", language("en", "English"), language("fr", "Français")),
        ),
      ),
      G.page.synthetic && G.h("p.banner", { id: "synthetic" }, G.t("synthetic")),
      G.h("main", G.h("h1", G.t("title")), content),
      G.h(
        "footer",
        G.page.beside.length > 0 && G.h("nav", G.h("p", G.t("beside")), G.h("ul", G.page.beside.map(link))),
        G.h("p", G.t("made_with", { version: G.page.version })),
      ),
    );
  };

  let view;
  /** Resolves once the page shows the change. */
  G.set = (changes) => {
    Object.assign(G.state, { refused: null }, changes);
    document.documentElement.lang = G.state.language;
    document.title = G.t("title");
    G.patch(document.getElementById("page"), frame(view(G.data, G.state)));
    G.settle?.(); // For a page that must measure what it has drawn.
    return (G.drawing = G.draw());
  };

  /** `render(data, state)` gives the page's elements. `initial(data)` gives its first state. */
  G.start = async (render, initial = () => ({})) => {
    const [content, plotly] = ["packed-content", "packed-plotly"].map(unpacked);
    Object.assign(G, JSON.parse(await content));
    view = render;
    G.state = { language: G.page.language };
    G.set(initial(G.data));
    // The words come first, since the plotting library takes a moment.
    document.head.append(G.h("script", await plotly));
    await G.draw();
    document.body.dataset.ready = "true";
  };
}
