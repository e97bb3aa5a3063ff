"""The Web API methods of the fake Slack, with the scopes and membership that each needs."""

import json

from tests.rigs import slack_blocks
from tests.rigs.slack_state import SlackError, new_id


def _open_im(workspace, user_id):
    user = workspace.users.get(user_id)
    if user is None:
        raise SlackError("user_not_found")
    if error := user.dm_error or (user.is_bot and "cannot_dm_bot") or (user.deleted and "user_disabled"):
        raise SlackError(error)
    return workspace.im(user)


def _visible(workspace, channel_id):
    channel = workspace.channels.get(channel_id)
    if channel is None or channel.kind in ("private", "group", "pair"):
        raise SlackError("channel_not_found")
    return channel


def auth_test(slack, workspace, arguments):
    return {
        "team": workspace.name,
        "user": "evenhand",
        "team_id": workspace.realm,
        "enterprise_id": workspace.enterprise_id,
        "is_enterprise_install": bool(workspace.enterprise_id),
        "user_id": workspace.bot_user_id,
        "bot_id": "B0000000001",
    }


def users_info(slack, workspace, arguments):
    user = workspace.users.get(arguments["user"])
    if user is None:
        raise SlackError("user_not_found")
    described = {
        key: getattr(user, key) for key in ("id", "name", "team_id", "is_admin", "is_bot", "deleted", "tz")
    }
    if workspace.enterprise_id:
        described["enterprise_user"] = {"enterprise_id": workspace.enterprise_id, "is_admin": user.is_admin}
    return {"user": {**described, "profile": {"display_name": user.name, "real_name": user.name.title()}}}


def conversations_open(slack, workspace, arguments):
    return {"channel": {"id": _open_im(workspace, arguments["users"]).id}}


def post_message(slack, workspace, arguments):
    target = arguments["channel"]
    channel = _open_im(workspace, target) if target in workspace.users else _visible(workspace, target)
    if channel.kind == "public":
        slack.use_scope("chat:write.public")
    post = slack.publish(workspace, channel, arguments, thread_ts=arguments.get("thread_ts", ""))
    return {"channel": channel.id, "ts": post.ts}


def update_message(slack, workspace, arguments):
    channel = _visible(workspace, arguments["channel"])
    posts = workspace.private[channel.user] if channel.user else channel.posts
    post = next((post for post in posts if post.ts == arguments["ts"]), None)
    if post is None:
        raise SlackError("message_not_found")
    if post.by_response_url:
        raise SlackError("cant_update_message")
    slack.rewrite(workspace, post, arguments)
    return {"channel": channel.id, "ts": post.ts}


def views_open(slack, workspace, arguments):
    if slack.strict:
        slack_blocks.check_view(arguments["view"], "modal")
    user = slack.spend_trigger(arguments["trigger_id"])
    view = workspace.modals[user.id] = {**arguments["view"], "id": new_id("V")}
    slack.announce(workspace, view)
    return {"view": {"id": view["id"]}}


def views_publish(slack, workspace, arguments):
    if slack.strict:
        slack_blocks.check_view(arguments["view"], "home")
    view = workspace.homes[arguments["user_id"]] = {**arguments["view"], "id": new_id("V")}
    slack.announce(workspace, view)
    return {"view": {"id": view["id"]}}


def get_upload_url(slack, workspace, arguments):
    slack_blocks.require(int(arguments["length"]) > 0 and arguments["filename"], "an empty file")
    slack_blocks.require(len(arguments.get("alt_txt", "")) <= 1000, "alt_txt over 1000 characters")
    file_id = new_id("F")
    slack.uploads[file_id] = dict(arguments)
    return {"file_id": file_id, "upload_url": f"{slack.url}/upload/{file_id}"}


def complete_upload(slack, workspace, arguments):
    (entry,) = json.loads(arguments["files"])
    file = slack.uploads.pop(entry["id"], {})
    slack_blocks.require("content" in file, "nothing was uploaded")
    if "channel_id" not in arguments:
        slack.files[entry["id"]] = file
        return {"files": [entry]}
    slack_blocks.require(arguments["channel_id"] not in workspace.users, "a file needs a conversation's id")
    channel = _visible(workspace, arguments["channel_id"])
    if channel.kind == "public":
        raise SlackError("not_in_channel")
    message = {"blocks": json.loads(arguments.get("blocks", "[]"))}
    slack.publish(workspace, channel, message, file=file, thread_ts=arguments.get("thread_ts", ""))
    return {"files": [entry]}


# Each method with its scope, and whether it reads a JSON body.
METHODS = {
    "auth.test": (auth_test, None, True),
    "users.info": (users_info, "users:read", False),
    "conversations.open": (conversations_open, "im:write", True),
    "chat.postMessage": (post_message, "chat:write", True),
    "chat.update": (update_message, "chat:write", True),
    "views.open": (views_open, None, True),
    "views.publish": (views_publish, None, True),
    "files.getUploadURLExternal": (get_upload_url, "files:write", False),
    "files.completeUploadExternal": (complete_upload, "files:write", True),
}
