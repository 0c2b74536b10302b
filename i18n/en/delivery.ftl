## Commands

help-check = Check pictures against an agency's rules
help-check-profile = iptc, wire, google-images, adobe-stock, shutterstock, getty, alamy, one of your own, or a profile's file
help-check-json = Print each file's problems as JSON
help-export = Write a spreadsheet, news items or copies of pictures
help-export-format = What to write
help-export-out = The file for a spreadsheet, or else the folder
help-export-overwrite = Replace files that are already there
help-export-dry-run = Show what would be written, and write nothing
help-export-profile = Warn of what breaks this profile; an agency's spreadsheet uses that agency's
help-export-fields = csv: only these properties, in this order
help-export-separator = csv: what stands between cells; Excel wants semicolons where numbers have a decimal comma
help-export-category = Agencies: the category of pictures that have none of their own; Editorial, Illustration and Mature Content mark all
help-export-long-edge = pictures: make upright sRGB JPEGs whose longer side is at most this
help-export-quality = pictures: the quality of those JPEGs
help-export-rename = pictures: name the copies by variables, such as {"{datesort}_{seqn}"}
help-export-omit = pictures: leave out gps, location (coordinates and place names), or any property
help-import = Put a spreadsheet's or a news file's values on their pictures
help-import-file = A CSV, TSV or xlsx file, or a news file
help-import-to = The folder of the pictures, or one picture
help-import-map = Say what a column holds: a property, "file" for the pictures' names, or nothing to skip it
help-import-dates = How to read dates such as 03/07/2026
help-import-sheet = The workbook's sheet to read
help-import-clear-empty = Let an empty cell clear its field
export-exists = A file of that name is already there
export-hint-overwrite = To replace what is there, add --overwrite
export-misplaced-flag = { $flag } does not go with this format

## Profiles

check-error = Error: { $problem }
check-warning = Warning: { $problem }
check-summary = { $profile }: { $passed } passed, { $warned } with warnings, { $failed } with errors
profile-file-name = File name
profile-missing = Required, but empty
profile-too-few = Has { $found }; at least { $limit } needed
profile-too-many = Has { $found }; at most { $limit } allowed
profile-characters = { $count ->
    [one] 1 character
   *[other] { $count } characters
}
profile-words = { $count ->
    [one] 1 word
   *[other] { $count } words
}
profile-items = { $count ->
    [one] 1 item
   *[other] { $count } items
}
profile-listed = { $count ->
    [0] nothing from the profile's list
   *[other] { $count } from the profile's list
}
profile-wrong-form = Does not have the required form
profile-forbidden = Must not contain “{ $text }”
profile-not-allowed = “{ $text }” is not among the allowed values: { $allowed }
profile-repeated = “{ $text }” is there twice
profile-noted = { $violation }. { $note }
profile-unknown = There is no profile or file called “{ $name }”. The profiles are: { $known }
profile-in-rule = Rule { $number }: { $cause }
profile-idle-rule = A rule needs a field and something to test
profile-two-lists = A rule takes oneOf or vocabulary, not both
profile-no-vocabulary = There is no vocabulary called “{ $name }”; import it first
profile-empty = The profile has no rules

## Spreadsheets

table-bad-destination = A spreadsheet needs a file name such as captions.csv, not { $path }
table-written = Wrote { $count ->
    [one] 1 row
   *[other] { $count } rows
} to { $path }
table-would-write = Would write { $count ->
    [one] 1 row
   *[other] { $count } rows
} to { $path }
table-disarmed = { $header } starts like a formula, so it got an apostrophe, which the agency will see
table-long-cell = { $header } has more than the { $limit } characters that Excel keeps in a cell
table-same-name = An earlier row has the same file name
table-adobe-limits = Warning: Adobe Stock takes at most { $rows } rows and 1 MB, in a file without spaces in its name
table-unknown-category = “{ $name }” is not one of this agency's categories: { $known }
table-journal = Import { $name }
table-not-imported = { $cause } — nothing was imported from { $path }
table-too-large = The table is over { $megabytes } MB, { $cells } million cells or { $columns } columns
table-not-a-table = This is no CSV, TSV or xlsx file; save other spreadsheets as one of these, without a password
table-damaged = The workbook is damaged ({ $reason })
table-no-rows = The table has no rows below its header
table-no-such-sheet = There is no sheet “{ $name }” with rows. The sheets are: { $known }
table-other-sheets = Read the sheet “{ $read }”, and not: { $others }
table-no-such-column = There is no column “{ $name }”. The columns are: { $known }
table-no-file-column = No column holds the pictures' file names
table-nothing-mapped = No column is named after a property. The columns are: { $known }
table-hint-map = Say what a column holds with --map, as in --map "Bild=file" --map "Text=description"
table-ambiguous-date = Does the date “{ $text }” in row { $row } have the day or the month first?
table-hint-dates = Answer with --dates day-first or --dates month-first
table-mapped = Column “{ $column }” → { $field }
table-target-ignored = Not imported
table-unused-columns = These columns are not imported: { $columns }
table-row-skipped = Row { $row }, “{ $name }”, is not imported: { $reason }
table-row-unnamed = Row { $row } is not imported: It has no file name
table-no-picture = No picture has this name
table-several-pictures = The name fits several pictures, so add the folder: { $paths }
table-contradicted = Row { $row } says something else about the same picture
table-too-many-cells = It has more cells than the header; text with a separator in it needs quotation marks
table-error-cell = The spreadsheet left the error { $text } here
table-two-values = Another column gives this field a different value
table-yes-or-no = “{ $text }” is neither Yes nor No

## Copies

copy-made = { $count ->
    [one] Made 1 copy
   *[other] Made { $count } copies
}
copy-would-make = { $count ->
    [one] Would make 1 copy
   *[other] Would make { $count } copies
}
copy-failed = { $cause } — could not copy { $path }
copy-numbered = Another copy has the same name, so this one is { $name }
copy-over-original = A copy would replace this original; choose another folder or name
copy-too-large = Fields can be left out only of files up to { $megabytes } MB; resize it instead
copy-unwritten = Nothing can be left out of this kind of file, which is never rewritten; resize it to get a JPEG
copy-position-remains = A layer, video, preview or signature in the file may give its position; resize it to get a JPEG without
copy-from-preview = The copy is made from the file's preview, whose long edge has only { $pixels } pixels
copy-signature-lost = The copy has no valid C2PA signature
copy-trailer-lost = The copy lacks the further pictures or the video in the original, such as an HDR gain map
copy-trace-in-field = { $left_out } is left out, but its text is also in { $holder }
copy-trace-in-file = { $left_out } is left out, but its text is also in another part of the file, such as a layer or the colour profile

## In the window

command-import = Import…
command-export = Export…
command-check = Check
command-next-problem = Next problem
check-profile = Profile
check-no-profile = No profile
check-file = From a file…
check-file-title = Choose a profile's file
check-close = Close the problem list
check-begin = Choose whose rules to check by
check-met = Meets the rules of { $profile }
check-count = { $count ->
    [0] No problems in { $all } checked
    [one] 1 of { $all } has problems
   *[other] { $count } of { $all } have problems
}
export-title = Export
export-choose = Choose the folder to export to
export-folder = To folder
export-browse = Choose…
export-usual-folder = Export
export-pictures = Copies of the pictures
export-csv = Spreadsheet (CSV)
export-agency = Spreadsheet for { $agency }
export-resize = Resize to sRGB JPEG
export-long-edge = Long edge
export-quality = Quality
export-rename = Name
export-gps = GPS position
export-location = GPS position and place names
export-omit = { $count ->
    [0] Leave out: nothing
    [one] Leave out: { $first }
   *[other] Leave out: { $count } fields
}
export-commas = Commas
export-semicolons = Semicolons
export-tabs = Tabs
export-separator-hint = Excel wants semicolons where numbers have a decimal comma
export-categories = { $count ->
    [0] Categories…
   *[other] Categories: { $names }
}
export-categories-note = A picture's own Supplemental categories come first
export-embargo = Embargo until
export-status-name = Publishing status
export-status = { $status ->
    [withheld] Withheld
    [canceled] Cancelled
   *[usable] Usable
}
export-charset = Character set
export-with-pictures = With the pictures
export-message = All in one message
export-package = Package
export-package-hint = Its title, if one is wanted
export-sender = Sender's details…
export-is-there = { $name } is there already
export-overwrite = { $count ->
    [one] Replace the file that is there
   *[other] Replace the { $count } files that are there
}
export-drafts = { $count ->
    [one] 1 picture has a draft, which is not exported until it is saved
   *[other] { $count } pictures have drafts, which are not exported until they are saved
}
export-save-drafts = Save now
export-failing = { $count ->
    [one] 1 breaks the profile
   *[other] { $count } break the profile
}
export-refused = { $count } cannot be exported
export-start = { $count ->
    [0] Export
    [one] Write 1 file
   *[other] Write { $count } files
}
import-choose = Choose a spreadsheet or a news file to import
import-no-picture = Nothing in this file finds a picture in the open folder
import-remarks = { $count ->
    [one] 1 thing to know
   *[other] { $count } things to know
}
import-pair-differs = The file says something else about the raw, which is not imported
import-sheet = Sheet
import-day-first = Day first: { $date }
import-month-first = Month first: { $date }
import-column = What the column { $name } holds
import-target-hint = A field, or one such as description@fr
import-news = { $count ->
    [one] { $format }, with 1 item
   *[other] { $format }, with { $count } items
}
import-by-name = Each item on the picture that it names
import-on-selection = { $count ->
    [one] One item on this picture
   *[other] One item on the { $count } selected
}
import-item = Item
import-extract = Extract the picture into this folder
import-templates = { $count ->
    [one] Make it a template
   *[other] Make { $count } templates
}
preferences-sender = Sender
sender-note = NewsML, IIM and IPTC 7901 exports say who sent them
sender-provider = Provider
sender-provider-hint = Ideally your domain name
sender-service = Service
sender-service-hint = Up to 10 characters
sender-source-code = Source code
sender-source-code-hint = 1 to 3 letters
sender-number = Next message number
import-answer-first = Answer the question above to see the changes
profile-finding = { $field }: { $violation }
