# Strategies, quantities, and the page of the country.
strategy: [Strategy, Stratégie]
strategy_mean_as: [Mean screening, Dépistage moyen]
strategy_int_as: [Intensified screening, Dépistage intensifié]
strategy_max_as: [Maximum screening, Dépistage maximal]
strategy_mean_as_vc: [Mean screening + vector control, Dépistage moyen + lutte antivectorielle]
strategy_max_as_vc: [Maximum screening + vector control, Dépistage maximal + lutte antivectorielle]
strategy_mean_as_targeted_vc: [Mean screening + targeted vector control, Dépistage moyen + lutte antivectorielle ciblée]
strategy_int_as_targeted_vc: [Intensified screening + targeted vector control, Dépistage intensifié + lutte antivectorielle ciblée]
strategy_mean_as_full_vc: [Mean screening + full vector control, Dépistage moyen + lutte antivectorielle complète]
strategy_int_as_full_vc: [Intensified screening + full vector control, Dépistage intensifié + lutte antivectorielle complète]
strategy_no_activity: [No activity, Aucune activité]
strategy_int_as_no_ps: ["Intensified screening, no clinics", "Dépistage intensifié, sans dépistage passif"]
strategy_restart_ps: [Clinics restarted, Reprise du dépistage passif]
strategy_int_as_restart_ps: [Clinics restarted + intensified screening, Reprise du dépistage passif + dépistage actif intensifié]
strategy_targeted_vc_restart_ps: [Clinics restarted + targeted vector control, Reprise du dépistage passif + lutte antivectorielle ciblée]
strategy_int_as_targeted_vc_restart_ps:
  en: Clinics restarted + intensified screening + targeted vector control
  fr: Reprise du dépistage passif + dépistage actif intensifié + lutte antivectorielle ciblée
strategy_full_vc_restart_ps: [Clinics restarted + full vector control, Reprise du dépistage passif + lutte antivectorielle complète]
strategy_int_as_full_vc_restart_ps:
  en: Clinics restarted + intensified screening + full vector control
  fr: Reprise du dépistage passif + dépistage actif intensifié + lutte antivectorielle complète
this_plan: [This plan, Ce plan]
status_quo: [Status quo, Statu quo]
status_quo_total: ["Status quo, total", "Statu quo, total"]

q_cost: [Total cost, Coût total]
q_delta_cost: [Cost against the status quo, Écart de coût avec le statu quo]
q_cost_active_screening: [Active screening, Dépistage actif]
q_cost_passive_screening: [Passive screening, Dépistage passif]
q_cost_vector_control: [Vector control, Lutte antivectorielle]
q_cost_treatment: [Treatment, Traitement]
q_dalys: [DALYs, AVCI]
q_dalys_averted: [DALYs averted, AVCI évitées]
q_nmeb: [Net benefit, Bénéfice net]
q_yld: [Years lived with disability, Années vécues avec une incapacité]
q_yll: [Years of life lost, Années de vie perdues]
q_zones_eot: ["Zones without transmission by {year}", "Zones sans transmission d'ici {year}"]
q_new_infections: [New infections, Nouvelles infections]
q_cases_reported: [Cases detected, Cas détectés]
q_cases_total: [All cases, Total des cas]
q_deaths_undetected: ["Deaths, undetected", Décès non détectés]
q_deaths_treated: [Deaths after treatment, Décès après traitement]
q_tests_catt: [CATT tests, Tests CATT]
q_tests_rdt: [Rapid tests, Tests rapides (TDR)]
q_tests_microscopy: [Microscopy, Microscopie]
q_courses_fexinidazole: [Fexinidazole courses, Cures de fexinidazole]
q_courses_nect: [NECT courses, Cures de NECT]
q_courses_pentamidine: [Pentamidine courses, Cures de pentamidine]
q_targets: [Tsetse targets, Écrans à glossines]
p_eot_by: ["Chance of elimination by {year}", "Probabilité d'élimination d'ici {year}"]
year: [Year, Année]
people_a_year: [People a year, Personnes par an]
courses_a_year: [Courses a year, Cures par an]
tests_a_year: [Tests a year, Tests par an]
zones_unit: [Zones, Zones]
millions_a_year: [$ million a year, Millions de $ par an]
thousands_a_year: [$ thousand a year, Milliers de $ par an]
thousands: [$ thousand, Milliers de $]
total_millions: [Total cost ($ million), Coût total (millions de $)]
unit_dalys_averted: [DALYs averted, AVCI évitées]
unit_zones_eot: [Zones, Zones]
unit_nmeb: [Net benefit ($), Bénéfice net ($)]
interval: ["95% interval: {range}", "Intervalle à 95 % : {range}"]
band: [95% interval, Intervalle à 95 %]
mean_only: [No interval for this plan, Pas d'intervalle pour ce plan]
not_discounted: ["Means, not discounted.", Moyennes non actualisées.]

section_where: [Zone by zone, Zone par zone]
map_strategies: [Strategy chosen, Stratégie retenue]
map_boundaries: [The outlines are those given to the analysis., Les contours sont ceux fournis à l'analyse.]
map_example: ["The outlines are invented, and only roughly where the real zones are.", Les contours sont fictifs et ne situent les zones qu'approximativement.]
map_centroids: [Each dot is the centre of a zone., Chaque point est le centre d'une zone.]
map_hint: ["To open a zone, select it on a map or in the table.", "Pour ouvrir une zone, sélectionnez-la sur une carte ou dans le tableau."]
not_on_map: ["Not on the map, for want of a location: {names}.", "Absentes de la carte, faute de localisation : {names}."]
no_map:
  en: There is no map, because these zones have neither boundaries nor a latitude and longitude.
  fr: "Pas de carte : ces zones n'ont ni contours, ni latitude et longitude."
no_value: [No result, Pas de résultat]
under: ["under {value}", "moins de {value}"]
over: ["{value} or more", "{value} ou plus"]
layer: [Show on the second map, Afficher sur la seconde carte]
layer_p_eot: ["Chance of elimination by {year}", "Probabilité d'élimination d'ici {year}"]
layer_p_eot_note: [Under the strategy chosen., Avec la stratégie retenue.]
layer_animal_support: [Support for an animal reservoir, Probabilité d'un réservoir animal]
layer_animal_support_note:
  en: The weight that the data give to the model with animals. From 24% to 76%, they hardly favour either model. There is no result where only one was fitted.
  fr: Poids accordé par les données au modèle avec animaux. Entre 24 % et 76 %, elles ne départagent guère les deux modèles. Pas de résultat si un seul a été ajusté.
layer_animal_effect: ["Effect of animals on the chance by {year}", "Effet des animaux sur la probabilité d'ici {year}"]
layer_animal_effect_note:
  en: The chance of elimination with an animal reservoir less that without, in percentage points. It is rough where one of the two models has little weight, and so few simulations.
  fr: Probabilité d'élimination avec réservoir animal, moins celle sans réservoir, en points. Elle est imprécise là où l'un des deux modèles a peu de poids, donc peu de simulations.
layer_cases_reported: ["Cases detected, {from}–{to}", "Cas détectés, {from}–{to}"]
layer_cases_reported_note: ["Under the strategy chosen, false positives included.", "Avec la stratégie retenue, faux positifs compris."]
layer_deaths_undetected: ["Infections never detected, {from}–{to}", "Infections jamais détectées, {from}–{to}"]
layer_deaths_undetected_note: ["Deaths without a diagnosis, under the strategy chosen.", "Décès sans diagnostic, avec la stratégie retenue."]
layer_new_infections: ["New infections, {from}–{to}", "Nouvelles infections, {from}–{to}"]
layer_new_infections_note: [Under the strategy chosen., Avec la stratégie retenue.]
zones_table: ["The plan for each zone, by what is at stake", "Le plan pour chaque zone, par enjeu décroissant"]

section_years: [Year by year, Année par année]
chart_new_infections: [New infections, Nouvelles infections]
chart_zones_eot: [Zones without transmission, Zones sans transmission]
chart_detection: [Detected and undetected infections, Infections détectées et non détectées]
detection_note:
  en: An infection ends in detection or in death. Detected cases include false positives.
  fr: Une infection se termine par une détection ou par un décès. Les cas détectés comprennent les faux positifs.
chart_costs: [Costs by activity, Coûts par activité]
chart_drugs: [Drugs needed, Besoins en médicaments]
chart_tests: [Tests needed, Besoins en tests]
supplies: [Money and supplies needed each year, Besoins annuels en financement et en intrants]
supplies_note:
  en: Means, not discounted. A real year may need more, so orders need a margin.
  fr: "Moyennes non actualisées. Les besoins réels d'une année peuvent être supérieurs : prévoir une marge dans les commandes."

section_totals: [Totals, Totaux]
totals: ["This plan and the status quo, {from}–{to}", "Ce plan et le statu quo, {from}–{to}"]
totals_health: [Health, Santé]
totals_costs: [Costs, Coûts]
totals_supplies: [Supplies, Intrants]
totals_note: ["Means, with 95% intervals beneath, to three figures.", "Moyennes, avec les intervalles à 95 % en dessous, à trois chiffres significatifs."]
totals_note_means:
  en: The means are exact. The analysis worked out 95% intervals only for its standard plans, and this is not one of them.
  fr: Les moyennes sont exactes. L'analyse n'a calculé d'intervalles à 95 % que pour ses plans types, dont celui-ci ne fait pas partie.
areas_table: [By coordination, Par coordination]
zones_counted: [Zones analysed, Zones analysées]

section_budget: [What a budget can buy, Ce que permet un budget]
frontier: ["{gain}: the most for each total cost", "{gain} : le maximum pour chaque coût total"]
frontier_note:
  en: Each dot is a plan that no other beats at its cost. A budget between two dots may buy less than the line shows. To try a sum, choose the objective “Stay within a budget”.
  fr: Chaque point est un plan qu'aucun autre ne surpasse à ce coût. Entre deux points, un budget peut rapporter moins que la ligne. Pour essayer un montant, choisissez l'objectif « Respecter un budget ».
best_plans: [Best plans, Meilleurs plans]

section_ranking: [Where more data would help most, Où de nouvelles données seraient le plus utiles]
section_information: [Would more data help?, De nouvelles données seraient-elles utiles ?]
information_intro:
  en: Information is worth what it is expected to gain by leading to a better choice of strategy. If it could not change the choice, it is worth nothing here.
  fr: Une information vaut le gain attendu d'un meilleur choix de stratégie. Si elle ne peut pas changer ce choix, sa valeur est ici nulle.
information_fixed:
  en: This section does not follow the controls. It is for {daly} a DALY and {eot} a point of the chance of elimination.
  fr: Cette section ne suit pas les réglages. Elle est calculée pour {daly} par AVCI et {eot} par point de probabilité d'élimination.
ranking: [Zones by the value of information, Zones classées par valeur de l'information]
value_of_data: [Value of knowing it for certain, Valeur d'une connaissance parfaite]
top_group: [Most worth knowing, Le plus utile à connaître]
best_survey: [Best survey (size), Meilleure enquête (taille)]
survey_none: [None pays, Aucune n'est rentable]
survey_screening: [Screening of people, Dépistage de la population]
survey_animal: [Survey of animals, Enquête chez les animaux]
survey_size: [Number tested, Nombre testé]
survey_cost: [Cost, Coût]
survey_net_benefit: [Net gain, Gain net]
surveys: [Would a survey pay?, Une enquête serait-elle rentable ?]
surveys_note: [± is the Monte Carlo error., ± indique l'erreur de Monte-Carlo.]
surveys_assumed: [The surveys' designs and prices are assumptions., Les protocoles et les prix des enquêtes sont des hypothèses.]
evsi: [Value (EVSI), Valeur (EVSI)]
evppi: [Value of knowing for certain (EVPPI), Valeur d'une connaissance parfaite (EVPPI)]
evppi_note:
  en: The values do not add up. Today's infections also show how chance has fallen so far, so they can be worth more than all the inputs. No study can remove future chance. Whiskers are two Monte Carlo errors.
  fr: Ces valeurs ne s'additionnent pas. Les infections actuelles révèlent aussi l'effet du hasard passé, et peuvent donc valoir plus que tous les paramètres. Aucune étude ne peut supprimer le hasard futur. Les traits couvrent deux erreurs de Monte-Carlo.
group_transmission: [Transmission, Transmission]
group_passive_detection: [Detection in clinics, Détection passive]
group_animals: [Animal reservoir, Réservoir animal]
group_costs: [Costs, Coûts]
group_coverage: [Coverage of vector control, Couverture de la lutte antivectorielle]
group_daly_weights: [DALY weights, Pondérations des AVCI]
group_current_infection: [Infections today, Infections actuelles]
bar_current_infection: [Infections today (inputs and past chance), Infections actuelles (paramètres et hasard passé)]
group_all_parameters: ["The inputs above, together (at least)", Paramètres ci-dessus réunis (au moins)]
group_everything: ["Everything, chance included (EVPI)", "Tout, hasard compris (EVPI)"]
group_none: [Nothing, Rien]
