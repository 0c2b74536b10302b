# Machine-translated from i18n/en.

crash-logged = Cutline a rencontré une erreur interne. Les détails se trouvent dans { $path }
crash-not-logged = Cutline a rencontré une erreur interne et n’a pas pu écrire son rapport : { $reason }
crash-last-time = Cutline a rencontré une erreur interne lors de sa dernière exécution. Si vous la signalez, merci de joindre le rapport { $path }

help-completions = Afficher un script qui complète les commandes et les options dans un shell
help-completions-shell = Le shell qui le chargera
help-man-pages = Écrire une page man pour chaque commande
help-man-pages-folder = Où les placer
scroll-bar = Barre de défilement
