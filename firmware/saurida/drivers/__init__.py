"""Keypad, displays and buzzer: with boards/, the only code that touches hardware."""
