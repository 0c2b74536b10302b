offer-set-capture-time = Remplacer l’heure de l’appareil par { $value }
warning-times-differ = La date de création est { $created }, mais l’heure de l’appareil est { $captured }
warning-unreadable-sidecar = Le fichier annexe { $name } est illisible ; il n’est pas utilisé et l’enregistrement ne le modifie pas
warning-partly-undone = Les valeurs précédentes sont rétablies, mais pas les différences entre leurs copies dans le fichier
conflict-sidecar = L’image et son fichier annexe diffèrent ; la valeur de l’image est affichée
cause-no-capture-time = L’heure de l’appareil demande un jour, une heure et un fichier qui contient les données Exif de l’appareil
copy-position-doubtful = La position est omise, mais ces champs pourraient encore l’indiquer : { $fields }
