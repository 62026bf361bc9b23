"""What pulling and restoring say on a computer."""

SENTENCES = {
    "never_ran": "%(port)s holds no samples: Saurida has not run on it",
    "no_samples": "%(store)s holds no samples",
    "into_itself": "the tables must go to another folder than the store, %(store)s",
    "not_marked": "the samples are safe here, but could not be marked as pulled: %(cause)s",
    "not_exported": "not exported: %(causes)s",
    "not_written": "%(path)s could not be written (%(cause)s), and the tables are as they were",
    "no_such_backup": "there is no %(path)s",
    "not_a_backup": "%(path)s is no backup: give a backup-DATE folder from saurida pull",
    "too_large": "%(path)s is too large to be a backup",
    "bad_zip": "%(path)s cannot be unpacked: %(cause)s",
    "disk_full": "%(store)s has %(free)d KB free, and this needs %(needed)d KB",
    "not_a_folder": "%(path)s is not a folder",
    "in_use": "%(path)s is in use by another saurida: close that one first",
}
