"""A website's visitor, making the calls that the widget's script makes."""

from itertools import count

from tests.support import wait_for

REPORT = "Egyáltalán nincs internet. Kiss Anna vagyok, 104233, 8000 Székesfehérvár, Fő utca 12."


class Visitor:
    def __init__(self, site):
        self.site, self.after, self._ids = site, 0, count()
        self.token = self.call("open")["token"]

    def call(self, name, **body):
        return (
            self.site.http.post(f"/widget/{name}", json={"token": getattr(self, "token", "")} | body)
            .raise_for_status()
            .json()
        )

    def say(self, text):
        return self.call("message", id=str(next(self._ids)), text=text)["replies"]

    def send_file(self, name, content, message_id=None):
        form = {"token": self.token, "id": message_id or str(next(self._ids))}
        return self.site.http.post("/widget/files", data=form, files={"file": (name, content)})

    def file_a_fault(self, contact="06301234567"):
        self.say(REPORT)
        self.say(contact)
        return next(reply["custom"]["ticket"] for reply in self.say("igen") if "ticket" in reply.get("custom", {}))

    def hear(self):
        """The lines that have come unasked. As the script does, it then tells the server that it has shown them."""
        news = self.call("messages", after=self.after)
        self.after = news["after"]
        self.call("messages", after=self.after)
        return news["lines"]

    def wait_to_hear(self):
        return "\n".join(line["text"] for line in wait_for(self.hear))

    @property
    def chat(self):
        """The desk's page of it."""
        return f"/desk/chats/{self.site.services.register.threads.find('widget', self.token.partition('.')[0]).id}"
