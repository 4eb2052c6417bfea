// Elements are built from text, never from markup, so a name from a user's file stays a name.
{
  const SVG = "http://www.w3.org/2000/svg";

  const build = (element, parts) => {
    element.handlers = {};
    for (const part of parts.flat(Infinity)) {
      if (part === null || part === undefined || part === false) continue;
      if (part instanceof Node || typeof part !== "object") element.append(part);
      else {
        for (const [name, value] of Object.entries(part)) {
          if (name.startsWith("on")) element[name] = element.handlers[name] = value;
          else if (value === true) element.setAttribute(name, "");
          else if (value !== false && value !== null && value !== undefined) element.setAttribute(name, value);
        }
      }
    }
    return element;
  };

  /** G.h("p.note", {id: "a", onclick}, "text", [more, children]) */
  G.h = (selector, ...parts) => {
    const [tag, ...classes] = selector.split(".");
    return build(document.createElement(tag), [{ class: classes.join(" ") || null }, parts]);
  };
  G.svg = (tag, ...parts) => build(document.createElementNS(SVG, tag), parts);
  G.note = (...parts) => G.h("p.note", parts);
  G.warning = (...parts) => G.h("p.note.warning", parts);
  G.section = (title, ...parts) => G.h("section", G.h("h2", title), parts);
  G.columns = (...parts) => G.h("div.columns", parts);
  G.tiles = (tiles) =>
    G.h("dl.tiles", tiles.map(({ id, label, value, note }) =>
      G.h("div", G.h("dt", label), G.h("dd.value", { id }, value), note ? G.h("dd.quiet", note) : null)));

  /** Make `old` look like `fresh`. Elements that stay keep their focus, scrolling and drawn plots. */
  G.patch = (old, fresh) => {
    if (old.nodeName !== fresh.nodeName || old.id !== fresh.id || !old.plot !== !fresh.plot) {
      return old.replaceWith(fresh);
    }
    if (old.nodeType === Node.TEXT_NODE) {
      if (old.data !== fresh.data) old.data = fresh.data;
      return;
    }
    if (fresh.plot) {
      old.plot = fresh.plot;
      old.style.height = fresh.style.height;
      return old.setAttribute("aria-label", fresh.getAttribute("aria-label"));
    }
    const value = fresh.value;
    for (const name of old.getAttributeNames()) {
      if (!fresh.hasAttribute(name) && name !== "open") old.removeAttribute(name);
    }
    for (const { name, value } of fresh.attributes) {
      if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    }
    for (const name of Object.keys({ ...old.handlers, ...fresh.handlers })) old[name] = fresh.handlers[name] ?? null;
    old.handlers = fresh.handlers;
    const [olds, news] = [[...old.childNodes], [...fresh.childNodes]];
    news.forEach((child, index) => (olds[index] ? G.patch(olds[index], child) : old.append(child)));
    olds.slice(news.length).forEach((child) => child.remove());
    if (old.matches("select, input") && old.value !== value) old.value = value;
  };
}
