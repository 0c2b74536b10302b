# Machine-translated from i18n/en.

help-check = Vérifier des images selon les règles d’une agence
help-check-profile = iptc, wire, google-images, adobe-stock, shutterstock, getty, alamy, l’un de vos profils ou un fichier de profil
help-check-json = Afficher les problèmes de chaque fichier en JSON
help-export = Écrire un tableau, des éléments de presse ou des copies des images
help-export-format = Ce qu’il faut écrire
help-export-out = Le fichier pour un tableau, ou sinon le dossier
help-export-overwrite = Remplacer les fichiers existants
help-export-dry-run = Montrer ce qui serait écrit, sans rien écrire
help-export-profile = Signaler ce qui enfreint ce profil ; le tableau d’une agence utilise le profil de celle-ci
help-export-fields = csv : seulement ces propriétés, dans cet ordre
help-export-separator = csv : le séparateur des cellules ; Excel attend des points-virgules là où les nombres ont une virgule décimale
help-export-category = Agences : la catégorie des images qui n’en ont pas ; Editorial, Illustration et Mature Content s’appliquent à toutes
help-export-long-edge = pictures : créer des JPEG sRGB à l’endroit, dont le grand côté ne dépasse pas cette valeur
help-export-quality = pictures : la qualité de ces JPEG
help-export-rename = pictures : nommer les copies avec des variables, comme {"{datesort}_{seqn}"}
help-export-omit = pictures : omettre gps, location (coordonnées et noms de lieux) ou toute propriété
help-import = Reporter sur les images les valeurs d’un tableau ou d’un fichier de presse
help-import-file = Un fichier CSV, TSV ou xlsx, ou un fichier de presse
help-import-to = Le dossier des images, ou une seule image
help-import-map = Indiquer ce que contient une colonne : une propriété, "file" pour les noms des images, ou rien pour l’ignorer
help-import-dates = Comment lire les dates telles que 03/07/2026
help-import-sheet = La feuille du classeur à lire
help-import-clear-empty = Vider le champ quand sa cellule est vide
export-exists = Un fichier de ce nom existe déjà
export-hint-overwrite = Pour remplacer l’existant, ajoutez --overwrite
export-misplaced-flag = { $flag } ne s’applique pas à ce format

check-error = Erreur : { $problem }
check-warning = Avertissement : { $problem }
check-summary = { $profile } : { $passed } sans problème, { $warned } avec avertissements, { $failed } avec erreurs
profile-file-name = Nom du fichier
profile-missing = Obligatoire, mais vide
profile-too-few = Contient { $found } ; il en faut au moins { $limit }
profile-too-many = Contient { $found } ; le maximum est de { $limit }
profile-characters = { $count ->
    [one] { $count } caractère
   *[other] { $count } caractères
}
profile-words = { $count ->
    [one] { $count } mot
   *[other] { $count } mots
}
profile-items = { $count ->
    [one] { $count } élément
   *[other] { $count } éléments
}
profile-listed = { $count ->
    [0] 0 valeur de la liste du profil
    [one] 1 valeur de la liste du profil
   *[other] { $count } valeurs de la liste du profil
}
profile-wrong-form = N’a pas la forme requise
profile-forbidden = Ne doit pas contenir « { $text } »
profile-not-allowed = « { $text } » ne fait pas partie des valeurs autorisées : { $allowed }
profile-repeated = « { $text } » figure deux fois
profile-noted = { $violation }. { $note }
profile-unknown = Aucun profil ni fichier ne s’appelle « { $name } ». Les profils sont : { $known }
profile-in-rule = Règle { $number } : { $cause }
profile-idle-rule = Une règle doit avoir un champ et quelque chose à vérifier
profile-two-lists = Une règle accepte oneOf ou vocabulary, mais pas les deux
profile-no-vocabulary = Aucun vocabulaire ne s’appelle « { $name } » ; importez-le d’abord
profile-empty = Le profil n’a aucune règle

table-bad-destination = Un tableau demande un nom de fichier tel que legendes.csv, et non { $path }
table-written = { $count ->
    [one] { $count } ligne écrite
   *[other] { $count } lignes écrites
} dans { $path }
table-would-write = { $count ->
    [one] { $count } ligne serait écrite
   *[other] { $count } lignes seraient écrites
} dans { $path }
table-disarmed = La cellule { $header } commence comme une formule et a donc reçu une apostrophe, que l’agence verra
table-long-cell = La cellule { $header } dépasse les { $limit } caractères qu’Excel peut y garder
table-same-name = Une ligne précédente a le même nom de fichier
table-adobe-limits = Avertissement : Adobe Stock accepte au plus { $rows } lignes et 1 Mo, dans un fichier dont le nom n’a pas d’espaces
table-unknown-category = « { $name } » ne fait pas partie des catégories de cette agence : { $known }
table-journal = Import de { $name }
table-not-imported = { $cause } — rien n’a été importé de { $path }
table-too-large = Le tableau dépasse { $megabytes } Mo, { $cells } millions de cellules ou { $columns } colonnes
table-not-a-table = Ce n’est pas un fichier CSV, TSV ou xlsx ; enregistrez les autres tableaux dans l’un de ces formats, sans mot de passe
table-damaged = Le classeur est endommagé ({ $reason })
table-no-rows = Le tableau n’a aucune ligne sous son en-tête
table-no-such-sheet = Aucune feuille « { $name } » ne contient de lignes. Les feuilles sont : { $known }
table-other-sheets = La feuille « { $read } » a été lue, mais pas : { $others }
table-no-such-column = La colonne « { $name } » n’existe pas. Les colonnes sont : { $known }
table-no-file-column = Aucune colonne ne contient les noms de fichier des images
table-nothing-mapped = Aucune colonne ne porte le nom d’une propriété. Les colonnes sont : { $known }
table-hint-map = Indiquez ce que contient une colonne avec --map, comme dans --map "Cliché=file" --map "Texte=description"
table-ambiguous-date = La date « { $text } » de la ligne { $row } commence-t-elle par le jour ou par le mois ?
table-hint-dates = Répondez avec --dates day-first ou --dates month-first
table-mapped = Colonne « { $column } » → { $field }
table-target-ignored = Non importée
table-unused-columns = Ces colonnes ne sont pas importées : { $columns }
table-row-skipped = La ligne { $row }, « { $name } », n’est pas importée : { $reason }
table-row-unnamed = La ligne { $row } n’est pas importée : elle n’a pas de nom de fichier
table-no-picture = Aucune image ne porte ce nom
table-several-pictures = Ce nom correspond à plusieurs images ; ajoutez le dossier : { $paths }
table-contradicted = La ligne { $row } dit autre chose de la même image
table-too-many-cells = Elle a plus de cellules que l’en-tête ; un texte qui contient un séparateur doit être entre guillemets
table-error-cell = Le tableur a laissé ici l’erreur { $text }
table-two-values = Une autre colonne donne une valeur différente à ce champ
table-yes-or-no = « { $text } » n’est ni Oui ni Non

copy-made = { $count ->
    [one] { $count } copie créée
   *[other] { $count } copies créées
}
copy-would-make = { $count ->
    [one] { $count } copie serait créée
   *[other] { $count } copies seraient créées
}
copy-failed = { $cause } — impossible de copier { $path }
copy-numbered = Une autre copie porte le même nom ; celle-ci s’appelle donc { $name }
copy-over-original = Une copie remplacerait cet original ; choisissez un autre dossier ou un autre nom
copy-too-large = Des champs ne peuvent être omis que des fichiers de { $megabytes } Mo au plus ; redimensionnez plutôt l’image
copy-unwritten = Rien ne peut être omis de ce type de fichier, qui n’est jamais réécrit ; redimensionnez l’image pour obtenir un JPEG
copy-position-remains = Un calque, une vidéo, un aperçu ou une signature du fichier peut révéler sa position ; redimensionnez l’image pour obtenir un JPEG qui en soit exempt
copy-from-preview = La copie est tirée de l’aperçu du fichier, dont le grand côté ne fait que { $pixels } pixels
copy-signature-lost = La copie n’a pas de signature C2PA valide
copy-trailer-lost = La copie ne reprend pas la vidéo ou les images supplémentaires de l’original, comme une carte de gain HDR
copy-trace-in-field = Le champ { $left_out } est omis, mais son texte figure aussi dans { $holder }
copy-trace-in-file = Le champ { $left_out } est omis, mais son texte figure aussi ailleurs dans le fichier, par exemple dans un calque ou le profil colorimétrique

command-import = Importer…
command-export = Exporter…
command-check = Vérifier
command-next-problem = Problème suivant
check-profile = Profil
check-no-profile = Aucun profil
check-file = Depuis un fichier…
check-file-title = Choisir un fichier de profil
check-close = Fermer la liste des problèmes
check-begin = Choisissez les règles à vérifier
check-met = Conforme aux règles de { $profile }
check-count = { $count ->
    [0] Conformes : { $all } sur { $all }
    [one] 1 sur { $all } a des problèmes
   *[other] { $count } sur { $all } ont des problèmes
}
export-title = Exporter
export-choose = Choisir le dossier d’export
export-folder = Destination
export-browse = Choisir…
export-usual-folder = Export
export-pictures = Copies des images
export-csv = Tableau (CSV)
export-agency = Tableau pour { $agency }
export-resize = Redimensionner en JPEG sRGB
export-long-edge = Grand côté
export-quality = Qualité
export-rename = Nom
export-gps = Position GPS
export-location = Position GPS et noms de lieux
export-omit = { $count ->
    [0] Omettre : rien
    [one] Omettre : { $first }
   *[other] Omettre : { $count } champs
}
export-commas = Virgules
export-semicolons = Points-virgules
export-tabs = Tabulations
export-separator-hint = Excel attend des points-virgules là où les nombres ont une virgule décimale
export-categories = { $count ->
    [0] Catégories…
   *[other] Catégories : { $names }
}
export-categories-note = Les Catégories supplémentaires propres à une image sont prioritaires
export-embargo = Fin d’embargo
export-status-name = Statut de publication
export-status = { $status ->
    [withheld] Suspendu
    [canceled] Annulé
   *[usable] Utilisable
}
export-charset = Jeu de caractères
export-with-pictures = Avec les images
export-message = Tout en un message
export-package = Paquet
export-package-hint = Son titre, pour en créer un
export-sender = Expéditeur…
export-is-there = { $name } existe déjà
export-overwrite = { $count ->
    [one] Remplacer le fichier existant
   *[other] Remplacer les { $count } fichiers existants
}
export-drafts = { $count ->
    [one] { $count } image a un brouillon, qui ne sera exporté qu’une fois enregistré
   *[other] { $count } images ont des brouillons, qui ne seront exportés qu’une fois enregistrés
}
export-save-drafts = Enregistrer
export-failing = { $count ->
    [one] { $count } non conforme au profil
   *[other] { $count } non conformes au profil
}
export-refused = { $count ->
    [one] { $count } impossible à exporter
   *[other] { $count } impossibles à exporter
}
export-start = { $count ->
    [0] Exporter
    [one] Écrire 1 fichier
   *[other] Écrire { $count } fichiers
}
import-choose = Choisir un tableau ou un fichier de presse à importer
import-no-picture = Rien dans ce fichier ne correspond à une image du dossier ouvert
import-remarks = { $count } remarques
import-pair-differs = Le fichier donne pour le RAW d’autres valeurs, qui ne sont pas importées
import-sheet = Feuille
import-day-first = Jour d’abord : { $date }
import-month-first = Mois d’abord : { $date }
import-column = Contenu de la colonne { $name }
import-target-hint = Un champ, ou par exemple description@en
import-news = { $count ->
    [one] { $format }, avec { $count } élément
   *[other] { $format }, avec { $count } éléments
}
import-by-name = Chaque élément sur l’image qu’il désigne
import-on-selection = { $count ->
    [one] Un élément sur cette image
   *[other] Un élément sur les { $count } sélectionnées
}
import-item = Élément
import-extract = Extraire l’image dans ce dossier
import-templates = { $count ->
    [one] En faire un modèle
   *[other] Créer { $count } modèles
}
preferences-sender = Expéditeur
sender-note = Les exports NewsML, IIM et IPTC 7901 indiquent leur expéditeur
sender-provider = Fournisseur
sender-provider-hint = De préférence votre nom de domaine
sender-service = Service
sender-service-hint = 10 caractères au plus
sender-source-code = Code d’origine
sender-source-code-hint = 1 à 3 lettres
sender-number = Numéro du prochain message
import-answer-first = Répondez à la question ci-dessus pour voir les modifications
profile-finding = { $field } : { $violation }
