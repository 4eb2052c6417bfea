# The page of a zone.
section_strategies: [The strategies compared, Comparaison des stratégies]
summary: ["Health, costs and elimination, {from}–{to}", "Santé, coûts et élimination, {from}–{to}"]
summary_note:
  en: Means, with 95% intervals beneath. Differences are from the status quo. ★ marks the best strategy on average, with no value put on elimination itself. A dominated strategy is beaten on both cost and health by another; a weakly dominated one, by a mix of two.
  fr: Moyennes, avec les intervalles à 95 % en dessous. Les écarts se rapportent au statu quo. ★ signale la meilleure stratégie en moyenne, sans valeur propre accordée à l'élimination. Une stratégie dominée est surpassée par une autre en coût comme en santé ; une stratégie faiblement dominée l'est par une combinaison de deux autres.
beside_plan: [Compare this plan with, Comparer ce plan à]
discounted_at: ["discounted at {rate}", "actualisation à {rate}"]
undiscounted: [not discounted, sans actualisation]
block_people: [Cases and deaths, Cas et décès]
block_health: ["Years of healthy life ({basis})", "Années de vie en bonne santé ({basis})"]
block_costs: ["Costs, $ thousand ({basis})", "Coûts, milliers de $ ({basis})"]
block_eot: [Elimination of transmission, Élimination de la transmission]
block_means: ["Cost-effectiveness ({basis})", "Coût-efficacité ({basis})"]
block_chances: ["Chance of being best ({basis})", "Probabilité d'être la meilleure ({basis})"]
eot_year_median: [Year (median), Année (médiane)]
eot_year_mean: ["Year (mean, with later years as {after})", "Année (moyenne, plafonnée à {after})"]
after: ["after {year}", "après {year}"]
icer: [Cost of a DALY averted (ICER), Coût par AVCI évitée (RDCR)]
minimum_cost: [Cheapest, La moins chère]
dominated: [Dominated, Dominée]
weakly_dominated: [Weakly dominated, Faiblement dominée]
per_daly: ["At {amount} a DALY", "À {amount} par AVCI"]
activities: [What each strategy does, Contenu de chaque stratégie]
activities_note:
  en: The numbers are for the first year. Activities scale back once no more cases are found.
  fr: Les chiffres sont ceux de la première année. Les activités sont réduites lorsque plus aucun cas n'est trouvé.
screened: [People screened a year, Personnes examinées par an]
bank_km: [Riverbank with targets (km), Berges avec écrans (km)]
case_coverage: [Cases near those banks, Cas proches de ces berges]
tsetse_reduction: [Fall in the zone's tsetse, Baisse des glossines dans la zone]

section_projections: [What to expect, Projections]
projections_intro:
  en: Lines are means, and shaded bands are 95% intervals. Costs here are not discounted.
  fr: Les courbes sont des moyennes et les bandes des intervalles à 95 %. Les coûts ne sont pas actualisés ici.
compare: [Compare with the status quo, Comparer au statu quo]
past_shown: [Past years, Années passées]
past_recent: [The last five, Les cinq dernières]
past_all: [All, Toutes]
past: [Simulated past, Passé simulé]
data: [Data, Données]
chart_cases_reported: [Cases detected, Cas détectés]
chart_deaths_undetected: ["Deaths, undetected", Décès non détectés]
chart_cost: [Costs, Coûts]
chart_p_eot: [Chance that transmission has stopped, Probabilité que la transmission ait cessé]
chart_eot_year: [Year of elimination, Année d'élimination]
eot_year_note:
  en: The dot is the median. The thick bar holds half of the simulations, and the thin one 95%.
  fr: Le point est la médiane. Le trait épais couvre la moitié des simulations, le trait fin 95 %.

section_value: [Value for money, Rapport coût-efficacité]
one_strategy: ["This zone has one strategy, so there is nothing to compare.", "Cette zone n'a qu'une stratégie : il n'y a rien à comparer."]
plane: [Cost-effectiveness plane, Plan coût-efficacité]
plane_note: [Lower is cheaper; further right is healthier., "Plus bas : moins cher. Plus à droite : meilleure santé."]
extra_thousands: [Extra cost ($ thousand), Surcoût (milliers de $)]
efficient_frontier: [Efficient frontier, Frontière d'efficience]
cloud: [The same plane with its uncertainty, Le même plan avec son incertitude]
cloud_note:
  en: Small marks are a sample of {count} simulations. Large marks are the means of all of them.
  fr: Les petits symboles sont un échantillon de {count} simulations, les grands la moyenne de toutes.
acceptability: [Chance that each strategy is best (acceptability curves), Probabilité que chaque stratégie soit la meilleure (courbes d'acceptabilité)]
acceptability_note:
  en: With a point of the chance of elimination valued at {eot}. The best strategy on average need not be the one that is best most often.
  fr: Pour une valeur de {eot} par point de probabilité d'élimination. La meilleure stratégie en moyenne n'est pas forcément celle qui l'emporte le plus souvent.
preferred: [Best on average, Meilleure en moyenne]
heat_map: [Best strategy for each value of a DALY and of elimination, Meilleure stratégie selon la valeur d'une AVCI et celle de l'élimination]
heat_map_corner: [DALY → Elimination ↓, AVCI → Élimination ↓]
heat_map_note:
  en: The letter is the best strategy on average, and the figure its chance of being best. Columns are dollars a DALY; rows are dollars a percentage point of the chance of elimination. The steps are uneven.
  fr: La lettre désigne la meilleure stratégie en moyenne, le chiffre sa probabilité d'être la meilleure. Les colonnes sont en dollars par AVCI, les lignes en dollars par point de probabilité d'élimination. Les pas sont inégaux.
premium: [Premium of elimination, Prime d'élimination]
premium_note:
  en: Against the strategy in bold, which is best at {daly} a DALY. The premium is the extra cost that health gains do not justify, and that a better chance of elimination by {year} would have to. A premium a point is unreliable where the gain is within two Monte Carlo errors of zero.
  fr: Par rapport à la stratégie en gras, la meilleure à {daly} par AVCI. La prime est le surcoût que les gains de santé ne justifient pas, et que devrait justifier une meilleure probabilité d'élimination d'ici {year}. La prime par point est peu fiable lorsque le gain est inférieur à deux erreurs de Monte-Carlo.
extra_cost: [Extra cost, Surcoût]
justifiable_cost: [Justified by health, Justifié par la santé]
opportunity_cost: [Premium in DALYs (opportunity cost), Prime en AVCI (coût d'opportunité)]
premium_total: [Premium, Prime]
delta_p_eot: [Change in the chance of elimination (points), Écart de probabilité d'élimination (points)]
premium_per_point: [Premium a point, Prime par point]

section_fit: [How well the model fits the data, Ajustement du modèle aux données]
fit_intro:
  en: Bars are the cases reported. Marks and lines are the model's median and 95% interval, for the years that it was fitted to. Most bars should end within the lines.
  fr: Les barres sont les cas déclarés. Les points et les traits donnent la médiane du modèle et son intervalle à 95 %, pour les années ajustées. La plupart des barres devraient s'arrêter à l'intérieur des traits.
fit_active: [Cases found by mobile teams, Cas trouvés en dépistage actif]
fit_passive: [Cases found in clinics, Cas trouvés en dépistage passif]
variant: [Model, Modèle]
variant_humans: [Without animals, Sans animaux]
variant_animals: [With animals, Avec animaux]
convergence: [Convergence and evidence, Convergence et vraisemblance marginale]
convergence_note:
  en: A fit has converged when every parameter has an R-hat of at most 1.01 and an effective sample of at least 1,000. Weights are in proportion to the evidence.
  fr: L'ajustement a convergé lorsque chaque paramètre a un R-hat d'au plus 1,01 et un échantillon effectif d'au moins 1 000. Les poids sont proportionnels à la vraisemblance marginale.
fit_status: [Fit, Ajustement]
rhat: [Largest R-hat, R-hat maximal]
ess: [Smallest effective sample, Échantillon effectif minimal]
log_evidence: [Log evidence, Log-vraisemblance marginale]
unreliable: [unreliable, peu fiable]
weight: [Weight, Poids]
support_weak: [weak support, preuve faible]
support_substantial: [substantial support, preuve substantielle]
support_strong: [strong support, preuve forte]
support_very_strong: [very strong support, preuve très forte]
support_decisive: [decisive support, preuve décisive]
parameters: [Before and after the data (prior and posterior), Avant et après les données (a priori et a posteriori)]
parameters_note:
  en: Medians, with 95% intervals beneath. Where a curve matches the grey prior, the data say little about that parameter.
  fr: Médianes, avec les intervalles à 95 % en dessous. Quand une courbe épouse la loi a priori, en gris, les données renseignent peu sur ce paramètre.
parameter: [Parameter, Paramètre]
distribution: [Distribution, Distribution]
prior: [Prior, A priori]
parameter_R0: [Basic reproduction number, Nombre de reproduction de base]
parameter_r: ["Bites on a high-risk person, relative to a low-risk one", Exposition relative des personnes à haut risque]
parameter_k1: [Share of people at low risk, Part de la population à faible risque]
parameter_eta_post: ["Detection in clinics in stage 1, a day", "Détection passive au stade 1, par jour"]
parameter_gamma_post: ["Exit from stage 2, a day", "Sortie du stade 2, par jour"]
parameter_gamma_pre: ["Exit from stage 2 before activities, a day", "Sortie du stade 2 avant les activités, par jour"]
parameter_specificity: [Specificity of active screening, Spécificité du dépistage actif]
parameter_specificity_msf: [Specificity of screening by MSF, Spécificité du dépistage par MSF]
parameter_u: [Share of stage 2 exits that are reported, Part déclarée des sorties du stade 2]
parameter_d_change: [Middle year of the improvement in clinics, Année médiane de l'amélioration du dépistage passif]
parameter_d_steep: [Speed of that improvement, Vitesse de cette amélioration]
parameter_eta_amp: [Size of the improvement in stage 1, Ampleur de l'amélioration au stade 1]
parameter_gamma_amp: [Size of the improvement in stage 2, Ampleur de l'amélioration au stade 2]
parameter_f_A: [Share of bites on reservoir animals, Part des piqûres sur les animaux réservoirs]
parameter_k_A: [Reservoir animals for each person, Animaux réservoirs par habitant]
