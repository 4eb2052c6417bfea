# The figures and the workbook.
terms:
  en: Costs and DALYs to {horizon}, discounted at {rate}% a year. A DALY is valued at ${daly}, and a point of the chance of elimination by {year} at ${eot}.
  fr: Coûts et AVCI jusqu'en {horizon}, actualisés à {rate} % par an. Une AVCI vaut {daly} $ et un point de probabilité d'élimination d'ici {year} vaut {eot} $.
figure_comparator: [status quo, statu quo]
figure_recommended: [recommended, recommandée]
figure_acceptability: [Chance of being best, Probabilité d'être la meilleure]
figure_heat_map: [Best strategy, Meilleure stratégie]
figure_per_point: [Value of a point of elimination ($), Valeur d'un point d'élimination ($)]
figure_information: [Value of knowing for certain, Valeur d'une connaissance parfaite]
figure_decision:
  en: Black dots mark the best strategy on average. In the heat map, a stronger colour is a greater chance of being best.
  fr: Les points noirs signalent la meilleure stratégie en moyenne. Sur la carte de chaleur, plus la couleur est vive, plus la probabilité d'être la meilleure est forte.
figure_bands:
  en: Lines are means. Bands are 95% intervals, for the status quo and the recommended strategy. Costs are not discounted.
  fr: Les courbes sont des moyennes. Les bandes sont les intervalles à 95 % du statu quo et de la stratégie recommandée. Coûts non actualisés.
figure_fit:
  en: "Above: medians and 95% intervals of the fit. Below: priors in grey, and posteriors."
  fr: "En haut : médianes et intervalles à 95 % de l'ajustement. En bas : lois a priori en gris, et lois a posteriori."
figure_plan: [Recommended plan, Plan recommandé]
figure_totals:
  en: Lines and bars are means, and bands are 95% intervals. Yearly costs are not discounted.
  fr: Les courbes et les barres sont des moyennes, les bandes des intervalles à 95 %. Coûts annuels non actualisés.
figure_budget:
  en: Each dot is the plan that gains most within a budget. Gains are against the status quo, except zones without transmission.
  fr: Chaque point est le meilleur plan pour un budget donné. Les gains se rapportent au statu quo, sauf le nombre de zones sans transmission.
figure_millions: [$ million, Millions de $]
figure_grey: [Dark grey zones have a result for one model only., Les zones en gris foncé n'ont de résultat que pour un seul modèle.]
figure_named: ["The zones with most at stake are named.", "Les zones aux enjeux les plus forts sont nommées."]
figure_best_plans: [Best plan for each cost, Meilleur plan pour chaque coût]
figure_budget_plan: [Plan within the budget, Plan respectant le budget]
figure_points: [Percentage points, Points de pourcentage]
sheet_about: [About, À propos]
sheet_basis:
  en: Made with Glossina {version}. Money is in US dollars of {price_year}. Differences are from each zone's comparator. Unless a sheet says otherwise, it is for these settings.
  fr: Produit avec Glossina {version}. Montants en dollars US de {price_year}. Les écarts se rapportent à la stratégie de comparaison de chaque zone. Sauf mention contraire, les feuilles correspondent aux réglages suivants.
sheet_recommendations: ["The best strategy for each zone, with its cautions", "La meilleure stratégie de chaque zone, avec ses points de vigilance"]
sheet_cea: ["Costs, DALYs, ICERs and net benefit of every strategy", "Coûts, AVCI, RDCR et bénéfice net de chaque stratégie"]
sheet_elimination: [Chance and year of elimination, Probabilité et année d'élimination]
sheet_objectives: [The strategy of each zone under each objective, La stratégie de chaque zone selon l'objectif]
sheet_totals: ["Totals by objective and coordination, with 95% intervals", "Totaux par objectif et par coordination, avec intervalles à 95 %"]
sheet_totals_yearly: ["Yearly totals, not discounted", Totaux annuels non actualisés]
sheet_budget: [The outcome for the budget that was set, Le résultat pour le budget fixé]
sheet_budget_plan: [The strategy of each zone within that budget, La stratégie de chaque zone dans ce budget]
sheet_budget_frontier: [The most that each budget can buy, Le maximum que permet chaque budget]
sheet_premium: [Premium of elimination, Prime d'élimination]
sheet_acceptability: [Chance that each strategy is best at each threshold, Probabilité que chaque stratégie soit la meilleure à chaque seuil]
sheet_information: [Zones by the value of information, Zones classées par valeur de l'information]
sheet_surveys: ["Value of surveys, whose designs and prices are assumed", "Valeur des enquêtes, dont les protocoles et les prix sont supposés"]
sheet_fits: [Convergence and evidence of each fit, Convergence et vraisemblance marginale de chaque ajustement]
