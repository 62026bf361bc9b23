"""A folder that stands for a memory card."""

import os


class FolderSlot:
    def __init__(self, folder: str) -> None:
        self.folder = folder

    def mount(self) -> str:
        return "absent" if self.failed() else ""

    def failed(self) -> bool:
        try:
            return not os.stat(self.folder)[0] & 0x4000
        except OSError:
            return True

    def unmount(self) -> None:
        pass
