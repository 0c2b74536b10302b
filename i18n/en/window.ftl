# The window. Sentence case; an action that asks for more ends in an ellipsis.

app-name = Cutline
window-title = { $name } — Cutline
close = Close
cancel = Cancel
save = Save
save-count = Save ({ $count })
nothing-to-save = There is nothing to save
percent = { $number } %
value-empty = (empty)

## Menus and commands

menu-file = File
menu-edit = Edit
menu-view = View
menu-picture = Picture
menu-help = Help
command-open-folder = Open folder…
command-open-samples = Open sample pictures
command-reload = Reload folder
command-close-folder = Close folder
command-save-all = Save all drafts
command-save-and-next = Save and go to the next
command-preferences = Preferences…
command-quit = Quit
command-undo = Undo
command-redo = Redo
command-discard-draft = Discard this picture's draft
command-edit-caption = Edit the caption
command-find-field = Find a field
command-choose-language = Language of this text…
command-palette = Find a command…
command-show-tab = { $tab } tab
command-toggle-folders = Show or hide folders
command-actual-size = Fit or 100 %
command-zoom-in = Zoom in
command-zoom-out = Zoom out
command-next = Next picture
command-previous = Previous picture
command-first = First picture
command-last = Last picture
command-rate = { $stars ->
    [0] No stars
    [one] { $stars } star
   *[other] { $stars } stars
}
command-shortcuts = Keyboard shortcuts
command-about = About Cutline
palette-hint = Type a command or a field
palette-field = Go to field
palette-nothing = Nothing has that name

## Starting

start-tagline = Captions, keywords and rights for your pictures
start-no-pictures = There are no pictures in this folder
start-drop = You can also drop a folder or a picture on this window
start-drafts = Unsaved drafts
start-drafts-in = { $count ->
    [one] { $count } picture in { $folder }
   *[other] { $count } pictures in { $folder }
}
drop-to-open = Drop to open
folders-recent = Recent folders
folders-inside = Subfolders
folders-up = Up to { $name }
open-folder-title = Open a folder of pictures
path-no-dialog = This desktop has no file dialog. Type or paste the path.
path-hint = Path
path-ok = OK

## The picture

viewer-fit = Fit
viewer-loading = Loading…
viewer-cannot-show =
    This picture cannot be shown
    { $reason }
stars-name = Stars
stars-hint = Click a star, or press 0–5 outside a field
stars-reject = Reject
badge-draft = Has an unsaved draft
badge-conflicts = { $count ->
    [one] The file holds two values for a field
   *[other] The file holds two values for { $count } fields
}
last-picture = That was the last picture

## Status

status-position = { $number } of { $count }
status-unsaved = { $count } unsaved
status-opening = Opening…
status-saving = Saving…
status-tips = { $caption } edit the caption  ·  { $next } save and next  ·  { $palette } all commands
undone = Undid { $fields } in { $name }
redone = Redid { $fields } in { $name }
drafts-restored = { $count ->
    [one] { $count } draft restored
   *[other] { $count } drafts restored
}

## Forms

tab-caption = Caption
tab-file = File
find-a-field = Find a field
find-in-file = Find in the file's data
find-clear = Clear the search
form-no-fields = Choose this tab's fields in File › Preferences
form-no-match = No field matches “{ $text }”
field-required = { $label } *
field-in-language = { $label } ({ $language })
caution-read-only = The file is read-only. Drafts are kept, and can be saved once it is made writable.
caution-signed = The file is signed (C2PA). Saving asks first, since it breaks the signature.
note-pair = RAW+JPEG: saving also captions { $raw }, through its sidecar.
note-sidecar = Edits go to a sidecar. This file itself is never changed.
caution-only-in-raw = Only the raw holds { $fields } so far. The next save copies that to the JPEG.
charset-others = If the text looks wrong, choose another reading
charset-save = Save the file with this reading
preferences-raws = Raw files
preferences-pair-raws = Show a raw and its JPEG as one picture, and caption both
preferences-sidecar-name = Name of a new sidecar
preferences-sidecar-stem = NAME.xmp
preferences-sidecar-full = NAME.EXT.xmp
conflict-use = Use { $source }
conflict-use-for = Use { $source } for { $field }
conflict-go-to = Go to { $field }
conflicts-of-picture = { $count ->
    [one] One field has values that disagree.
   *[other] { $count } fields have values that disagree.
}
conflicts-keep-shown = Keep as shown
conflicts-use = Prefer { $source }
folder-unreachable = { $error }. Drafts are kept, and the folder is shown again when it is back.
field-change = Change…
field-confirm = Others rely on this id to find the picture. It should never change once it is set.
field-confirm-change = Change it
field-confirm-remove = Remove it
field-confirm-keep = Keep it
placeholder-date = year-month-day  hour:minute  zone
placeholder-uri = https://
choice-none = Not set
chips-hint = Enter adds another
chips-hint-comma = A comma or Enter adds another
list-pick = Pick…
list-add = Add
list-add-to = Add to { $field }
list-add-other = Type one in
list-add-property = Add a property…
list-count-of = { $count } of { $most }
list-new-item = New
item-remove = Remove { $name }
item-move-up = Move { $name } up
item-move-down = Move { $name } down
language-default = Default
language-of = Language of { $field }
language-type = Type a language tag, such as pt-BR
language-add = Add
language-remove = Remove the { $language } text

## The File tab

file-name = Name
file-folder = Folder
file-format = Format
file-size = Size
file-pixels = Stored pixels
file-modified = Modified
file-signature = Signature
file-signed = C2PA; saving breaks it
file-camera = Camera
file-camera-tag = { $tag ->
    [Make] Make
    [Model] Model
    [LensModel] Lens
    [BodySerialNumber] Serial number
    [DateTimeOriginal] Taken
    [ExposureTime] Shutter
    [FNumber] Aperture
    [PhotographicSensitivity] ISO
    [FocalLength] Focal length
   *[Flash] Flash
}
file-iim = IIM
file-exif = Exif
file-xmp = XMP
file-more-lines = { $count ->
    [one] 1 more line; search to see it
   *[other] { $count } more lines; search to see them
}
file-no-match = Nothing in the file matches

## Failures

problem-not-saved = { $name } was not saved. Your draft is kept.
problem-dismiss = Dismiss
problem-retry = Try again
problem-show = Show the picture
problem-go-to-field = Go to the field
problem-save-signed = Save and break the signature
problem-replace-xmp = Replace the XMP and save
problem-discard = Discard this draft
problem-clash = Someone else changed “{ $field }” while you were editing it
problem-theirs = Theirs — { $value }
problem-mine = Yours — { $value }
problem-keep-mine = Keep mine
problem-keep-both = Keep both
problem-use-theirs = Keep theirs

## Dialogs

preferences-title = Preferences
preferences-general = General
preferences-caption-tab = Caption tab
preferences-appearance = Appearance
preferences-theme = Theme
preferences-dark = Dark
preferences-light = Light
preferences-system = As the system
preferences-scale = Scale
preferences-working = Working
preferences-save-on-moving-on = Save a picture when I move on from it
preferences-reopen = Start in the last folder
preferences-add-field = Add a field…
preferences-usual-fields = Back to the usual fields
shortcuts-note = Click a command's keys to change them. Letters, digits and arrows are commands only outside a field, which Esc leaves.
about-version = Version { $version }, for IPTC Photo Metadata 2025.1. Licensed MIT or Apache-2.0.
about-credits = NewsCodes are IPTC's, under CC BY 4.0. The typeface is Inter, under the SIL Open Font License.
quit-title = { $count ->
    [one] { $count } picture is not saved
   *[other] { $count } pictures are not saved
}
quit-words = Drafts that you keep are back the next time you start Cutline
quit-failed = { $count ->
    [one] { $count } save failed. Cancel to see why.
   *[other] { $count } saves failed. Cancel to see why.
}
quit-save = Save and quit
quit-keep = Keep drafts and quit
quit-discard = Discard and quit
preferences-mwg = Also write named faces as MWG regions, for Lightroom and digiKam

## Regions

menu-region = Region
tab-regions = Regions
tool-select = Select and move
tool-rectangle = Draw rectangles
tool-circle = Draw circles
tool-polygon = Draw polygons
tool-line = Draw lines
tool-point = Draw points
toolbar-crop = Crop
command-add-region = Add a region in the middle
command-add-crop = Add a { $ratio } crop
command-next-region = Next region
command-previous-region = Previous region
command-rename-region = Name the region…
command-duplicate-region = Duplicate the region
command-delete-region = Delete the region
command-names-to-caption = Insert the names from left
command-names-to-person-shown = Add the names to Person shown
command-import-regions = Import other programs' regions
command-toggle-regions = Show or hide regions
hint-hidden = Regions are hidden. H shows them.
hint-naming = Type a name, press Enter, and draw the next
hint-polygon-open = Enter or the first corner closes it. Backspace takes one back. Esc cancels.
hint-dragging = Shift keeps the proportions. Esc cancels.
hint-vertices = Pull an edge's middle to add a corner. Right-click a corner to delete it.
hint-selected = Arrows nudge, Alt+arrows resize, Enter names, Delete removes
hint-select = Click to select, and again for the one beneath
hint-polygon = Click each corner
hint-point = Click to mark a point
hint-draw = Drag to draw, click to select. Hold Space to pan.
naming-name = Region name
naming-hint = Name
naming-person = This is a person
regions-add = Add
regions-to-caption = Names to caption
regions-to-person-shown = Names to Person shown
regions-name-first = Name the people in the picture first
regions-names-added = The names are in Person shown
regions-empty = With the rectangle tool (R), drag a box around a face, type the name and press Enter. Without a mouse, press N.
regions-turned = These numbers are on the stored pixels, before the picture is turned upright
regions-import = Import
regions-foreign = { $count ->
    [one] { $count } region from another program ({ $schemas })
   *[other] { $count } regions from another program ({ $schemas })
}
region-unnamed = Region { $number }
shape-is-rectangle = Rectangle
shape-is-circle = Circle
shape-is-polygon = { $vertices ->
    [1] Point
    [2] Line
   *[other] Polygon
}
crop-size = { $width } × { $height } pixels

## Language and help

preferences-language = Language
preferences-machine-made = The translations are machine-made
preferences-keys = Keys
command-manual = Manual
manual-search = Search the manual
manual-nothing = No page has those words
manual-in-english = The manual is in English
reads-as = Reads as
key-names = { $key ->
    [Ctrl] Ctrl
    [Shift] Shift
    [Enter] Enter
    [PageUp] PageUp
    [PageDown] PageDown
    [Home] Home
    [End] End
    [Delete] Delete
    [Backspace] Backspace
    [Left] Left
    [Right] Right
    [Up] Up
   *[Down] Down
}
