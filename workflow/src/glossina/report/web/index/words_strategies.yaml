figure_every_band:
  en: Lines are means. Bands are 95% intervals. Costs are not discounted.
  fr: Les courbes sont des moyennes. Les bandes sont les intervalles à 95 %. Coûts non actualisés.
