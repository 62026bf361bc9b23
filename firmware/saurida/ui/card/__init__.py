"""The memory card: save to it, restore from it, and load its species list."""
