import subprocess
from collections.abc import Iterator

import pytest

from program import BOBBIN, Client


@pytest.fixture
def client() -> Iterator[Client]:
    pipe = subprocess.PIPE
    with subprocess.Popen([BOBBIN], stdin=pipe, stdout=pipe, bufsize=0) as process:
        yield Client(process)
        process.kill()
