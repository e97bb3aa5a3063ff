"""The Bolt app, which checks signatures and routes requests from either transport."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager

from slack_bolt.async_app import AsyncApp
from slack_bolt.authorization import AuthorizeResult
from slack_bolt.authorization.async_authorize import AsyncAuthorize
from slack_sdk.web.async_client import AsyncWebClient

from bot.platforms.slack.listeners import Listeners

_ANY = re.compile("")


class _Deferred(AsyncAuthorize):
    """The listeners find the token, because a slow database must not hold up the acknowledgement."""

    async def __call__(
        self, *, team_id: str | None, enterprise_id: str | None, **_: object
    ) -> AuthorizeResult:
        return AuthorizeResult(enterprise_id=enterprise_id, team_id=team_id)


@contextmanager
def _without_slack_variables() -> Iterator[None]:
    """Given SLACK_CLIENT_ID, even an empty one, Bolt sets up its own OAuth with tokens in plain files."""
    hidden = {name: os.environ.pop(name) for name in list(os.environ) if name.startswith("SLACK_")}
    try:
        yield
    finally:
        os.environ.update(hidden)


def build_app(listeners: Listeners, signing_secret: str, api_url: str) -> AsyncApp:
    with _without_slack_variables():
        app = AsyncApp(
            name="slack_bolt.evenhand",
            client=AsyncWebClient(base_url=api_url, retry_handlers=[]),
            signing_secret=signing_secret,
            authorize=_Deferred(),  # type: ignore[no-untyped-call]
            process_before_response=True,
            ignoring_self_events_enabled=False,
            attaching_function_token_enabled=False,
            attaching_conversation_kwargs_enabled=False,
        )
    app.event(_ANY)(listeners.on_event)
    app.block_action(_ANY)(listeners.on_click)
    app.view_submission(_ANY)(listeners.on_submission)
    app.command(_ANY)(listeners.on_command)
    return app
