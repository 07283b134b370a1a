"""What the page's worker calls, inside Pyodide."""

import json
from collections import defaultdict

from nearopt.playing.session import Session

_sessions: defaultdict[int, Session] = defaultdict(Session)


def respond(text: str) -> str:
    """Answer a request of one of the page's playgrounds."""
    request = json.loads(text)
    return json.dumps(_sessions[request["playground"]].respond(request))
