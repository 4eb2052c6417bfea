# Is it gone, and when may we stop?
section_status: [Is it gone?, La maladie a-t-elle disparu ?]
section_past: [The past and WHO's criteria, Le passé et les critères de l'OMS]
remains:
  en: The chance that somebody was still infected at the end of {year} is {chance}.
  fr: La probabilité qu'il reste une personne infectée fin {year} est de {chance}.
infected: ["People infected: {mean} on average ({range}).", "Personnes infectées : {mean} en moyenne ({range})."]
infected_area:
  en: About {mean} people ({range}) were infected at the end of {year}, in about {zones} of the {count} zones.
  fr: Environ {mean} personnes ({range}) étaient infectées fin {year}, dans environ {zones} des {count} zones.
last_case: ["The last reported case was in {year}.", "Le dernier cas déclaré date de {year}."]
unwatched: ["In {count} years, cases were not looked for or not recorded.", "Pendant {count} années, les cas n'ont pas été cherchés ou enregistrés."]
unwatched_since:
  en: In {count} of the years since, cases were not looked for or not recorded.
  fr: Depuis, pendant {count} années, les cas n'ont pas été cherchés ou enregistrés.
unwatched_since_one:
  en: In one of the years since, cases were not looked for or not recorded.
  fr: Depuis, pendant une année, les cas n'ont pas été cherchés ou enregistrés.
not_watched: [Not looked for or not recorded, Non cherchés ou non enregistrés]
criteria_zone:
  en: "Chance of meeting WHO's criteria in {year} with this plan: {none} for five years without a case, and {low} for under 1 case in 10,000 people a year."
  fr: "Probabilité de remplir les critères de l'OMS en {year} avec ce plan : {none} pour cinq ans sans cas, et {low} pour moins de 1 cas pour 10 000 habitants par an."
criteria_area:
  en: "Zones expected to meet WHO's criteria in {year} with this plan: {none} for five years without a case, and {low} for under 1 case in 10,000 people a year."
  fr: "Nombre attendu de zones remplissant les critères de l'OMS en {year} avec ce plan : {none} pour cinq ans sans cas, et {low} pour moins de 1 cas pour 10 000 habitants par an."
quiet_five:
  en: With the status quo, after five years without a case, the chance that transmission has ended is {chance}.
  fr: Avec le statu quo, après cinq ans sans cas, la probabilité que la transmission ait cessé est de {chance}.
quiet_needed: ["It takes {count} such years to reach 95%.", "Il faut {count} années sans cas pour atteindre 95 %."]
quiet_needed_one: ["One such year gives 95%.", "Une année sans cas suffit pour atteindre 95 %."]
quiet_never: ["No spell without a case gives 95%.", "Aucune durée sans cas ne permet d'atteindre 95 %."]
quiet_unknown:
  en: With the status quo, too few simulations have five watched years without a case to say when it would be safe to stop.
  fr: Avec le statu quo, trop peu de simulations comptent cinq années de surveillance sans cas pour dire quand s'arrêter sans risque.

past_intro:
  en: Lines are the model's means, and bands are 95% intervals. A year in which nobody looks for cases meets neither of WHO's criteria.
  fr: Les courbes sont les moyennes du modèle et les bandes des intervalles à 95 %. Une année sans surveillance ne remplit aucun des critères de l'OMS.
chart_past_cases: ["Reported cases, real and simulated", "Cas déclarés, réels et simulés"]
chart_past_infections: [What the counts do not show, Ce que les chiffres déclarés ne montrent pas]
past_cases_reported: ["Reported, in the model", "Déclarés, selon le modèle"]
past_false_positives: [Of which false positives, Dont faux positifs]
past_cases_detected: [True cases detected, Vrais cas détectés]
past_deaths_undetected: ["Deaths, undetected", Décès non détectés]
past_new_infections: [New infections, Nouvelles infections]
past_observed: [Cases really reported, Cas réellement déclarés]
past_observed_partly: [Some counts not recorded, Chiffres en partie non enregistrés]
chart_zones_five_years_no_case: [Zones with five years without a case, Zones sans cas depuis cinq ans]
chart_zones_five_years_low_incidence:
  en: Zones under 1 case in 10,000 a year, over five years
  fr: Zones à moins de 1 cas pour 10 000 par an, sur cinq ans
q_zones_five_years_no_case: ["Zones with five years without a case in {year}", "Zones sans cas depuis cinq ans en {year}"]
q_zones_five_years_low_incidence: ["Zones under 1 case in 10,000 in {year}", "Zones à moins de 1 cas pour 10 000 en {year}"]
p_five_years_no_case: ["Five years without a case, in {year}", "Cinq ans sans cas, en {year}"]
p_five_years_low_incidence: ["Under 1 case in 10,000 over five years, in {year}", "Moins de 1 cas pour 10 000 sur cinq ans, en {year}"]
statuses: ["Each zone at the end of {year}", "Chaque zone fin {year}"]
statuses_note:
  en: The last two columns are for the status quo. A dash means that too few simulations have such a spell, or that none gives 95%.
  fr: Les deux dernières colonnes valent pour le statu quo. Un tiret signifie que trop peu de simulations ont une telle période sans cas, ou qu'aucune durée ne donne 95 %.
q_infected: [People infected, Personnes infectées]
q_last_case: [Last case, Dernier cas]
q_quiet_five: ["Transmission ended, given five years without a case", "Transmission arrêtée, après cinq ans sans cas"]
q_quiet_needed: [Years without a case for 95%, Années sans cas pour 95 %]
layer_p_infection_remains: ["Chance that infection remained in {last}", "Probabilité que l'infection subsiste en {last}"]
layer_p_infection_remains_note: [That somebody was infected at the end of the data., Qu'une personne soit infectée à la fin des données.]
