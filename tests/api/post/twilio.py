"""Twilio's Messages API on loopback."""

import json
import threading
from base64 import b64encode
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl


class TwilioStandIn:
    def __init__(self):
        self.accepted, self.refusal = [], None  # (status, code)
        twilio = self

        class Handler(BaseHTTPRequestHandler):
            def do_POST(self):
                form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
                status, code = twilio.refusal or (201, None)
                if self.headers["Authorization"] != f"Basic {b64encode(b'AC1:secret').decode()}":
                    status, code = 401, 20003
                elif self.path != "/2010-04-01/Accounts/AC1/Messages.json":
                    status, code = 404, 20404
                elif status == 201:
                    twilio.accepted.append(form)
                self.send_response(status)
                self.end_headers()
                self.wfile.write(json.dumps({"code": code}).encode())

            def log_message(self, *arguments):
                pass

        self._server = HTTPServer(("127.0.0.1", 0), Handler)
        threading.Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()
        self.settings = {
            "twilio_api_url": f"http://127.0.0.1:{self._server.server_port}",
            "twilio_account_sid": "AC1",
            "twilio_auth_token": "secret",
            "sms_from": "+36701112222",
        }

    def close(self):
        self._server.shutdown()
        self._server.server_close()
