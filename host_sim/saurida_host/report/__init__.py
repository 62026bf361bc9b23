"""The HTML report: `contents` works it out, and `plots`, `page` and `export` set it down."""
