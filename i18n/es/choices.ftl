# Machine-translated from i18n/en.

age-AG-UNK = Edad desconocida
age-AG-A25 = 25 o más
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
age-AG-U14 = 14 o menos

model-release-MR-NON = Sin autorización
model-release-MR-NAP = No procede
model-release-MR-UMR = Autorizaciones ilimitadas
model-release-MR-LMR = Autorizaciones limitadas o incompletas

property-release-PR-NON = Sin autorización
property-release-PR-NAP = No procede
property-release-PR-UPR = Autorizaciones ilimitadas
property-release-PR-LPR = Autorizaciones limitadas o incompletas

data-mining-DMI-UNSPECIFIED = Sin especificar
data-mining-DMI-ALLOWED = Permitida
data-mining-DMI-PROHIBITED = Prohibida
data-mining-DMI-PROHIBITED-AIMLTRAINING = Prohibida para entrenar IA
data-mining-DMI-PROHIBITED-GENAIMLTRAINING = Prohibida para entrenar IA generativa
data-mining-DMI-PROHIBITED-EXCEPTSEARCHENGINEINDEXING = Prohibida salvo para indexar en buscadores
data-mining-DMI-PROHIBITED-SEECONSTRAINT = Prohibida, ver otras restricciones
data-mining-DMI-PROHIBITED-SEELINKEDRIGHTSEXPR = Prohibida, ver expresión enlazada
data-mining-DMI-PROHIBITED-SEEEMBEDDEDRIGHTSEXPR = Prohibida, ver expresión incrustada

telephone-work = Trabajo
telephone-cell = Móvil
telephone-fax = Fax
telephone-home = Particular
telephone-pager = Buscapersonas

digitalsourcetype-digitalCapture = Captura digital
digitalsourcetype-computationalCapture = Captura computacional
digitalsourcetype-negativeFilm = Escaneada de un negativo
digitalsourcetype-positiveFilm = Escaneada de una diapositiva
digitalsourcetype-print = Escaneada de una copia en papel
digitalsourcetype-humanEdits = Editada por una persona
digitalsourcetype-algorithmicallyEnhanced = Alterada por un algoritmo
digitalsourcetype-compositeWithTrainedAlgorithmicMedia = Editada con IA generativa
digitalsourcetype-trainedAlgorithmicMedia = Creada con IA generativa
digitalsourcetype-digitalCreation = Creación digital
digitalsourcetype-dataDrivenMedia = Generada a partir de datos
digitalsourcetype-algorithmicMedia = Generada solo por un algoritmo
digitalsourcetype-screenCapture = Captura de pantalla
digitalsourcetype-virtualRecording = Grabación de un evento virtual
digitalsourcetype-composite = Montaje
digitalsourcetype-compositeCapture = Montaje de capturas
digitalsourcetype-compositeSynthetic = Montaje con IA generativa
digitalsourcetype-minorHumanEdits = Retoques menores de una persona
digitalsourcetype-softwareImage = Creada por software
digitalsourcetype-digitalArt = Arte digital

imageregiontype-human = persona
imageregiontype-animal = animal
imageregiontype-plant = planta
imageregiontype-artwork = obra de arte
imageregiontype-building = edificio
imageregiontype-vehicle = vehículo
imageregiontype-product = producto
imageregiontype-food = comida
imageregiontype-clothing = ropa
imageregiontype-text = texto
imageregiontype-graphic = gráfico
imageregiontype-machineCode = código legible por máquina
imageregiontype-geoArea = zona geográfica
imageregiontype-rockFormation = formación rocosa
imageregiontype-bodyOfWater = masa de agua
imageregiontype-dividingLine = línea divisoria

imageregionrole-subjectArea = zona del motivo
imageregionrole-mainSubjectArea = zona del motivo principal
imageregionrole-areaOfInterest = zona de interés
imageregionrole-cropping = recorte
imageregionrole-recomCropping = recorte recomendado
imageregionrole-landscapeCropping = recorte horizontal
imageregionrole-portraitCropping = recorte vertical
imageregionrole-squareCropping = recorte cuadrado
imageregionrole-compositeImageItem = elemento de un montaje
imageregionrole-copyrightRegion = región con copyright
imageregionrole-businessUse = uso comercial

shape-rectangle = Rectángulo
shape-circle = Círculo
shape-polygon = Polígono

unit-relative = Relativa
unit-pixel = Píxeles

altitude-0 = Sobre el nivel del mar
altitude-1 = Bajo el nivel del mar

label-Red = Rojo
label-Yellow = Amarillo
label-Green = Verde
label-Blue = Azul
label-Purple = Morado

tagged-True = Sí

urgency-1 = 1 (máxima)
urgency-2 = 2
urgency-3 = 3
urgency-4 = 4
urgency-5 = 5 (normal)
urgency-6 = 6
urgency-7 = 7
urgency-8 = 8 (mínima)

cycle-a = Matutino
cycle-p = Vespertino
cycle-b = Ambos

action-01 = Anular
action-02 = Reemplazar
action-03 = Anexar
action-04 = Remitirse a ella

update-01 = Idioma adicional

layout-L = Horizontal
layout-P = Vertical
layout-S = Cuadrada

profile-note-1 = Adobe indica como límite tanto 49 como 50
profile-note-2 = Un pie de foto editorial empieza así: «Bergen, Norway - March 7, 2026: »
profile-note-3 = Minería de datos remite a este campo
profile-note-4 = Escriba una o dos categorías de Shutterstock, o indíquelas al exportar
profile-note-5 = Indique una dirección web
profile-note-6 = Indique el día
profile-note-7 = Google lo usa para señalar las imágenes de IA
profile-note-8 = Google lo enlaza para comprar la imagen
profile-note-9 = Google lo muestra junto a la imagen
profile-note-10 = Con este dato, la imagen recibe el distintivo de licencia disponible
profile-note-11 = Parece un texto provisional
profile-note-12 = Parece una variable o un código sin reemplazar
profile-note-13 = Live News lo exige
profile-note-14 = Solo se envía el primero
profile-note-15 = Las personas mostradas deben dar su autorización, salvo que la imagen sea editorial
profile-note-16 = La agencia divide las palabras clave por las comas
