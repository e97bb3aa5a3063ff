import json
from pathlib import Path

from pydantic import TypeAdapter

from bot.domain.records import Round
from bot.storage.documents import FORMAT, Codec
from bot.storage.outbox import Delivery


def stored_fields():
    """Each stored class with the names of its fields, and each choice with its values."""
    lines = []
    for name, shape in TypeAdapter(tuple[Round, Delivery]).json_schema()["$defs"].items():
        fields = [
            f"{field}({'|'.join(details['enum'])})" if "enum" in details else field
            for field, details in shape.get("properties", {}).items()
        ]
        lines.append(f"{name}: {' '.join(fields or shape['enum'])}")
    return lines


def test_the_stored_fields_change_only_with_the_format():
    """An older process would drop a new field. Raise FORMAT, and list the fields in that format's folder."""
    listed = Path(__file__).parents[1] / "release" / f"format_{FORMAT}" / "fields.txt"
    assert stored_fields() == listed.read_text().splitlines()


def test_a_document_states_its_format_and_one_that_states_none_is_the_first():
    codec = Codec("drafts", dict[str, str])
    assert json.loads(codec.encode({"rent": "900"})) == {"format": FORMAT, "rent": "900"}
    assert json.loads(codec.encode({})) == {"format": FORMAT}
    assert codec.decode('{"rent": "900"}') == {"rent": "900"}
