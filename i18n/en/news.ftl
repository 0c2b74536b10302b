# NewsML-G2, NewsML 1.2, IIM files and IPTC 7901.

## Faults

news-too-large = It is larger than { $limit } MB
news-vocabulary = It is a vocabulary or a catalog in NewsML, and describes no picture or event; `cutline vocab import` reads it
news-anpa = It is an ANPA 1312 wire message, which Cutline does not read
news-fragment = It is only the { $name } part of a NewsML-G2 item, without the item around it
news-empty-plan = It is a NewsML-G2 planning item with no picture, headline, subject or place to make a template of
news-no-items = It holds no item with a caption or an assignment
news-no-such-item = There is no such item; they are numbered from 1 to { $count }
news-which-item = The file has { $count } items; choose one with --item (`cutline show` numbers them)
news-no-picture = It holds no whole picture to extract
news-no-iim-format = An IIM file can hold only a JPEG or a TIFF
news-changed = It changed while the export was being prepared; export it again
news-cannot-say = { $format } has no way to say that an item is { $status }
news-no-packages = Only NewsML-G2 has packages
news-only-newsml = { $format } is written as one file for each picture; only NewsML puts several in a message
news-iim-utf8 = IIM files are written in UTF-8 only
news-bad-embargo = The embargo must be a date and time, such as 2026-03-07 18:00 +01:00
news-bad-service = The service must be at most 10 plain letters, digits or signs, without spaces
news-bad-source-code = The source code must be one to three plain letters
news-unknown-charset = try UTF-8, ASCII, ISO-8859-1, Windows-1251 or Shift_JIS

## Notes

news-repaired = Its XML has a bare & or a control character, and was read in spite of it
news-not-understood = Not understood: { $names }{ $more ->
        [0] {""}
       *[other] , and { $more } more
    }
news-refused = Not taken: { $problem }
news-status = The sender has { $status } this item: do not publish it
news-open-embargo = It is marked as embargoed, without a time; its instructions may say more
news-header-words = Not taken: the optional words of the header, “{ $words }”
news-cut-short = It is cut short, or its stated size is wrong
news-missing-member = The package lists { $name }, which is neither in it nor beside it
news-left-out = Left out: { $names }
news-altered = Cut or changed to fit the format: { $names }
news-missing = { $name } is empty
news-default = { $name } is missing or does not fit, so “{ $value }” stands in
news-no-provider = No provider is set, so “{ $value }” stands in
news-no-service = No service is set, so “{ $value }” stands in
news-no-source-code = No source code is set, so “{ $value }” stands in
news-unmatched = No picture was found for { $name }
news-ambiguous = Pictures in several folders could be meant by { $name }, so none was changed
news-superseded = Another item describes the same picture, so this one was passed over: { $name }

## Items

news-kind-picture = picture
news-kind-story = story
news-kind-package = package
news-kind-assignment = assignment
news-item = Item { $number } of { $count }: { $format } { $kind }
news-item-id = Identifier
news-item-version = Version
news-item-files = Files

## Command line

news-files = { $path }{ $others ->
        [0] {""}
       *[other] {" "}and { $others } more
    }
news-wrote = { $count ->
        [one] Wrote 1 file
       *[other] Wrote { $count } files
    }
news-would-write = { $count ->
        [one] Would write 1 file
       *[other] Would write { $count } files
    }
news-history = Import { $name }
help-news-heading = News formats
help-news-package = Also write a NewsML-G2 package of the pictures, with this title
help-news-message = Put all the items in one NewsML file
help-news-with-pictures = Copy the pictures into the folder too
help-news-embargo = The pictures may not be used before this date and time
help-news-status = usable, withheld or canceled
help-news-charset = The character set of NewsML or IPTC 7901, if not UTF-8
help-news-provider = Who is sending, such as northlight.example
help-news-service = The service that carries the items, in up to 10 characters
help-news-source-code = The 1 to 3 letters that start an IPTC 7901 header
help-news-remember = Keep the provider, service and source code for later exports
help-news-number = Number the messages from here on
help-news-item = Take only this item; with a picture after --to, put it on that picture
help-news-extract = Write the picture in an IIM file into the folder
help-news-iim-charset = The character set of an IIM or IPTC 7901 file that does not state its own
news-picture-not-copied = It was not written, since its picture could not be copied beside it
