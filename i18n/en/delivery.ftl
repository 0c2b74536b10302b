## Commands

help-check = Check pictures against an agency's rules
help-export = Write a spreadsheet, news items or copies of pictures
help-import = Put a spreadsheet's or a news file's values on their pictures
export-exists = A file of that name is already there
