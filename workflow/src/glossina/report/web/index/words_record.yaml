gap_misfit:
  en: "Included, but unreliable because the model does not explain their recent cases: {names}."
  fr: "Zones incluses mais peu fiables, le modèle n'expliquant pas leurs cas récents : {names}."
caution_misfit_active:
  en: "The model does not explain {year}. Cases found by active screening: {observed}, where it expects {fitted}."
  fr: "Le modèle n'explique pas l'année {year}. Cas trouvés par dépistage actif : {observed}, contre {fitted} attendus."
caution_misfit_passive:
  en: "The model does not explain {year}. Cases found by passive screening: {observed}, where it expects {fitted}."
  fr: "Le modèle n'explique pas l'année {year}. Cas trouvés par dépistage passif : {observed}, contre {fitted} attendus."
caution_record_not_followed:
  en: Hardly any simulation comes near the cases of {years}, so these were given less weight.
  fr: Presque aucune simulation ne s'approche des cas de {years}, qui ont donc reçu moins de poids.
caution_few_draws:
  en: "Few simulations agree with the recent cases, so the results are imprecise. Effective draws: {count}."
  fr: "Peu de simulations concordent avec les cas récents : les résultats sont imprécis. Tirages effectifs : {count}."
some_misfit_active: ["The model does not explain recent active cases in {where}.", "Le modèle n'explique pas les cas actifs récents : {where}."]
some_misfit_passive: ["The model does not explain recent passive cases in {where}.", "Le modèle n'explique pas les cas passifs récents : {where}."]
some_record_not_followed: ["Some years' cases were given less weight in {where}.", "Les cas de certaines années ont reçu moins de poids : {where}."]
some_few_draws: ["Few simulations agree with the recent cases in {where}.", "Peu de simulations concordent avec les cas récents : {where}."]
flag_misfit_active: [active cases unexplained, cas actifs inexpliqués]
flag_misfit_passive: [passive cases unexplained, cas passifs inexpliqués]
flag_record_not_followed: [cases not followed, cas mal suivis]
flag_few_draws: [few draws, peu de tirages]
sheet_status: ["Is the infection gone, and after how many quiet years is transmission over?", "L'infection a-t-elle disparu, et après combien d'années sans cas la transmission a-t-elle cessé ?"]
figure_misfit: [Not explained by the model, Non expliqué par le modèle]
figure_past_cases: [Reported cases, Cas notifiés]
figure_past_detected: [Infected and detected, Infectés et dépistés]
figure_past_undetected: ["Undetected, and died", Non dépistés et décédés]
figure_past_false_positives: [False positives, Faux positifs]
figure_past_model: [Model, Modèle]
figure_past_incomplete: ["Data, partly unrecorded", "Données, en partie non relevées"]
figure_past:
  en: Lines are means over the simulations, and bands hold 95% of them. Reported cases are those infected and detected, and the false positives.
  fr: Les courbes sont les moyennes des simulations, et les bandes en contiennent 95 %. Les cas notifiés sont les infectés dépistés et les faux positifs.
