"""Samples and settings on flash. The format is in docs/storage.md."""
