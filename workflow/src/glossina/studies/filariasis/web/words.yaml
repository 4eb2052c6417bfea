title:
  - When should mass treatment for filariasis stop?
  - Quand arrêter le traitement de masse contre la filariose ?
summary:
  en: This page compares survey thresholds for stopping mass treatment against lymphatic filariasis, in simulated populations.
  fr: Cette page compare, dans des populations simulées, des seuils d'enquête pour l'arrêt du traitement de masse contre la filariose lymphatique.
verdict:
  en: "At these values, stopping below {threshold} gives the most net benefit: {rounds} rounds and {surveys} surveys in {years} years, on average."
  fr: "À ces valeurs, l'arrêt sous {threshold} donne le meilleur bénéfice net : en moyenne {rounds} campagnes et {surveys} enquêtes en {years} ans."
close_call:
  en: The simulations cannot tell it from {rivals}.
  fr: Les simulations ne permettent pas de le départager de {rivals}.
scale:
  en: "These are simulated populations of {people} people, and no real place. DALYs grow with a population's size, while a round costs {round} and a survey {survey} whatever the size: the best threshold depends on that."
  fr: "Il s'agit de populations simulées de {people} personnes, et non d'un lieu réel. Les AVCI croissent avec la taille de la population, alors qu'une campagne coûte {round} et une enquête {survey} quelle que soit cette taille : le meilleur seuil en dépend."
unlike_paper:
  en: Of {all} published values that this run covers, {differ} differ from ours. Nothing was tuned to them; results/filariasis/comparison.csv gives the reasons.
  fr: Sur les {all} valeurs publiées que couvre cette analyse, {differ} diffèrent des nôtres. Aucun paramètre n'a été ajusté sur elles ; results/filariasis/comparison.csv en donne les raisons.
widened:
  en: "This band has its own range of mosquitoes per person: {own}, in place of {usual}."
  fr: "Cette classe a sa propre plage de moustiques par personne : {own}, au lieu de {usual}."
band: [Prevalence before treatment, Prévalence avant traitement]
coverage: [Treatment coverage, Couverture du traitement]
survey_age: [People surveyed, Personnes enquêtées]
sample_size: [People in a survey, Personnes par enquête]
wtp_daly: [Dollars a DALY averted, Dollars par AVCI évitée]
wtp_elimination: [Dollars a point of elimination, Dollars par point d'élimination]
wtp_elimination_hint: [For one percentage point of its probability, Pour un point de pourcentage de sa probabilité]
aged: ["Ages {age} and over", "{age} ans et plus"]
all_ages: [All ages, Tous âges]
threshold: [Threshold, Seuil]
below: ["Below {share}", "Sous {share}"]
at_coverage: ["coverage {share}", "couverture {share}"]
at_threshold: ["threshold {share}", "seuil {share}"]
samples: ["Samples of {size}", "Échantillons de {size}"]
intervals: [95% intervals, intervalles à 95 %]
a_point: ["${dollars} a point of elimination", "{dollars} $ par point d'élimination"]
best: [Best threshold, Meilleur seuil]
elimination: [Chance of elimination, Probabilité d'élimination]
elimination_percent: [Chance of elimination (%), Probabilité d'élimination (%)]
cost: [Cost, Coût]
dalys_averted: [DALYs averted, AVCI évitées]
rounds: [Rounds, Campagnes]
surveys: [Surveys, Enquêtes]
stopped: [Surveys ended, Enquêtes terminées]
einmb: [Net benefit, Bénéfice net]
einmb_thousands: [Net benefit over the comparator (thousand dollars), Bénéfice net sur le comparateur (milliers de dollars)]
thresholds: [The thresholds side by side, Les seuils côte à côte]
means: ["Means of {count} populations", "Moyennes de {count} populations"]
means_note:
  en: "Net benefit is against the comparator ({threshold}, {group}, samples of {size}), with two Monte Carlo errors. Elimination: {test} prevalence of at most {most} after {years} years, with its 95% interval."
  fr: "Le bénéfice net est relatif au comparateur ({threshold}, {group}, échantillons de {size}), avec deux erreurs de Monte-Carlo. Élimination : prévalence {test} d'au plus {most} après {years} ans, avec son intervalle à 95 %."
mf: [microfilaria, des microfilaires]
antigen: [antigen, antigénique]
benefit_title: [Net benefit by the value of a DALY, Bénéfice net selon la valeur d'une AVCI]
benefit_axis: [Dollars over the comparator, Dollars sur le comparateur]
prevalence_title: [Microfilaria prevalence, Prévalence des microfilaires]
prevalence_percent: [Microfilaria prevalence (%), Prévalence des microfilaires (%)]
years: [Years since the first round, Années depuis la première campagne]
course_title: [What the surveys lead to, Issue des enquêtes]
populations_percent: [Populations (%), Populations (%)]
populations: [Share of populations, Part des populations]
never_failed: [No survey failed, Aucun échec]
extended: ["Failed, but never after a pass", "Échec, mais jamais après un succès"]
restarted: [Restarted after a pass, Reprise après un succès]
information: [What one more survey is worth, Valeur d'une enquête de plus]
information_note:
  en: "An extra survey ({group}) on the day of the first helps to choose between each threshold and the comparator. This section follows the band above, and is fixed at {coverage} coverage and {point} a point of elimination."
  fr: "Une enquête supplémentaire ({group}), le jour de la première, aide à choisir entre chaque seuil et le comparateur. Cette section suit la classe choisie plus haut ; elle est fixée à {coverage} de couverture et {point} par point d'élimination."
stated: ["At {wtp} a DALY", "À {wtp} par AVCI"]
break_even: [At the value of a DALY where the choice is in balance, À la valeur d'une AVCI où le choix est en balance]
no_break_even: [Never in balance, Jamais en balance]
evsi_note:
  en: Dollars a person, with two Monte Carlo errors. A survey is worth nothing where no result of it would change the choice.
  fr: Dollars par personne, avec deux erreurs de Monte-Carlo. Une enquête ne vaut rien si aucun de ses résultats ne change le choix.
evsi_axis: [Value of a survey (dollars a person), Valeur d'une enquête (dollars par personne)]
nested_monte_carlo: [Nested Monte Carlo, Monte-Carlo imbriqué]
moment_matching: [Moment matching, Méthode des moments]
regression: [Regression, Régression]
transport: [Optimal transport, Transport optimal]
classifier: ["Can a classifier tell where a threshold pays?", "Un classifieur voit-il où un seuil est rentable ?"]
dalys: [From costs and DALYs, D'après les coûts et les AVCI]
dalys_and_elimination: ["From costs, DALYs and elimination", "D'après les coûts, les AVCI et l'élimination"]
training: [Share of clouds for training, Part des nuages pour l'apprentissage]
error: [Test error, Erreur de test]
classifier_note:
  en: "Clouds of {size} populations ({group}), at {wtp} a DALY. Always guessing the commoner class errs by {errors}, in the legend's order."
  fr: "Nuages de {size} populations ({group}), à {wtp} par AVCI. Choisir toujours la classe majoritaire donne une erreur de {errors}, dans l'ordre de la légende."
