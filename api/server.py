"""Uvicorn's server, which on stopping first lets go of the requests that wait for news."""

from socket import socket

import uvicorn

from api.post.bell import Bell


class Server(uvicorn.Server):
    def __init__(self, config: uvicorn.Config, bell: Bell) -> None:
        super().__init__(config)
        self._bell = bell

    async def shutdown(self, sockets: list[socket] | None = None) -> None:
        self._bell.close()
        await super().shutdown(sockets)
