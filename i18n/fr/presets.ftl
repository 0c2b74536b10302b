offer-right-code = Corriger le code { $wrong } en { $right }
template-wrong-code = Le modèle contient le code erroné { $wrong } ; { $right } est utilisé à sa place
template-unconfirmed = Ces champs sont omis, car Cutline ne peut pas savoir s’ils sont cochés dans le modèle Photo Mechanic : { $fields }. Pour les utiliser, ajoutez le fichier à la liste des modèles de la fenêtre et cochez-les.
template-unknown-fields = Cutline n’applique pas ces champs du paramètre prédéfini : { $fields }
preset-syntax = Le paramètre prédéfini Lightroom est tronqué ou mal formé à la ligne { $line }
preset-too-complex = Le paramètre prédéfini Lightroom compte plus de { $depth } niveaux ou { $values } valeurs
preset-not-metadata = Ce fichier Lightroom n’est pas un paramètre prédéfini de métadonnées
file-camera-position = Position
