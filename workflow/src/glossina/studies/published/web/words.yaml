title: [Glossina against the published numbers, Glossina face aux chiffres publiés]
lead:
  en: Of the {judged} published values that can be judged, Glossina reproduces {reproduced}. In {erratum} the paper's own numbers show a mistake, and {differs} differ for another reason.
  fr: Sur les {judged} valeurs publiées qui peuvent être jugées, Glossina en reproduit {reproduced}. Pour {erratum}, les chiffres de l'article révèlent eux-mêmes une erreur, et {differs} diffèrent pour une autre raison.
lead_withheld:
  en: Another {withheld} cannot be judged without the case data of the WHO HAT Atlas.
  fr: Les {withheld} autres ne peuvent pas être jugées sans les données de l'Atlas de la THA de l'OMS.
unexplained: ["{count} differences have no explanation.", "{count} écarts restent sans explication."]
unexplained_one: [One difference has no explanation., Un écart reste sans explication.]
scope:
  en: These verdicts use no synthetic data. They check the inputs, costs and decision rules, and many are the limits of intervals. The projections are tested in the next section; the fits can be checked only with real cases. One mistake in a paper often touches many values.
  fr: Ces verdicts n'utilisent aucune donnée fictive. Ils portent sur les paramètres, les coûts et les règles de décision, et beaucoup sont des bornes d'intervalles. Les projections sont testées dans la section suivante ; les ajustements ne peuvent être vérifiés qu'avec des cas réels. Une même erreur d'un article touche souvent plusieurs valeurs.
papers:
  en: "DRC: Antillon et al. (2024), supplement. NMEB: Antillon et al. (2021). Village: Davis et al. (2021). Filariasis: Antony Oliver et al. (2024). The tables were machine-read, so a wrong digit may be a misreading."
  fr: "DRC : Antillon et al. (2024), supplément. NMEB : Antillon et al. (2021). Village : Davis et al. (2021). Filariasis : Antony Oliver et al. (2024). Les tableaux ont été lus par machine : un chiffre erroné peut être une erreur de lecture."
not_run_village:
  en: "The village study has not been run, so its tables are missing. To add them: snakemake village published"
  fr: "L'étude à l'échelle du village n'a pas été lancée. Pour ajouter ses tableaux : snakemake village published"
not_run_filariasis:
  en: "The filariasis study has not been run, so its tables are missing. To add them: snakemake filariasis published"
  fr: "L'étude sur la filariose n'a pas été lancée. Pour ajouter ses tableaux : snakemake filariasis published"

reproduced: [Reproduced, Reproduit]
erratum: [Erratum, Erratum]
differs: [Differs, Diffère]
needs_atlas_data: [Needs Atlas data, Atlas nécessaire]
reproduced_means: [Within a tolerance fixed in advance, Dans une tolérance fixée à l'avance]
erratum_means: [The paper contradicts itself; the arithmetic is given, L'article se contredit ; le calcul est indiqué]
differs_means: [Outside the tolerance; the reason is given, Hors tolérance ; la raison est indiquée]
needs_atlas_data_means: [No verdict without real case data, Pas de verdict sans données réelles]
all: [All verdicts, Tous les verdicts]
all_tables: [All tables, Tous les tableaux]

rebuilt: ["Tables 24 to 27, rebuilt without case data", "Les tableaux 24 à 27, reconstruits sans données de cas"]
rebuilt_how:
  en: A few printed cells of each table set the model's parameters, and Glossina predicts the others. The cells and the tolerances were fixed beforehand. None of this is counted above.
  fr: Quelques cellules de chaque tableau fixent les paramètres du modèle, et Glossina prédit les autres. Les cellules et les tolérances ont été choisies à l'avance. Rien de cela n'est compté plus haut.
rebuilt_tally:
  en: "{agree} of {predicted} predicted cells agree, and the optimal strategy is the paper's in {same} of {choices} cases."
  fr: "{agree} des {predicted} cellules prédites concordent, et la stratégie optimale est celle de l'article dans {same} cas sur {choices}."
rebuilt_note:
  en: Here that is corrected. The marks judge the means, not the intervals.
  fr: Elles sont corrigées ici. Les marques jugent les moyennes, et non les intervalles.
shown: [Show, Afficher]
shown_means: [Means, Les moyennes]
shown_intervals: [Means and intervals, Les moyennes et les intervalles]
cell_fitted: [Fitted, Ajustée]
cell_derived: ["Derived: no test of the model", "Déduite : ne teste pas le modèle"]
cell_agrees: ["Predicted, and agrees", "Prédite, concorde"]
cell_differs: ["Predicted, and differs", "Prédite, diffère"]
misses: [Why cells differ, Pourquoi des cellules diffèrent (en anglais)]

by_table: [Table by table, Tableau par tableau]
by_table_title: [Values with each verdict, Nombre de valeurs par verdict]
value_by_value: [Value by value, Valeur par valeur]
values_title: ["{count} values", "{count} valeurs"]
values_title_one: [One value, Une valeur]
values_note:
  en: Lower and upper are the limits of a 95% interval. The download has each value's tolerance.
  fr: Les noms et les explications sont en anglais, comme les articles. « Lower » et « upper » sont les bornes de l'intervalle à 95 %. Le fichier CSV indique la tolérance de chaque valeur.
no_values: [No value of this table has that verdict., Aucune valeur de ce tableau n'a ce verdict.]
table: [Table, Tableau]
value: [Value, Valeur]
verdict: [Verdict, Verdict]
published: [Published, Publié]
ours: [Glossina, Glossina]
reason: [Why, Explication]
as_above: [As above., Voir ci-dessus.]

layouts: [The tables that rest on case data, Les tableaux qui reposent sur les données de cas]
layouts_how:
  en: These come from your data under each paper's own zones and settings, so they can differ from the main report.
  fr: Ils sont calculés à partir de vos données, avec les zones et les paramètres de chaque article. Ils peuvent donc différer du rapport principal.
layouts_synthetic:
  en: The data are synthetic, so the numbers are not meant to agree with the published ones.
  fr: "Les données étant fictives, les chiffres n'ont pas à concorder avec ceux des articles."
ours_over_printed: ["Glossina, over the published value", "Glossina, puis la valeur publiée"]
layout_note:
  en: The small blue figure is the published one.
  fr: Le petit chiffre en bleu est celui de l'article.
drc_note:
  en: "Means and 95% intervals for 2024-2040, in dollars of 2022. A star marks the preferred strategy, and 2054 means after 2053. The published DALYs averted are not measured from the comparator, unless discounted."
  fr: "Moyennes et intervalles à 95 % pour 2024-2040, en dollars de 2022. L'étoile signale la stratégie préférée, et 2054 signifie après 2053. Les DALY évitées publiées ne sont pas mesurées à partir du comparateur, sauf si elles sont actualisées."
nmeb_note:
  en: Means and 95% intervals for 2020-2040, in dollars of 2018.
  fr: Moyennes et intervalles à 95 % pour 2020-2040, en dollars de 2018.
not_computed: ["Not computed.", "Non calculé."]
not_converged:
  en: The fit of this zone has not converged, so its numbers are not reliable.
  fr: L'ajustement de cette zone n'a pas convergé ; ses chiffres ne sont donc pas fiables.
coverage_assumed:
  en: The share of cases that vector control reaches is not published. Ours is an assumption.
  fr: La part des cas couverte par la lutte antivectorielle n'est pas publiée. La nôtre est une hypothèse.
inputs_not_printed:
  en: The study prints no head counts or river length for this zone. Ours come from your tables.
  fr: L'étude n'indique ni les effectifs dépistés ni la longueur des rivières de cette zone. Les nôtres viennent de vos tableaux.
