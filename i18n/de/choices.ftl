# Machine-translated from i18n/en.

age-AG-UNK = Alter unbekannt
age-AG-A25 = 25 oder älter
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
age-AG-U14 = 14 oder jünger

model-release-MR-NON = Kein Release
model-release-MR-NAP = Nicht zutreffend
model-release-MR-UMR = Unbeschränkte Releases
model-release-MR-LMR = Beschränkte oder unvollständige Releases

property-release-PR-NON = Kein Release
property-release-PR-NAP = Nicht zutreffend
property-release-PR-UPR = Unbeschränkte Releases
property-release-PR-LPR = Beschränkte oder unvollständige Releases

data-mining-DMI-UNSPECIFIED = Nicht angegeben
data-mining-DMI-ALLOWED = Erlaubt
data-mining-DMI-PROHIBITED = Verboten
data-mining-DMI-PROHIBITED-AIMLTRAINING = Verboten für KI-Training
data-mining-DMI-PROHIBITED-GENAIMLTRAINING = Verboten für das Training generativer KI
data-mining-DMI-PROHIBITED-EXCEPTSEARCHENGINEINDEXING = Verboten, außer zur Suchindexierung
data-mining-DMI-PROHIBITED-SEECONSTRAINT = Verboten, siehe weitere Einschränkungen
data-mining-DMI-PROHIBITED-SEELINKEDRIGHTSEXPR = Verboten, siehe verlinkte Rechteangabe
data-mining-DMI-PROHIBITED-SEEEMBEDDEDRIGHTSEXPR = Verboten, siehe eingebettete Rechteangabe

telephone-work = Geschäftlich
telephone-cell = Mobil
telephone-fax = Fax
telephone-home = Privat
telephone-pager = Pager

digitalsourcetype-digitalCapture = Digitale Aufnahme
digitalsourcetype-computationalCapture = Rechnergestützte Aufnahme
digitalsourcetype-negativeFilm = Vom Negativ gescannt
digitalsourcetype-positiveFilm = Vom Dia gescannt
digitalsourcetype-print = Vom Abzug gescannt
digitalsourcetype-humanEdits = Von Menschen bearbeitet
digitalsourcetype-algorithmicallyEnhanced = Algorithmisch verändert
digitalsourcetype-compositeWithTrainedAlgorithmicMedia = Mit generativer KI bearbeitet
digitalsourcetype-trainedAlgorithmicMedia = Mit generativer KI erzeugt
digitalsourcetype-digitalCreation = Digital gestaltet
digitalsourcetype-dataDrivenMedia = Aus Daten erzeugt
digitalsourcetype-algorithmicMedia = Rein algorithmisch erzeugt
digitalsourcetype-screenCapture = Bildschirmaufnahme
digitalsourcetype-virtualRecording = Aufzeichnung eines virtuellen Ereignisses
digitalsourcetype-composite = Montage
digitalsourcetype-compositeCapture = Montage aus Aufnahmen
digitalsourcetype-compositeSynthetic = Montage mit generativer KI
digitalsourcetype-minorHumanEdits = Von Menschen leicht bearbeitet
digitalsourcetype-softwareImage = Von Software erzeugt
digitalsourcetype-digitalArt = Digitale Kunst

imageregiontype-human = Mensch
imageregiontype-animal = Tier
imageregiontype-plant = Pflanze
imageregiontype-artwork = Kunstwerk
imageregiontype-building = Gebäude
imageregiontype-vehicle = Fahrzeug
imageregiontype-product = Produkt
imageregiontype-food = Lebensmittel
imageregiontype-clothing = Kleidung
imageregiontype-text = Text
imageregiontype-graphic = Grafik
imageregiontype-machineCode = maschinenlesbarer Code
imageregiontype-geoArea = geografisches Gebiet
imageregiontype-rockFormation = Felsformation
imageregiontype-bodyOfWater = Gewässer
imageregiontype-dividingLine = Trennlinie

imageregionrole-subjectArea = Motivbereich
imageregionrole-mainSubjectArea = Hauptmotivbereich
imageregionrole-areaOfInterest = Bereich von Interesse
imageregionrole-cropping = Zuschnitt
imageregionrole-recomCropping = empfohlener Zuschnitt
imageregionrole-landscapeCropping = Zuschnitt im Querformat
imageregionrole-portraitCropping = Zuschnitt im Hochformat
imageregionrole-squareCropping = quadratischer Zuschnitt
imageregionrole-compositeImageItem = Teil einer Montage
imageregionrole-copyrightRegion = Copyright-Bereich
imageregionrole-businessUse = geschäftliche Nutzung

shape-rectangle = Rechteck
shape-circle = Kreis
shape-polygon = Polygon

unit-relative = Relativ
unit-pixel = Pixel

altitude-0 = Über dem Meeresspiegel
altitude-1 = Unter dem Meeresspiegel

label-Red = Rot
label-Yellow = Gelb
label-Green = Grün
label-Blue = Blau
label-Purple = Lila

tagged-True = Ja

urgency-1 = 1 (höchste)
urgency-2 = 2
urgency-3 = 3
urgency-4 = 4
urgency-5 = 5 (normal)
urgency-6 = 6
urgency-7 = 7
urgency-8 = 8 (niedrigste)

cycle-a = Morgens
cycle-p = Abends
cycle-b = Beides

action-01 = Zurückziehen
action-02 = Ersetzen
action-03 = Anhängen
action-04 = Darauf verweisen

update-01 = Weitere Sprache

layout-L = Querformat
layout-P = Hochformat
layout-S = Quadratisch

profile-note-1 = Adobe nennt als Grenze sowohl 49 als auch 50
profile-note-2 = Ein redaktioneller Bildtext beginnt wie „Bergen, Norway - March 7, 2026: “
profile-note-3 = „Data-Mining“ verweist darauf
profile-note-4 = Tragen Sie eine oder zwei Kategorien von Shutterstock ein, oder geben Sie sie beim Export an
profile-note-5 = Geben Sie eine Webadresse an
profile-note-6 = Geben Sie den Tag an
profile-note-7 = Google kennzeichnet damit KI-Bilder
profile-note-8 = Google verlinkt zum Kauf des Bildes darauf
profile-note-9 = Google zeigt diese Angabe beim Bild
profile-note-10 = Damit wird das Bild als lizenzierbar gekennzeichnet
profile-note-11 = Das sieht nach einem Platzhalter aus
profile-note-12 = Das sieht aus, als wäre eine Variable oder ein Kürzel nicht ersetzt worden
profile-note-13 = Live News braucht diese Angabe
profile-note-14 = Nur der erste Eintrag wird gesendet
profile-note-15 = Abgebildete Personen brauchen ein Release, außer bei redaktionellen Bildern
profile-note-16 = Die Agentur trennt Stichwörter an Kommas
