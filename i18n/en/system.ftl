# Crashes, and what the installers take from the program.

crash-logged = Cutline met a fault of its own. The details are in { $path }
crash-not-logged = Cutline met a fault of its own, and its log could not be written: { $reason }
crash-last-time = Cutline met a fault of its own when it last ran. If you report it, please include the log { $path }

help-completions = Print a script that completes commands and flags in a shell
help-completions-shell = The shell that will load it
help-man-pages = Write a man page for each command
help-man-pages-folder = Where to put them
scroll-bar = Scroll bar
