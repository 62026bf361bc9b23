"""Each is a function, called from the test, so that a missing npm or Chromium can skip it."""

import functools
import re
import shutil
from contextlib import ExitStack

import pytest

from saurida_host.page import runtime, site
from tools import browser
from tools.emulators import Unavailable

from .host import Host
from .tab import Tab


@pytest.fixture(scope="package")
def built(tmp_path_factory):
    """The folder that `saurida page` writes."""

    @functools.cache
    def built():
        folder = tmp_path_factory.mktemp("site")
        try:
            site.write(folder)
        except runtime.NoRuntime as error:
            raise Unavailable(str(error)) from error
        return folder

    return built


@pytest.fixture(scope="package")
def chromium():
    with ExitStack() as stack:
        yield functools.cache(lambda: stack.enter_context(browser.launched()))


@pytest.fixture(scope="package")
def keypad_only(built, tmp_path_factory):
    """The single file less the analysis, whose megabytes take each tab a second to open."""

    @functools.cache
    def keypad_only():
        path = tmp_path_factory.mktemp("keypad") / "saurida.html"
        page = (built() / "saurida.html").read_bytes()
        path.write_bytes(re.sub(rb'<script id="\w+\.zip"[^<]*</script>', b"", page))
        return path

    return keypad_only


@pytest.fixture
def device(built, keypad_only, chromium):
    """A tab in a new profile: on the single file with no network, or on a host's site."""
    profiles = []

    def open_tab(script="", host=None, analysis=False, **options):
        profile = browser.profile(chromium(), host and host.url, **options)
        profiles.append(profile)
        profile.add_init_script(script or ";")
        path = built() / "saurida.html" if analysis else keypad_only()
        return Tab(profile, host.url if host else path.as_uri())

    yield open_tab
    for profile in profiles:
        profile.close()
    assert [fault for profile in profiles for fault in profile.faults] == []


@pytest.fixture
def hosting(built, tmp_path):
    """A host with its own copy of the site."""
    with ExitStack() as stack:

        def start():
            host = Host(shutil.copytree(built(), tmp_path / "www/saurida"))
            stack.callback(host.cut)
            return host

        yield start
