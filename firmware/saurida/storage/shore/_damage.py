"""What a store gives evidence of having lost."""

from saurida.messages import Message

from .. import _files, pools, samples
from .._log import journals
from ..settings import Settings

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..sample import Sample


def of_sample(root: str, sample: "Sample") -> list[Message]:
    found = []
    number, damaged = sample.number, max(sample.damaged, sample.verify())
    if sample.missing:
        found.append(Message("backup.cut_short", number=number, records=sample.missing))
    elif any([not _files.size(path) for path in journals(root, number)]):
        found.append(Message("backup.empty_journal", number=number))
    if damaged > sample.missing:
        found.append(Message("backup.damaged", number=number, records=damaged - sample.missing))
    if sample.salvaged:
        found.append(Message("backup.salvaged", number=number, fish=sample.total))
    if sample._source().damaged or pools.is_damaged(root, number):
        found.append(Message("backup.source_damaged", number=number))
    return found


def of_store(root: str) -> list[Message]:
    stored = set(samples.numbers(root) + pools.hidden(root))
    traces = [
        name[:4] for name in _files.names(root + "/journal") + _files.names(root + "/summary")
    ]
    traces += [str(number) for number in Settings(root).opened()]
    lost = sorted({int(name) for name in traces if name.isdigit()} - stored)
    return [Message("backup.log_lost", number=number) for number in lost]
