# Machine-translated from i18n/en.

scheme-name = { $scheme ->
    [mediatopic] Media Topics
    [subjectcode] Codes de sujet
    [scene] Scènes
    [genre] Genres
    [contentprodpartyrole] Rôles des contributeurs
    [worldregion] Régions du monde
    [country] Pays
    [digitalsourcetype] Types de source numérique
    [imageregiontype] Types de zone
    [imageregionrole] Rôles de zone
    [age] Âges des modèles PLUS
    [model-release] Autorisations des modèles PLUS
    [property-release] Autorisations des propriétaires PLUS
    [data-mining] Fouille de données PLUS
   *[telephone] Types de téléphone PLUS
}
origin-built-in = intégré
origin-imported = importé
origin-downloaded = téléchargé
vocab-version = version { $version }
vocab-size = { $count ->
    [one] { $count } terme
   *[other] { $count } termes
}
term-retired = { $name } (obsolète)

vocab-stocked = { $name } : { $count ->
    [one] { $count } terme
   *[other] { $count } termes
}
vocab-merged = { $name } : { $brought ->
    [one] { $brought } ajouté ou modifié
   *[other] { $brought } ajoutés ou modifiés
}, { $count } au total
vocab-stocked-catalog = Catalogue : { $count } alias
vocab-unchanged = Déjà à jour : { $source }
vocab-removed = Supprimé : { $name }
vocab-unknown-alias = Aucun catalogue ne connaît l’alias « { $alias } » ; ses QCodes servent donc d’identifiants. Importez le catalogue du fournisseur, puis de nouveau ce fichier, pour obtenir des URI.
vocab-error = { $reason } — rien n’a été modifié : { $source }
vocab-too-large = Le fichier dépasse { $megabytes } Mo
vocab-too-deep = Le fichier s’imbrique sur plus de { $limit } niveaux
vocab-entities = Le fichier déclare des entités qui contiennent des balises ou d’autres entités, ou dont le développement est trop long
vocab-malformed = Le fichier est mal formé à la ligne { $line } : { $detail }
vocab-no-concept-id = Le concept de la ligne { $line } n’a pas d’identifiant
vocab-stray-synonym = Le synonyme de la ligne { $line } n’a aucun mot-clé au-dessus de lui
vocab-alias-collision = L’alias « { $alias } » désigne deux vocabulaires, { $one } et { $other }
vocab-web-page = C’est une page web, pas un vocabulaire
vocab-unknown-form = Ce n’est ni un élément NewsML-G2 (knowledge, concept ou catalog), ni du JSON de l’IPTC, ni un TopicSet NewsML 1, ni une liste de mots-clés
vocab-empty = Le fichier ne contient aucun concept
vocab-other-scheme = La réponse contient un autre vocabulaire que celui demandé
vocab-no-such-scheme = Ce vocabulaire n’existe pas ; cutline vocab list en donne la liste
vocab-no-address = Ce vocabulaire n’a pas de serveur de mise à jour ; indiquez une adresse
vocab-is-built-in = Un vocabulaire intégré ne peut pas être supprimé
vocab-status = Le serveur a répondu par le statut { $status }
vocab-wait = Le serveur demande une pause : réessayez dans { $minutes ->
    [0] un instant
    [one] une minute
   *[other] { $minutes } minutes
}
vocab-timed-out = Le serveur a mis trop de temps à répondre
vocab-network = Le téléchargement a échoué ({ $detail })
vocab-cancelled = Le téléchargement a été annulé

menu-tools = Outils
command-vocabularies = Vocabulaires…
command-pick = Choisir un terme pour ce champ…
command-convert-subject-codes = Ajouter les Media Topics des codes de sujet
vocabularies-title = Vocabulaires
vocabularies-loading = Chargement…
vocabularies-import = Importer…
vocabularies-import-title = Importer des vocabulaires ou des listes de mots-clés
vocabularies-export = Exporter…
vocabularies-export-title = Exporter en liste de mots-clés
vocabularies-exported = Fichier écrit : { $path }
vocabularies-update = Actualiser
vocabularies-remove = Supprimer…
vocabularies-remove-sure = Le supprimer
vocabularies-action-on = { $action } : { $name }
vocabularies-address = Adresse d’une agence ou nom d’un vocabulaire IPTC
vocabularies-download = Télécharger
vocabularies-downloading = Téléchargement… { $size }
vocabularies-working = En cours…
vocabularies-language = Langue des noms
vocabularies-system-language = Langue du système
vocabularies-fields = Champs
vocabularies-feeds = Alimente : { $fields }
vocabularies-feeds-nothing = N’alimente encore aucun champ : choisissez-en un sous Champs

picker-hint = Saisissez un nom, un synonyme ou un code
picker-open = Choisir : { $field }
picker-nothing = Aucun terme ne correspond
picker-no-vocabulary = Aucun vocabulaire n’alimente encore ce champ. Importez-en un dans Outils › Vocabulaires.
picker-favourites = Favoris
picker-recent = Récents
picker-favourite = Favori ({ $keys })
picker-also = Aussi : { $names }
picker-keys = Entrée : choisir  ·  Maj+Entrée : plusieurs  ·  → : ouvrir une branche
picker-picked = Choix : { $names }
picker-choose = Choisir
picker-category = Une catégorie ne sert qu’à organiser la liste
picker-top-level-only = Seuls les 17 grands thèmes sont là pour l’instant
picker-download-topics = Télécharger tous les Media Topics
picker-topics-as-keywords = Aussi en mot-clé
picker-parents = Avec ses parents
picker-synonyms = Avec ses synonymes
completion-used-before = déjà utilisé
field-retired-term = Le terme « { $name } » est obsolète
offer-media-topics = Ajouter comme Media Topics : { $names }
picker-leftover = Supprimer aussi l’identifiant de { $name }
vocab-older = La version du { $date } de { $name } a remplacé une version plus récente, du { $newer }
picker-no-keyword-list = Il n’y a pas encore de liste de mots-clés. Importez-en une dans Outils › Vocabulaires.
