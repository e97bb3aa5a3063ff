"""Putting a file on Slack."""

from bot.platforms.slack.wire import compact
from bot.platforms.slack.workspaces import Workspaces


async def upload(workspaces: Workspaces, realm: str, name: str, content: bytes, **sharing: str) -> str:
    """Returns the file's id. With no `sharing`, only the bot can see it, until a message shows it."""
    # No alt_txt: uploads with one are reported to succeed and never appear (python-slack-sdk issue 1818).
    slot = await workspaces.call(realm, "files.getUploadURLExternal", filename=name, length=len(content))
    await workspaces.wire.upload(slot["upload_url"], content)
    files = compact([{"id": slot["file_id"], "title": name}])
    await workspaces.call(realm, "files.completeUploadExternal", files=files, **sharing)
    return str(slot["file_id"])
