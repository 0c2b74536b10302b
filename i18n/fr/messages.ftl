# Machine-translated from i18n/en.

schema-core = IPTC Core
schema-extension = IPTC Extension
schema-marks = Marquage
schema-wire = Fil
topic-content = Contenu
topic-people = Personnes
topic-location = Lieux
topic-things = Événements et objets
topic-rights = Droits
topic-licensing = Licences
topic-administration = Administration
topic-regions = Zones
topic-routing = Acheminement
topic-timing = Calendrier
topic-updates = Transmissions précédentes
topic-production = Production

saved-count = { $count ->
    [one] { $count } image enregistrée
   *[other] { $count } images enregistrées
}
byte-count = { $count ->
    [one] { $count } octet
   *[other] { $count } octets
}

date-year = L’année { $year }
date-month = { $month } { $year }
date-day = { $weekday } { $day ->
    [1] 1er
   *[other] { $day }
} { $month } { $year }
date-time = { $day }, { $time }, sans fuseau horaire
date-time-zone = { $day }, { $time }, UTC{ $offset }
date-month-name = { $month ->
    [1] janvier
    [2] février
    [3] mars
    [4] avril
    [5] mai
    [6] juin
    [7] juillet
    [8] août
    [9] septembre
    [10] octobre
    [11] novembre
   *[12] décembre
}
date-weekday-name = { $weekday ->
    [1] lundi
    [2] mardi
    [3] mercredi
    [4] jeudi
    [5] vendredi
    [6] samedi
   *[7] dimanche
}

issue-number = « { $text } » n’est pas un nombre
issue-integer = « { $text } » n’est pas un nombre entier écrit en chiffres seuls
issue-rating = « { $text } » n’est pas une note : indiquez de 0 à 5, ou -1 pour une image rejetée
issue-latitude = « { $text } » n’est pas une latitude entre 90 sud et 90 nord, comme -33,5 ou 33° 30′ S
issue-longitude = « { $text } » n’est pas une longitude entre 180 ouest et 180 est, comme -70,5 ou 70° 30′ W
issue-date-unreadable = « { $text } » n’est pas une date telle que 2026, 2026-03-07 ou 2026-03-07 14:05 +01:00
issue-date-impossible = « { $text } » désigne un jour ou une heure qui n’existe pas
issue-date-ambiguous = « { $text } » peut commencer par le jour ou par le mois : écrivez année-mois-jour
issue-language = « { $text } » n’est pas un code de langue tel que fr ou pt-BR
issue-control = Le texte contient le caractère de contrôle { $code }, qui ne peut pas être stocké
issue-too-many = La norme en autorise { $max } au plus
issue-missing = Cette valeur manque, alors que la norme l’exige
issue-not-positive = Cette valeur doit être supérieure à 0
issue-repeated-id = Une autre zone porte l’identifiant « { $text } »
issue-choice = « { $text } » ne fait pas partie de ces valeurs : { $choices }
issue-unknown-term = « { $text } » ne figure pas dans la liste de la norme : { $choices }
issue-retired-term = L’IPTC a déclaré ce terme obsolète
issue-uri = « { $text } » n’est pas une adresse telle que https://example.org/page
issue-digits = « { $text } » n’est pas un code à { $count } chiffres
issue-country-code = « { $text } » n’est pas un code de deux ou trois lettres
issue-iim-limit = { $bytes } octets : tout est enregistré, mais les anciens logiciels qui ne lisent que l’IIM n’en voient que les { $limit } premiers
issue-advised-length = La norme conseille { $limit } caractères au plus
issue-needs = Il faut aussi renseigner « { $other } »

input-unknown = La propriété « { $name } » n’existe pas
input-unknown-suggest = La propriété « { $name } » n’existe pas. Vouliez-vous dire { $suggestion } ?
input-path = « { $text } » n’est pas un chemin tel que locationsShown[0].city
input-no-such-item = { $path } n’existe pas, et un nouvel élément doit venir juste après le dernier
input-no-languages = { $path } n’a pas de langues
input-not-a-list = { $path } n’est pas une liste
input-needs-member = { $path } est une structure : donnez un objet JSON ou nommez un membre, comme dans { $path }.{ $member }
input-needs-text = { $path } attend un seul texte ou nombre
input-no-object = Un patch doit être un objet JSON, comme le « metadata » qu’affiche show --json
input-not-json = Ce JSON n’est pas valide : { $reason }

offer-capture-time = Utiliser l’heure de l’appareil : { $value }
offer-subject-code = Ajouter le code de sujet pour { $category } : { $code }
offer-from-image-creator = Copier depuis Auteur de l’image : { $value }
offer-from-creator = Copier depuis Auteur : { $value }
offer-from-legacy = Copier depuis la ville et le pays : { $value }
offer-from-location = Copier depuis Lieu représenté : { $value }

conflict-xmp-preferred = Le XMP est affiché, car rien n’indique que l’IIM est plus récent
conflict-iim-later = L’IIM est affiché, car un logiciel l’a modifié après l’écriture du XMP
conflict-pair = Le JPEG et son RAW diffèrent ; le JPEG est affiché
conflict-first-block = Le fichier contient ce champ plusieurs fois ; le premier est affiché
conflict-exif-last = L’Exif n’est affiché que si le XMP et l’IIM sont vides
warning-damaged-exif = Le bloc Exif est endommagé et n’a pas été lu
warning-damaged-iim = Le bloc IIM est endommagé et n’a été lu qu’en partie
warning-damaged-photoshop = Le bloc Photoshop est endommagé et n’a été lu qu’en partie
warning-damaged-extension = La partie étendue du XMP est absente ou endommagée et n’a pas été lue
warning-damaged-file = Le fichier est tronqué ou endommagé
warning-unreadable-xmp = Le XMP est illisible : { $reason }
warning-repaired-xmp = Le XMP contient des caractères interdits en XML, ignorés à la lecture
warning-guessed-charset = Le jeu de caractères du texte est absent ou erroné ; le texte a donc été lu en { $charset }
xmp-too-deep = ses éléments s’imbriquent sur plus de { $limit } niveaux
xmp-doctype = il contient un DOCTYPE, ce que le XMP n’autorise pas
xmp-too-many-elements = il compte plus de { $limit } éléments
xmp-too-many-attributes = l’un de ses éléments compte plus de { $limit } attributs
xmp-too-many-namespaces = il compte plus de { $limit } espaces de noms
xmp-too-many-languages = il compte plus de { $limit } langues
xmp-no-rdf = il ne contient pas de RDF
xmp-too-large = il compte plus de descriptions qu’un segment n’en peut contenir
preview-undecodable = Ses données sont endommagées, tronquées ou d’un type que Cutline ne sait pas décoder
preview-no-picture = Ce fichier contient des métadonnées, mais pas d’image
preview-no-preview = Ce RAW n’a pas d’aperçu que Cutline puisse afficher
preview-needs-libheif = L’affichage des formats HEIC et AVIF nécessite la bibliothèque libheif, qui n’est pas installée
preview-libheif-failed = La bibliothèque libheif n’a pas pu la décoder : { $reason }
preview-too-many-pixels = Elle dépasse { $megapixels } mégapixels

error-opening = { $cause } — impossible d’ouvrir { $path }
error-saving = { $cause } — impossible d’enregistrer { $path }
cause-wrong-charset = Le texte IIM n’est pas du { $charset } valide, et des lettres seraient perdues
cause-not-found = Ce fichier ou ce dossier n’existe pas
cause-permission = Vous n’avez pas les droits d’accès au fichier ou à son dossier
cause-full = Le disque est plein
cause-read-only-drive = Le disque est en lecture seule
cause-empty = Le fichier est vide
cause-unknown-format = Le fichier n’est pas une image d’un type que Cutline sait lire
cause-damaged = Le fichier est tronqué ou endommagé
cause-too-much = Le fichier contient plus de { $megabytes } Mo de métadonnées
cause-too-many-parts = Le fichier compte plus de { $limit } segments, chunks, boîtes ou répertoires
cause-too-many-blocks = Le fichier compte plus de { $limit } blocs de métadonnées
cause-too-long = Le fichier dépasserait la taille que permet son format
cause-in-sidecar = { $cause } (fichier annexe { $name })
cause-drive-gone = Le disque ne répond pas ; il a peut-être été déconnecté
cause-not-a-file = Ce n’est pas un fichier ordinaire
cause-read-only = Le fichier est en lecture seule
cause-busy = Un autre logiciel est en train d’écrire dans le fichier
cause-signed = Le fichier est signé (C2PA), et l’enregistrement invaliderait sa signature
cause-unreadable-xmp = Le XMP du fichier est illisible, et l’enregistrement le remplacerait : { $reason }
cause-clash = Quelqu’un d’autre a mis « { $theirs } » dans { $property }, où vous avez « { $ours } »
cause-read-back = À la relecture du nouveau fichier, le champ { $property } n’avait pas la valeur prévue ; l’ancien fichier a donc été conservé
store-newer = il est au format { $version }, issu d’une version plus récente de Cutline
store-set-aside = Un fichier propre à Cutline est illisible ({ $reason }) et a été mis de côté sous le nom { $path }

region-unreadable = Le contour est incomplet et ne peut pas être tracé
region-partly-outside = En partie hors de l’image
region-outside = Hors de l’image
regions-misplaced = L’image avait d’autres proportions quand ces zones ont été tracées : vérifiez leur position
regions-no-size = Les dimensions de l’image sont inconnues ; ses zones ne peuvent donc pas être placées
name-separator = { ", " }
from-left = { $place ->
    [start] De
   *[within] de
} gauche à droite : { $others } et { $last }
