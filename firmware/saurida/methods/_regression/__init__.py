"""The least-squares line, and the range of classes that Pauly's methods fit it over."""
