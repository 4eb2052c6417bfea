title: [Screening one village for sleeping sickness, Dépister la maladie du sommeil dans un village]
about:
  en: How many people should a team screen, how often, and when may it stop? This page compares {count} strategies over {years} years, discounted at {rate} a year. Change any figure, and all are valued again.
  fr: Combien de personnes une équipe doit-elle dépister, à quel rythme, et quand peut-elle s'arrêter ? Cette page compare {count} stratégies sur {years} ans, actualisées à {rate} par an. Modifiez une valeur et toutes sont réévaluées.
summary:
  en: "At ${wtp} a DALY, the highest net benefit is that of: {strategy}."
  fr: "À {wtp} $ par AVCI, le bénéfice net le plus élevé revient à : {strategy}."
percent: ["{value}%", "{value} %"]

village: [Village, Village]
start_endemic: ["{population} people, endemic", "{population} habitants, endémique"]
start_single_infection: ["{population} people, one infection", "{population} habitants, une infection"]
start_importation: ["{population} people, importations", "{population} habitants, importations"]
wtp_daly: ["Worth of a DALY averted ($)", "Valeur d'une AVCI évitée ($)"]
wtp_hint: ["The paper's GDP per person is {gdp}.", "Le PIB par habitant de l'article est de {gdp}."]
treated_share: ["Treated passively (%)", "Traités passivement (%)"]
treated_hint:
  en: Of stage 2 cases that screening misses. {share} are reported.
  fr: Parmi les cas de stade 2 non dépistés. {share} sont déclarés.
too_few_treated:
  en: Fewer people are treated here than are reported, so some reported cases are counted as deaths.
  fr: Il y a ici moins de personnes traitées que de cas déclarés ; certains cas déclarés sont donc comptés comme des décès.
most_coverage: [Highest coverage within reach, Couverture maximale atteignable]
prices: [Change prices and DALY weights, Modifier les prix et les pondérations des AVCI]
price_capital: ["Team's capital, per inhabitant and year ($)", "Capital de l'équipe, par habitant et par an ($)"]
price_visit: ["Visit, per inhabitant ($)", "Visite, par habitant ($)"]
price_test: [Screening test ($), Test de dépistage ($)]
price_confirmation: [Confirmation ($), Confirmation ($)]
price_staging_1: ["Staging, stage 1 ($)", "Diagnostic de stade, stade 1 ($)"]
price_staging_2: ["Staging, stage 2 ($)", "Diagnostic de stade, stade 2 ($)"]
price_passive_1: ["Passive detection, stage 1 ($)", "Dépistage passif, stade 1 ($)"]
price_passive_2: ["Passive detection, stage 2 ($)", "Dépistage passif, stade 2 ($)"]
price_treatment_1: ["Treatment, stage 1 ($)", "Traitement, stade 1 ($)"]
price_treatment_2: ["Treatment, stage 2 ($)", "Traitement, stade 2 ($)"]
years_lost_per_death: [Discounted years lost per death, Années actualisées perdues par décès]
disability_1: ["Disability weight, stage 1", "Poids d'incapacité, stade 1"]
disability_2: ["Disability weight, stage 2", "Poids d'incapacité, stade 2"]
reset: [Restore the analysis's values, Rétablir les valeurs de l'analyse]

verdict: ["On these terms it is best to screen {coverage} of the village every {count} months,", "Dans ces conditions, le mieux est de dépister {coverage} du village tous les {count} mois,"]
verdict_one: ["On these terms it is best to screen {coverage} of the village every month,", "Dans ces conditions, le mieux est de dépister {coverage} du village chaque mois,"]
verdict_stop: ["and to stop after {count} rounds in a row without a case.", "et d'arrêter après {count} passages de suite sans cas."]
verdict_stop_one: [and to stop after one round without a case., et d'arrêter après un passage sans cas.]
verdict_passive:
  en: On these terms it is best not to screen, and to rely on passive surveillance.
  fr: Dans ces conditions, le mieux est de ne pas dépister activement et de s'en tenir à la surveillance passive.
tied: ["The runs cannot tell the best from {count} other strategies.", "Les simulations ne distinguent pas la meilleure stratégie de {count} autres."]
tied_one: [The runs cannot tell the best from one other strategy., Les simulations ne distinguent pas la meilleure stratégie d'une autre.]
among:
  en: "Between them, coverage is {coverage}; months between rounds, {months}; clear rounds to stop, {rounds}."
  fr: "Pour l'ensemble, couverture : {coverage} ; mois entre deux passages : {months} ; passages sans cas avant l'arrêt : {rounds}."
among_passive: [Not screening at all is one of them., L'absence de dépistage actif en fait partie.]
clear: [It leads every other strategy by more than the error of the simulation., Son avance sur chaque autre stratégie dépasse l'erreur de simulation.]
importation:
  en: "Infections imported a year: {rate}. That is an assumption, since the paper gives no value."
  fr: "Infections importées par an : {rate}. C'est une hypothèse, car l'article ne donne aucune valeur."
not_converged: ["The fit of {zone} has not converged, so these results are doubtful.", "L'ajustement de {zone} n'a pas convergé ; ces résultats sont donc douteux."]
net_benefit: [Net benefit, Bénéfice net]
error: ["± {error}, from {runs} runs", "± {error}, sur {runs} simulations"]
dalys_averted: [DALYs averted, AVCI évitées]
out_of: ["of {dalys} without screening", "sur {dalys} sans dépistage actif"]
extra_cost: [Extra cost, Surcoût]
against_passive: [over passive surveillance alone, par rapport à la seule surveillance passive]
infection_free: ["Chance of no infection after {years} years", "Probabilité d'absence d'infection après {years} ans"]

all_strategies: [Every coverage and interval, Toutes les couvertures et tous les intervalles]
passive: [Passive surveillance only, Surveillance passive seule]
strategy: [Strategy, Stratégie]
strategy_name: ["{coverage} every {count} months, stop {first}/{again}", "{coverage} tous les {count} mois, arrêt {first}/{again}"]
strategy_name_one: ["{coverage} every month, stop {first}/{again}", "{coverage} chaque mois, arrêt {first}/{again}"]
rule: [Clear rounds to stop, Passages sans cas avant l'arrêt]
rule_name: ["{first}, and {again} after a restart", "{first}, et {again} après une reprise"]
best_rule: [The best in each cell, Le meilleur choix par case]
heat: [Net benefit over passive surveillance ($), Bénéfice net par rapport à la surveillance passive ($)]
heat_note:
  en: Blue is a gain and red a loss. Cells far from the best had few runs, so they are noisier.
  fr: Le bleu indique un gain, le rouge une perte. Les cases éloignées de la meilleure ont eu peu de simulations et sont donc plus bruitées.
mark_best: [Best, Meilleure]
mark_tied: [Cannot be told from the best, Indiscernable de la meilleure]
coverage: [Coverage, Couverture]
interval_months: [Months between rounds, Mois entre deux passages]
clear_rounds: [Clear rounds to stop, Passages sans cas avant l'arrêt]
ranking: [The leading strategies, Les stratégies de tête]
ranking_note:
  en: "“Stop 3/1” ends screening after 3 rounds in a row without a case, and after 1 once a passive case has restarted it. ± is one standard error of the simulation. The CSV has every strategy."
  fr: "« Arrêt 3/1 » met fin au dépistage après 3 passages de suite sans cas, et après 1 lorsqu'un cas passif l'a relancé. ± désigne une erreur type de simulation. Le CSV contient toutes les stratégies."
behind: [Behind the best, Retard sur la meilleure]
told_apart: [Clearly behind, Retard net]
"yes": ["yes", oui]
"no": ["no", non]
cost: [Cost, Coût]
dalys: [DALYs, AVCI]
runs: [Runs, Simulations]

by_threshold: ["The best strategy, by what a DALY is worth", La meilleure stratégie selon la valeur d'une AVCI]
by_threshold_note:
  en: Each line follows the highest mean net benefit. Where strategies are close, a step may be noise; enter that value above to check.
  fr: Chaque courbe suit le bénéfice net moyen le plus élevé. Quand des stratégies sont proches, un saut peut n'être que du bruit ; saisissez cette valeur plus haut pour le vérifier.

shortlist: [A shortlist in detail, Une sélection en détail]
shortlist_note: ["Village: {village}. Each strategy has {runs} runs.", "Village : {village}. Chaque stratégie compte {runs} simulations."]
shortlist_table: ["Cost-effectiveness, on your terms", "Coût-efficacité, selon vos conditions"]
icer: [Cost per extra DALY averted, Coût par AVCI évitée en plus]
icer_note:
  en: Each ratio is against the next cheaper strategy that is not dominated.
  fr: Chaque ratio se rapporte à la stratégie non dominée immédiatement moins chère.
minimum_cost: [cheapest, la moins chère]
dominated: [dominated, dominée]
weakly_dominated: [weakly dominated, faiblement dominée]
doubtful: [within simulation error, dans l'erreur de simulation]
restarted: [Chance that screening restarts, Probabilité de reprise du dépistage]
infected: [Mean number of people infected, Nombre moyen de personnes infectées]
year: [Year, Année]
acceptability: [Share of runs in which each is best, Part des simulations où chacune est la meilleure]
acceptability_note:
  en: At the analysis's own prices, with {share} treated passively. It does not follow your changes. Runs differ mostly by chance, so choose by the mean, not by this share.
  fr: Aux prix de l'analyse, avec {share} de cas traités passivement. La figure ne suit pas vos modifications. Les simulations diffèrent surtout par hasard ; choisissez donc selon la moyenne et non selon cette part.

basis: [What this rests on, Sur quoi reposent ces résultats]
source_calibrated:
  en: The paper's own transmission parameters are not available. R0 alone ({R0}) was calibrated, so that a village of 1,000 has {dalys} DALYs without screening. The parameters are held fixed, so the errors here leave their uncertainty out.
  fr: Les paramètres de transmission de l'article ne sont pas disponibles. Seul R0 ({R0}) a été calibré, pour qu'un village de 1 000 habitants compte {dalys} AVCI sans dépistage actif. Les paramètres sont fixes ; les erreurs indiquées n'incluent donc pas leur incertitude.
source_given:
  en: The transmission parameters were given, with an R0 of {R0}. They are held fixed, so the errors here leave their uncertainty out.
  fr: Les paramètres de transmission ont été fournis, avec un R0 de {R0}. Ils sont fixes ; les erreurs indiquées n'incluent donc pas leur incertitude.
source_posterior:
  en: Each run takes its transmission parameters from the posterior of {zone}, whose median R0 is {R0}. An endemic village starts as that zone was before any control, not as it is today.
  fr: Chaque simulation tire ses paramètres de transmission de la loi a posteriori de {zone}, dont le R0 médian est de {R0}. Un village endémique part de l'état de cette zone avant toute lutte, et non de son état actuel.
limits:
  en: The village keeps its size, and has no animal reservoir, vector control or improvement in passive detection. People at high risk never attend screening. Elimination counts only through the DALYs and costs that it saves.
  fr: Le village garde sa taille, sans réservoir animal, lutte antivectorielle ni amélioration du dépistage passif. Les personnes à haut risque ne se présentent jamais au dépistage. L'élimination ne compte que par les AVCI et les coûts qu'elle évite.
credit:
  en: After Davis et al. (2021), BMC Medicine 19:86. Default prices are in 2018 US dollars.
  fr: D'après Davis et al. (2021), BMC Medicine 19:86. Les prix par défaut sont en dollars américains de 2018.

panel: ["${wtp} a DALY, {share}% treated", "{wtp} $ par AVCI, {share} % traités"]
thousands: [Net benefit ($ thousand), Bénéfice net (milliers de $)]
coverage_percent: [Coverage (%), Couverture (%)]
most_coverage_percent: [Highest coverage (%), Couverture maximale (%)]
treated: ["{share}% treated passively", "{share} % traités passivement"]
cost_thousands: [Cost ($ thousand), Coût (milliers de $)]
heat_footnote:
  en: Each cell shows its best stopping rule. The large dot is the best strategy; small dots cannot be told from it. No large dot means that not screening is best.
  fr: Chaque case montre sa meilleure règle d'arrêt. Le gros point est la meilleure stratégie ; les petits points en sont indiscernables. Sans gros point, le mieux est de ne pas dépister.
best_footnote:
  en: Bands span the strategies that the runs cannot tell from the best. The last column is at ${wtp} a DALY.
  fr: Les bandes couvrent les stratégies que les simulations ne distinguent pas de la meilleure. La dernière colonne est à {wtp} $ par AVCI.
plane: [Mean and 95% of runs, Moyenne et 95 % des simulations]
