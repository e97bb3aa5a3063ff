"""Cuts the text of a command into raw fields by its labels, and hands on the text that has none."""

import re
from collections.abc import Iterator

from bot.errors import InputError
from bot.limits import MAX_TEXT
from bot.reading.amounts import LETTER
from bot.reading.currencies import SIGNS
from bot.reading.english.lexicon import NOT_IN_ROOMS, SMALL_WORDS, TALK
from bot.reading.rooms import mask
from bot.reading.starts.figures import take_amount
from bot.reading.starts.options import SWITCH
from bot.reading.starts.unlabelled.members import MENTION, mention_spans
from bot.reading.starts.unlabelled.short_form import read_unlabelled
from bot.reading.text import check_length, clean, closest, fold, quote
from bot.reading.vocabulary import Vocabulary

_SHARED_KEYWORDS = {
    "rooms": ("rooms", "room", "bedrooms", "items", "item", "things", "chores"),
    "people": ("people", "members", "with", "who", "housemates", "flatmates", "roommates", "users"),
    "each": ("each",),
    "currency": ("currency",),
    "mechanism": ("mechanism", "method", "rule", "algorithm"),
    "start": ("start", "starting prices", "start prices", "prices", "sizes", "areas"),
    "budgets": ("budgets",),
    "deadline": ("deadline", "due", "until", "by"),
    "add": ("add", "invite"),
    "remove": ("remove", "drop"),
}
HOUSE_KEYWORDS = {
    "per": ("per", "period"),
    "common": ("common",),
    "keep": ("keep", "keeps", "keeping"),
    "extras": ("extras", "extra"),
    "lowest": ("lowest", "lowest rent", "min", "min rent", "minimum", "minimum rent"),
    "highest": ("highest", "highest rent", "max", "max rent", "maximum", "maximum rent"),
}
_RENTS_BY_PERIOD = ("weekly rent", "fortnightly rent", "nightly rent", "yearly rent", "annual rent")
_CASH_LABELS = ("money", "cash")

_FIRST_WORDS = (
    "total|(?:month|week|fortnight|night|year)ly|annual|start|starting|lowest|highest|(?:min|max)(?:imum)?"
)
_LABELLED = rf"(?<![^\s,;>])(?:--)?(?P<label>(?:(?:{_FIRST_WORDS}) (?=rent|prices))?{LETTER}{{2,}})"
_AMOUNT_AHEAD = rf"(?=(?:[a-z]{{3}} ?)?[-+{SIGNS}]{{0,2}}\d)"
# Without a colon, a word is a keyword only where it cannot be part of a list of names.
_KEYWORD = re.compile(
    rf"{_LABELLED}(?P<mark>:(?!//)|=| [:=](?!\w+:))"
    r"|(?<!\S)(?:--)?(?P<bare>"
    rf"(?:(?:{_FIRST_WORDS}) )?rent(?= {_AMOUNT_AHEAD})|^pot(?= {_AMOUNT_AHEAD})"
    rf"|pot(?= [-{SIGNS}]{{0,2}}\d\d)|start(?= \W?\d)"
    r"|(?:^|(?<=\d{3} )|(?<=\dk )|(?<=--))(?:rooms|items)(?= [^@<])"
    rf"|(?:people|members|add|remove|keep)(?= {MENTION})|^(?:people|members)(?= )|^(?:add|remove)(?= \w+$)"
    r"|budgets(?= (?:on|off)\b)|money(?= (?:yes|no)\b)|keep(?= (?:others|none)$)|(?<=--)(?:per|extras)"
    rf"|(?:lowest|highest)(?= {_AMOUNT_AHEAD})|common(?= \d+ ?%| \W?\d{{3}})|(?<!\d )weeks(?= \d\d?(?!\S))"
    r"|each(?= (?:one|any)\b)|(?:deadline|mechanism)(?= \w)|currency(?= \S{1,3}(?!\S))"
    r") "
)
_COUNT_BEFORE = re.compile(r"(?<!\S)(?:[2-9]|two|three|four|five|six) $")
_THANKS = re.compile(r"(?i)(>|(?<!\S)@[^\s,;@]{1,60}),? (?:please|pls|thanks|thank you|thx|cheers)[.!]{0,9}$")


def keywords(vocabulary: Vocabulary) -> dict[str, str]:
    """Each word that can label a field, with that field's key."""
    labels = {"money": vocabulary.money_labels, **_SHARED_KEYWORDS}
    if vocabulary.has_house_options:
        labels |= {"money": (*vocabulary.money_labels, *_RENTS_BY_PERIOD), **HOUSE_KEYWORDS}
    if vocabulary.has_cash_switch:
        labels["cash"] = tuple(label for label in _CASH_LABELS if label not in vocabulary.money_labels)
    if vocabulary.has_weeks:
        labels["weeks"] = ("weeks",)
    return {word: key for key, words in labels.items() for word in words}


def split_fields(text: str, vocabulary: Vocabulary) -> dict[str, str]:
    """The raw text of each field.

    Whatever has no place goes under "rest". If reading the unlabelled text took a guess, "doubts" says so.
    """
    if len(text) > MAX_TEXT:
        return {"rest": text}
    fields: dict[str, str] = {}
    unplaced: list[str] = []

    def place(parts: dict[str, str], key: str = "", keyword: str = "") -> None:
        for part_key, part in parts.items():
            if part_key == "rest" or part_key in fields:
                unplaced.extend([keyword, part] if part_key == key else [part])
            elif part:
                fields[part_key] = part

    text = _THANKS.sub(r"\1", re.sub(" {2,}", " ", clean(text)).strip())
    (_, _, unlabelled), *sections = _sections(text, keywords(vocabulary))
    named = {key for key, _, _ in sections}
    for key, keyword, value in sections:
        label = fold(keyword).strip("-:= ")
        if vocabulary.has_cash_switch and label in _CASH_LABELS and re.split(r"\W", fold(value))[0] in SWITCH:
            key = "cash"
        if key == "money" and label in _RENTS_BY_PERIOD:
            place({"per": label.removesuffix(" rent")})
        is_bare = keyword[0].isalpha() and keyword[-1].isalpha()
        if key == "deadline" and is_bare:
            value = value.removeprefix("is ")
        if key == "rooms" and is_bare:
            unlabelled += f" {keyword} {value}"
        elif key == "money" and "money" not in fields and _runs_on(value, unlabelled, named, is_bare=is_bare):
            unlabelled += f" {vocabulary.money_labels[0]} {value}"
        else:
            place(_with_mentions_apart(key, value, named), key, keyword)
    if unlabelled:
        guessed = read_unlabelled(unlabelled.strip(), vocabulary, dict(fields))
        place(guessed.fields | {"doubts": "\n".join(guessed.doubts)})
    rest = " ".join(filter(None, unplaced))
    return {**fields, "rest": rest} if rest else fields


def refuse_leftovers(rest: str, vocabulary: Vocabulary) -> None:
    check_length(rest)
    if not rest:
        return
    label, known = re.match(r"(\w+) ?[:=]", fold(rest)), keywords(vocabulary)
    if label and label[1] in known:
        raise InputError(f"I see “{label[1]}” twice. Please give it once.")
    if label and (keyword := closest(label[1], known)):
        raise InputError(f"I don't know {quote(label[0])}. Did you mean “{keyword}:”?")
    raise InputError(
        f"I can't place {quote(rest)}. Label each part, like “{vocabulary.labelled_example} people: "
        "@ana @ben”, and put quotes around a name that holds a colon."
    )


def _sections(text: str, known: dict[str, str]) -> Iterator[tuple[str, str, str]]:
    """Each key, its keyword as typed and its value. The text before any keyword comes first."""
    key, keyword, start = "", "", 0
    for found in _KEYWORD.finditer(mask(text)):
        if not key and _is_in_a_sentence(found, known):
            continue
        if next_key := _key_for(found, known):
            yield key, keyword, _trim(text[start : found.start()])
            key, keyword, start = next_key, text[found.start() : found.end()].strip(), found.end()
    yield key, keyword, _trim(text[start:])


def _is_in_a_sentence(found: re.Match[str], known: dict[str, str]) -> bool:
    """Whether a colon only leads on, as in `the rooms are: Loft`, `3 rooms: Loft` or `42 Elm St: 3000`."""
    word, before = found["label"], found.string[max(0, found.start() - 9) : found.start()]
    if not word or not before:
        return False
    if word in known:
        return known[word] == "rooms" and bool(_COUNT_BEFORE.search(before))
    return word in TALK | SMALL_WORDS | NOT_IN_ROOMS and not closest(word, known, cutoff=0.85)


def _key_for(found: re.Match[str], known: dict[str, str]) -> str | None:
    """None if the word is part of a value, as in `blend:1/2`, `E=mc2` or `Flower pot 20`."""
    word = found["label"] or found["bare"]
    if word in known:
        return known[word]
    if found["bare"]:
        return None if found.start() else "rest"
    is_label = ":" in found["mark"] or closest(word, known, cutoff=0.75)
    return "rest" if is_label and word != "blend" else None


def _trim(value: str) -> str:
    return value.strip(" \t\n,;")


def _runs_on(value: str, unlabelled: str, named: set[str], *, is_bare: bool) -> bool:
    """Whether the money's value belongs with unlabelled text, as in `rent: 3000 Loft, Box @ana @ben`."""
    money, others = take_amount(value)
    if is_bare and (others or unlabelled):
        return True
    return bool(
        money and "rooms" not in named and re.search(rf"{LETTER}.*(?:,| and )|\d rooms", others[:200])
    )


def _with_mentions_apart(key: str, value: str, named: set[str]) -> dict[str, str]:
    """People need no label: `rooms: Loft, Box @ana @ben`."""
    if "people" in named or key in ("add", "remove", "keep", "rest"):
        return {key: value}
    for start, end in mention_spans(value, in_list=key == "rooms")[-1:]:
        before = re.sub(r"(?i)(?:^| )(?:with|for|between|among)$", "", _trim(value[:start]))
        return {key: _trim(before), "people": value[start:end], "rest": _trim(value[end:])}
    return {key: value}
