"""What Discord's client would show: markdown resolved, and a modal's controls."""

import re

from bot.content import markup
from bot.platforms.discord.commands import definitions
from tests.rigs.rig import Seen

TEXT_INPUT, SELECT, USER_SELECT, TEXT_DISPLAY = 4, 3, 5, 10
DANGER = 4

# Whatever Discord would treat as markup disappears here, so text that was not escaped comes out changed.
_MARKUP = re.compile(
    r"\\(?P<escaped>[^\w\s]|_)|(?P<code>`[^`]+`)|<@!?(?P<person>\d+)>"
    r"|<t:(?P<moment>\d+):F> \(<t:(?P=moment):R>\)|</(?P<path>[\w -]+):\d+>(?: `(?P<options>\w+:[^`]+)`)?"
    r"|<(?P<address>https?://[^\s>]+)>|\[(?P<words>[\w ]+)\]\(<https://[^\s>]+>\)"
    r"|<[#@:a][^<>\s]*>|\[[^\]]*\]\([^)]*\)|https?://\S+|:\w+:|@(?:everyone|here)"
    r"|[*_\u200b]|~~|\|\||^ *(?:#{1,3}|-#|-|>|>>>) ",
    re.MULTILINE,
)


def check_command(text):
    """Discord takes a command's path, and then only named options."""
    nodes, words = definitions(), text.removeprefix("/").split()
    while words and (found := [node for node in nodes if node["name"] == words[0] and node["type"] == 1]):
        nodes, words = found[0]["options"], words[1:]
    assert all(node["type"] != 1 for node in nodes), f"{text} is no command"
    named = [word.partition(":")[0] for word in words if ":" in word]
    assert not words or (":" in words[0] and {*named} <= {node["name"] for node in nodes}), (
        f"cannot type {text}"
    )


def read_markdown(text, names):
    def resolve(found):
        if found["person"]:
            return names.get(int(found["person"]), "unknown-user")
        if found["moment"]:
            return markup.plain(markup.moment(int(found["moment"])))
        code = (
            f"`/{found['path']} {found['options'] or ''}".rstrip() + "`" if found["path"] else found["code"]
        )
        if code and code.startswith("`/"):
            check_command(code.strip("`"))
        return found["escaped"] or code or found["address"] or found["words"] or ""

    return _MARKUP.sub(resolve, text)


def buttons_of(message):
    return [button for row in message.components for button in row["components"]]


def _read_embed(embed):
    parts = [embed.get("title"), embed.get("description")]
    for field in embed.get("fields", ()):
        is_row = field["name"] != "\N{ZERO WIDTH SPACE}"
        parts.append(
            f"{field['name']}: {' '.join(field['value'].splitlines())}" if is_row else field["value"]
        )
    shown = [read_markdown(part, {}) for part in parts if part]
    return "\n".join([*shown, embed["footer"]["text"]] if embed.get("footer") else shown)


def see(message, pings, names, cdn):
    """A mention that pings nobody may show as a raw id. Above an embed there are only those to ping."""
    pinged = {person: name for person, name in names.items() if name in pings}
    text = _read_embed(message.embeds[0]) if message.embeds else read_markdown(message.content, pinged)
    buttons = buttons_of(message)
    dangers = [button["label"] for button in buttons if button["style"] == DANGER]
    seen = Seen(text, [button["label"] for button in buttons], dangers=dangers, pings=pings)
    for attachment in message.attachments:
        data = cdn.get(attachment["url"])
        if attachment["filename"].endswith(".png"):
            seen.pictures.append((data, attachment["description"]))
        else:
            seen.files[attachment["filename"]] = data.decode("utf-8-sig")
    seen.message, seen.custom_ids = message, [button["custom_id"] for button in buttons_of(message)]
    return seen


def controls(modal):
    labelled = [node["component"] for node in modal["components"] if node["type"] != TEXT_DISPLAY]
    return {control["custom_id"]: control for control in labelled}


def prefilled(control):
    if control["type"] == USER_SELECT:
        return " ".join(f"<@{person['id']}>" for person in control.get("default_values", ()))
    if control["type"] == SELECT:
        return next((option["value"] for option in control["options"] if option.get("default")), "")
    return control.get("value", "")


def filled(control, text):
    """The control as a submission carries it."""
    sent = {"type": control["type"], "id": control["id"], "custom_id": control["custom_id"]}
    if control["type"] == TEXT_INPUT:
        assert len(text) <= 4000, "a text input holds 4,000 characters"
        return sent | {"value": text}
    if control["type"] == SELECT:
        assert text in ("", *(option["value"] for option in control["options"])), f"no such choice: {text}"
        return sent | {"values": [text] if text else []}
    people = re.findall(r"<@(\d+)>", text)
    assert len(people) == len(text.split()) <= control["max_values"], f"a user select cannot hold {text}"
    return sent | {"values": people}
