"""Meta's two sides on loopback: a Graph API that enforces the documented limits, and a Page that signs its webhooks."""

import hmac
import json
import threading
from datetime import timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import count

from tests.support import wait_for

APP_SECRET, VERIFY_TOKEN, PAGE_TOKEN = "app-secret", "verify-token", "page-token-4711"
PAGE, ANNA, BELA = "1000", "2001", "2002"
PAGE_INBOX_APP = 263902037430900


def length(text):
    return len(text.encode("utf-16-le")) // 2


def error(code, subcode=None, status=400, message="Refused"):
    return status, {"error": {"message": message, "type": "OAuthException", "code": code, "error_subcode": subcode}}


class GraphStandIn:
    def __init__(self, clock):
        self.clock, self.port, self.token = clock, 0, PAGE_TOKEN
        self.last_wrote = {}  # subscriber -> when
        self.accepted, self.profile, self.requests = [], None, 0
        self.next_answers = []  # (status, body), given before any real answer
        self.files, self.downloads = {}, []  # by path: the (status, body) of each download in turn
        self.objects = {
            ANNA: {"first_name": "Anna", "last_name": "Példa"},
            "me/subscribed_apps": {"data": [{"id": "77"}]},
        }
        self.start()
        self.url = f"http://127.0.0.1:{self.port}/v26.0"

    def start(self):
        graph = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                if self.path.startswith("/cdn/"):
                    graph.downloads.append(self.path)
                    return self.reply(*graph.files[self.path].pop(0))
                found = graph.objects.get(self.path.removeprefix("/v26.0/").partition("?")[0])
                self.reply(*((200, found) if found else error(100, 33)))

            def do_POST(self):
                body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
                self.reply(*graph.answer(self.path, self.headers["Authorization"], body))

            def reply(self, status, answer):
                answer = answer if isinstance(answer, str | bytes) else json.dumps(answer)
                content = answer.encode() if isinstance(answer, str) else answer
                self.send_response(status)
                if status == 302:
                    self.send_header("Location", answer)
                self.send_header("Content-Length", str(len(content)))
                self.end_headers()
                self.wfile.write(content)

            def log_message(self, *arguments):
                pass

        self._server = ThreadingHTTPServer(("127.0.0.1", self.port), Handler, bind_and_activate=False)
        self._server.request_queue_size = 64
        self._server.server_bind()
        self._server.server_activate()
        self.port = self._server.server_port
        threading.Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()

    def stop(self):
        self._server.shutdown()
        self._server.server_close()

    def answer(self, path, authorization, body):
        self.requests += 1
        if self.next_answers:
            return self.next_answers.pop(0)
        if authorization != f"Bearer {self.token}":
            return error(190, message=f"Malformed access token {authorization.removeprefix('Bearer ')}")
        return {"/v26.0/me/messages": self._send, "/v26.0/me/messenger_profile": self._set_profile}[path](body)

    def _send(self, body):
        recipient, message = body["recipient"]["id"], body["message"]
        quick_replies = message.get("quick_replies")
        if recipient not in self.last_wrote:
            return error(100, 2018001)
        if self.clock() - self.last_wrote[recipient] > timedelta(hours=24):
            return error(10, 2018278)
        if body["messaging_type"] != "RESPONSE" or not 0 < length(message["text"].strip()) < 2000:
            return error(100)
        if quick_replies is not None and not (0 < len(quick_replies) <= 13 and all(map(_fits, quick_replies))):
            return error(100)
        self.accepted.append((recipient, message))
        return 200, {"recipient_id": recipient, "message_id": f"m_out{len(self.accepted)}"}

    def _set_profile(self, body):
        greetings = {greeting["locale"]: greeting["text"] for greeting in body["greeting"]}
        if "default" not in greetings or max(map(length, greetings.values())) > 160:
            return error(100)
        self.profile = body
        return 200, {"result": "success"}

    def sent_to(self, subscriber=ANNA):
        return [message for recipient, message in self.accepted if recipient == subscriber]


def _fits(reply):
    return reply["content_type"] == "text" and 0 < length(reply["title"]) <= 20 and length(reply["payload"]) <= 1000


def signature(body, secret=APP_SECRET):
    return {"X-Hub-Signature-256": "sha256=" + hmac.new(secret.encode(), body, "sha256").hexdigest()}


def delivery(*events):
    return json.dumps({"object": "page", "entry": [{"id": PAGE, "messaging": [event]} for event in events]}).encode()


class Page:
    _serials = count()

    def __init__(self, site, graph):
        self.site, self.graph, self.store = site, graph, site.services.register.store

    def event(self, sender=ANNA, recipient=PAGE, **parts):
        now = self.graph.last_wrote[sender] = self.graph.clock()
        timestamp = int(now.timestamp() * 1000) + next(self._serials)
        return {"sender": {"id": sender}, "recipient": {"id": recipient}, "timestamp": timestamp, **parts}

    def message(self, text=None, sender=ANNA, **message):
        return self.event(sender, message={"mid": f"m_{next(self._serials)}", "text": text, **message})

    def echo(self, **message):
        return self.event(PAGE, ANNA, message={"mid": f"m_{next(self._serials)}", "is_echo": True, **message})

    def post(self, body, headers=None):
        headers = signature(body) if headers is None else headers
        return self.site.http.post("/webhooks/messenger", content=body, headers=headers)

    def deliver(self, *events):
        self.post(delivery(*events)).raise_for_status()

    def exchange(self, *events):
        """Everything that the bot sends in answer."""
        before = len(self.graph.accepted)
        self.deliver(*events)
        self.settle()
        return [message for _, message in self.graph.accepted[before:]]

    def say(self, text):
        return self.exchange(self.message(text))

    def press(self, title):
        [payload] = [reply["payload"] for reply in self.graph.sent_to()[-1]["quick_replies"] if reply["title"] == title]
        return self.exchange(self.message(title, quick_reply={"payload": payload}))

    def settle(self):
        wait_for(lambda: self.unanswered() == 0 and not self.outbox("pending"))

    def later(self, **span):
        self.graph.clock.advance(**span)
        self.site.services.jobs["messenger-send"].wake()

    def unanswered(self):
        return self.store.value("SELECT count(*) FROM messages WHERE state = 'waiting'")

    def outbox(self, state):
        return self.store.rows("SELECT * FROM outbox WHERE channel = 'messenger' AND state = ? ORDER BY id", [state])

    def thread(self, subscriber=ANNA):
        register = self.site.services.register
        return register.messages.of_thread(register.threads.find("messenger", subscriber))

    def heard(self, subscriber=ANNA):
        """What has reached the conversation."""
        return [exchange.text for exchange in self.site.app.state.gateway.history("messenger", subscriber)]


def text_of(messages):
    return "\n".join(message["text"] for message in messages)
