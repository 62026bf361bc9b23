"""What the actions refuse, or say of the samples that they took."""

SENTENCES = {
    "changed": "that changed while you were asked, so nothing was done",
    "changed_briefly": "changed: try again",
    "same_haul": "that is this haul's date and station",
    "only_pools": "a pool is no haul: open a sample of the last haul first",
    "members_raised": "every sample in this pool is raised already, by its own weights",
    "none_chosen": "no sample of that period and gear has fish",
}
