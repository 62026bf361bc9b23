"""What is said as a file's fish are added to a store."""

SENTENCES = {
    "uneven_classes": "the handheld needs classes of one width, to 3 decimals",
    "too_many_trips": "the file has %(trips)d trips, and the store has room for %(room)d samples",
    "measured_unknown": "the file does not give the fish measured, so its counts stand for them",
    "in_cm": "the sample was stored in cm",
    "dates_unread": "the dates were not stored whole: %(cause)s",
    "gears_unknown": "these gears are of no known kind, and were not stored: %(gears)s",
}
