"""One Bolt listener for each kind of request.

An acknowledgement follows the commit. When the commit is late, Slack still gets an answer in time and the
work carries on: a command or click is acknowledged, a form stays open, and Slack is left to repeat an event.
"""

import asyncio
import logging
from collections.abc import Awaitable, Coroutine
from contextlib import suppress
from typing import Any

from slack_bolt import BoltResponse
from slack_bolt.context.async_context import AsyncBoltContext

from bot.content.parts import Message
from bot.delivery.messenger import Busy, Outgoing, Refused
from bot.domain.terms import Person
from bot.engine.engine import Engine
from bot.handling.events import Click, Command, Origin, Submission, Typed
from bot.messages.notices import TRY_AGAIN
from bot.messages.status import overview
from bot.platforms.background import BackgroundTasks
from bot.platforms.slack import blocks, modals
from bot.platforms.slack.inbound import Inbound, is_from_home, place_of, remember
from bot.platforms.slack.messenger import SlackMessenger
from bot.platforms.slack.wire import Json
from bot.platforms.slack.workspaces import NotInstalled, Workspaces
from bot.storage import removals

log = logging.getLogger(__name__)

ANSWER_SECONDS = 2.4  # of Slack's three; the rest is for the network
STILL_SAVING = "Saving is slow just now. Please press Submit again in a moment."
NOT_INSTALLED = "Evenhand is not installed in this workspace. Ask an admin to install it again."


def _realm(context: AsyncBoltContext) -> str:
    """The id of the workspace, or else of its organisation.

    An organisation-wide uninstall says only which organisation it was.
    """
    team = None if context.is_enterprise_install else context.team_id
    return team or context.enterprise_id or ""


def _explain(error: Exception) -> str:
    """Log a failure, and word it for the person who met it."""
    if isinstance(error, Busy | Refused):
        log.warning("event not handled", extra={"platform": "slack", "reason": str(error)})
    else:
        log.error("event failed", exc_info=error, extra={"platform": "slack"})
    return NOT_INSTALLED if isinstance(error, NotInstalled) else TRY_AGAIN


async def _or_repeat(handling: Awaitable[None]) -> BoltResponse | None:
    """If handling fails, ask Slack to send the event again."""
    try:
        await handling
    except Exception as error:
        _explain(error)
        return None if isinstance(error, NotInstalled) else BoltResponse(status=503)
    return None


class Listeners:
    def __init__(
        self, engine: Engine, workspaces: Workspaces, messenger: SlackMessenger, inbound: Inbound
    ) -> None:
        self._engine = engine
        self._workspaces = workspaces
        self._messenger = messenger
        self._inbound = inbound
        self.background = BackgroundTasks()

    async def on_command(self, body: Json, context: AsyncBoltContext) -> BoltResponse:
        return await self._in_time(self._command(_realm(context), body), late=BoltResponse(status=200))

    async def on_click(self, body: Json, context: AsyncBoltContext) -> BoltResponse:
        click = self._inbound.click(_realm(context), body)
        if click is None:
            return BoltResponse(status=200)
        return await self._in_time(self._act(click, body), late=BoltResponse(status=200))

    async def on_submission(self, body: Json, context: AsyncBoltContext) -> BoltResponse:
        submission = self._inbound.submission(_realm(context), body)
        if submission is None:
            return BoltResponse(status=200)
        late = BoltResponse(status=200, body=modals.error_in(body["view"], STILL_SAVING))
        return await self._in_time(self._submit(submission, body), late=late)

    async def on_event(self, body: Json, context: AsyncBoltContext) -> BoltResponse:
        realm, event = _realm(context), body["event"]
        happened = event["type"]
        if happened == "message" and (typed := self._inbound.typed(realm, body)):
            return await self._in_time_or_again(self._reply(typed))
        if happened == "tokens_revoked" and event["tokens"].get("bot"):
            return await self._in_time_or_again(self._suspect_removal(realm))
        if happened == "app_uninstalled":
            return await self._in_time_or_again(self._erase(realm, body["event_time"]))
        if happened == "channel_id_changed":
            old, new = place_of(realm, event["old_channel_id"]), place_of(realm, event["new_channel_id"])
            return await self._in_time_or_again(self._engine.move_channel(old, new))
        if happened == "app_home_opened":
            show = self._show_home if event.get("tab") == "home" else self._welcome
            self.background.start(show(realm, event["user"]))
        return BoltResponse(status=200)

    async def _in_time_or_again(self, handling: Awaitable[None]) -> BoltResponse:
        """Acknowledge an event, or have Slack send it again if the handling fails or is late."""
        return await self._in_time(_or_repeat(handling), late=BoltResponse(status=503))

    async def _in_time(
        self, handling: Coroutine[Any, Any, BoltResponse | None], late: BoltResponse
    ) -> BoltResponse:
        """Wait for the handling as long as Slack allows, and then answer `late`.

        Handling that returns None gets a plain acknowledgement.
        """
        task = self.background.start(handling)
        await asyncio.wait([task], timeout=ANSWER_SECONDS)
        if task.done():
            return task.result() or BoltResponse(status=200)
        log.warning("event is slow", extra={"platform": "slack"})
        return late

    async def _command(self, realm: str, body: Json) -> None:
        channel, direct = body["channel_id"], False
        # A DM with the bot looks just like one with a flatmate. In doubt, assume that someone else reads it.
        if channel.startswith("D"):
            with suppress(Busy, Refused):
                direct = channel == await self._messenger.direct_channel(realm, body["user_id"])
        await self._act(self._inbound.command(realm, body, direct=direct), body)

    async def _act(self, event: Command | Click, body: Json) -> None:
        origin = event.origin
        try:
            await self._workspaces.tokens.of(origin.place.realm)
            if await self._open_form(event, body):
                return
            await self._engine.handle(event)
        except Exception as error:
            await self._tell(origin, _explain(error))
        else:
            self._refresh_home(origin, body)

    async def _open_form(self, event: Command | Click, body: Json) -> bool:
        form = await self._engine.form_for(event, modals.CAPACITY)
        if form is None:
            return False
        view = modals.modal(form, remember(event.origin, from_home=is_from_home(body)))
        try:
            await self._workspaces.call(
                event.origin.place.realm, "views.open", trigger_id=body["trigger_id"], view=view
            )
        except (Busy, Refused) as error:
            log.warning("form not opened", extra={"platform": "slack", "reason": str(error)})
            return False
        return True

    async def _submit(self, submission: Submission, body: Json) -> BoltResponse | None:
        try:
            await self._workspaces.tokens.of(submission.origin.place.realm)
            mistake = await self._engine.handle(submission)
        except Exception as error:
            return BoltResponse(status=200, body=modals.error_in(body["view"], _explain(error)))
        if mistake:
            return BoltResponse(status=200, body=modals.error_in(body["view"], str(mistake), mistake.field))
        self._refresh_home(submission.origin, body)
        return None

    async def _reply(self, typed: Typed) -> None:
        await self._workspaces.tokens.of(typed.origin.place.realm)
        await self._engine.handle(typed)

    async def _erase(self, realm: str, revoked_at: float) -> None:
        # Slack repeats events, and a late one must not undo a newer installation.
        if not await self._workspaces.tokens.installed_after(realm, revoked_at):
            erased = await self._engine.erase_realm(realm)
            self._workspaces.tokens.forget(realm)
            log.info("workspace erased" if erased else "nothing to erase", extra={"platform": "slack"})

    async def _suspect_removal(self, realm: str) -> None:
        """Erase the workspace in a week, unless its token still works.

        An uninstall has an event of its own. A token may be revoked only to replace it.
        """
        try:
            is_lost = not await self._workspaces.has_working_token(realm)
        except NotInstalled:
            return  # the uninstall came first
        if is_lost:
            async with self._engine.database.transaction() as connection:
                await removals.suspect(connection, "slack", realm, realm, self._engine.clock())
            log.warning(
                "a token was revoked, and its workspace will be erased in a week unless the bot is back",
                extra={"platform": "slack"},
            )

    def _refresh_home(self, origin: Origin, body: Json) -> None:
        if is_from_home(body):
            self.background.start(self._show_home(origin.place.realm, origin.author))

    async def _show_home(self, realm: str, person_id: str) -> None:
        try:
            view = blocks.home(overview(await self._engine.rounds_waiting_for(realm, person_id), person_id))
            await self._workspaces.call(realm, "views.publish", user_id=person_id, view=view)
        except Exception as error:
            _explain(error)

    async def _welcome(self, realm: str, person_id: str) -> None:
        try:
            await self._workspaces.tokens.of(realm)
            await self._engine.welcome_person(place_of(realm, person_id), person_id)
        except Exception as error:
            _explain(error)

    async def _tell(self, origin: Origin, text: str) -> None:
        """Send a private note without the outbox, since the database may be what failed."""
        outgoing = Outgoing(Message(text), nonce="")
        try:
            if origin.handle:
                await self._messenger.answer(origin.place, origin.handle, "author", outgoing)
            else:
                await self._messenger.send_direct(origin.place, Person(origin.author, ""), outgoing)
        except (Busy, Refused) as error:
            log.warning("apology not sent", extra={"platform": "slack", "reason": str(error)})
