"""The worker's Python under CPython, which is quicker than a browser."""

import hashlib
import json
import shutil
from pathlib import Path

from saurida.messages import Refusal
from saurida_host.page.in_worker import requests


class Worker:
    """`store` stands for the device's samples."""

    def __init__(self, folder, store):
        self.inbox, self.outbox, self.store = folder / "in", folder / "out", Path(store)

    def folder(self, files):
        name = hashlib.sha256(repr(sorted(files.items())).encode()).hexdigest()
        for path, data in files.items():
            (self.inbox / name / path).parent.mkdir(parents=True, exist_ok=True)
            (self.inbox / name / path).write_bytes(data)
        return name

    def own(self):
        paths = [path for path in self.store.rglob("*") if path.is_file()]
        return self.folder({x.relative_to(self.store).as_posix(): x.read_bytes() for x in paths})

    def job(self, text=None, typed=None, roles=None, **settings):
        """With no text, of the store's samples."""
        data = text and self.folder({"Pasted text.txt": text.encode()})
        reading = {"settings": settings, "roles": roles or {}}
        return {"data": data, "store": self.own(), "reading": reading, "typed": typed or {}}

    def ask(self, name, **given):
        shutil.rmtree(self.outbox, ignore_errors=True)
        self.outbox.mkdir()
        request = json.dumps([name, given])
        answer = json.loads(requests.call(request, str(self.inbox), str(self.outbox), len))
        if "error" in answer:
            raise Refusal(json.dumps(answer["error"]))
        return answer["value"]

    def assess(self, job):
        """Its only species."""
        (species,) = self.ask("species", job=job)
        return self.ask("assess", job=job, species=species["key"])

    def keep(self, text, **details):
        """As the user who agrees."""
        job = self.job(text)
        if self.ask("identify", data=job["data"])["is_list"]:
            offer = self.ask("keep_list", data=job["data"], store=job["store"])
        else:
            offer = self.ask("keep_samples", job=job, store=job["store"], details=details)
        shutil.copytree(self.outbox, self.store, dirs_exist_ok=True)
        return offer
