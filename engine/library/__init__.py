"""The user's own presets: where they are, how they are checked and laid over the shipped ones, and how they are saved.

folder                  where they are
loading                 reads each file, and keeps it or says what is wrong with it
rules, likeness         how a value is checked: by a stated rule, or against the shipped values in its place
file_rules              what each file may hold, with the other `_rules`
capture, saving         furniture as a template or an example room, and that as a file
listing                 what the folder holds, for the sidebar
"""
