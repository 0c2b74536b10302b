# The name of each code in assets/choices.ron.

age-AG-UNK = Age unknown
age-AG-A25 = 25 or over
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
age-AG-U14 = 14 or under

model-release-MR-NON = No release
model-release-MR-NAP = Not applicable
model-release-MR-UMR = Unlimited releases
model-release-MR-LMR = Limited or incomplete releases

property-release-PR-NON = No release
property-release-PR-NAP = Not applicable
property-release-PR-UPR = Unlimited releases
property-release-PR-LPR = Limited or incomplete releases

data-mining-DMI-UNSPECIFIED = Unspecified
data-mining-DMI-ALLOWED = Allowed
data-mining-DMI-PROHIBITED = Prohibited
data-mining-DMI-PROHIBITED-AIMLTRAINING = Prohibited for AI training
data-mining-DMI-PROHIBITED-GENAIMLTRAINING = Prohibited for generative AI training
data-mining-DMI-PROHIBITED-EXCEPTSEARCHENGINEINDEXING = Prohibited except for search indexing
data-mining-DMI-PROHIBITED-SEECONSTRAINT = Prohibited, see other constraints
data-mining-DMI-PROHIBITED-SEELINKEDRIGHTSEXPR = Prohibited, see linked expression
data-mining-DMI-PROHIBITED-SEEEMBEDDEDRIGHTSEXPR = Prohibited, see embedded expression

telephone-work = Work
telephone-cell = Mobile
telephone-fax = Fax
telephone-home = Home
telephone-pager = Pager

digitalsourcetype-digitalCapture = Digital capture
digitalsourcetype-computationalCapture = Computational capture
digitalsourcetype-negativeFilm = Scanned from a negative
digitalsourcetype-positiveFilm = Scanned from a transparency
digitalsourcetype-print = Scanned from a print
digitalsourcetype-humanEdits = Edited by a person
digitalsourcetype-algorithmicallyEnhanced = Altered by an algorithm
digitalsourcetype-compositeWithTrainedAlgorithmicMedia = Edited with generative AI
digitalsourcetype-trainedAlgorithmicMedia = Created with generative AI
digitalsourcetype-digitalCreation = Digital creation
digitalsourcetype-dataDrivenMedia = Made from data
digitalsourcetype-algorithmicMedia = Made purely by an algorithm
digitalsourcetype-screenCapture = Screen capture
digitalsourcetype-virtualRecording = Recording of a virtual event
digitalsourcetype-composite = Composite
digitalsourcetype-compositeCapture = Composite of captures
digitalsourcetype-compositeSynthetic = Composite with generative AI
digitalsourcetype-minorHumanEdits = Minor edits by a person
digitalsourcetype-softwareImage = Created by software
digitalsourcetype-digitalArt = Digital art

imageregiontype-human = human
imageregiontype-animal = animal
imageregiontype-plant = plant
imageregiontype-artwork = artwork
imageregiontype-building = building
imageregiontype-vehicle = vehicle
imageregiontype-product = product
imageregiontype-food = food
imageregiontype-clothing = clothing
imageregiontype-text = text
imageregiontype-graphic = graphic
imageregiontype-machineCode = machine-readable code
imageregiontype-geoArea = geographic area
imageregiontype-rockFormation = rock formation
imageregiontype-bodyOfWater = body of water
imageregiontype-dividingLine = dividing line

imageregionrole-subjectArea = subject area
imageregionrole-mainSubjectArea = main subject area
imageregionrole-areaOfInterest = area of interest
imageregionrole-cropping = cropping
imageregionrole-recomCropping = recommended cropping
imageregionrole-landscapeCropping = landscape format cropping
imageregionrole-portraitCropping = portrait format cropping
imageregionrole-squareCropping = square format cropping
imageregionrole-compositeImageItem = composite image item
imageregionrole-copyrightRegion = copyright region
imageregionrole-businessUse = business use

shape-rectangle = Rectangle
shape-circle = Circle
shape-polygon = Polygon

unit-relative = Relative
unit-pixel = Pixels

altitude-0 = Above sea level
altitude-1 = Below sea level

label-Red = Red
label-Yellow = Yellow
label-Green = Green
label-Blue = Blue
label-Purple = Purple

tagged-True = Yes

urgency-1 = 1 (most urgent)
urgency-2 = 2
urgency-3 = 3
urgency-4 = 4
urgency-5 = 5 (normal)
urgency-6 = 6
urgency-7 = 7
urgency-8 = 8 (least urgent)

cycle-a = Morning
cycle-p = Evening
cycle-b = Both

action-01 = Kill
action-02 = Replace
action-03 = Append
action-04 = Refer to it

update-01 = Additional language

layout-L = Landscape
layout-P = Portrait
layout-S = Square

## The notes of the shipped profiles, which must read here as they do there

profile-note-1 = Adobe gives the limit as both 49 and 50
profile-note-2 = An editorial caption starts like “Bergen, Norway - March 7, 2026: ”
profile-note-3 = Data mining refers to it
profile-note-4 = Enter one or two of Shutterstock's categories, or give them when exporting
profile-note-5 = Give a web address
profile-note-6 = Give the day
profile-note-7 = Google labels AI pictures by it
profile-note-8 = Google links to it for buying the picture
profile-note-9 = Google shows it with the picture
profile-note-10 = It earns the Licensable badge
profile-note-11 = It looks like a placeholder
profile-note-12 = It looks like a variable or a code that was not replaced
profile-note-13 = Live News needs it
profile-note-14 = Only the first is sent
profile-note-15 = People shown need a release, unless the picture is editorial
profile-note-16 = The agency splits keywords at commas
