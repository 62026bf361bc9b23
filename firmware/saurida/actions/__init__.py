"""What a user does, as plain functions below the screens. The keypad and the page both call them.

They know no key and draw nothing. A refusal is a `Refusal`, and a warning is a `Message`.
"""
