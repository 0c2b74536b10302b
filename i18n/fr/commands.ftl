# Machine-translated from i18n/en.

help-about = Un poste de travail pour les métadonnées photo IPTC
help-after = Sans commande, la fenêtre s’ouvre. CUTLINE_HOME regroupe les réglages et les brouillons dans un seul dossier.
help-window-paths = Un dossier, ou une image sur laquelle ouvrir son dossier
help-paths = Des images, ou des dossiers d’images
help-recursive = Inclure les sous-dossiers
help-dry-run = Afficher les anciennes et les nouvelles valeurs, sans rien écrire
help-allow-signed = Enregistrer les fichiers signés C2PA, ce qui invalide leur signature
help-replace-damaged-xmp = Remplacer le XMP illisible, en perdant son contenu
help-show = Afficher les métadonnées des images
help-json = Afficher du JSON avec les noms de la norme
help-set = Modifier les métadonnées des images
help-set-set = Définir une propriété ; à répéter pour donner plusieurs éléments à une liste
help-set-add = Ajouter un élément à une liste, s’il n’y est pas déjà
help-set-remove = Supprimer un élément d’une liste
help-set-clear = Vider une propriété
help-set-patch = Appliquer du JSON tel que le « metadata » de show --json, où null vide le champ ; - lit l’entrée standard
help-set-prefer = Résoudre tous les conflits en faveur de cette source
help-iim-charset = Le jeu de caractères du texte IIM qui ne déclare pas le sien ; set réécrit ce texte en UTF-8
cli-unknown-charset = Indiquez un jeu de caractères tel que windows-1252, mac-roman, windows-1251 ou shift-jis
cli-same-values = Les valeurs affichées ne changent pas ; leurs autres copies dans le fichier seraient réécrites
help-set-after =
    P est un nom qu’affiche show --json, l’une de ses langues ou un chemin dans une structure :
      cutline set quai.jpg --set "headline=La brume retarde les ferries" --add keywords=brume
      cutline set quai.jpg --set "description@en=The pier" --set "locationsShown[0].city=Calais"
help-demo = Créer des images d’exemple et les ouvrir
help-demo-folder = Où les placer ; par défaut, dans le dossier de données de Cutline

cli-no-display = Aucun écran n’est disponible pour la fenêtre. Essayez cutline show FILE, cutline set, cutline demo ou cutline --help.
cli-no-window = Impossible d’ouvrir la fenêtre ({ $reason }). Les commandes restent utilisables : voir cutline --help.
cli-no-such-path = Aucun fichier, dossier ou commande ne s’appelle { $path }
cli-no-such-command = La commande { $name } n’existe pas. Vouliez-vous dire { $suggestion } ?
cli-no-pictures = Il n’y a aucune image dans { $path }
cli-nothing-to-set = Indiquez quoi modifier avec --set, --add, --remove, --clear, --patch, --prefer ou --iim-charset
cli-needs-equals = « { $text } » doit comporter un nom, = et un texte, comme dans headline=Brume
cli-bad-patch = { $cause } — dans le patch { $path }
cli-patch-too-large = Un patch ne peut pas dépasser { $megabytes } Mo
cli-output-failed = Impossible d’écrire la sortie : { $reason }
cli-hint-signed = Pour l’enregistrer quand même, ajoutez --allow-signed
cli-hint-damaged-xmp = Pour l’enregistrer quand même, ajoutez --replace-damaged-xmp
cli-signature-broken = La signature C2PA n’est plus valide après cette modification
cli-warning = Avertissement : { $warning } — { $path }
cli-file-warning = Avertissement : { $warning }
cli-conflict = Conflit dans { $property } : { $reason }
cli-no-metadata = Aucune métadonnée IPTC
cli-empty = (vide)
cli-no-change = Aucune valeur ne change
cli-would-save = { $count ->
    [one] { $count } image serait enregistrée
   *[other] { $count } images seraient enregistrées
}
cli-unchanged = { $count } déjà à jour
cli-failed = { $count } en échec

help-regions = Gérer les zones des images
help-regions-import = Convertir les zones MWG, Microsoft et ACDSee en zones IPTC, en gardant les originales

help-vocab = Gérer les vocabulaires contrôlés et les listes de mots-clés
help-vocab-import = Importer des vocabulaires, des catalogues ou des listes de mots-clés
help-vocab-files = Éléments NewsML-G2 (knowledge, concept ou catalog), JSON de l’IPTC, TopicSets NewsML 1 ou mots-clés indentés par tabulations
help-vocab-dry-run = Indiquer ce qui serait importé, sans rien conserver
help-vocab-update = Télécharger des vocabulaires
help-vocab-update-schemes = Des noms de vocabulaires de l’IPTC ou des adresses ; par défaut, ceux déjà téléchargés, ou sinon les Media Topics
help-vocab-list = Lister les vocabulaires
help-vocab-json = Afficher du JSON
help-vocab-search = Rechercher des concepts, les plus pertinents d’abord
help-vocab-scheme = Un URI, un alias ou un nom donné par vocab list
help-vocab-text = Un nom dans n’importe quelle langue, un synonyme ou un code
help-vocab-lang = La langue des noms affichés
help-vocab-retired = Rechercher aussi les concepts obsolètes
help-vocab-limit = Le nombre maximal de concepts à afficher
help-vocab-export = Écrire un vocabulaire sous forme de liste de mots-clés
help-vocab-export-file = Un nouveau fichier ; par défaut, la sortie standard
help-vocab-remove = Supprimer un vocabulaire importé ou téléchargé

clap-usage = Utilisation :
clap-commands = Commandes
clap-arguments = Arguments
clap-options = Options
clap-help = Afficher l’aide
clap-version = Afficher la version
clap-unknown = Il n’y a pas de commande ni d’option { $name } ici
clap-missing = Il manque : { $name }
clap-bad-value = « { $value } » ne convient pas pour { $name }
clap-misused = { $name } ne peut pas s’utiliser ainsi
clap-possible = Valeurs possibles : { $names }
clap-see-help = Pour en savoir plus : --help
