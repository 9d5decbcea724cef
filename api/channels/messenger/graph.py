"""The Graph API, and what each of its errors calls for."""

from enum import Enum, auto
from typing import Any

import httpx
from pydantic import BaseModel, ValidationError

from api.settings import Settings

_PASSING = {1, 2, 4, 17, 32, 341, 613, 1200, 80006}
# Of one thread: its window has closed, the person takes no messages, or another app is controlling it.
_UNREACHABLE_SUBCODES = {2018278, 2534022, 2018065, 2018108, 1545041, 2018300}
_TOKEN = {102, 190}
_FORBIDDEN = {3, 10, 368, *range(200, 300)}
_NOT_A_PAGE = (100, 33)  # a user's token in place of the Page's


class Remedy(Enum):
    RETRY = auto()
    GIVE_UP = auto()
    NEW_TOKEN = auto()
    PERMISSION = auto()


class GraphError(Exception):
    """Its text is fit for a log. Meta's own words, in `detail`, are not: they may quote the token or the message."""

    def __init__(self, cause: str, remedy: Remedy, detail: str = "", of_one_person: bool = False) -> None:
        super().__init__(cause)
        self.remedy, self.detail, self.of_one_person = remedy, detail, of_one_person


class _Error(BaseModel):
    code: int
    error_subcode: int | None = None
    is_transient: bool = False
    message: str = ""

    @property
    def of_one_person(self) -> bool:
        return self.error_subcode in _UNREACHABLE_SUBCODES or self.code == 551


class _Refusal(BaseModel):
    error: _Error


class Graph:
    def __init__(self, settings: Settings) -> None:
        self._token = (settings.messenger_page_token or "").strip()
        self._client = httpx.Client(base_url=settings.messenger_graph_url, timeout=10, trust_env=False)

    def post(self, path: str, body: dict[str, Any]) -> None:
        self._call("POST", path, json=body)

    def get(self, path: str, **query: str) -> dict[str, Any]:
        try:
            answer = self._call("GET", path, params=query).json()
        except ValueError:
            answer = None
        if not isinstance(answer, dict):
            raise GraphError("no JSON object from the Graph API", Remedy.RETRY)
        return answer

    def _call(self, method: str, path: str, **content: Any) -> httpx.Response:
        if not self._token:
            raise GraphError("UGYELET_MESSENGER_PAGE_TOKEN is not set", Remedy.NEW_TOKEN)
        try:
            # In a header, not in the query: httpx logs URLs.
            token = {b"Authorization": f"Bearer {self._token}".encode()}
            response = self._client.request(method, path, headers=token, **content)
        except httpx.HTTPError as error:
            raise GraphError(f"no answer from the Graph API ({type(error).__name__})", Remedy.RETRY) from None
        if not response.is_success:
            raise self._error_in(response)
        return response

    def _error_in(self, response: httpx.Response) -> GraphError:
        try:
            error = _Refusal.model_validate_json(response.content).error
        except ValidationError:
            return GraphError(f"HTTP {response.status_code} from the Graph API", Remedy.RETRY)
        cause = f"Graph API error {error.code}" + (f"/{error.error_subcode}" if error.error_subcode else "")
        return GraphError(
            cause, _remedy(error, response.status_code), error.message.replace(self._token, "…"), error.of_one_person
        )


def _remedy(error: _Error, status: int) -> Remedy:
    if error.of_one_person:
        return Remedy.GIVE_UP
    if error.code in _TOKEN:
        return Remedy.NEW_TOKEN
    if error.code in _FORBIDDEN or (error.code, error.error_subcode) == _NOT_A_PAGE:
        return Remedy.PERMISSION
    passing = error.code in _PASSING or error.is_transient or status == 429 or status >= 500
    return Remedy.RETRY if passing else Remedy.GIVE_UP
