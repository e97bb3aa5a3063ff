"""Events over a WebSocket that the bot opens, so that it needs no public address.

The SDK's own client retries a revoked token for ever, and after a failed handshake keeps trying an address
that works only once. The protocol is small: an envelope comes in, and its id goes back.
"""

import asyncio
import logging

import aiohttp
from slack_bolt.async_app import AsyncApp
from slack_bolt.request.async_request import AsyncBoltRequest

from bot.delivery.messenger import Busy, Refused
from bot.errors import SetupError
from bot.platforms.background import BackgroundTasks
from bot.platforms.slack.wire import Json, Wire, parse

log = logging.getLogger(__name__)

_PING_SECONDS = 10
_LONGEST_PAUSE = 60
_FAREWELL_SECONDS = 30  # Slack warns about ten seconds before it closes a connection


async def socket_address(wire: Wire, app_token: str) -> str:
    try:
        return str((await wire.call("apps.connections.open", app_token, {}))["url"])
    except Refused as refusal:
        raise SetupError(
            f"Slack refused SLACK_APP_TOKEN ({refusal}). It starts with xapp- and needs connections:write."
        ) from None


async def serve(app: AsyncApp, wire: Wire, app_token: str) -> None:
    """Until cancelled. Slack asks for a new connection every few hours, which is made without a pause."""
    pause, connections = 0.0, BackgroundTasks()
    try:
        while True:
            try:
                address = await socket_address(wire, app_token)
                socket = await wire.session.ws_connect(address, heartbeat=_PING_SECONDS, proxy=wire.proxy)
                reasons: asyncio.Queue[str] = asyncio.Queue()
                connections.start(_receive(app, socket, reasons))
                reason, pause = await reasons.get(), 0
                if reason == "link_disabled":
                    raise SetupError("Socket Mode has been switched off in the Slack app's settings.")
                if reason not in ("warning", "refresh_requested"):
                    raise Busy("socket_closed")
            except (Busy, aiohttp.ClientError, TimeoutError) as error:
                busy = error if isinstance(error, Busy) else Busy("connection_failed")
                log.warning("reconnecting", extra={"platform": "slack", "reason": str(busy)})
                pause = max(min(2 * pause + 1, _LONGEST_PAUSE), busy.retry_after)
                await asyncio.sleep(pause)
    finally:
        await connections.cancel()


async def _receive(
    app: AsyncApp, socket: aiohttp.ClientWebSocketResponse, reasons: asyncio.Queue[str]
) -> None:
    """Passes on why a new connection is needed. Events go on arriving here until Slack closes this one."""
    unanswered = BackgroundTasks()
    try:
        async with asyncio.timeout(None) as farewell:
            async for frame in socket:
                envelope = parse(frame.data) if frame.type == aiohttp.WSMsgType.TEXT else {}
                if envelope.get("type") == "hello":
                    log.info("connected", extra={"platform": "slack"})
                elif envelope.get("type") == "disconnect":
                    reasons.put_nowait(str(envelope.get("reason")))
                    farewell.reschedule(asyncio.get_running_loop().time() + _FAREWELL_SECONDS)
                elif "envelope_id" in envelope:
                    unanswered.start(_answer(app, socket, envelope))
    except (aiohttp.ClientError, TimeoutError):
        pass  # the same as a socket that was closed
    finally:
        reasons.put_nowait("")
        # Acknowledgements go back by the socket that brought the events.
        await unanswered.drain()
        await socket.close()


async def _answer(app: AsyncApp, socket: aiohttp.ClientWebSocketResponse, envelope: Json) -> None:
    response = await app.async_dispatch(AsyncBoltRequest(mode="socket_mode", body=envelope["payload"]))
    if response.status != 200:
        return
    payload = {"payload": parse(response.body)} if response.body else {}
    try:
        await socket.send_json({"envelope_id": envelope["envelope_id"], **payload})
    except (aiohttp.ClientError, ConnectionError):
        log.warning("acknowledgement not sent", extra={"platform": "slack", "reason": "socket_closed"})
