"""For developers: builds, emulators and benchmarks. Run each as `python -m tools.NAME`."""
