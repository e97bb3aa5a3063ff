"""What Discord's client would show: markdown resolved, and a modal's controls."""

import re

from bot.content import markup
from tests.rigs.rig import Seen

TEXT_INPUT, SELECT, USER_SELECT, TEXT_DISPLAY = 4, 3, 5, 10

# Whatever Discord would treat as markup disappears here, so text that was not escaped comes out changed.
_MARKUP = re.compile(
    r"\\(?P<escaped>[^\w\s]|_)|(?P<code>`[^`]+`)|<@!?(?P<person>\d+)>|<t:(?P<moment>\d+)(?::\w)?>"
    r"|<[#@:a][^<>\s]*>|\[[^\]]*\]\([^)]*\)|https?://\S+|:\w+:|@(?:everyone|here)"
    r"|[*_\u200b]|~~|\|\||^ *(?:#{1,3}|-#|-|>|>>>) ",
    re.MULTILINE,
)


def read_markdown(text, names):
    def resolve(found):
        if found["person"]:
            return names.get(int(found["person"]), "unknown-user")
        if found["moment"]:
            return markup.plain(markup.moment(int(found["moment"])))
        return found["escaped"] or found["code"] or ""

    return _MARKUP.sub(resolve, text)


def buttons_of(message):
    return [button for row in message.components for button in row["components"]]


def see(message, pings, names, cdn):
    # Above an embed there is only the list of people to notify.
    text = message.embeds[0]["description"] if message.embeds else message.content
    seen = Seen(read_markdown(text, names), [button["label"] for button in buttons_of(message)], pings=pings)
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
