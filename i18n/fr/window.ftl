# Machine-translated from i18n/en.

app-name = Cutline
window-title = { $name } — Cutline
close = Fermer
cancel = Annuler
save = Enregistrer
save-count = Enregistrer ({ $count })
nothing-to-save = Il n’y a rien à enregistrer
percent = { $number } %
value-empty = (vide)

menu-file = Fichier
menu-edit = Édition
menu-view = Affichage
menu-picture = Image
menu-help = Aide
command-open-folder = Ouvrir un dossier…
command-open-samples = Ouvrir les images d’exemple
command-reload = Recharger le dossier
command-close-folder = Fermer le dossier
command-save-all = Enregistrer tous les brouillons
command-save-and-next = Enregistrer et passer à la suivante
command-preferences = Préférences…
command-quit = Quitter
command-undo = Annuler
command-redo = Rétablir
command-discard-draft = Abandonner le brouillon de l’image
command-edit-caption = Modifier la légende
command-find-field = Rechercher un champ
command-choose-language = Langue de ce texte…
command-palette = Rechercher une commande…
command-show-tab = Onglet { $tab }
command-toggle-folders = Afficher ou masquer les dossiers
command-actual-size = Ajuster ou 100 %
command-zoom-in = Zoom avant
command-zoom-out = Zoom arrière
command-next = Image suivante
command-previous = Image précédente
command-first = Première image
command-last = Dernière image
command-rate = { $stars ->
    [0] Aucune étoile
    [one] { $stars } étoile
   *[other] { $stars } étoiles
}
command-shortcuts = Raccourcis clavier
command-about = À propos de Cutline
palette-hint = Saisissez une commande ou un champ
palette-field = Aller au champ
palette-nothing = Rien ne porte ce nom

start-tagline = Légendes, mots-clés et droits de vos images
start-no-pictures = Ce dossier ne contient aucune image
start-drop = Vous pouvez aussi déposer un dossier ou une image dans cette fenêtre
start-drafts = Brouillons non enregistrés
start-drafts-in = { $count ->
    [one] { $count } image dans { $folder }
   *[other] { $count } images dans { $folder }
}
drop-to-open = Déposez pour ouvrir
folders-recent = Dossiers récents
folders-inside = Sous-dossiers
folders-up = Remonter à { $name }
open-folder-title = Ouvrir un dossier d’images
path-no-dialog = Ce bureau n’a pas de sélecteur de fichiers. Saisissez ou collez le chemin.
path-hint = Chemin
path-ok = OK

viewer-fit = Ajuster
viewer-loading = Chargement…
viewer-cannot-show =
    Impossible d’afficher cette image
    { $reason }
stars-name = Étoiles
stars-hint = Cliquez sur une étoile, ou tapez de 0 à 5 hors d’un champ
stars-reject = Rejeter
badge-draft = Brouillon non enregistré
badge-conflicts = { $count ->
    [one] Le fichier contient deux valeurs pour un champ
   *[other] Le fichier contient deux valeurs pour { $count } champs
}
last-picture = C’était la dernière image

status-position = { $number } sur { $count }
status-unsaved = { $count } à enregistrer
status-opening = Ouverture…
status-saving = Enregistrement…
status-tips = { $caption } légender  ·  { $next } enregistrer et avancer  ·  { $palette } commandes
undone = Annulé dans { $name } : { $fields }
redone = Rétabli dans { $name } : { $fields }
drafts-restored = { $count ->
    [one] { $count } brouillon restauré
   *[other] { $count } brouillons restaurés
}

tab-caption = Légende
tab-file = Fichier
find-a-field = Rechercher un champ
find-in-file = Rechercher dans le fichier
find-clear = Effacer la recherche
form-no-fields = Choisissez les champs de cet onglet dans Fichier › Préférences
form-no-match = Aucun champ ne correspond à « { $text } »
field-required = { $label } *
field-in-language = { $label } ({ $language })
caution-read-only = Le fichier est en lecture seule. Les brouillons sont conservés et pourront être enregistrés dès qu’il sera modifiable.
caution-signed = Le fichier est signé (C2PA). L’enregistrement demande confirmation, car il invalide la signature.
note-pair = RAW+JPEG : l’enregistrement légende aussi { $raw }, via son fichier annexe.
note-sidecar = Les modifications vont dans un fichier annexe. Ce fichier-ci n’est jamais modifié.
caution-only-in-raw = Pour l’instant, seul le RAW contient : { $fields }. Le prochain enregistrement en fera la copie dans le JPEG.
charset-others = Si le texte s’affiche mal, choisissez un autre jeu de caractères
charset-save = Enregistrer le fichier ainsi lu
preferences-raws = Fichiers RAW
preferences-pair-raws = Afficher un RAW et son JPEG comme une seule image, et légender les deux
preferences-sidecar-name = Nom d’un nouveau fichier annexe
preferences-sidecar-stem = NOM.xmp
preferences-sidecar-full = NOM.EXT.xmp
conflict-use = Utiliser { $source }
conflict-use-for = Utiliser { $source } pour { $field }
conflict-go-to = Aller au champ { $field }
conflicts-of-picture = { $count ->
    [one] Un champ a des valeurs en conflit.
   *[other] { $count } champs ont des valeurs en conflit.
}
conflicts-keep-shown = Garder tel quel
conflicts-use = Préférer { $source }
folder-unreachable = { $error }. Les brouillons sont conservés, et le dossier réapparaîtra dès qu’il sera accessible.
field-change = Modifier…
field-confirm = D’autres se servent de cet identifiant pour retrouver l’image. Une fois attribué, il ne devrait jamais changer.
field-confirm-change = Le modifier
field-confirm-remove = Le supprimer
field-confirm-keep = Le garder
placeholder-date = année-mois-jour  heure:minute  fuseau
placeholder-uri = https://
choice-none = Non défini
chips-hint = Entrée pour en ajouter
chips-hint-comma = Virgule ou Entrée pour en ajouter
list-pick = Choisir…
list-add = Ajouter
list-add-to = Ajouter à { $field }
list-add-other = Saisie libre
list-add-property = Ajouter une propriété…
list-count-of = { $count } sur { $most }
list-new-item = Nouveau
item-remove = Supprimer { $name }
item-move-up = Monter { $name }
item-move-down = Descendre { $name }
language-default = Par défaut
language-of = Langue du champ { $field }
language-type = Saisissez un code de langue, comme pt-BR
language-add = Ajouter
language-remove = Supprimer le texte en { $language }

file-name = Nom
file-folder = Dossier
file-format = Format
file-size = Taille
file-pixels = Pixels stockés
file-modified = Modifié le
file-signature = Signature
file-signed = C2PA ; l’enregistrement l’invalide
file-camera = Appareil
file-camera-tag = { $tag ->
    [Make] Marque
    [Model] Modèle
    [LensModel] Objectif
    [BodySerialNumber] Numéro de série
    [DateTimeOriginal] Prise de vue
    [ExposureTime] Vitesse
    [FNumber] Ouverture
    [PhotographicSensitivity] ISO
    [FocalLength] Focale
   *[Flash] Flash
}
file-iim = IIM
file-exif = Exif
file-xmp = XMP
file-more-lines = { $count ->
    [one] { $count } autre ligne ; lancez une recherche pour la voir
   *[other] { $count } autres lignes ; lancez une recherche pour les voir
}
file-no-match = Aucun résultat dans le fichier

problem-not-saved = Le fichier { $name } n’a pas été enregistré. Votre brouillon est conservé.
problem-dismiss = Ignorer
problem-retry = Réessayer
problem-show = Afficher l’image
problem-go-to-field = Aller au champ
problem-save-signed = Enregistrer et invalider la signature
problem-replace-xmp = Remplacer le XMP et enregistrer
problem-discard = Abandonner ce brouillon
problem-clash = Quelqu’un d’autre a modifié « { $field } » pendant votre saisie
problem-theirs = Sa version — { $value }
problem-mine = Votre version — { $value }
problem-keep-mine = Garder la mienne
problem-keep-both = Garder les deux
problem-use-theirs = Garder la sienne

preferences-title = Préférences
preferences-general = Général
preferences-caption-tab = Onglet Légende
preferences-appearance = Apparence
preferences-theme = Thème
preferences-dark = Sombre
preferences-light = Clair
preferences-system = Système
preferences-scale = Échelle
preferences-working = Travail
preferences-save-on-moving-on = Enregistrer une image quand je passe à une autre
preferences-reopen = Démarrer dans le dernier dossier
preferences-add-field = Ajouter un champ…
preferences-usual-fields = Rétablir les champs par défaut
shortcuts-note = Cliquez sur le raccourci d’une commande pour le modifier. Les lettres, les chiffres et les flèches ne sont des commandes qu’en dehors d’un champ, que l’on quitte avec Échap.
about-version = Version { $version }, pour IPTC Photo Metadata 2025.1. Sous licence MIT ou Apache-2.0.
about-credits = Les NewsCodes appartiennent à l’IPTC, sous licence CC BY 4.0. La police est Inter, sous licence SIL Open Font License.
quit-title = { $count ->
    [one] { $count } image n’est pas enregistrée
   *[other] { $count } images ne sont pas enregistrées
}
quit-words = Vous retrouverez les brouillons gardés au prochain démarrage de Cutline
quit-failed = { $count ->
    [one] { $count } enregistrement a échoué. Annulez pour en voir la cause.
   *[other] { $count } enregistrements ont échoué. Annulez pour en voir la cause.
}
quit-save = Enregistrer et quitter
quit-keep = Garder et quitter
quit-discard = Abandonner et quitter
preferences-mwg = Écrire aussi les visages nommés en zones MWG, pour Lightroom et digiKam

menu-region = Zone
tab-regions = Zones
tool-select = Sélectionner et déplacer
tool-rectangle = Tracer des rectangles
tool-circle = Tracer des cercles
tool-polygon = Tracer des polygones
tool-line = Tracer des lignes
tool-point = Placer des points
toolbar-crop = Recadrer
command-add-region = Ajouter une zone au centre
command-add-crop = Ajouter un recadrage { $ratio }
command-next-region = Zone suivante
command-previous-region = Zone précédente
command-rename-region = Nommer la zone…
command-duplicate-region = Dupliquer la zone
command-delete-region = Supprimer la zone
command-names-to-caption = Insérer les noms de gauche à droite
command-names-to-person-shown = Ajouter les noms à Personne représentée
command-import-regions = Importer les zones d’autres logiciels
command-toggle-regions = Afficher ou masquer les zones
hint-hidden = Les zones sont masquées. H les affiche.
hint-naming = Saisissez un nom, appuyez sur Entrée et tracez la suivante
hint-polygon-open = Entrée ou le premier sommet ferme le tracé. Retour arrière ôte un sommet. Échap annule.
hint-dragging = Maj conserve les proportions. Échap annule.
hint-vertices = Tirez le milieu d’un côté pour ajouter un sommet. Un clic droit sur un sommet le supprime.
hint-selected = Les flèches déplacent, Alt+flèches redimensionne, Entrée nomme, Suppr supprime
hint-select = Cliquez pour sélectionner, puis de nouveau pour la zone du dessous
hint-polygon = Cliquez sur chaque sommet
hint-point = Cliquez pour placer un point
hint-draw = Glissez pour tracer, cliquez pour sélectionner. Maintenez Espace pour déplacer la vue.
naming-name = Nom de la zone
naming-hint = Nom
naming-person = C’est une personne
regions-add = Ajouter
regions-to-caption = Noms → légende
regions-to-person-shown = Noms → Personne représentée
regions-name-first = Nommez d’abord les personnes sur l’image
regions-names-added = Les noms sont dans Personne représentée
regions-empty = Avec l’outil rectangle (R), tracez un cadre autour d’un visage, saisissez le nom et appuyez sur Entrée. Sans souris, appuyez sur N.
regions-turned = Ces valeurs portent sur les pixels stockés, avant que l’image soit remise à l’endroit
regions-import = Importer
regions-foreign = { $count ->
    [one] { $count } zone d’un autre logiciel ({ $schemas })
   *[other] { $count } zones d’un autre logiciel ({ $schemas })
}
region-unnamed = Zone { $number }
shape-is-rectangle = Rectangle
shape-is-circle = Cercle
shape-is-polygon = { $vertices ->
    [1] Point
    [2] Ligne
   *[other] Polygone
}
crop-size = { $width } × { $height } pixels

preferences-language = Langue
preferences-machine-made = Les traductions sont automatiques
preferences-keys = Raccourcis
command-manual = Manuel
manual-search = Rechercher dans le manuel
manual-nothing = Aucune page ne contient ces mots
manual-in-english = Le manuel est en anglais
reads-as = Se lit ainsi
key-names = { $key ->
    [Ctrl] Ctrl
    [Shift] Maj
    [Enter] Entrée
    [PageUp] Page préc.
    [PageDown] Page suiv.
    [Home] Début
    [End] Fin
    [Delete] Suppr
    [Backspace] Retour arrière
    [Left] Gauche
    [Right] Droite
    [Up] Haut
   *[Down] Bas
}
