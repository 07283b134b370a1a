import base64
import json

import pytest

from nearopt.playing.actions import opening
from nearopt.playing.drafts import Draft
from nearopt.playing.session import Session
from nearopt.scenes.playground import playground_of


class Reader:
    """Talks to a session as the front end does, through JSON."""

    def __init__(self, name, instance=None):
        self.playground, self.session = playground_of(name), Session()
        first = opening(self.playground)[0]
        draft = first if instance is None else Draft.of(self.playground, instance)
        self.view = self.session.settle(draft)
        self.wishes = {"algorithm": self.view["algorithm"]}

    def ask(self, action=None):
        request = {"draft": self.view["draft"], "wishes": self.wishes, "action": action}
        reply = self.session.respond(json.loads(json.dumps(request)))
        self.view = json.loads(json.dumps(reply, allow_nan=False))
        self.wishes["algorithm"] = self.view["algorithm"]
        return self.view["told"]

    def do(self, kind, **action):
        """Take an action, wait for all runs, and return what was told of it."""
        told = self.ask({"kind": kind, **action})
        self.wish()
        return told

    def wish(self, **wishes):
        self.wishes |= wishes
        self.ask()
        while self.view["next"]:
            self.ask()

    def paste(self, text, options="", name=""):
        data = base64.b64encode(text.encode()).decode()
        return self.do("read", data=data, name=name, options=options)

    @property
    def instance(self):
        return Draft.read(json.loads(self.view["draft"])).instance

    @property
    def rows(self):
        return {row["name"]: row for row in self.view["rows"]}

    @property
    def handles(self):
        return {handle["key"]: handle for handle in self.view["board"]["handles"]}


@pytest.fixture
def reader():
    return Reader
