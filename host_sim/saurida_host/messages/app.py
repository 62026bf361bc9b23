"""What the app says. Its buttons and labels are here too, as they are translated with the rest."""

SENTENCES = {
    # The page
    "as_it_is": "%(text)s",
    "percent": "%(percent).0f%%",
    "views": "Views",
    "keypad": "Keypad",
    "verdict": "Verdict",
    "samples": "Samples",
    "assess": "Assess",
    "lessons": "Lessons",
    "language": "Language",
    "calculator": "Calculator",
    "tagline": "fish stock calculator",
    "display": "Display",
    "key_up": "up",
    "key_down": "down",
    "key_undo": "undo",
    "key_back": "back",
    "key_dot": "dot",
    "key_ok": "OK",
    "keyboard": (
        "Keyboard: digits, A to D, Enter for OK, . for the dot, ↑ and ↓, Backspace to undo, Esc "
        "to go back"
    ),
    "translated_by_a_model": (
        "A language model made this translation, and no native speaker has read it. If in doubt, "
        "read the English."
    ),
    "in_english": "In English",
    "cancel": "Cancel",
    "close": "Close",
    "keep": "Keep",
    "no_date": "no date",
    "more_rows": (
        "One more row is not shown.",
        "%(count)d more rows are not shown.",
    ),
    "calculator_stopped": (
        "The calculator stopped (%(cause)s). Reload the page, in a recent browser."
    ),
    "not_stored": (
        "This browser will not store your samples (%(cause)s). Choose Samples, then Save "
        "everything, before you close or reload the page."
    ),
    "deleted_elsewhere": "The open sample was deleted in another tab, so the calculator restarted.",
    "histogram_grows": "The histogram grows here, fish by fish.",
    "press_to_start": "Press # to start. New here? Try Lessons.",
    # The verdict beside the keypad
    "question": "Is this stock fished too hard?",
    "welcome": (
        "Measure a few hundred fish, from many trips. From their lengths, Saurida works out how "
        "much of its spawning the stock keeps, and says so when it cannot tell."
    ),
    "start_a_sample": "Start a sample",
    "load": "Load a file",
    "take_a_lesson": "Take a lesson",
    "stays_here": (
        "It works with no network. Your samples stay on this device until you save them elsewhere."
    ),
    "no_answer_yet": "No answer yet: %(cause)s",
    "give_on_keypad": "Give it on the keypad",
    "assumed": "What was assumed",
    "which_samples": "Which samples",
    "stock_values": "Stock values",
    "advice_and_brief": "Advice and brief",
    "reading_samples": "Reading the samples: %(share)s",
    "the_demo": "The lizardfish demo",
    "one_sample": "Sample %(number)s: %(species)s",
    "one_pool": "Pool %(number)s: %(species)s",
    "hauls": (
        "%(species)s: one haul, %(fish)d fish",
        "%(species)s: %(count)d hauls, %(fish)d fish",
    ),
    "hauls_left_out": (
        "One haul was left out, as it has other classes.",
        "%(count)d hauls were left out, as they have other classes.",
    ),
    # Charts
    "growth_chart": "Growth through the samples",
    "catch_at_length": "Catch at length",
    "mortality_chart": "Fishing mortality at length",
    "length_axis": "Length (%(unit)s)",
    "fish_axis": "Fish",
    "f_per_year": "F per year",
    "f_per_month": "F per month",
    "f_needs_classes": "F needs more than one class.",
    "line_is_the_model": "The line is the model that the verdict rests on.",
    "histogram_in_words": "Fish in each class, from %(classes)s",
    "f_in_words": "F at %(points)s",
    "gauge_in_words": "Spawning kept: %(spr)s, from %(low)s to %(high)s. The limit is %(limit)s.",
    "gauge_caption": "Spawning kept, with its 90%% interval",
    "limit": "limit %(share)s",
    "target": "target %(share)s",
    "unfished": "unfished",
    "broods": (
        "Each line is one year’s brood, growing by the stock’s L∞ %(linf).4g %(unit)s and K "
        "%(k).3g a year."
    ),
    "peaks": (
        "A peak that climbs from month to month is one brood, growing. To fit a curve, press D 8 "
        "8 in the tally."
    ),
    "broods_in_words": (
        "%(samples)d samples in time, and curves of L∞ %(linf).4g %(unit)s and K %(k).3g a year"
    ),
    "peaks_in_words": "%(samples)d samples in time",
    # The list of samples
    "sample": "Sample %(number)s",
    "species_numbered": "Species %(code)s",
    "males": "%(species)s, males",
    "females": "%(species)s, females",
    "fish": (
        "One fish",
        "%(count)d fish",
    ),
    "pool_of": (
        "Pool of one fish",
        "Pool of %(count)d fish",
    ),
    "unreadable_sample": "unreadable",
    "at_station": "station %(station)s",
    "no_station": "no station",
    "raised_by_weight": "raised from %(sampled)g kg to %(caught)g kg",
    "raised_to": "raised to %(fish)d fish",
    "open": "open",
    "saved": "saved",
    "only_here": "only here",
    "download_sample": "Download sample %(number)s as CSV",
    "lessons_samples": "These are the lesson’s samples. Leave it to see your own.",
    "no_samples": "No samples yet. Key one in, or load a backup.",
    "all_saved": "Every sample has been saved, and has not changed since.",
    "some_unsaved": (
        "The one sample is not saved elsewhere yet.",
        "Not saved elsewhere yet: %(unsaved)d of %(count)d samples.",
    ),
    "reopen": (
        "This sample is closed. If you open it, the next lengths that you key are added to it."
    ),
    "open_for_keying": "Open it",
    "save_everything": "Save everything",
    "gathering": "Gathering the samples…",
    "is_it_saved": "Is the copy safe?",
    "check_the_copy": (
        "The app cannot see whether %(file)s was kept. Look for it, and copy it off this device. "
        "Once you confirm, the keypad will let you clear these samples."
    ),
    "have_the_copy": "I have the copy",
    "have_no_copy": "Not yet",
    "nothing_saved": "Nothing was marked as saved.",
    "saved_as": "The samples are marked as saved in %(file)s.",
    "sent_to_downloads": "%(file)s was sent to the browser’s downloads.",
    "only_in_backup": "This is only in the backup, and not in the tables: %(cause)s",
    "a_backup": (
        "A backup of one sample. Nothing here will be lost or doubled.",
        "A backup of %(count)d samples. Nothing here will be lost or doubled.",
    ),
    "all_here_already": "All that can be read of it is here already.",
    "left_out": "This is left out: %(cause)s",
    "here": "Here",
    "new_as": "new, as %(number)s",
    "updates": "updates %(number)s",
    "already_as": "already, as %(number)s",
    "damaged_zip": "The zip is damaged, or was cut short. Copy it again.",
    # The device
    "this_device": "On this device",
    "beep": "Beep for each fish",
    "install": "Install the app",
    "start_new_version": "Start the new version",
    "licences": "Version and licences",
    "may_be_cleared": (
        "This browser may clear the samples if it runs short of room, or if the page goes unused."
        " Save them often."
    ),
    "will_be_kept": "This browser has agreed to keep the samples until you clear its data.",
    "not_yet_offline": (
        "Not yet ready to start with no network. That takes one whole visit over https."
    ),
    "keypad_offline": (
        "The keypad is ready to start with no network. The part that reads files has not arrived "
        "yet."
    ),
    "all_offline": "Ready to start with no network.",
    "new_version": (
        "A new version is ready, and starts the next time. Your samples stay as they are."
    ),
    # Around a lesson
    "restart": "Restart",
    "leave": "Leave",
    "leave_lesson": "Leave the lesson, and go back to my samples",
    "practice": (
        "A lesson runs on a practice calculator. Nothing typed in it is kept, and your samples "
        "are safe."
    ),
    "the_steps": "The steps",
    "done": "Done",
    "astray": "You have left the steps. Explore as you like.",
    "rejoin": "Back to the step",
    "next_lesson": "Next: %(title)s",
    "misread": "The last fish was %(length)g cm, not %(typed)g. Press C, then #, to take it back.",
    "fish_of": "Fish %(number)d of %(total)d.",
    "fish_on_board": "A fish that reaches %(length)g cm on the board",
    # An assessment: the work
    "step_data": "Data",
    "step_columns": "Columns",
    "step_species": "Species",
    "step_brief": "Brief",
    "arriving": "Fetching the part that reads files: %(share)s",
    "not_arrived": (
        "The part that reads files has not arrived. Connect to a network once, and try again."
    ),
    "starting": "Starting the analysis…",
    "working": "Working…",
    "reading": "Reading the fish…",
    "working_on": "Working on species %(number)d of %(total)d…",
    "stop": "Stop",
    "stopped": "The work was stopped.",
    "try_again": "Try again",
    "analysis_failed": "The analysis failed (%(cause)s). Your data is unharmed.",
    "work_not_stored": (
        "This browser will not store your files and values. They will be lost when you close the "
        "page."
    ),
    # The data
    "what_to_load": (
        "Load the lengths of fish that were landed: a CSV file, a workbook, or an export from "
        "KoboToolbox or ODK. You can also drop a file on this page, or paste cells."
    ),
    "nothing_leaves": "Nothing leaves this device.",
    "paste": "Paste",
    "paste_here": "Paste the cells here, with their headings",
    "pasted": "Pasted text",
    "read_it": "Read it",
    "keyed_samples": "The samples on this device",
    "loaded_on": "Loaded on %(date)s",
    "loaded_before": "The same data was loaded on %(date)s, as %(file)s. That copy is shown.",
    "read_as_before": "It was read with the changes that you made to the last file of this form.",
    "remove": "Remove",
    "remove_file": (
        "This removes the app’s copy of the file. Your own file, and the values that you typed, "
        "stay."
    ),
    "too_large": (
        "It is over %(limit)d MB, which is too large for the app. Save fewer years or species in "
        "each file."
    ),
    "unreadable": "It could not be opened. If it is a folder, zip it first.",
    "fishbase_loaded": (
        "FishBase’s tables were loaded, with one species.",
        "FishBase’s tables were loaded, with %(count)d species.",
    ),
    "a_species_list": (
        "A species list of one stock. Its values replace those here.",
        "A species list of %(count)d stocks. Its values replace those here.",
    ),
    "list_kept": (
        "The name and values of one stock were kept.",
        "The names and values of %(count)d stocks were kept.",
    ),
    "store_changed": "The samples changed in the meantime, so nothing was kept. Try again.",
    "name": "Name",
    "values": "Values",
    # The columns
    "read_fish": (
        "One fish was read.",
        "%(count)d fish were read.",
    ),
    "read_species": (
        "They are of one species.",
        "They are of %(count)d species.",
    ),
    "read_lengths": "Their lengths run from %(smallest)g to %(largest)g %(unit)s.",
    "read_lengths_no_unit": (
        "Their lengths run from %(smallest)g to %(largest)g. The file does not say in which unit:"
        " choose it under More settings."
    ),
    "of_species": "%(species)s: %(cause)s",
    "tap_a_role": (
        "If a column was misunderstood, tap its role to change it. The app remembers that for the"
        " next file with these headings."
    ),
    "species": "Species",
    "date": "Date",
    "station": "Station",
    "gear": "Gear",
    "role_ignored": "Not used",
    "role_lengths": "Length",
    "role_upper": "Upper limit",
    "role_counts": "Number of fish",
    "role_measured": "Fish measured",
    "role_unit": "Unit of length",
    "role_length_type": "Type of length",
    "role_sex": "Sex",
    "role_year": "Year",
    "role_month": "Month",
    "role_day": "Day",
    "role_trip": "Trip",
    "role_label": "Other label",
    "role_stage": "Maturity stage",
    "role_mature": "Number mature",
    "role_factor": "Raising factor",
    "role_fraction": "Fraction sampled",
    "role_catch_weight": "Weight of the catch",
    "role_sample_weight": "Weight of the sample",
    "unsuited": "a role or a setting does not suit this file. Change it, or undo your changes.",
    "leave_out": "Leave them out",
    "join": "Join them",
    "which_are_mature": "Stages that count as mature:",
    "more_settings": "More settings",
    "guessed": "Guessed",
    "sheet": "Sheet",
    "header_row": "Row of the headings (0 for none)",
    "class_width": "Class width",
    "file_unit": "Unit of the lengths",
    "cm": "Centimetres",
    "mm": "Millimetres",
    "date_order": "Order of a date",
    "dmy": "Day, month, year",
    "mdy": "Month, day, year",
    "ymd": "Year, month, day",
    "delimiter": "Cells are parted by",
    "commas": "Commas",
    "semicolons": "Semicolons, or there is one column",
    "tabs": "Tabs",
    "decimal": "Decimal mark",
    "point": "Point (12.5)",
    "comma": "Comma (12,5)",
    "shape": "Layout",
    "shape_fish": "One fish in each row",
    "shape_long": "Lengths beside their counts",
    "shape_samples": "A column for each sample",
    "shape_wide": "Lengths across the top",
    "lengths_are": "Meaning of the classes",
    "lower_limits": "Lower limits",
    "midpoints": "Midpoints",
    "raising": "Raising to the whole catch",
    "no_raising": "None",
    "blanks": "A blank date, trip, gear or species",
    "blanks_above": "Is the one above it",
    "blanks_missing": "Is not known",
    "letters": "Letters",
    "unicode": "Unicode (UTF-8)",
    "thai_letters": "Thai (Windows)",
    "western_letters": "Western (Windows)",
    "missing": "Codes for no value (-9; 999)",
    "where": "Only these rows (sex=F; year>=2020)",
    "drop_outliers": "Leave out lengths that lie far from the others",
    "unequal": "The classes are of unequal width",
    "dates_as_ranges": "A spreadsheet turned ranges into dates (10-12 into 10-Dec)",
    "to_species": "Go on to the species",
    "guess_again": "Undo my changes",
    # The species
    "check_columns": "Check the columns",
    "all_fish": "All the fish",
    "trips": (
        "one trip",
        "%(count)d trips",
    ),
    "trips_unknown": "trips unknown",
    "give_values": "Tap to give its values.",
    "species_gone": "That species is no longer in the data.",
    "all_species": "All species",
    "brief_of_all": "Brief of all species",
    "its_brief": "Its brief",
    "for_the_keypad": "Use these fish on the keypad",
    "why_keep": (
        "The keypad’s other methods, such as the cohort table, work on samples. This copies each "
        "trip to a sample. Fill in only what the file does not say."
    ),
    "species_code": "Species code",
    "keep_as_samples": "Keep as samples",
    "not_a_code": "“%(text)s” is not a whole number of up to %(most)d.",
    "too_many_samples": "It has over %(limit)d trips, which is too many for the keypad.",
    "new_samples": (
        "This makes one new sample.",
        "This makes %(count)d new samples.",
    ),
    "would_double": (
        "One of them has the same fish as a sample that is here already. To keep it would double "
        "them.",
        "%(count)d of them have the same fish as samples that are here already. To keep them "
        "would double those fish.",
    ),
    "samples_kept": (
        "One sample was kept. Open it under Samples.",
        "%(count)d samples were kept. Open one under Samples.",
    ),
    # A species' values
    "scientific_name": "Scientific name",
    "as_the_data_say": "As the data say",
    "trawl": "Trawl",
    "seine": "Seine",
    "hook": "Hook and line",
    "gillnet": "Gill net",
    "trap": "Trap",
    "spear": "Spear",
    "mixed": "Mixed gears",
    "linf": "L∞, the length of old fish (%(unit)s)",
    "l50": "Length at which half are mature (%(unit)s)",
    "k": "K, the rate of growth (a year)",
    "m": "M, natural mortality (a year)",
    "more_values": "More values, and how sure they are",
    "max_length": "Largest fish ever known here (%(unit)s)",
    "l95": "Length at which 95%% are mature (%(unit)s)",
    "m_over_k": "M/K, in place of M",
    "max_age": "Greatest age, in place of M (years)",
    "temperature": "Water temperature, in place of M (°C)",
    "linf_error": "Error of L∞ (%%)",
    "m_error": "Error of M (%%)",
    "l50_error": "Error of the length at maturity (%%)",
    "its_source": "Where it is from",
    "unsaid": "Not said",
    "measured_here": "This stock",
    "borrowed": "Another stock",
    "not_a_number": "“%(text)s” is not a number, so it was not used.",
    "from_the_list": "The values in grey are from your species list.",
    "where_to_get": "Where to get the values, the best way first",
    "from_maturity": (
        "Maturity measured here. These data have staged fish, which are used unless you type a "
        "length at maturity."
    ),
    "no_stages": (
        "Maturity measured here. Open about 150 fish of all sizes, and record each one’s stage "
        "beside its length."
    ),
    "from_dated_samples": (
        "Growth from samples through a year. That fit cannot run in a browser: it needs Saurida "
        "installed on a computer. Type the L∞ and K that it gives."
    ),
    "by_name": (
        "By name. Type the scientific name, and the values are borrowed from FishBase’s tables."
    ),
    "by_name_needs_tables": (
        "By name. Only a few families are built in. For the others, load FishBase’s tables, such "
        "as species_fishbase.tsv.gz and popgrowth_fishbase.tsv.gz, together."
    ),
    "from_a_list": (
        "From your own species list: a table with columns such as species, linf, k and l50."
    ),
    "or_typed": (
        "Typed. L∞ is enough for a first answer, and so is the length at maturity or the largest "
        "fish ever known here."
    ),
    "load_tables": "Load FishBase’s tables or a list",
    # The advice and the brief
    "what_to_do": "What to do",
    "safe": "Chance of enough spawning",
    "long_run_yield": "Catch in the long run, of today’s",
    "lost_at_first": "Catch lost at first",
    "years_to_recover": "Years to recover",
    "try_a_size": "Try a minimum size: %(size)g %(unit)s",
    "print": "Print",
    "share": "Share or save",
    "save_tables": "Save the tables",
}
