## Templates, codes, find and replace

desk-too-large = The file is larger than the limit of { $megabytes } MB
desk-no-codes = No line has a code and its text, with a tab, comma or semicolon between them
desk-empty-template = The template holds no field that Cutline edits
desk-no-such-template = There is no template or file “{ $name }”. The templates are: { $known }
desk-unknown-variable = There is no variable “{ $name }”. Double its braces to keep it as text
desk-unknown-variable-suggest = There is no variable “{ $name }”. Did you mean “{ $suggestion }”?
desk-bad-sequence = A sequence ends in digits, as GB-0001 does, and “{ $text }” does not
desk-bad-name = A template needs a name that a file can have: none of / \ : * ? " < > |, and no dot first
desk-empty-variables = The picture has nothing for { $names }
desk-unknown-codes = No code file has { $codes }
desk-no-such-group = The new text asks for the group { $name }, which the expression does not have. Write $$ for a dollar sign
desk-nothing-to-find = The text to find is empty
desk-bad-pattern = The regular expression cannot be used: { $reason }

## The journal

cause-journal = The undo journal in { $folder } cannot be written: { $cause }
journal-window = Save
journal-set = Set properties
journal-regions = Import regions
journal-apply = Apply the template { $name }
journal-replace = Replace “{ $find }” with “{ $new }”
journal-edit = Edit { $fields }
journal-fill-down = Fill down { $field }
journal-settle = Settle conflicts
journal-undo = Undo { $id }: { $what }
journal-undone = (undone)
journal-pictures = { $count ->
    [one] 1 picture
   *[other] { $count } pictures
}
journal-empty = Nothing has been saved yet
journal-nothing-to-undo = There is nothing left to undo
journal-no-such-id = The journal has no batch { $id }; “cutline history” lists them
journal-spared = { $property } has been changed since, and is left as it is

## Help

help-apply = Stamp a template on pictures
help-apply-template = A template's name, or a file of Cutline's, Photo Mechanic's or Bridge's
help-apply-codes = A file of code replacements; repeat it for several
help-apply-delimiter = The character around a code
help-apply-append = Fill empty fields and add to lists, rather than replace
help-apply-sequence = The first value of the sequence variable
help-replace = Find and replace text in pictures
help-replace-find = The text to find
help-replace-new = What takes its place; with --regex, $1 is the first group
help-replace-in = Only in this property; repeat it for several
help-replace-regex = FIND is a regular expression
help-replace-ignore-case = Ignore case
help-replace-whole-words = Only whole words
help-history = List the saves that can be undone, newest first
help-history-json = Print JSON
help-undo = Take back a save or a batch
help-undo-id = Its number in the history; the last one if left out
journal-overruled = { $property } had another value in { $block }, which Undo does not put back: { $text }
