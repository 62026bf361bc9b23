"""Read users' files: source → sheet → layout → collect → grid → sample. See docs/files.md."""

from .options import add_sample_options, add_table_options
from .sample import Sample, read_sample
from .table import read_table

__all__ = ["Sample", "add_sample_options", "add_table_options", "read_sample", "read_table"]
