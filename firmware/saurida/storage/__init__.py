"""Samples and settings on flash. The format is in docs/internals/storage.md.

sample, samples     one sample; and making, pooling and deleting them
pools               which samples a pool refers to
counting            what to add up, so that each fish counts once
catalog             every sample's details, for lists
pulled              which samples have a copy elsewhere
stocks, settings    a species' values; which samples are open
exchange            one sample as CSV
shore/              backups, tables and species lists: for a computer or a browser
"""
