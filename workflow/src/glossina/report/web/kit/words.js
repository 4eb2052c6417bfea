// Words and numbers in the reader's language.
{
  const DASH = "\u2013";
  const MINUS = "\u2212\u2060"; // A line must not break between it and a dollar sign.
  const french = () => G.state.language === "fr";
  const formats = new Map();
  const format = (value, options) => {
    if (value === null || value === undefined || Number.isNaN(value)) return DASH;
    const key = G.state.language + JSON.stringify(options);
    if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(french() ? "fr-FR" : "en-GB", options));
    const text = formats.get(key).format(value).replaceAll("\u202f", "\u00a0");
    return /[1-9]/.test(text) ? text.replace("-", "\u2212") : text.replace("-", "");
  };

  G.has = (key) => Object.hasOwn(G.words, key);
  /** The words for `key`, with each {name} filled in. `key_one` stands in where `count` is singular. */
  G.t = (key, values = {}) => {
    const one = values.count === 1 || (french() && values.count < 2);
    const chosen = one && G.has(`${key}_one`) ? `${key}_one` : key;
    if (!G.has(chosen)) throw new Error(`No words for ${key}`);
    return G.words[chosen][french() ? 1 : 0].replace(/\{(\w+)\}/g, (whole, name) => values[name] ?? whole);
  };
  G.list = (items) => new Intl.ListFormat(french() ? "fr" : "en-GB").format(items);

  G.number = (value, decimals = 0) =>
    format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  G.significant = (value, digits = 3) => format(value, { maximumSignificantDigits: digits });
  /** Whole, except that a small mean keeps a decimal. */
  G.count = (value) => G.number(value, Math.abs(value) < 9.95 && !Number.isInteger(value) ? 1 : 0);
  G.dollars = (value) => {
    const text = G.number(value);
    return text === DASH ? text : french() ? `${text}\u00a0$` : `$${text}`.replace("$\u2212", `${MINUS}$$`);
  };
  /** To three figures, for sentences. */
  G.money = (value) => {
    if (!(Math.abs(value) >= 999500)) return G.dollars(value && Number(value.toPrecision(3)));
    const amount = G.significant(Math.abs(value) / 1e6);
    return (value < 0 ? MINUS : "") + (french() ? `${amount}\u00a0M$` : `$${amount}\u00a0million`);
  };
  G.percent = (share, decimals = 0) => format(share, { style: "percent", maximumFractionDigits: decimals });
  /** A probability, never rounded to certainty. */
  G.chance = (share) =>
    share > 0.99 ? `>${G.percent(0.99)}` : share !== null && share < 0.01 ? `<${G.percent(0.01)}` : G.percent(share);
  G.range = (lower, upper, show = G.count) => G.t("range", { lower: show(lower), upper: show(upper) });
}
