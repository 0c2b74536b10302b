# Machine-translated from i18n/en.

view-sheet = Planche-contact
view-table = Tableau
view-picture = Image seule
command-activate = Ouvrir l’image ou modifier la cellule
command-filter = Filtrer par texte
command-clear-filter = Afficher toutes les images
command-toggle-subfolders = Inclure ou exclure les sous-dossiers
command-move = { $direction ->
    [Left] Aller à gauche
    [Right] Aller à droite
    [Up] Monter
   *[Down] Descendre
}
command-extend = { $direction ->
    [Left] Sélectionner vers la gauche
    [Right] Sélectionner vers la droite
    [Up] Sélectionner vers le haut
    [Down] Sélectionner vers le bas
    [Home] Sélectionner jusqu’à la première
   *[End] Sélectionner jusqu’à la dernière
}
command-select-all = Tout sélectionner
command-select-one = Ne sélectionner que l’image active
command-label = Étiquette : { $colour }
command-tag = Cocher
sheet-size = Taille des vignettes
sheet-searching = Recherche…
sheet-nothing-found = Aucune image ne correspond au filtre. Le × à côté les réaffiche toutes.
filter-hint = Filtrer par texte
filter-more = Filtre
filter-any-stars = Toutes
filter-at-least = { $stars ->
    [one] 1 étoile ou plus
    [5] 5 étoiles
   *[other] { $stars } étoiles ou plus
}
filter-rejected = Rejetées
filter-not-rejected = Non rejetées
filter-label = Étiquette
filter-no-label = Sans étiquette
filter-tagged = Cochées
filter-conflicts = Avec conflits
filter-drafts = Avec brouillon
filter-field-is-empty = Champ vide
filter-empty = { $field } : vide
sort-name = Trier par
sort-by = Tri : { $key }
sort-captured = Prise de vue
sort-reverse = Inverser l’ordre
table-columns = Colonnes
table-width-of = Largeur de la colonne { $field }
folders-with-subfolders = Inclure les sous-dossiers
folders-fold = Replier { $name }
folders-unfold = Déplier { $name }
status-selected = { $count ->
    [one] { $count } sélectionnée
   *[other] { $count } sélectionnées
}
status-hidden = { $count ->
    [one] { $count } masquée
   *[other] { $count } masquées
}
status-reading = Lecture : { $number } sur { $count }…
status-batch = { $title } : { $number } sur { $count }
undone-many = Marquage de { $count } images annulé
redone-many = Marquage de { $count } images rétabli

pad-title = { $count } images
pad-note = Seuls les champs que vous modifiez sont écrits
pad-counting = Lecture des valeurs communes…
pad-review = Voir et enregistrer…
pad-discard = Abandonner
pad-expands = Développer les variables pour chaque image
pad-conflicts = { $count ->
    [one] Une image a des valeurs en conflit.
   *[other] { $count } images ont des valeurs en conflit.
}
mode-of = Que faire du champ { $field }
mode-leave = Laisser
mode-replace = Remplacer
mode-fill = Si vide
mode-clear = Vider
mode-prefix = Au début
mode-append = À la fin
mode-add = Ajouter
mode-add-first = En tête
mode-merge = Fusionner
mixed = (valeurs multiples)
mixed-cleared = (sera vidé)
mixed-rarer = { $count ->
    [one] { $count } valeur plus rare n’est pas affichée et reste inchangée
   *[other] { $count } valeurs plus rares ne sont pas affichées et restent inchangées
}
mixed-removes = Supprime { $items }
mixed-add-to-all = Ajouter { $name } à toutes
command-copy = Copier les métadonnées
command-paste = Coller les métadonnées
command-paste-chosen = Coller certains champs…
command-fill-down = Recopier vers le bas…
command-replace = Rechercher et remplacer…
command-history = Historique…
copied = { $count ->
    [one] { $count } champ copié
   *[other] { $count } champs copiés
}

batch-selection-title = Modifier les images sélectionnées
batch-selected = { $count ->
    [one] Cette image
   *[other] Les { $count } sélectionnées
}
batch-all-shown = Toute la planche ({ $count })
batch-appends = Seulement remplir les champs vides et compléter les listes
batch-sequence = Début de la séquence
batch-old = Actuellement
batch-new = Après enregistrement
batch-no-change = Aucune image ne serait modifiée
batch-changes = { $changed } sur { $count } à modifier
batch-refused = { $count ->
    [one] { $count } impossible à enregistrer
   *[other] { $count } impossibles à enregistrer
}
batch-drafts-first = { $count ->
    [one] { $count } brouillon sera d’abord enregistré
   *[other] { $count } brouillons seront d’abord enregistrés
}
batch-allow-signed = { $count ->
    [one] Invalider { $count } signature
   *[other] Invalider { $count } signatures
}
batch-start = { $count ->
    [0] Enregistrer
    [one] Enregistrer 1 image
   *[other] Enregistrer { $count } images
}
batch-changed-since = L’image a changé depuis l’aperçu
batch-retry = Réessayer celles-ci…
batch-continue = Traiter le reste…
replace-title = Rechercher et remplacer
replace-find = Rechercher
replace-with = Remplacer par
replace-regex = Expression régulière
replace-regex-hint = Dans le nouveau texte, $1 désigne le premier groupe
replace-in = Dans : { $fields }
replace-all-fields = Tous les champs
replace-fields = { $count ->
    [one] { $count } champ
   *[other] { $count } champs
}
replace-begin = Saisissez le texte à rechercher. Chaque modification s’affiche ici avant tout enregistrement.
history-title = Historique
history-only-batches = Masquer les enregistrements d’une seule image
history-start = { $count ->
    [0] Annuler l’opération
    [one] Annuler pour 1 image
   *[other] Annuler pour { $count } images
}
paste-begin = Cochez les champs à coller
spelling-found = Trouvés : { $names }
history-undo = Annuler…
history-note = L’annulation montre d’abord ses effets, et épargne tout champ modifié depuis

command-templates = Modèles…
command-new-template = Nouveau modèle
command-template-from-picture = Nouveau modèle d’après cette image
command-template-key = Touche de modèle { $number }
templates-title = Modèles
templates-apply = Appliquer…
templates-edit = Modifier
templates-key = Touche
templates-no-key = Aucune
templates-remove = Supprimer
templates-add = Ajouter un fichier…
templates-add-title = Ajouter un modèle de Photo Mechanic (stationery), de Bridge ou de Cutline
templates-folder = Utiliser un dossier partagé…
templates-own-folder = Utiliser le mien
templates-folder-title = Choisir le dossier des modèles
template-title = Modèle
template-name = Nom du modèle
template-note = Tapez { "{" } pour insérer une variable. Le menu à côté d’un champ indique ce qu’il en sera fait.
template-replaces = L’enregistrement remplace le modèle { $name }
template-save = Enregistrer le modèle
template-saved = Le modèle { $name } est enregistré
template-removed = Le modèle est désormais { $path }
template-applied = Le modèle { $name } est appliqué, en brouillon
template-example = { $name } : { $value }
template-is-gone = Le modèle { $name } n’existe plus
template-key-is-free = Cette touche n’a pas de modèle. Attribuez-lui-en un dans Outils › Modèles.
template-close-first = Enregistrez ou abandonnez d’abord le modèle ouvert

menu-field = Champ
command-same-as-previous = Comme l’image précédente
command-recent-values = Valeurs récentes
command-expand-variables = Développer les variables
command-spelling = Suggestions d’orthographe
command-next-mode = Mode suivant : remplacer, à la fin, au début…
command-codes = Codes de remplacement…
previous-is-empty = Le champ { $field } de l’image précédente est vide
recent-none = Rien d’autre n’a encore été enregistré dans { $field }
variables-none = Ce champ n’a ni variable ni code à développer
preferences-codes = Codes
codes-note = Chaque ligne d’un fichier de codes contient un code et ses textes, séparés par des tabulations, des virgules ou des points-virgules. Taper { $delimiter }h9{ $delimiter } dans un champ donne le premier texte de h9, et { $delimiter }h9#2{ $delimiter } le deuxième. Si un code figure dans plusieurs fichiers, le plus bas dans la liste l’emporte. Un fichier est relu dès qu’il change.
codes-add = Ajouter un fichier de codes…
codes-add-title = Ajouter des fichiers de codes de remplacement
codes-delimiter = Délimiteur
codes-count = { $count ->
    [0] Aucun code pour l’instant
    [one] 1 code
   *[other] { $count } codes
}
preferences-spelling = Orthographe
spelling-check = Souligner les mots mal orthographiés
spelling-language = Langue du texte par défaut
spelling-missing = Il n’y a pas de dictionnaire pour « { $language } »
spelling-get-one = Aucun dictionnaire pour « { $language } ». Comment en obtenir un…
spelling-dictionaries = Dictionnaires
spelling-how = Cutline utilise les dictionnaires Hunspell, et trouve ceux du système et de LibreOffice. Sous Linux, installez un paquet tel que hunspell-fr. Ailleurs, récupérez les fichiers .dic et .aff d’une langue parmi les dictionnaires de LibreOffice, placez-les dans un même dossier et ajoutez le .dic ici.
spelling-add = Ajouter un dictionnaire…
spelling-add-title = Ajouter le fichier .dic d’un dictionnaire
spelling-words = Mes mots
spelling-words-note = Faites un clic droit sur un mot souligné pour l’ajouter. Les noms figurant dans les fichiers de codes sont aussi tenus pour corrects.
spelling-learn = Ajouter « { $word } » à mes mots
spelling-none = Aucune faute d’orthographe dans ce champ
spelling-not-here = L’orthographe n’est pas vérifiée dans ce champ

shortcuts-search = Rechercher une commande ou une touche
shortcuts-none = Aucun
shortcuts-press = Tapez le raccourci, ou Échap
shortcuts-change = Modifier le raccourci de « { $command } »
shortcuts-remove = Supprimer le raccourci de « { $command } »
shortcuts-reset = Rétablir les raccourcis par défaut
shortcuts-taken-from = { $keys } ne lance plus « { $command } »
shortcuts-not-free = Alt, Tab, Espace et les touches du presse-papiers ne peuvent pas servir de raccourcis
command-take-offer = Accepter la proposition sous le champ
