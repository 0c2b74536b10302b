## News formats
