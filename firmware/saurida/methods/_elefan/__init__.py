"""The parts of `elefan` and `progression`: growth from the modes of dated samples."""
