"""The keypad's PIO program. `rp2.asm_pio` supplies the names of instructions and registers."""

# ruff: noqa: F821
# mypy: ignore-errors


def scanner() -> None:
    """Push the 16 lines whenever they have read the same for three scans, after a change."""
    label("scan")
    mov(isr, null)
    for row in range(4):
        set(pindirs, 1 << row)  # this row low, and the others floating
        in_(pins, 4)
    mov(x, isr)
    jmp(x_not_y, "changed")
    jmp(not_osre, "count")  # the output shift counter counts the equal scans
    jmp("scan")
    label("changed")
    mov(y, x)
    mov(osr, null)
    jmp("scan")
    label("count")
    out(null, 16)
    jmp(not_osre, "scan")
    push(block)
    irq(rel(0))
