# Machine-translated from i18n/en.

age-AG-UNK = Âge inconnu
age-AG-A25 = 25 ans ou plus
age-AG-A24 = 24
age-AG-A23 = 23
age-AG-A22 = 22
age-AG-A21 = 21
age-AG-A20 = 20
age-AG-A19 = 19
age-AG-A18 = 18
age-AG-A17 = 17
age-AG-A16 = 16
age-AG-A15 = 15
age-AG-U14 = 14 ans ou moins

model-release-MR-NON = Aucune autorisation
model-release-MR-NAP = Sans objet
model-release-MR-UMR = Autorisations illimitées
model-release-MR-LMR = Autorisations limitées ou incomplètes

property-release-PR-NON = Aucune autorisation
property-release-PR-NAP = Sans objet
property-release-PR-UPR = Autorisations illimitées
property-release-PR-LPR = Autorisations limitées ou incomplètes

data-mining-DMI-UNSPECIFIED = Non précisée
data-mining-DMI-ALLOWED = Autorisée
data-mining-DMI-PROHIBITED = Interdite
data-mining-DMI-PROHIBITED-AIMLTRAINING = Interdite pour entraîner une IA
data-mining-DMI-PROHIBITED-GENAIMLTRAINING = Interdite pour entraîner une IA générative
data-mining-DMI-PROHIBITED-EXCEPTSEARCHENGINEINDEXING = Interdite, sauf aux moteurs de recherche
data-mining-DMI-PROHIBITED-SEECONSTRAINT = Interdite, voir les autres restrictions
data-mining-DMI-PROHIBITED-SEELINKEDRIGHTSEXPR = Interdite, voir l’expression liée
data-mining-DMI-PROHIBITED-SEEEMBEDDEDRIGHTSEXPR = Interdite, voir l’expression intégrée

telephone-work = Travail
telephone-cell = Mobile
telephone-fax = Fax
telephone-home = Domicile
telephone-pager = Bipeur

digitalsourcetype-digitalCapture = Prise de vue numérique
digitalsourcetype-computationalCapture = Prise de vue computationnelle
digitalsourcetype-negativeFilm = Négatif numérisé
digitalsourcetype-positiveFilm = Diapositive numérisée
digitalsourcetype-print = Tirage numérisé
digitalsourcetype-humanEdits = Retouchée par une personne
digitalsourcetype-algorithmicallyEnhanced = Modifiée par un algorithme
digitalsourcetype-compositeWithTrainedAlgorithmicMedia = Retouchée par IA générative
digitalsourcetype-trainedAlgorithmicMedia = Créée par IA générative
digitalsourcetype-digitalCreation = Création numérique
digitalsourcetype-dataDrivenMedia = Créée à partir de données
digitalsourcetype-algorithmicMedia = Créée par un algorithme seul
digitalsourcetype-screenCapture = Capture d’écran
digitalsourcetype-virtualRecording = Captation d’un événement virtuel
digitalsourcetype-composite = Montage
digitalsourcetype-compositeCapture = Montage de prises de vue
digitalsourcetype-compositeSynthetic = Montage avec IA générative
digitalsourcetype-minorHumanEdits = Retouches mineures par une personne
digitalsourcetype-softwareImage = Créée par un logiciel
digitalsourcetype-digitalArt = Art numérique

imageregiontype-human = être humain
imageregiontype-animal = animal
imageregiontype-plant = plante
imageregiontype-artwork = œuvre d’art
imageregiontype-building = bâtiment
imageregiontype-vehicle = véhicule
imageregiontype-product = produit
imageregiontype-food = nourriture
imageregiontype-clothing = vêtement
imageregiontype-text = texte
imageregiontype-graphic = graphisme
imageregiontype-machineCode = code lisible par machine
imageregiontype-geoArea = aire géographique
imageregiontype-rockFormation = formation rocheuse
imageregiontype-bodyOfWater = étendue d’eau
imageregiontype-dividingLine = ligne de séparation

imageregionrole-subjectArea = zone du sujet
imageregionrole-mainSubjectArea = zone du sujet principal
imageregionrole-areaOfInterest = zone d’intérêt
imageregionrole-cropping = recadrage
imageregionrole-recomCropping = recadrage recommandé
imageregionrole-landscapeCropping = recadrage en paysage
imageregionrole-portraitCropping = recadrage en portrait
imageregionrole-squareCropping = recadrage carré
imageregionrole-compositeImageItem = élément d’un montage
imageregionrole-copyrightRegion = zone de copyright
imageregionrole-businessUse = usage professionnel

shape-rectangle = Rectangle
shape-circle = Cercle
shape-polygon = Polygone

unit-relative = Relative
unit-pixel = Pixels

altitude-0 = Au-dessus du niveau de la mer
altitude-1 = Au-dessous du niveau de la mer

label-Red = Rouge
label-Yellow = Jaune
label-Green = Vert
label-Blue = Bleu
label-Purple = Violet

tagged-True = Oui

urgency-1 = 1 (maximale)
urgency-2 = 2
urgency-3 = 3
urgency-4 = 4
urgency-5 = 5 (normale)
urgency-6 = 6
urgency-7 = 7
urgency-8 = 8 (minimale)

cycle-a = Matin
cycle-p = Soir
cycle-b = Les deux

action-01 = Annuler
action-02 = Remplacer
action-03 = Compléter
action-04 = S’y reporter

update-01 = Langue supplémentaire

layout-L = Paysage
layout-P = Portrait
layout-S = Carré

profile-note-1 = Adobe fixe la limite tantôt à 49, tantôt à 50
profile-note-2 = Une légende éditoriale commence ainsi : « Bergen, Norway - March 7, 2026: »
profile-note-3 = Le champ Fouille de données y renvoie
profile-note-4 = Saisissez une ou deux catégories de Shutterstock, ou indiquez-les à l’export
profile-note-5 = Indiquez une adresse web
profile-note-6 = Indiquez le jour
profile-note-7 = Google s’en sert pour signaler les images d’IA
profile-note-8 = Google y renvoie pour l’achat de l’image
profile-note-9 = Google l’affiche avec l’image
profile-note-10 = Ce champ donne droit au badge Licensable
profile-note-11 = Cela ressemble à un texte provisoire
profile-note-12 = Cela ressemble à une variable ou à un code non remplacé
profile-note-13 = Live News l’exige
profile-note-14 = Seule la première valeur est envoyée
profile-note-15 = Les personnes représentées doivent avoir signé une autorisation, sauf pour une image éditoriale
profile-note-16 = L’agence scinde les mots-clés aux virgules
