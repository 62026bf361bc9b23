"""A backup: what restoring it would do, and then doing that."""

from saurida.methods.slices import finish
from saurida.storage import samples
from saurida.storage.shore import changes, restore

from ...messages import Message
from . import listing


def preview(root: str, folder: str) -> "dict[str, object]":
    """As question.tsx shows it."""
    plan = restore.plan(folder, root)
    rows = []
    fates = (
        (plan.added, "app.new_as"),
        (plan.updated, "app.updates"),
        (plan.present, "app.already_as"),
    )
    for numbers, fate in fates:
        for theirs, ours in sorted(numbers.items()):
            about = listing.row(folder, finish(samples.opening(folder, theirs)))
            rows.append(about + [Message(fate, number=ours)])
    found: dict[str, object] = {
        "text": Message("app.a_backup", count=len(rows)),
        "notes": plan.warnings + [Message("app.left_out", cause=cause) for cause in plan.failed],
        "rows": [listing.HEADINGS + [Message("app.here")]] + rows,
    }
    if plan.changes:
        found["yes"] = "app.keep"
    else:
        found["text"], found["no"] = Message("app.all_here_already"), "app.close"
    return found


def keep(root: str, folder: str) -> list[Message]:
    plan = restore.plan(folder, root)
    changes.apply(root, plan.changes)
    counts = {"added": len(plan.added), "updated": len(plan.updated), "present": len(plan.present)}
    return [Message("backup.restored", (), **counts)]
