# The recommendation, the controls, the cautions and the closing notes.
title: ["Sleeping sickness: which strategy for each health zone?", "Maladie du sommeil : quelle stratégie pour chaque zone de santé ?"]
colon: [": ", " : "]
about_place: ["{place}: {text}", "{place} : {text}"]
places: [Place shown, Lieu affiché]
area: [Coordination, Coordination]
zone: [Health zone, Zone de santé]
all_areas: [All, Toutes]
all_zones: [All, Toutes]
home: [← All zones, ← Toutes les zones]
many_zones: ["{count}\u00a0zones", "{count}\u00a0zones"]
yes: [Yes, Oui]
no: [No, Non]

advice_change:
  en: Change strategy in {changed} of the {count} health zones analysed
  fr: Changer de stratégie dans {changed} des {count} zones de santé analysées
advice_change_all:
  en: Change strategy in all {count} health zones analysed
  fr: Changer de stratégie dans les {count} zones de santé analysées
advice_change_all_one: [Change strategy in the one health zone analysed, Changer de stratégie dans la seule zone de santé analysée]
advice_keep:
  en: Keep the status quo in all {count} health zones analysed
  fr: Maintenir le statu quo dans les {count} zones de santé analysées
advice_keep_one: [Keep the status quo in the one health zone analysed, Maintenir le statu quo dans la seule zone de santé analysée]
nothing_analysed: ["No health zone could be analysed, so there is no recommendation", "Aucune zone de santé n'a pu être analysée : pas de recommandation"]
reach:
  en: "Zones expected to have stopped transmission by {year}: {reached} of {count}."
  fr: "Nombre attendu de zones sans transmission d'ici {year} : {reached} sur {count}."
reach_against:
  en: "Zones expected to have stopped transmission by {year}: {reached} of {count}, against {otherwise} with the status quo."
  fr: "Nombre attendu de zones sans transmission d'ici {year} : {reached} sur {count}, contre {otherwise} avec le statu quo."
action_passive_start: [Restart screening in clinics, Reprendre le dépistage passif]
action_passive_stop: [Stop screening in clinics, Arrêter le dépistage passif]
action_screened_start: [Start mobile screening, Lancer le dépistage actif]
action_screened_more: [Screen more people, Intensifier le dépistage actif]
action_screened_less: [Screen fewer people, Réduire le dépistage actif]
action_screened_stop: [Stop mobile screening, Arrêter le dépistage actif]
action_bank_km_start: [Start vector control, Lancer la lutte antivectorielle]
action_bank_km_more: [Extend vector control, Étendre la lutte antivectorielle]
action_bank_km_less: [Narrow vector control, Restreindre la lutte antivectorielle]
action_bank_km_stop: [Stop vector control, Arrêter la lutte antivectorielle]
zone_keep: [keep the status quo, maintenir le statu quo]
zone_not_analysed: [no recommendation, pas de recommandation]
zone_strategy: ["The strategy is {strategy}.", "La stratégie est {strategy}."]
zone_strategy_against:
  en: The strategy is {strategy}, in place of {base}.
  fr: La stratégie est {strategy}, au lieu de {base}.
nearest:
  en: "(Shares are for the nearest values worked out: {daly} a DALY and {eot} a point.)"
  fr: "(Ces parts valent pour les valeurs calculées les plus proches : {daly} par AVCI et {eot} par point.)"
plain_summary: ["The best value for money in each zone, with the most at stake first:", "Le meilleur rapport coût-efficacité dans chaque zone, par enjeu décroissant :"]

basis_recommended:
  en: This is the best value for money if a DALY averted is worth {daly}, and elimination has no further value.
  fr: C'est le meilleur rapport coût-efficacité si une AVCI évitée vaut {daly}, sans valeur propre accordée à l'élimination.
basis_recommended_eot:
  en: This is the best value for money if a DALY averted is worth {daly}, and a percentage point of the chance of elimination by {year} is worth {eot}.
  fr: C'est le meilleur rapport coût-efficacité si une AVCI évitée vaut {daly} et si un point de probabilité d'élimination d'ici {year} vaut {eot}.
basis_eot:
  en: A zone gets its cheapest strategy with at least a {chance} chance of elimination by {year}, or else the one with the best chance.
  fr: Chaque zone reçoit la stratégie la moins chère qui offre au moins {chance} de probabilité d'élimination d'ici {year} ou, à défaut, la plus forte probabilité.
basis_budget:
  en: This gives the most {gain} for an expected total cost of at most {budget}, shared between all zones.
  fr: Ce choix maximise {gain} pour un coût total attendu d'au plus {budget}, réparti entre toutes les zones.
basis_configured_budget:
  en: This is the plan that the analysis found for the budget in its settings. The controls do not change the choice.
  fr: C'est le plan obtenu par l'analyse pour le budget fixé dans ses paramètres. Les réglages ne modifient pas ce choix.
basis_minimum_cost: ["Each zone gets its cheapest strategy, whatever the effect on health.", "Chaque zone reçoit sa stratégie la moins chère, quel qu'en soit l'effet sur la santé."]
basis_status_quo: [Each zone carries on as now., Chaque zone poursuit ses activités actuelles.]
basis_discounted:
  en: Costs and DALYs are for {from}–{to}, discounted at {rate} a year.
  fr: Coûts et AVCI portent sur {from}–{to} et sont actualisés à {rate} par an.
basis_undiscounted: ["Costs and DALYs are for {from}–{to}, not discounted.", "Coûts et AVCI portent sur {from}–{to}, sans actualisation."]
gain_dalys_averted: [DALYs averted, les AVCI évitées]
gain_zones_eot: ["zones without transmission by {year}", "le nombre de zones sans transmission d'ici {year}"]
gain_nmeb: [net benefit, le bénéfice net]
below_minimum:
  en: "{budget} is not enough: the cheapest plan costs {minimum}. That plan is shown."
  fr: "{budget} ne suffisent pas : le plan le moins cher coûte {minimum}. C'est ce plan qui est affiché."
inexact:
  en: The search was cut short. This plan is within the budget, but the best one could gain up to {shortfall} more.
  fr: La recherche a été écourtée. Ce plan respecte le budget, mais le meilleur pourrait apporter jusqu'à {shortfall} de plus.

settings: [Settings, Réglages]
objective: [Objective, Objectif]
objective_recommended: [Best value for money, Meilleur coût-efficacité]
objective_eot: [Elimination by a year, Élimination à une date]
objective_budget: [Stay within a budget, Respecter un budget]
objective_configured_budget: [The analysis's own budget, Budget fixé dans l'analyse]
objective_minimum_cost: [Lowest cost, Coût minimal]
objective_status_quo: [Status quo, Statu quo]
wtp_daly: [Value of a DALY ($), Valeur d'une AVCI ($)]
wtp_daly_hint: [The most to pay for a year of healthy life, Prix maximal d'une année de vie en bonne santé]
wtp_eot: [Value of elimination ($), Valeur de l'élimination ($)]
wtp_eot_hint: ["For each percentage point of a zone's chance by {year}", "Par point de probabilité d'ici {year}, dans une zone"]
horizon: [Period, Période]
rate: [Discounting, Actualisation]
a_year: ["{rate} a year", "{rate} par an"]
no_discount: [None, Aucune]
target_year: [Eliminate by, Éliminer d'ici]
budget: [Budget ($ million), Budget (millions de $)]
budget_hint: [For all zones and the whole period, Pour toutes les zones et toute la période]
maximise: [Get the most, Maximiser]
maximise_dalys_averted: [DALYs averted, Les AVCI évitées]
maximise_zones_eot: [Zones without transmission, Les zones sans transmission]
maximise_nmeb: [Net benefit, Le bénéfice net]
changed: [These are not the analysis's own settings., Ces réglages diffèrent de ceux de l'analyse.]
reset: [Restore them, Les rétablir]

cautions: [Before you rely on this, Points de vigilance]
assumed: [assumed, supposé]
status_converged: [Converged, Convergence atteinte]
status_not_converged: [Not converged, Pas de convergence]
status_insufficient_data: [Too few data, Données insuffisantes]
status_failed: [Calculation failed, Échec du calcul]
reason_points: ["{found} of the {needed} data points needed ({key})", "{found} observations sur les {needed} nécessaires ({key})"]
reason_urban: [it is listed in extraction.urban_zones, elle figure dans extraction.urban_zones]
reason_failure: ["{text}", "{text}"]
unreliable_zone: [Unreliable fit, Ajustement peu fiable]
reason_no_case: [no case in the years that are fitted, aucun cas pendant les années retenues]
gap_failed: ["Left out because the calculation failed: {names}.", "Zones exclues, le calcul ayant échoué : {names}."]
gap_insufficient_data: ["Left out for too few data: {names}.", "Zones exclues faute de données suffisantes : {names}."]
gap_not_converged:
  en: "Included, but unreliable because the model's fit did not converge: {names}."
  fr: "Zones incluses mais peu fiables, l'ajustement du modèle n'ayant pas convergé : {names}."
caution_not_converged:
  en: The model's fit did not converge, so no number for this zone is reliable.
  fr: "L'ajustement du modèle n'a pas convergé : aucun chiffre de cette zone n'est fiable."
caution_target_missed:
  en: No strategy has a {chance} chance of elimination by {year}.
  fr: Aucune stratégie n'atteint {chance} de probabilité d'élimination d'ici {year}.
caution_weights_unreliable:
  en: The support for an animal reservoir could not be estimated reliably.
  fr: La probabilité d'un réservoir animal n'a pas pu être estimée de façon fiable.
caution_too_early:
  en: Many simulations lose the infection before the last real case, so the chance of elimination may be too high.
  fr: "Dans beaucoup de simulations, l'infection disparaît avant le dernier cas réel : la probabilité d'élimination est peut-être surestimée."
caution_coverage_assumed:
  en: The share of cases that vector control would reach is assumed, not measured.
  fr: La part des cas que couvrirait la lutte antivectorielle est supposée, et non mesurée.
caution_coverage_below:
  en: "If the {plan} covers under {percent}% of cases, the strategy {strategy} is better. The chance of that is {odds}%."
  fr: "Si le {plan} couvre moins de {percent} % des cas, la stratégie {strategy} l'emporte. La probabilité en est de {odds} %."
caution_coverage_above:
  en: "If the {plan} covers over {percent}% of cases, the strategy {strategy} is better. The chance of that is {odds}%."
  fr: "Si le {plan} couvre plus de {percent} % des cas, la stratégie {strategy} l'emporte. La probabilité en est de {odds} %."
plan_targeted: [targeted vector-control plan, plan ciblé de lutte antivectorielle]
plan_full: [full vector-control plan, plan complet de lutte antivectorielle]
some_coverage_below:
  en: A low coverage of vector control would change the choice in {where}.
  fr: "Une faible couverture de la lutte antivectorielle changerait le choix : {where}."
some_coverage_above:
  en: A high coverage of vector control would change the choice in {where}.
  fr: "Une forte couverture de la lutte antivectorielle changerait le choix : {where}."
flag_coverage_below: [turns on coverage, dépend de la couverture]
flag_coverage_above: [turns on coverage, dépend de la couverture]
caution_inputs_assumed: ["Estimated, not recorded: {names}.", "Valeurs estimées, et non relevées : {names}."]
caution_cases_left_out:
  en: "Cases in years that the fit leaves out: {cases}."
  fr: "Cas survenus pendant des années exclues de l'ajustement : {cases}."
some_target_missed: ["No strategy meets the elimination target in {where}.", "Aucune stratégie n'atteint l'objectif d'élimination : {where}."]
some_weights_unreliable: ["The support for an animal reservoir is unreliable in {where}.", "Probabilité d'un réservoir animal peu fiable : {where}."]
some_too_early: ["The chance of elimination may be too high in {where}.", "Probabilité d'élimination peut-être surestimée : {where}."]
some_coverage_assumed:
  en: The coverage of vector control is assumed, not measured, in {where}.
  fr: "Couverture de la lutte antivectorielle supposée, et non mesurée : {where}."
some_inputs_assumed: ["Some inputs are estimates in {where}.", "Certaines données d'entrée sont estimées : {where}."]
some_cases_left_out: ["Some cases are left out of the fit in {where}.", "Certains cas sont exclus de l'ajustement : {where}."]
flag_misfit: [recent cases unexplained, cas récents inexpliqués]
flag_not_converged: [fit not converged, sans convergence]
flag_target_missed: [target missed, objectif non atteint]
flag_weights_unreliable: [reservoir unsure, réservoir incertain]
flag_too_early: [may be optimistic, peut-être optimiste]
flag_coverage_assumed: [coverage assumed, couverture supposée]
flag_inputs_assumed: [inputs estimated, données estimées]
flag_cases_left_out: [cases left out, cas exclus]
column_population: [population, population]
column_population_2023: [population, population]
column_as_mean_people_per_year: [people screened under mean screening, personnes examinées en dépistage moyen]
column_as_intensified_people_per_year: [people screened under intensified screening, personnes examinées en dépistage intensifié]
column_ps_clinics: [number of clinics, nombre de centres de santé]
column_vc_targeted_case_coverage: [cases near the banks under targeted vector control, part des cas couverte en lutte ciblée]
column_vc_full_case_coverage: [cases near the banks under full vector control, part des cas couverte en lutte complète]
column_past_vc_case_coverage: [cases reached by past vector control, part des cas couverte par la lutte passée]
column_past_vc_start: [start of past vector control, début de la lutte passée]
column_past_vc_reduction: [fall in tsetse under past vector control, baisse des glossines sous la lutte passée]
column_ongoing_vc: [whether vector control goes on, poursuite de la lutte antivectorielle]
column_vc_targeted_bank_km: [riverbank under targeted vector control, longueur de berge en lutte ciblée]
column_vc_full_bank_km: [riverbank under full vector control, longueur de berge en lutte complète]

section_about: [About these results, À propos de ces résultats]
about:
  en: A model of how gambiense sleeping sickness spreads was fitted to each zone's screening and cases from {first_year} to {last_year}. It then simulated each strategy many times. Figures are means over those simulations unless they say otherwise. Money is in US dollars of {price_year}.
  fr: Un modèle de transmission de la maladie du sommeil (THA à T. b. gambiense) a été ajusté au dépistage et aux cas de chaque zone, de {first_year} à {last_year}. Chaque stratégie a ensuite été simulée un grand nombre de fois. Sauf mention contraire, les chiffres sont les moyennes de ces simulations. Les montants sont en dollars US de {price_year}.
term_daly: [DALY, AVCI (DALY en anglais)]
term_daly_is:
  en: "Disability-adjusted life year: one year of healthy life, lost to illness or early death."
  fr: "Année de vie corrigée de l'incapacité : une année de vie en bonne santé, perdue par maladie ou par décès prématuré."
term_eot: [Elimination, Élimination]
term_eot_is:
  en: "Elimination of transmission (EoT): nobody is newly infected from that year to the end of the simulation. Cases infected earlier may still be found."
  fr: "Élimination de la transmission : plus personne n'est infecté entre cette année-là et la fin de la simulation. Des cas infectés plus tôt peuvent encore être découverts."
term_status_quo: [Status quo, Statu quo]
term_status_quo_is:
  en: The strategy that each zone's others are compared with. Unless the analysis names another, it is to carry on as now.
  fr: La stratégie à laquelle les autres sont comparées dans chaque zone. Sauf choix contraire de l'analyse, elle consiste à poursuivre les activités actuelles.
term_screening: [Screening, Dépistage]
term_screening_is:
  en: Active screening is by mobile teams, at the recent mean level or an intensified one. Passive screening is in clinics. Both scale back after years without a case.
  fr: Le dépistage actif est mené par des équipes mobiles, au niveau moyen récent ou à un niveau intensifié. Le dépistage passif a lieu dans les centres de santé. Tous deux sont réduits après plusieurs années sans cas.
term_vector_control: [Vector control, Lutte antivectorielle (LAV)]
term_vector_control_is:
  en: "Insecticide-treated targets that kill tsetse along rivers: where cases cluster (targeted), or along all large rivers (full)."
  fr: "Petits écrans imprégnés d'insecticide qui tuent les glossines le long des rivières : là où les cas se concentrent (ciblée) ou sur toutes les grandes rivières (complète)."
term_nmeb: [Net benefit, Bénéfice net]
term_nmeb_is:
  en: "What is at stake, or net monetary and elimination benefit (NMEB): the value of the DALYs averted, plus that of the better chance of elimination, less the extra cost. The best value for money has the highest mean."
  fr: "L'enjeu : valeur des AVCI évitées, plus celle du gain de probabilité d'élimination, moins le surcoût (NMEB en anglais). La stratégie la plus coût-efficace est celle dont le bénéfice net moyen est le plus élevé."
term_kinds: [Kinds of advice, Types de recommandation]
term_kinds_is:
  en: A clear gain does worse than the status quo in at most a fifth of the simulations, a likely gain in at most half, and insurance in more. A saving risks elimination if it lowers that chance by a point or more. There is no real difference if the net benefit is under 2% of the status quo's cost, or within the simulations' own error.
  fr: Un gain manifeste fait moins bien que le statu quo dans au plus un cinquième des simulations, un gain probable dans au plus la moitié, une assurance dans davantage. Une économie menace l'élimination si elle en réduit la probabilité d'un point ou plus. Il n'y a pas de réelle différence si le bénéfice net est inférieur à 2 % du coût du statu quo, ou à l'erreur propre aux simulations.
term_supplies: [CATT and NECT, CATT et NECT]
term_supplies_is:
  en: The card agglutination test for trypanosomiasis, which mobile teams use, and nifurtimox-eflornithine combination therapy, for stage 2.
  fr: Le test d'agglutination sur carte pour la trypanosomiase, utilisé par les équipes mobiles, et l'association nifurtimox-éflornithine, pour le stade 2.
term_interval: [95% interval, Intervalle à 95 %]
term_interval_is:
  en: The range of the middle 95% of simulations. It covers chance and uncertain inputs, but not ways in which the model itself may be wrong.
  fr: L'étendue des 95 % de simulations centrales. Il tient compte du hasard et de l'incertitude des paramètres, mais non des erreurs possibles du modèle lui-même.
term_variants: [Animal reservoir, Réservoir animal]
term_variants_is:
  en: It is not known whether animals help to keep the infection going. The model can be fitted with and without them, and the results then mix the two by how well each explains the data.
  fr: On ignore si des animaux contribuent à entretenir l'infection. Le modèle peut être ajusté avec et sans eux ; les résultats combinent alors les deux variantes selon leur capacité à expliquer les données.
