"""What a user does, as plain functions below the screens. The keypad and the page both call them.

    fish        add, undo and correct fish, and set counts
    samples     start, close, raise, delete and clear samples, and go on to the next haul
    hauls       which samples a result is of: all of a species, a period or a gear
    gathering   read those from flash, one at a time
    maturity    its length at maturity, from the fish that were staged
    stock       set its values, and ask what a result lacks

They know no key and draw nothing. A refusal is a `Refusal`, and a warning is a `Message`.
Whatever destroys is given what the user was shown, and refuses if another tab has changed that.
"""
