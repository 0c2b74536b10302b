offer-right-code = Correct the code { $wrong } to { $right }
template-wrong-code = The template has the wrong code { $wrong }, so { $right } is used in its place
template-unconfirmed = These fields are left out, because Cutline cannot tell whether they are ticked in the stationery: { $fields }. To use them, add the file in the window’s list of templates and tick them there.
template-unknown-fields = Cutline does not apply these fields of the preset: { $fields }
preset-syntax = The Lightroom preset is cut short or malformed in line { $line }
preset-too-complex = The Lightroom preset has more than { $depth } levels or { $values } values
preset-not-metadata = This Lightroom file is not a metadata preset
file-camera-position = Position
