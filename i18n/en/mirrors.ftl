offer-set-capture-time = Change the camera's time to { $value }
warning-times-differ = Date created is { $created }, but the camera's time is { $captured }
warning-unreadable-sidecar = The sidecar { $name } cannot be read, so it is not used and a save leaves it as it is
warning-partly-undone = The earlier values are back, but the differences between their copies in the file could not be restored
conflict-sidecar = The picture and its sidecar differ, and the picture's value is shown
cause-no-capture-time = The camera's time needs a day and a time of day, and a file that has Exif camera data
copy-position-doubtful = The position is left out, but these fields may still give it: { $fields }
