figure_every_band:
  en: Lines are means, and bands hold 95% of runs.
  fr: Les lignes sont des moyennes, et les bandes contiennent 95 % des simulations.
