# The command line.

help-about = A workstation for IPTC photo metadata
help-after = With no command, the window opens. CUTLINE_HOME moves settings and drafts into one folder.
help-window-paths = A folder, or a picture to open its folder at
help-paths = Pictures, or folders of them
help-recursive = Take in subfolders too
help-dry-run = Print the old and new values, and write nothing
help-allow-signed = Save C2PA-signed files, which breaks their signature
help-replace-damaged-xmp = Replace XMP that cannot be read, losing what it held
help-show = Print the metadata of pictures
help-json = Print JSON with the standard's names
help-set = Change the metadata of pictures
help-set-set = Set a property; repeat it to give a list several items
help-set-add = Add an item to a list, unless it is there
help-set-remove = Remove an item from a list
help-set-clear = Empty a property
help-set-patch = Apply JSON like the “metadata” of show --json, where null clears; - reads standard input
help-set-prefer = Settle every conflict for this side
help-iim-charset = The character set of IIM text that does not state its own; set rewrites that text as UTF-8
cli-unknown-charset = Name a character set such as windows-1252, mac-roman, windows-1251 or shift-jis
cli-same-values = The values shown stay; the file's other copies of them would be rewritten
help-set-after =
    P is a name that show --json prints, a language of one, or a path into a structure:
      cutline set pier.jpg --set "headline=Fog delays ferries" --add keywords=fog
      cutline set pier.jpg --set "description@fr=Le quai" --set "locationsShown[0].city=Bergen"
help-demo = Make sample pictures and open them
help-demo-folder = Where to put them; by default, Cutline's data folder

cli-no-display = There is no display for the window. Try cutline show FILE, cutline set, cutline demo or cutline --help.
cli-no-window = The window could not be opened ({ $reason }). The commands still work: see cutline --help.
cli-no-such-path = There is no file, folder or command { $path }
cli-no-such-command = There is no command { $name }. Did you mean { $suggestion }?
cli-no-pictures = There are no pictures in { $path }
cli-nothing-to-set = Say what to change with --set, --add, --remove, --clear, --patch, --prefer or --iim-charset
cli-needs-equals = “{ $text }” needs a name, = and a text, as in headline=Fog
cli-bad-patch = { $cause } — in the patch { $path }
cli-patch-too-large = A patch may have { $megabytes } MB at most
cli-output-failed = The output could not be written: { $reason }
cli-hint-signed = To save it all the same, add --allow-signed
cli-hint-damaged-xmp = To save it all the same, add --replace-damaged-xmp
cli-signature-broken = The C2PA signature no longer holds after this edit
cli-warning = Warning: { $warning } — { $path }
cli-file-warning = Warning: { $warning }
cli-conflict = Conflict in { $property }: { $reason }
cli-no-metadata = No IPTC metadata
cli-empty = (empty)
cli-no-change = No value changes
cli-would-save = { $count ->
    [one] { $count } picture would be saved
   *[other] { $count } pictures would be saved
}
cli-unchanged = { $count } already up to date
cli-failed = { $count } failed

help-regions = Work with image regions
help-regions-import = Turn MWG, Microsoft and ACDSee regions into IPTC regions, leaving the originals

help-vocab = Work with controlled vocabularies and keyword lists
help-vocab-import = Import vocabularies, catalogs or keyword lists
help-vocab-files = NewsML-G2 knowledge, concept or catalog items, IPTC's JSON, NewsML 1 TopicSets, or tab-indented keywords
help-vocab-dry-run = Say what would be imported, and keep nothing
help-vocab-update = Download vocabularies
help-vocab-update-schemes = Names of IPTC's schemes, or addresses; by default those downloaded before, or else the Media Topics
help-vocab-list = List the vocabularies
help-vocab-json = Print JSON
help-vocab-search = Find concepts, the best first
help-vocab-scheme = A URI, alias or name from vocab list
help-vocab-text = A name in any language, a synonym or a code
help-vocab-lang = The language of the names that are printed
help-vocab-retired = Find retired concepts too
help-vocab-limit = The most concepts to print
help-vocab-export = Write a vocabulary as a keyword list
help-vocab-export-file = A new file; by default, standard output
help-vocab-remove = Remove an imported or downloaded vocabulary

## What the parser of the command line says in other languages than English

clap-usage = Usage:
clap-commands = Commands
clap-arguments = Arguments
clap-options = Options
clap-help = Print help
clap-version = Print the version
clap-unknown = There is no command or flag { $name } here
clap-missing = This is missing: { $name }
clap-bad-value = “{ $value }” will not do for { $name }
clap-misused = { $name } cannot be used like this
clap-possible = Possible: { $names }
clap-see-help = --help says more
