synthetic:
  en: "Synthetic data: these results show how the tool works. They are no basis for policy."
  fr: "Données fictives : ces résultats illustrent le fonctionnement de l'outil. Ils ne doivent fonder aucune décision."
synthetic_tag: [synthetic, fictif]
synthetic_figure: ["Synthetic data: no basis for policy", "Données fictives : ne doivent fonder aucune décision"]
needs_browser:
  en: If the charts do not appear, save this file and open it in a recent Chrome, Edge, Firefox or Safari. It needs no connection.
  fr: Si les graphiques ne s'affichent pas, enregistrez ce fichier et ouvrez-le dans une version récente de Chrome, Edge, Firefox ou Safari. Aucune connexion n'est nécessaire.
range: ["{lower} to {upper}", "{lower} à {upper}"]
refused: ["Not changed: enter a number from {min} to {max}.", "Valeur inchangée : saisissez un nombre entre {min} et {max}."]
download: ["Download as CSV: {title}", "Télécharger en CSV : {title}"]
show_all: ["Show all {count} rows", "Afficher les {count} lignes"]
show_fewer: [Show fewer rows, Afficher moins de lignes]
beside:
  en: "Other pages, which open if their files are in the same folder as this one:"
  fr: "Autres pages, accessibles si leurs fichiers se trouvent dans le même dossier que celui-ci :"
page_index: [Strategies for each health zone, Stratégies par zone de santé]
page_published: [Comparison with the published numbers, Comparaison avec les chiffres publiés]
page_village: [The village study, L'étude à l'échelle du village]
page_filariasis: [The filariasis study, L'étude sur la filariose]
made_with:
  en: Made with Glossina {version}. This file works without a connection, and sends nothing anywhere.
  fr: Produit avec Glossina {version}. Ce fichier fonctionne sans connexion et ne transmet aucune donnée.
