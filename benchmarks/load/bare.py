"""The yardstick: a Bolt app that checks signatures and acknowledges, and does nothing else."""

import os
import re

from aiohttp import web
from slack_bolt.async_app import AsyncAck, AsyncApp
from slack_sdk.web.async_client import AsyncWebClient


async def acknowledge(ack: AsyncAck) -> None:
    await ack()


def main() -> None:
    client = AsyncWebClient(os.environ.pop("SLACK_BOT_TOKEN"), base_url=os.environ["SLACK_API_URL"])
    # Left to its default, Bolt looks for each acknowledgement every 10 ms, which would flatter us.
    app = AsyncApp(client=client, process_before_response=True)
    for listen in (app.event, app.block_action, app.command):
        listen(re.compile(""))(acknowledge)
    web.run_app(
        app.web_app(),
        host="127.0.0.1",
        port=int(os.environ["PORT"]),
        access_log=None,
        backlog=1024,
        print=lambda _: print("listening", flush=True),
    )


if __name__ == "__main__":
    main()
