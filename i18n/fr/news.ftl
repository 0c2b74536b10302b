# Machine-translated from i18n/en.

news-too-large = Le fichier dépasse { $limit } Mo
news-vocabulary = C’est un vocabulaire ou un catalogue NewsML, qui ne décrit ni image ni événement ; `cutline vocab import` sait le lire
news-anpa = C’est une dépêche ANPA 1312, que Cutline ne lit pas
news-fragment = Ce n’est que la partie { $name } d’un élément NewsML-G2, sans l’élément qui l’entoure
news-empty-plan = C’est un élément de planification NewsML-G2 sans image, gros titre, sujet ni lieu dont tirer un modèle
news-no-items = Le fichier ne contient aucun élément avec une légende ou une commande
news-no-such-item = Cet élément n’existe pas ; ils sont numérotés de 1 à { $count }
news-which-item = Le fichier contient { $count } éléments ; choisissez-en un avec --item (`cutline show` les numérote)
news-no-picture = Le fichier ne contient aucune image entière à extraire
news-no-iim-format = Un fichier IIM ne peut contenir qu’un JPEG ou un TIFF
news-changed = Le fichier a changé pendant la préparation de l’export ; exportez-le de nouveau
news-cannot-say = { $format } ne permet pas d’indiquer qu’un élément a le statut « { $status } »
news-no-packages = Seul NewsML-G2 a des paquets
news-only-newsml = { $format } s’écrit à raison d’un fichier par image ; seul NewsML en réunit plusieurs dans un message
news-iim-utf8 = Les fichiers IIM ne s’écrivent qu’en UTF-8
news-bad-embargo = L’embargo doit être une date et une heure, comme 2026-03-07 18:00 +01:00
news-bad-service = Le service doit compter au plus 10 lettres sans accent, chiffres ou signes, sans espaces
news-bad-source-code = Le code d’origine doit compter une à trois lettres sans accent
news-unknown-charset = essayez UTF-8, ASCII, ISO-8859-1, Windows-1251 ou Shift_JIS

news-repaired = Son XML contient un & isolé ou un caractère de contrôle, mais a été lu malgré tout
news-not-understood = Non reconnu : { $names }{ $more ->
        [0] {""}
        [one] , et { $more } autre
       *[other] , et { $more } autres
    }
news-refused = Non repris : { $problem }
news-status = L’expéditeur a donné à cet élément le statut « { $status } » : ne le publiez pas
news-open-embargo = L’élément est sous embargo, sans heure de levée ; ses instructions en disent peut-être plus
news-header-words = Non repris : les mots facultatifs de l’en-tête, « { $words } »
news-cut-short = Le fichier est tronqué, ou la taille qu’il annonce est fausse
news-missing-member = Le paquet mentionne { $name }, qui ne se trouve ni dedans ni à côté
news-left-out = Omis : { $names }
news-altered = Tronqué ou adapté au format : { $names }
news-missing = Le champ { $name } est vide
news-default = Le champ { $name } manque ou ne convient pas ; « { $value } » en tient lieu
news-no-provider = Aucun fournisseur n’est défini ; « { $value } » en tient lieu
news-no-service = Aucun service n’est défini ; « { $value } » en tient lieu
news-no-source-code = Aucun code d’origine n’est défini ; « { $value } » en tient lieu
news-unmatched = Aucune image n’a été trouvée pour { $name }
news-ambiguous = { $name } peut désigner des images de plusieurs dossiers ; aucune n’a donc été modifiée
news-superseded = Un autre élément décrit la même image ; celui-ci a donc été ignoré : { $name }

news-kind-picture = image
news-kind-story = article
news-kind-package = paquet
news-kind-assignment = commande
news-item = Élément { $number } sur { $count } : { $kind } { $format }
news-item-id = Identifiant
news-item-version = Version
news-item-files = Fichiers

news-files = { $path }{ $others ->
        [0] {""}
        [one] {" "}et { $others } autre
       *[other] {" "}et { $others } autres
    }
news-wrote = { $count ->
        [one] { $count } fichier écrit
       *[other] { $count } fichiers écrits
    }
news-would-write = { $count ->
        [one] { $count } fichier serait écrit
       *[other] { $count } fichiers seraient écrits
    }
news-history = Import de { $name }
help-news-heading = Formats de presse
help-news-package = Écrire aussi un paquet NewsML-G2 des images, avec ce titre
help-news-message = Réunir tous les éléments dans un seul fichier NewsML
help-news-with-pictures = Copier aussi les images dans le dossier
help-news-embargo = Les images ne peuvent pas être utilisées avant cette date et cette heure
help-news-status = usable (utilisable), withheld (suspendu) ou canceled (annulé)
help-news-charset = Le jeu de caractères de NewsML ou d’IPTC 7901, si ce n’est pas UTF-8
help-news-provider = Le fournisseur qui envoie, comme northlight.example
help-news-service = Le service qui diffuse les éléments, en 10 caractères au plus
help-news-source-code = Le code de 1 à 3 lettres qui ouvre un en-tête IPTC 7901
help-news-remember = Mémoriser le fournisseur, le service et le code d’origine pour les prochains exports
help-news-number = Numéroter les messages à partir de ce nombre
help-news-item = Ne prendre que cet élément ; si --to désigne une image, le reporter sur celle-ci
help-news-extract = Écrire dans le dossier l’image contenue dans un fichier IIM
help-news-iim-charset = Le jeu de caractères d’un fichier IIM ou IPTC 7901 qui ne déclare pas le sien
news-picture-not-copied = Le fichier n’a pas été écrit, car son image n’a pas pu être copiée à côté
