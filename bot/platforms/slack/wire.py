"""HTTP requests to Slack. Every failure becomes `Refused`, `Gone` or `Busy`, and nothing is retried here.

The SDK's clients are not used: they cover the Web API, response URLs and uploads with three kinds of
result, and put whole responses into the text of their exceptions.
"""

import json
import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any
from urllib.parse import urlencode, urlsplit
from urllib.request import getproxies, proxy_bypass

import aiohttp

from bot.delivery.messenger import Busy, Gone, Refused

Json = dict[str, Any]

_TIMEOUT_SECONDS = 8  # an upload's three requests fit in the default lease on a delivery
_JSON = "application/json; charset=utf-8"
_FORM = "application/x-www-form-urlencoded"
_TAKE_JSON = ("chat.", "views.")
_CODE = re.compile("[a-z0-9_]{1,60}")
_TEMPORARY_ERRORS = (
    "fatal_error",
    "internal_error",
    "org_login_required",
    "rate_limited",
    "ratelimited",
    "request_timeout",
    "service_unavailable",
    "team_added_to_org",
)


def compact(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


class Wire:
    def __init__(self, api_url: str) -> None:
        self.api_url = api_url.rstrip("/") + "/"
        address = urlsplit(api_url)
        unproxied = address.scheme != "https" or proxy_bypass(address.netloc)
        self.proxy = None if unproxied else getproxies().get("https")

    @cached_property
    def session(self) -> aiohttp.ClientSession:
        return aiohttp.ClientSession(
            # Without a cap, slow deliveries cannot make a form miss its three seconds.
            connector=aiohttp.TCPConnector(limit=0),
            cookie_jar=aiohttp.DummyCookieJar(),
            timeout=aiohttp.ClientTimeout(total=_TIMEOUT_SECONDS),
        )

    async def call(self, method: str, token: str, arguments: Mapping[str, object]) -> Json:
        as_json = method.startswith(_TAKE_JSON)
        headers = {"Content-Type": _JSON if as_json else _FORM}
        if token:
            headers["Authorization"] = f"Bearer {token}"
        body = compact(arguments) if as_json else urlencode(arguments)
        try:
            answer = await self._post(self.api_url + method, body.encode(), headers)
        except Refused as refusal:
            # The Web API refuses in JSON, with a code. A bare status comes from something in front of it.
            raise Busy(str(refusal)) if str(refusal).startswith("http_") else refusal from None
        if not answer.get("ok"):
            raise Busy("unreadable_answer")
        return answer

    async def respond(self, response_url: str, message: Json) -> None:
        await self._post(response_url, compact(message).encode(), {"Content-Type": _JSON})

    async def upload(self, upload_url: str, content: bytes) -> None:
        await self._post(upload_url, content, {"Content-Type": "application/octet-stream"})

    async def close(self) -> None:
        await self.session.close()

    async def _post(self, url: str, body: bytes, headers: dict[str, str]) -> Json:
        try:
            async with self.session.post(url, data=body, headers=headers, proxy=self.proxy) as response:
                text = (await response.read()).decode(errors="replace")
        except TimeoutError:
            raise Busy("timeout") from None
        except aiohttp.InvalidURL:
            raise Refused("invalid_url") from None
        except aiohttp.ClientError:
            raise Busy("connection_failed") from None
        answer = parse(text)
        if response.status == 200 and answer.get("ok", True):
            return answer
        # The code is logged, so anything that might quote a message is dropped.
        code = str(answer.get("error", text))
        code = code if _CODE.fullmatch(code) else f"http_{response.status}"
        if response.status in (408, 429) or response.status >= 500 or code in _TEMPORARY_ERRORS:
            wait = response.headers.get("Retry-After", "")
            raise Busy(code, int(wait) if wait.isdecimal() else 0)
        raise Gone(code) if code == "message_not_found" else Refused(code)


def parse(text: str) -> Json:
    """Response URLs and uploads may answer in plain words."""
    try:
        answer: Json = json.loads(text) if text.startswith("{") else {}
    except ValueError:
        return {}
    return answer
