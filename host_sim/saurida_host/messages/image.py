"""What the making of a UF2 says."""

SENTENCES = {
    "not_uf2": "%(path)s is not a whole UF2 file: download it again from micropython.org",
    "not_rp2040": "%(path)s is not for a Pico or a Pico W, whose flash layouts are the only ones"
    " known here. For a Pico 2, copy that file to it, then run saurida install",
    "unknown_layout": "the flash layout of %(path)s is not known, as it does not say where"
    " MicroPython keeps its files: use the RPI_PICO file from micropython.org",
    "has_files": "%(path)s already holds files: use the plain one from micropython.org",
    "too_old": "%(path)s is MicroPython %(version)s, and Saurida needs 1.19 or later",
    "too_small": "%(path)s leaves only %(kb)d KB of flash for files, which is too little",
    "over_itself": "%(path)s is the MicroPython file itself: give the new one another name",
    "erases": "this file ERASES EVERY SAMPLE on a Pico that it is copied to. For one that is in"
    " use, run saurida install, which keeps them",
}
