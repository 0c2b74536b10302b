## The contact sheet and the table

view-sheet = Contact sheet
view-table = Table
view-picture = Single picture
command-activate = Open the picture, or edit the cell
command-filter = Filter by text
command-clear-filter = Show all pictures
command-toggle-subfolders = Include or leave out subfolders
command-move = { $direction ->
    [Left] Move left
    [Right] Move right
    [Up] Move up
   *[Down] Move down
}
command-extend = { $direction ->
    [Left] Select to the left
    [Right] Select to the right
    [Up] Select upwards
    [Down] Select downwards
    [Home] Select to the first
   *[End] Select to the last
}
command-select-all = Select all
command-select-one = Select only the current picture
command-label = { $colour } label
command-tag = Tag
sheet-size = Size of the thumbnails
sheet-searching = Searching…
sheet-nothing-found = No picture passes the filter. The × beside it shows them all again.
filter-hint = Filter by any text
filter-more = Filter
filter-any-stars = Any
filter-at-least = { $stars ->
    [one] 1 star or more
    [5] 5 stars
   *[other] { $stars } stars or more
}
filter-rejected = Rejected
filter-not-rejected = Not rejected
filter-label = Label
filter-no-label = No label
filter-tagged = Tagged
filter-conflicts = With conflicts
filter-drafts = With drafts
filter-field-is-empty = Field is empty
filter-empty = { $field } is empty
sort-name = Sort by
sort-by = Sort: { $key }
sort-captured = Capture time
sort-reverse = Turn the order round
table-columns = Columns
table-width-of = Width of { $field }
folders-with-subfolders = Include subfolders
folders-fold = Fold { $name }
folders-unfold = Unfold { $name }
status-selected = { $count } selected
status-hidden = { $count } filtered out
status-reading = Reading { $number } of { $count }…
status-batch = { $title }: { $number } of { $count }
undone-many = Undid the marks of { $count } pictures
redone-many = Redid the marks of { $count } pictures

## Several pictures at once

pad-title = { $count } pictures
pad-note = Only the fields that you change are written
pad-counting = Reading what they have in common…
pad-review = Preview and save…
pad-discard = Discard
pad-expands = Expand variables for each picture
pad-conflicts = { $count ->
    [one] One picture has values that disagree.
   *[other] { $count } pictures have values that disagree.
}
mode-of = What to do with { $field }
mode-leave = Leave
mode-replace = Replace
mode-fill = If empty
mode-clear = Clear
mode-prefix = Prefix
mode-append = Append
mode-add = Add
mode-add-first = Add first
mode-merge = Merge
mixed = (mixed)
mixed-cleared = (will be cleared)
mixed-rarer = { $count ->
    [one] 1 rarer one is not shown, and stays as it is
   *[other] { $count } rarer ones are not shown, and stay as they are
}
mixed-removes = Removes { $items }
mixed-add-to-all = Add { $name } to all
command-copy = Copy metadata
command-paste = Paste metadata
command-paste-chosen = Paste chosen fields…
command-fill-down = Fill down…
command-replace = Find and replace…
command-history = History…
copied = { $count ->
    [one] 1 field copied
   *[other] { $count } fields copied
}

## Batches

batch-selection-title = Change the selected pictures
batch-selected = { $count ->
    [one] This picture
   *[other] The { $count } selected
}
batch-all-shown = All { $count } in the sheet
batch-appends = Only fill empty fields and add to lists
batch-sequence = Sequence starts at
batch-old = Now
batch-new = After saving
batch-no-change = No picture would change
batch-changes = { $changed } of { $count } will change
batch-refused = { $count } cannot be saved
batch-drafts-first = { $count ->
    [one] 1 draft is saved first
   *[other] { $count } drafts are saved first
}
batch-allow-signed = { $count ->
    [one] Break 1 signature
   *[other] Break { $count } signatures
}
batch-start = { $count ->
    [0] Save
    [one] Save 1 picture
   *[other] Save { $count } pictures
}
batch-changed-since = The picture has changed since the preview
batch-retry = Try these again…
batch-continue = Go on with the rest…
replace-title = Find and replace
replace-find = Find
replace-with = Replace with
replace-regex = Regular expression
replace-regex-hint = In the new text, $1 is the first group
replace-in = In: { $fields }
replace-all-fields = All fields
replace-fields = { $count ->
    [one] 1 field
   *[other] { $count } fields
}
replace-begin = Type what to find. Every change is listed here before anything is saved.
history-title = History
history-only-batches = Hide the saves of single pictures
history-start = { $count ->
    [0] Undo
    [one] Undo in 1 picture
   *[other] Undo in { $count } pictures
}
paste-begin = Tick the fields to paste
spelling-found = Found: { $names }
history-undo = Undo…
history-note = Undo shows its changes first, and spares any field that has been changed since

## Templates

command-templates = Templates…
command-new-template = New template
command-template-from-picture = New template from this picture
command-template-key = Template key { $number }
templates-title = Templates
templates-apply = Apply…
templates-edit = Edit
templates-key = Key
templates-no-key = No key
templates-remove = Remove
templates-add = Add a file…
templates-add-title = Add Photo Mechanic stationery, or a template of Bridge's or Cutline's
templates-folder = Use a shared folder…
templates-own-folder = Use my own
templates-folder-title = Choose the folder of templates
template-title = Template
template-name = The template's name
template-note = Type { "{" } for a variable. The menu beside a field says what is done with it.
template-replaces = Saving replaces the template { $name }
template-save = Save template
template-saved = The template { $name } is saved
template-removed = The template is removed; its file is now { $path }
template-applied = { $name } is applied, as a draft
template-example = { $name }: { $value }
template-is-gone = There is no template { $name } any more
template-key-is-free = That key has no template. Give it one in Tools › Templates.
template-close-first = Save or discard the open template first

## In a field

menu-field = Field
command-same-as-previous = Same as the previous picture
command-recent-values = Recent values
command-expand-variables = Expand variables
command-spelling = Spelling suggestions
command-next-mode = Next mode: replace, append, prefix…
command-codes = Code replacements…
previous-is-empty = The previous picture has nothing in { $field }
recent-none = Nothing else has been saved in { $field } yet
variables-none = This field has no variable or code to expand
preferences-codes = Codes
codes-note = A code file has a code and its texts on each line, separated by tabs, commas or semicolons. Typing { $delimiter }h9{ $delimiter } in a field gives the first text of h9, and { $delimiter }h9#2{ $delimiter } the second. Where files share a code, the lower one wins. A file is read again whenever it changes.
codes-add = Add a code file…
codes-add-title = Add files of code replacements
codes-delimiter = Delimiter
codes-count = { $count ->
    [0] No codes yet
    [one] 1 code
   *[other] { $count } codes
}
preferences-spelling = Spelling
spelling-check = Underline misspelled words
spelling-language = Language of the default text
spelling-missing = There is no dictionary for “{ $language }”
spelling-get-one = No spelling dictionary for “{ $language }”. How to get one…
spelling-dictionaries = Dictionaries
spelling-how = Cutline uses Hunspell dictionaries, and finds those of the system and of LibreOffice. On Linux, install a package such as hunspell-en-us. Elsewhere, get a language's .dic and .aff files from LibreOffice's dictionaries, keep them in one folder, and add the .dic here.
spelling-add = Add a dictionary…
spelling-add-title = Add a dictionary's .dic file
spelling-words = My words
spelling-words-note = Right-click an underlined word to add it. The names in code files count as correct too.
spelling-learn = Add “{ $word }” to my words
spelling-none = No word in this field is misspelled
spelling-not-here = Spelling is not checked in this field

## Shortcuts

shortcuts-search = Find a command or a key
shortcuts-none = None
shortcuts-press = Press the keys, or Esc
shortcuts-change = Change the keys of { $command }
shortcuts-remove = Remove the keys of { $command }
shortcuts-reset = Back to the usual keys
shortcuts-taken-from = { $keys } no longer runs “{ $command }”
shortcuts-not-free = Alt, Tab, Space and the clipboard's keys cannot be shortcuts
command-take-offer = Take the offer under the field
