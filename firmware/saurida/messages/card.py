"""What the handheld says of its memory card."""

SENTENCES = {
    "absent": "no card answers: put one in, or push it home",
    "not_fat": "the card is exFAT or the like: format it as FAT32 on a computer, or use one of"
    " 32 GB or less",
    "unformatted": "the card is not formatted: format it as FAT32 on a computer",
    "failed": "the card was pulled out, or has failed. No fish is lost: put it back or use another,"
    " and try again",
    "full": "the card is full, so the save is not complete. Its earlier backups are as they were:"
    " use another card",
    "error": "the card gave error %(code)s: check it on a computer, or use another",
    "too_large": "the handheld ran short of memory. No fish is lost: switch it off and on, and try"
    " again. If that fails, save to an empty card, or restore with a computer",
    "no_samples": "there are no samples to save",
    "saved": "%(samples)d sample(s) saved and checked. The card may come out.",
    "not_saved": "Stopped. The save is not complete.",
    "only_in_backup": "this is in the backup, but in no table: %(cause)s",
    "no_backup": "the card has no backup",
    "to_restore": "Add %(added)d sample(s), and update %(updated)d? None here is lost.",
    "part_restored": "Stopped. Restore it again for the rest.",
    "not_restored": "this was not restored: %(cause)s",
    "no_list": "the card has no species list: put a CSV file at its top, outside any folder",
    "to_load": "Load %(species)d species? Their values replace those here.",
    "part_loaded": "Stopped. Load it again for the rest.",
    "loaded": "%(species)d species loaded.",
}
