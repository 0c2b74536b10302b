# Vocabularies and their pickers.

scheme-name = { $scheme ->
    [mediatopic] Media Topics
    [subjectcode] Subject codes
    [scene] Scenes
    [genre] Genres
    [contentprodpartyrole] Contributor roles
    [worldregion] World regions
    [country] Countries
    [digitalsourcetype] Digital source types
    [imageregiontype] Region types
    [imageregionrole] Region roles
    [age] PLUS model ages
    [model-release] PLUS model releases
    [property-release] PLUS property releases
    [data-mining] PLUS data mining
   *[telephone] PLUS telephone types
}
origin-built-in = built in
origin-imported = imported
origin-downloaded = downloaded
vocab-version = version { $version }
vocab-size = { $count ->
    [one] { $count } term
   *[other] { $count } terms
}
term-retired = { $name } (retired)

## Importing and downloading

vocab-stocked = { $name }: { $count ->
    [one] { $count } term
   *[other] { $count } terms
}
vocab-merged = { $name }: { $brought } added or changed, { $count } in all
vocab-stocked-catalog = Catalog: { $count ->
    [one] { $count } alias
   *[other] { $count } aliases
}
vocab-unchanged = Already up to date: { $source }
vocab-removed = Removed: { $name }
vocab-unknown-alias = No catalog knows the alias “{ $alias }”, so its QCodes serve as ids. Import the provider's catalog and then this file again to get URIs.
vocab-error = { $reason } — nothing was changed: { $source }
vocab-too-large = It is larger than { $megabytes } MB
vocab-too-deep = It nests more than { $limit } deep
vocab-entities = It declares entities that hold markup or other entities, or that expand too far
vocab-malformed = It is malformed at line { $line }: { $detail }
vocab-no-concept-id = The concept at line { $line } has no id
vocab-stray-synonym = The synonym at line { $line } has no keyword above it
vocab-alias-collision = The alias “{ $alias }” stands for two schemes, { $one } and { $other }
vocab-web-page = It is a web page, not a vocabulary
vocab-unknown-form = It is not a NewsML-G2 knowledge item, concept item or catalog, IPTC's JSON, a NewsML 1 TopicSet or a keyword list
vocab-empty = It holds no concepts
vocab-other-scheme = The reply holds another scheme than the one asked for
vocab-no-such-scheme = There is no such vocabulary; cutline vocab list names them
vocab-no-address = This vocabulary has no server to update from; give an address
vocab-is-built-in = A built-in vocabulary cannot be removed
vocab-status = The server answered with status { $status }
vocab-wait = The server asks for a pause: try again in { $minutes ->
    [0] a moment
    [one] a minute
   *[other] { $minutes } minutes
}
vocab-timed-out = The server took too long to answer
vocab-network = The download failed ({ $detail })
vocab-cancelled = The download was cancelled

## The Vocabularies window

menu-tools = Tools
command-vocabularies = Vocabularies…
command-pick = Pick a term for this field…
command-convert-subject-codes = Add Media Topics for the subject codes
vocabularies-title = Vocabularies
vocabularies-loading = Loading…
vocabularies-import = Import…
vocabularies-import-title = Import vocabularies or keyword lists
vocabularies-export = Export…
vocabularies-export-title = Export as a keyword list
vocabularies-exported = Written: { $path }
vocabularies-update = Update
vocabularies-remove = Remove…
vocabularies-remove-sure = Remove it
vocabularies-action-on = { $action } { $name }
vocabularies-address = An agency's address, or an IPTC scheme's name
vocabularies-download = Download
vocabularies-downloading = Downloading… { $size }
vocabularies-working = Working…
vocabularies-language = Names in
vocabularies-system-language = The system's language
vocabularies-fields = Fields
vocabularies-feeds = Feeds { $fields }
vocabularies-feeds-nothing = Feeds no field yet: choose one under Fields

## The picker

picker-hint = Type a name, synonym or code
picker-open = Pick { $field }
picker-nothing = No term matches
picker-no-vocabulary = No vocabulary feeds this field yet. Import one under Tools › Vocabularies.
picker-favourites = Favourites
picker-recent = Recent
picker-favourite = Favourite ({ $keys })
picker-also = Also { $names }
picker-keys = Enter picks  ·  Shift+Enter picks several  ·  → opens a branch
picker-picked = Picked: { $names }
picker-choose = Pick
picker-category = A category only organises the list
picker-top-level-only = Only the 17 top topics are here so far
picker-download-topics = Download all Media Topics
picker-topics-as-keywords = Also as a keyword
picker-parents = With its parents
picker-synonyms = With its synonyms
completion-used-before = used before
field-retired-term = “{ $name }” is retired
offer-media-topics = Add as Media Topics: { $names }
picker-leftover = Remove the id of { $name } too
vocab-older = { $name } of { $date } has replaced a newer copy, of { $newer }
picker-no-keyword-list = There is no keyword list yet. Import one in Tools › Vocabularies.
