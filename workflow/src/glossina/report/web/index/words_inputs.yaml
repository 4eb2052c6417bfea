# Cautions that follow from a zone's own files.
not_recorded: [Not recorded, Non enregistré]
no_parameter: [none, aucun]
caution_note: ["{text}", "{text}"]
caution_sparse:
  en: "Only {points} data points, where the published analysis asks for {needed}. These parameters are still mostly their prior: {names}."
  fr: "Seulement {points} observations, alors que l'analyse publiée en demande {needed}. Ces paramètres restent proches de leur loi a priori : {names}."
caution_active_unrecorded: ["Cases found by mobile teams were not recorded in {years}.", "Les cas du dépistage actif n'ont pas été enregistrés en {years}."]
caution_passive_unrecorded: ["Cases found at clinics were not recorded in {years}.", "Les cas du dépistage passif n'ont pas été enregistrés en {years}."]
caution_no_plan:
  en: "The zone table lacks the {names}, so the strategies that need it are left out."
  fr: "Il manque au tableau des zones : {names}. Les stratégies qui en dépendent sont exclues."
caution_no_clinics: ["The zone table has no number of clinics, so one is costed.", "Le nombre de centres de santé manque : un seul est chiffré."]
caution_population_undated: ["The population has no year, so it is taken as that of {year}.", "La population n'est pas datée : elle est rapportée à {year}."]
caution_borrowed:
  en: "Values from the Democratic Republic of Congo are assumed for {names}."
  fr: "Valeurs reprises de la République démocratique du Congo : {names}."
caution_starts_in_past: ["The plans start in {year}, which is already past (projection.present).", "Les plans commencent en {year}, année déjà écoulée (projection.present)."]
caution_years_filled:
  en: "{count} years between the data and the plans ({years}) were filled with assumed screening."
  fr: "{count} années entre les données et les plans ({years}) ont été complétées par un dépistage supposé."
caution_years_filled_one:
  en: "One year between the data and the plans ({years}) was filled with assumed screening."
  fr: "Une année entre les données et les plans ({years}) a été complétée par un dépistage supposé."
flag_note: [see the note, voir la note]
flag_sparse: [few data, peu de données]
flag_active_unrecorded: [active cases not recorded, cas actifs non enregistrés]
flag_passive_unrecorded: [passive cases not recorded, cas passifs non enregistrés]
flag_no_plan: [fewer strategies, stratégies en moins]
flag_no_clinics: [clinics assumed, centres supposés]
flag_population_undated: [population undated, population non datée]
flag_borrowed: [DRC values, valeurs de la RDC]
flag_starts_in_past: [starts in the past, début dans le passé]
flag_years_filled: [years assumed, années supposées]
borrowed_prices: [prices, prix]
borrowed_life_table: [the life table, table de mortalité]
borrowed_priors: [priors, lois a priori]
borrowed_growth: [population growth, croissance démographique]
borrowed_activities_start: [the start of activities, début des activités]
borrowed_perfect_specificity: [the first year without false positives, première année sans faux positifs]
sheet_assumptions:
  en: Values from the DRC that a zone elsewhere still uses, and the config keys that replace them
  fr: Valeurs de la RDC encore utilisées pour une zone d'un autre pays, et les clés qui les remplacent
