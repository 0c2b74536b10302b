# What the window and the command line both say.

schema-core = IPTC Core
schema-extension = IPTC Extension
schema-marks = Marks
schema-wire = Wire
topic-content = Content
topic-people = People
topic-location = Places
topic-things = Events and things
topic-rights = Rights
topic-licensing = Licensing
topic-administration = Administration
topic-regions = Regions
topic-routing = Routing
topic-timing = Timing
topic-updates = Earlier transmissions
topic-production = Production

saved-count = { $count ->
    [one] { $count } picture saved
   *[other] { $count } pictures saved
}
byte-count = { $count ->
    [one] { $count } byte
   *[other] { $count } bytes
}

## Dates in words

date-year = The year { $year }
date-month = { $month } { $year }
date-day = { $weekday } { $day } { $month } { $year }
date-time = { $day }, { $time }, no time zone
date-time-zone = { $day }, { $time }, UTC{ $offset }
date-month-name = { $month ->
    [1] January
    [2] February
    [3] March
    [4] April
    [5] May
    [6] June
    [7] July
    [8] August
    [9] September
    [10] October
    [11] November
   *[12] December
}
date-weekday-name = { $weekday ->
    [1] Monday
    [2] Tuesday
    [3] Wednesday
    [4] Thursday
    [5] Friday
    [6] Saturday
   *[7] Sunday
}

## Problems with a value

issue-number = “{ $text }” is not a number
issue-integer = “{ $text }” is not a whole number in plain digits
issue-rating = “{ $text }” is not a rating: use 0 to 5, or -1 for rejected
issue-latitude = “{ $text }” is not a latitude from 90 south to 90 north, such as -33.5 or 33° 30′ S
issue-longitude = “{ $text }” is not a longitude from 180 west to 180 east, such as -70.5 or 70° 30′ W
issue-date-unreadable = “{ $text }” is not a date such as 2026, 2026-03-07 or 2026-03-07 14:05 +01:00
issue-date-impossible = “{ $text }” is a day or time that does not exist
issue-date-ambiguous = “{ $text }” could have the day or the month first: write it as year-month-day
issue-language = “{ $text }” is not a language tag such as fr or pt-BR
issue-control = The text holds the control character { $code }, which cannot be stored
issue-too-many = The standard allows { $max } at most
issue-missing = This is missing, and the standard requires it
issue-not-positive = This must be more than 0
issue-repeated-id = Another region has the id “{ $text }”
issue-choice = “{ $text }” is not one of: { $choices }
issue-unknown-term = “{ $text }” is not in the standard's list: { $choices }
issue-retired-term = IPTC has retired this term
issue-uri = “{ $text }” is not an address such as https://example.org/page
issue-digits = “{ $text }” is not a code of { $count } digits
issue-country-code = “{ $text }” is not a code of two or three letters
issue-iim-limit = { $bytes } bytes: saved whole, but older programs that read only IIM see the first { $limit }
issue-advised-length = The standard advises { $limit } characters at most
issue-needs = This needs “{ $other }” to be filled in too

## Problems with the way an edit is given

input-unknown = There is no property “{ $name }”
input-unknown-suggest = There is no property “{ $name }”. Did you mean { $suggestion }?
input-path = “{ $text }” is not a path such as locationsShown[0].city
input-no-such-item = There is no { $path }, and a new item must come right after the last
input-no-languages = { $path } has no languages
input-not-a-list = { $path } is not a list
input-needs-member = { $path } is a structure: give a JSON object, or name a member, as in { $path }.{ $member }
input-needs-text = { $path } takes one text or number
input-no-object = A patch must be a JSON object, like the “metadata” that show --json prints
input-not-json = This is not valid JSON: { $reason }

## Offers

offer-capture-time = Use the camera's time: { $value }
offer-subject-code = Add the subject code for { $category }: { $code }
offer-from-image-creator = Copy from Image creator: { $value }
offer-from-creator = Copy from Creator: { $value }
offer-from-legacy = Copy from city and country: { $value }
offer-from-location = Copy from Location shown: { $value }

## Reading

conflict-xmp-preferred = XMP is shown, since nothing says that the IIM is newer
conflict-iim-later = IIM is shown, since a program changed it after the XMP was written
conflict-pair = The JPEG and its raw differ, and the JPEG is shown
conflict-first-block = The file holds this more than once, and the first is shown
conflict-exif-last = Exif is shown only where XMP and IIM have nothing
warning-damaged-exif = The Exif block is damaged and was not read
warning-damaged-iim = The IIM block is damaged and was read only in part
warning-damaged-photoshop = The Photoshop block is damaged and was read only in part
warning-damaged-extension = The extended part of the XMP is missing or damaged and was not read
warning-damaged-file = The file is cut short or damaged
warning-unreadable-xmp = The XMP cannot be read: { $reason }
warning-repaired-xmp = The XMP holds characters that XML forbids, and was read around them
warning-guessed-charset = The character set of the text had to be guessed, and it was read as { $charset }
xmp-too-deep = its elements nest more than { $limit } deep
xmp-doctype = it has a DOCTYPE, which XMP does not allow
xmp-too-many-elements = it has more than { $limit } elements
xmp-too-many-attributes = one of its elements has more than { $limit } attributes
xmp-too-many-namespaces = it has more than { $limit } namespaces
xmp-too-many-languages = it has more than { $limit } languages
xmp-no-rdf = it holds no RDF
xmp-too-large = it has more descriptions than fit a segment
preview-undecodable = Its data is damaged, cut short, or of a kind that Cutline cannot decode
preview-no-picture = This file holds metadata but no picture
preview-no-preview = This raw has no preview that Cutline can show
preview-needs-libheif = Showing HEIC and AVIF needs the libheif library, which is not installed
preview-libheif-failed = The libheif library could not decode it: { $reason }
preview-too-many-pixels = It has more than { $megapixels } megapixels

## Failures

error-opening = { $cause } — could not open { $path }
error-saving = { $cause } — could not save { $path }
cause-wrong-charset = The IIM text is not valid { $charset }, and letters would be lost
cause-not-found = There is no such file or folder
cause-permission = You have no permission for the file or its folder
cause-full = There is no room on the disk
cause-read-only-drive = The drive is read-only
cause-empty = The file is empty
cause-unknown-format = The file is not a picture of a kind that Cutline reads
cause-damaged = The file is cut short or damaged
cause-too-much = The file has more than { $megabytes } MB of metadata
cause-too-many-parts = The file has more than { $limit } segments, chunks, boxes or directories
cause-too-many-blocks = The file has more than { $limit } blocks of metadata
cause-too-long = The file would grow beyond what its format can address
cause-in-sidecar = { $cause } (the sidecar { $name })
cause-drive-gone = The drive does not answer, and may have been disconnected
cause-not-a-file = This is not an ordinary file
cause-read-only = The file is read-only
cause-busy = Another program is writing to the file
cause-signed = The file is signed (C2PA), and saving would break its signature
cause-unreadable-xmp = The file's XMP cannot be read, and saving would replace it: { $reason }
cause-clash = Someone else changed { $property } to “{ $theirs }”, where you have “{ $ours }”
cause-read-back = The new file did not read back { $property } as intended, so the old one was kept
store-newer = it is in format { $version }, from a newer Cutline
store-set-aside = One of Cutline's own files cannot be read ({ $reason }) and was set aside as { $path }

## Regions

region-unreadable = The boundary is incomplete, so it cannot be drawn
region-partly-outside = Partly outside the picture
region-outside = Outside the picture
regions-misplaced = The picture had other proportions when these were tagged, so check where they fall
regions-no-size = The picture's size is unknown, so its regions cannot be placed
name-separator = { ", " }
from-left = { $place ->
    [start] From
   *[within] from
} left: { $others } and { $last }
