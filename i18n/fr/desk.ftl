# Machine-translated from i18n/en.

desk-too-large = Le fichier dépasse la limite de { $megabytes } Mo
desk-no-codes = Aucune ligne ne contient un code et son texte, séparés par une tabulation, une virgule ou un point-virgule
desk-empty-template = Le modèle ne contient aucun champ que Cutline modifie
desk-no-such-template = Aucun modèle ni fichier ne s’appelle « { $name } ». Les modèles sont : { $known }
desk-unknown-variable = La variable « { $name } » n’existe pas. Doublez ses accolades pour la garder comme texte
desk-unknown-variable-suggest = La variable « { $name } » n’existe pas. Vouliez-vous dire « { $suggestion } » ?
desk-bad-sequence = Une séquence se termine par des chiffres, comme GB-0001, ce qui n’est pas le cas de « { $text } »
desk-bad-name = Le nom d’un modèle doit convenir à un fichier : aucun des signes / \ : * ? " < > |, et pas de point au début
desk-empty-variables = L’image n’a aucune valeur pour { $names }
desk-unknown-codes = Aucun fichier de codes ne contient { $codes }
desk-no-such-group = Le nouveau texte fait appel au groupe { $name }, absent de l’expression. Écrivez $$ pour le signe dollar
desk-nothing-to-find = Le texte à rechercher est vide
desk-bad-pattern = L’expression régulière est inutilisable : { $reason }

cause-journal = Impossible d’écrire le journal d’annulation dans { $folder } : { $cause }
journal-window = Enregistrement
journal-set = Modification de propriétés
journal-regions = Import de zones
journal-apply = Application du modèle { $name }
journal-replace = Remplacement de « { $find } » par « { $new } »
journal-edit = Modification ({ $fields })
journal-fill-down = Recopie vers le bas ({ $field })
journal-settle = Résolution des conflits
journal-undo = Annulation de { $id } : { $what }
journal-undone = (annulé)
journal-pictures = { $count ->
    [one] { $count } image
   *[other] { $count } images
}
journal-empty = Rien n’a encore été enregistré
journal-nothing-to-undo = Il n’y a plus rien à annuler
journal-no-such-id = Le journal ne contient pas de lot { $id } ; « cutline history » en donne la liste
journal-spared = Le champ { $property } a été modifié depuis et reste tel quel

help-apply = Appliquer un modèle à des images
help-apply-template = Le nom d’un modèle, ou un fichier de Cutline, de Photo Mechanic ou de Bridge
help-apply-codes = Un fichier de codes de remplacement ; à répéter s’il y en a plusieurs
help-apply-delimiter = Le caractère qui encadre un code
help-apply-append = Remplir les champs vides et compléter les listes, au lieu de remplacer
help-apply-sequence = La première valeur de la variable de séquence
help-replace = Rechercher et remplacer du texte dans des images
help-replace-find = Le texte à rechercher
help-replace-new = Le texte de remplacement ; avec --regex, $1 désigne le premier groupe
help-replace-in = Seulement dans cette propriété ; à répéter s’il y en a plusieurs
help-replace-regex = FIND est une expression régulière
help-replace-ignore-case = Ignorer la casse
help-replace-whole-words = Mots entiers uniquement
help-history = Lister les enregistrements annulables, les plus récents d’abord
help-history-json = Afficher du JSON
help-undo = Annuler un enregistrement ou un lot
help-undo-id = Son numéro dans l’historique ; par défaut, le dernier
journal-overruled = Le champ { $property } avait une autre valeur dans { $block }, que l’annulation ne rétablit pas : { $text }
