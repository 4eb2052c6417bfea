// Elements are built from text, never from markup, so a name from a user's file stays a name.
{
  const SVG = "http://www.w3.org/2000/svg";

  const assign = (element, name, value) => {
    if (name.startsWith("on")) element[name] = value ?? null;
    else if (value === false || value === null || value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value === true ? "" : value);
  };

  // `given` keeps the attributes and handlers, since reading them back from the element is slow.
  const build = (element, parts) => {
    element.given ??= {};
    for (const part of parts) {
      if (part === null || part === undefined || part === false) continue;
      if (Array.isArray(part)) build(element, part);
      else if (typeof part !== "object" || part instanceof Node) element.append(part);
      else {
        for (const name in part) {
          if (part[name] !== null) assign(element, name, (element.given[name] = part[name]));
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
    G.h(
      "dl.tiles",
      tiles.map(({ id, label, value, note }) =>
        G.h("div", G.h("dt", label), G.h("dd.value", { id }, value), note ? G.h("dd.quiet", note) : null),
      ),
    );

  /** Make `old` look like `fresh`. Elements that stay keep their focus, scrolling and drawn plots. */
  G.patch = (old, fresh) => {
    if (old.nodeName !== fresh.nodeName || old.given?.id !== fresh.given?.id || !old.plot !== !fresh.plot) {
      return old.replaceWith(fresh);
    }
    if (!fresh.given) {
      if (old.data !== fresh.data) old.data = fresh.data;
      return;
    }
    for (const name in { ...old.given, ...fresh.given }) {
      if (old.given[name] !== fresh.given[name]) assign(old, name, fresh.given[name]);
    }
    old.given = fresh.given;
    if (fresh.plot) {
      old.plot = fresh.plot;
      return;
    }
    const isControl = old.nodeName === "SELECT" || old.nodeName === "INPUT";
    const value = isControl && fresh.value;
    let [was, now] = [old.firstChild, fresh.firstChild];
    while (was || now) {
      const following = [was?.nextSibling, now?.nextSibling];
      if (!now) was.remove();
      else if (!was) old.append(now);
      else G.patch(was, now);
      [was, now] = following;
    }
    if (isControl && old.value !== value) old.value = value;
  };
}
