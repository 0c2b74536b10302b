# Machine-translated from i18n/en.

preview-waits = L’aperçu sera créé dès que ces images seront enregistrées
batch-unfinished = { $count } pas encore traitées
status-arriving = En attente de la fin des transferts : { $count }
stray-text = Vous avez tapé ceci hors de tout champ ; rien n’a été modifié
stray-text-use = L’ajouter à la légende de { $name }
displaced-by-photograph = Une autre photographie s’appelle maintenant { $name }. Vous aviez tapé ceci pour la précédente :
displaced-by-draft = Deux fenêtres ont laissé un brouillon pour { $name }. Voici le plus ancien :
displaced-use = L’utiliser pour { $name }
stationery-unconfirmed = Ce modèle n’indique pas si ces champs sont cochés ; ils ne sont donc pas appliqués. Cochez ceux que vous voulez.
stationery-confirm = Enregistrer un modèle avec les champs cochés
preferences-keep-modified-time = Conserver la date de modification du fichier à l’enregistrement
codes-roster = C’est une liste de joueurs : ses noms vont aussi dans « Personne représentée »
form-unexpanded = Non remplacé : { $words }
