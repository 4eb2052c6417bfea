# The advice and the briefs. The terminal prints the English of the kinds and their reasons.
quoted: ["“{text}”", "« {text} »"]
and_more: ["and {count} more", "et {count} autres"]
and_more_one: [and one more, et une autre]
dateline:
  en: Report of {day}. The data end in {last}, and the plans start in {start}.
  fr: Rapport du {day}. Les données s'arrêtent en {last} et les plans commencent en {start}.
dateline_empty: ["Report of {day}. The data end in {last}.", "Rapport du {day}. Les données s'arrêtent en {last}."]

advice_first: ["Act first in {names}", "Agir en priorité à {names}"]
advice_led_by: ["Act first in {first} zones, starting with {names}", "Agir en priorité dans {first} zones, à commencer par {names}"]
concentration:
  en: These {count} zones hold {share} of what is at stake, which is the plan's net benefit of {whole}.
  fr: Ces {count} zones concentrent {share} de l'enjeu, soit le bénéfice net du plan ({whole}).
concentration_one:
  en: This zone holds {share} of what is at stake, which is the plan's net benefit of {whole}.
  fr: Cette zone concentre {share} de l'enjeu, soit le bénéfice net du plan ({whole}).
whole_plan: ["All {count} zones analysed", "Ensemble des {count} zones analysées"]
q_stake: [At stake (net benefit), Enjeu (bénéfice net)]
advice: [Advice, Recommandation]
kind_shown: [Kind of advice, Type de recommandation]

kind_clear_gain: [Clear gain, Gain manifeste]
kind_likely_gain: [Likely gain, Gain probable]
kind_insurance: [Insurance, Assurance contre un risque]
kind_risky_saving: [Saving that risks elimination, Économie qui menace l'élimination]
kind_no_real_difference: [No real difference, Pas de réelle différence]
kind_poor_value: [Poor value for money, Peu coût-efficace]
kind_keep: [Keep the status quo, Maintien du statu quo]
kind_unclassed: [Not classed, Non classé]
why_clear_gain:
  en: The status quo is better value in {worse} of the simulations.
  fr: Le statu quo est plus avantageux dans {worse} des simulations.
why_likely_gain:
  en: It pays on average, but the status quo is better value in {worse} of the simulations.
  fr: Ce choix est avantageux en moyenne, mais le statu quo l'emporte dans {worse} des simulations.
why_insurance:
  en: It does not pay in {worse} of the simulations, and costs more in {dearer}. It is advised for the large gain in the others. With the status quo, the chance that transmission goes on in {year} or later is {goes_on}.
  fr: Ce choix n'est pas avantageux dans {worse} des simulations, et coûte plus cher dans {dearer}. Il se justifie par un gain important dans les autres. Avec le statu quo, le risque que la transmission continue en {year} ou après est de {goes_on}.
why_risky_saving:
  en: The saving costs {points} of the chance of elimination by {year}. Do not make it if a point is worth more than {even} to you.
  fr: Cette économie fait perdre {points} de probabilité d'élimination d'ici {year}. Y renoncer si un point vaut pour vous plus de {even}.
why_risky_loss:
  en: The saving costs {points} of the chance of elimination by {year}, and is worth less than what it loses.
  fr: Cette économie fait perdre {points} de probabilité d'élimination d'ici {year}, et vaut moins que ce qu'elle fait perdre.
why_no_real_difference:
  en: It differs from the status quo by {amount} in net benefit, too little to decide on. Keeping the status quo is as reasonable.
  fr: L'écart de bénéfice net avec le statu quo, {amount}, est trop faible pour trancher. Maintenir le statu quo est tout aussi raisonnable.
why_poor_value:
  en: At these values of a DALY and of elimination, it is worth {amount} less than the status quo.
  fr: À ces valeurs de l'AVCI et de l'élimination, ce choix vaut {amount} de moins que le statu quo.
why_unclassed:
  en: Your values lie beyond those worked out, or between two at which the kind of advice differs.
  fr: Vos valeurs dépassent celles qui ont été calculées, ou se situent entre deux valeurs où le type de recommandation diffère.
doubt_whether:
  en: Whether to act at all is too close to call.
  fr: L'écart est trop faible pour dire s'il faut agir.
doubt_kept:
  en: "Whether to change is too close to call: {rival} is about as good."
  fr: "L'écart est trop faible pour dire s'il faut changer : l'option {rival} est à peu près équivalente."
doubt_how:
  en: "The doubt is about how to act, not whether: {rival} is about as good."
  fr: "Le doute porte sur la manière d'agir, et non sur l'intérêt d'agir : l'option {rival} est à peu près équivalente."
doubt_switch:
  en: The best strategy changes near your values, so another may be about as good.
  fr: "La meilleure stratégie change près de vos valeurs : une autre peut être à peu près équivalente."
flag_doubt_whether: [close call with the status quo, serré face au statu quo]
flag_doubt_kept: [a change is about as good, un changement serait équivalent]
flag_doubt_how: [another way is about as good, une autre option est équivalente]
flag_doubt_switch: [near a change of strategy, proche d'un changement de stratégie]
step_title: [Most of the gain for less., L'essentiel du gain à moindre coût.]
step:
  en: The strategy {strategy} averts {dalys} of those {all} DALYs for {cost}. Its chance of elimination by {year} is {chance}.
  fr: La stratégie {strategy} évite {dalys} de ces {all} AVCI pour {cost}. Sa probabilité d'élimination d'ici {year} est de {chance}.
step_free:
  en: The strategy {strategy} averts {dalys} of those {all} DALYs and saves {cost}. Its chance of elimination by {year} is {chance}.
  fr: La stratégie {strategy} évite {dalys} de ces {all} AVCI et économise {cost}. Sa probabilité d'élimination d'ici {year} est de {chance}.
step_name: [Most of the gain for less, L'essentiel à moindre coût]
rival_name: [About as good, À peu près équivalente]

effect:
  en: On average it would {cost} and {health} over {from}–{to}.
  fr: En moyenne, sur {from}–{to}, ce choix devrait {cost} et {health}.
effect_plan:
  en: On average the whole plan would {cost} and {health} over {from}–{to}.
  fr: En moyenne, sur {from}–{to}, l'ensemble du plan devrait {cost} et {health}.
effect_undiscounted: ["Without discounting, it would {cost}.", "Sans actualisation, il devrait {cost}."]
costs_more: ["cost {amount} more", "coûter {amount} de plus"]
costs_less: ["save {amount}", "économiser {amount}"]
averts: ["gain {amount} years of healthy life (DALYs)", "faire gagner {amount} années de vie en bonne santé (AVCI)"]
adds: ["lose {amount} years of healthy life (DALYs)", "faire perdre {amount} années de vie en bonne santé (AVCI)"]
averts_one: ["gain {amount} year of healthy life (DALY)", "faire gagner {amount} année de vie en bonne santé (AVCI)"]
adds_one: ["lose {amount} year of healthy life (DALY)", "faire perdre {amount} année de vie en bonne santé (AVCI)"]
points: ["{amount} points", "{amount} points"]
points_one: ["{amount} point", "{amount} point"]
same_health: [leave health much the same, laisser la santé à peu près inchangée]
reach_kept: ["The chance of elimination by {year} is {chance}.", "La probabilité d'élimination d'ici {year} est de {chance}."]
reach_stays: ["The chance of elimination by {year} stays at {chance}.", "La probabilité d'élimination d'ici {year} reste de {chance}."]
reach_rises:
  en: The chance of elimination by {year} rises from {otherwise} to {chance}.
  fr: La probabilité d'élimination d'ici {year} monte de {otherwise} à {chance}.
reach_falls:
  en: The chance of elimination by {year} falls from {otherwise} to {chance}.
  fr: La probabilité d'élimination d'ici {year} tombe de {otherwise} à {chance}.
action_from: ["{action} (from {from})", "{action} (à partir de {from})"]
action_in: ["{action} (in {from})", "{action} (en {from})"]
action_during: ["{action} ({from}–{to})", "{action} (de {from} à {to})"]
action_other: ["take the strategy {strategy}", "adopter la stratégie {strategy}"]
basis_kinds:
  en: The kinds of advice value a DALY at {daly}, and a point of the chance of elimination at {eot}.
  fr: Les types de recommandation supposent qu'une AVCI vaut {daly} et un point de probabilité d'élimination {eot}.

open_brief: [One-page brief, Note d'une page]
leave_brief: [← Back to the report, ← Retour au rapport]
print: [Print or save as PDF, Imprimer ou enregistrer en PDF]
brief_zones: [Zones with most at stake, Zones aux enjeux les plus forts]
brief_needs: ["What the plan needs (means, not discounted)", "Besoins du plan (moyennes non actualisées)"]
brief_tests: [Screening tests, Tests de dépistage]
brief_courses: [Courses of treatment, Traitements]
brief_targets: [Tsetse targets, Écrans à glossines]
brief_terms:
  en: A DALY is a year of healthy life lost. Elimination means that nobody is newly infected from that year on. What is at stake is the net benefit, which is the worth of the gains less the extra cost. Figures are means of a model's simulations, in US dollars of {price_year}, and the model may be wrong. Made with Glossina {version}.
  fr: Une AVCI est une année de vie en bonne santé perdue. L'élimination signifie que plus personne n'est infecté à partir de l'année indiquée. L'enjeu est le bénéfice net, soit la valeur des gains moins le surcoût. Les chiffres sont les moyennes des simulations d'un modèle, qui peut se tromper, en dollars US de {price_year}. Produit avec Glossina {version}.
