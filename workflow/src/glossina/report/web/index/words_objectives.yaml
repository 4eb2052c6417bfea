figure_objectives:
  en: The number of zones that take each strategy, under each objective.
  fr: Nombre de zones qui adoptent chaque stratégie, selon l'objectif.
figure_objective_status_quo: [Status quo, Statu quo]
figure_objective_minimum_cost: [Lowest cost, Coût minimal]
figure_objective_recommended: [Recommended, Recommandée]
figure_objective_budget: [Within the budget, Dans le budget]
figure_objective_wtp: ["${daly} a DALY", "{daly} $ par AVCI"]
figure_objective_eot: ["Elimination by {year}", "Élimination d'ici {year}"]
