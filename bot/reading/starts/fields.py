"""Cuts the text of a command into raw fields by its labels, and hands on the text that has none."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from bot.errors import InputError
from bot.limits import MAX_TEXT
from bot.reading.amounts import LETTER
from bot.reading.english.lexicon import HARMLESS, NOT_IN_ROOMS
from bot.reading.english.option_words import (
    BEFORE_PEOPLE,
    CASH_LABELS,
    LABEL_CLOSERS,
    LABEL_OPENERS,
    RENTS_BY_PERIOD,
    ROOM_COUNT,
    SWITCH,
    THANKS,
)
from bot.reading.rooms import mask
from bot.reading.starts.bare_labels import BARE_LABELS
from bot.reading.starts.figures import take_amount
from bot.reading.starts.unlabelled.members import mention_spans
from bot.reading.starts.unlabelled.short_form import read_unlabelled
from bot.reading.text import check_length, clean, closest, fold, quote
from bot.reading.vocabulary import Vocabulary

# Two keys belong to no option. Drafts and open forms store them.
REST = "rest"  # whatever has no place
MORE = "more"  # the last box of a small form, which holds labelled text

# A label starts a word, and may have the two dashes of a flag before it.
_LABEL = rf"(?<![^\s,;>])(?:--)?(?P<label>(?:(?:{LABEL_OPENERS}) (?={LABEL_CLOSERS}))?{LETTER}{{2,}})"
# A colon, but not that of an address or of an emoji such as ` :tada:`, or an equals sign.
_MARK = r"(?P<mark>:(?!//)|=| [:=](?!\w+:))"
_BARE_LABEL = rf"(?<!\S)(?:--)?(?P<bare>{'|'.join(rule.pattern for rule in BARE_LABELS)}) "
_KEYWORD = re.compile(f"{_LABEL}{_MARK}|{_BARE_LABEL}")
_COUNT_BEFORE = re.compile(rf"(?<!\S)(?:{ROOM_COUNT}) $")
_THANKS_AFTER_MENTION = re.compile(rf"(?i)(>|(?<!\S)@[^\s,;@]{{1,60}}),? (?:{THANKS})[.!]{{0,9}}$")


@dataclass(frozen=True)
class RawFields:
    fields: Mapping[str, str]  # the text of each option, by its key
    doubts: tuple[str, ...] = ()  # a sentence for each guess that the unlabelled text took


@dataclass(frozen=True)
class _Section:
    """A label and the text up to the next one. The text before any label has neither key nor keyword."""

    key: str
    keyword: str  # as typed, with any colon
    value: str

    @property
    def is_bare(self) -> bool:
        return self.keyword[0].isalpha() and self.keyword[-1].isalpha()


def keywords(vocabulary: Vocabulary) -> dict[str, str]:
    """Each word that can label a field, with that field's key. A word of the money's is the money's."""
    known = {word: key for key, words in vocabulary.labels.items() for word in words}
    return known | dict.fromkeys(vocabulary.money_labels, "money")


def split_fields(text: str, vocabulary: Vocabulary) -> RawFields:
    if len(text) > MAX_TEXT:
        return RawFields({REST: text})
    fields: dict[str, str] = {}
    unplaced: list[str] = []

    def place(parts: Mapping[str, str], key: str = "", keyword: str = "") -> None:
        for part_key, part in parts.items():
            if part_key == REST or part_key in fields:
                unplaced.extend([keyword, part] if part_key == key else [part])
            elif part:
                fields[part_key] = part

    text = _THANKS_AFTER_MENTION.sub(r"\1", re.sub(" {2,}", " ", clean(text)).strip())
    opening, *sections = _sections(text, keywords(vocabulary))
    unlabelled, named = opening.value, {section.key for section in sections}
    for section in sections:
        key, value, label = section.key, section.value, fold(section.keyword).strip("-:= ")
        if vocabulary.has_cash_switch and label in CASH_LABELS and re.split(r"\W", fold(value))[0] in SWITCH:
            key = "cash"
        if key == "money" and label in RENTS_BY_PERIOD:
            place({"per": label.removesuffix(" rent")})
        if key == "deadline" and section.is_bare:
            value = value.removeprefix("is ")
        if key == "rooms" and section.is_bare:
            unlabelled += f" {section.keyword} {value}"
        elif key == "money" and "money" not in fields and _runs_on(section, unlabelled, named):
            unlabelled += f" {vocabulary.money_labels[0]} {value}"
        else:
            place(_with_mentions_apart(key, value, named), key, section.keyword)
    doubts: tuple[str, ...] = ()
    if unlabelled:
        guessed = read_unlabelled(unlabelled.strip(), vocabulary, dict(fields))
        place(guessed.fields)
        doubts = guessed.doubts
    if rest := " ".join(filter(None, unplaced)):
        fields[REST] = rest
    return RawFields(fields, doubts)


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


def _sections(text: str, known: dict[str, str]) -> Iterator[_Section]:
    key, keyword, start = "", "", 0
    for found in _KEYWORD.finditer(mask(text)):
        if not key and _is_in_a_sentence(found, known):
            continue
        if next_key := _key_for(found, known):
            yield _Section(key, keyword, _trim(text[start : found.start()]))
            key, keyword, start = next_key, text[found.start() : found.end()].strip(), found.end()
    yield _Section(key, keyword, _trim(text[start:]))


def _is_in_a_sentence(found: re.Match[str], known: dict[str, str]) -> bool:
    """Whether a colon only leads on, as in `the rooms are: Loft`, `3 rooms: Loft` or `42 Elm St: 3000`."""
    word, before = found["label"], found.string[max(0, found.start() - 9) : found.start()]
    if not word or not before:
        return False
    if word in known:
        return known[word] == "rooms" and bool(_COUNT_BEFORE.search(before))
    return word in HARMLESS | NOT_IN_ROOMS and not closest(word, known, cutoff=0.85)


def _key_for(found: re.Match[str], known: dict[str, str]) -> str | None:
    """None if the word is part of a value, as in `blend:1/2`, `E=mc2` or `Flower pot 20`."""
    word = found["label"] or found["bare"]
    if word in known:
        return known[word]
    if found["bare"]:
        return None if found.start() else REST
    is_label = ":" in found["mark"] or closest(word, known, cutoff=0.75)
    return REST if is_label and word != "blend" else None


def _trim(value: str) -> str:
    return value.strip(" \t\n,;")


def _runs_on(section: _Section, unlabelled: str, named: set[str]) -> bool:
    """Whether the money's value belongs with unlabelled text, as in `rent: 3000 Loft, Box @ana @ben`."""
    money, others = take_amount(section.value)
    if section.is_bare and (others or unlabelled):
        return True
    return bool(
        money and "rooms" not in named and re.search(rf"{LETTER}.*(?:,| and )|\d rooms", others[:200])
    )


def _with_mentions_apart(key: str, value: str, named: set[str]) -> dict[str, str]:
    """People need no label: `rooms: Loft, Box @ana @ben`."""
    if "people" in named or key in ("add", "remove", "keep", REST):
        return {key: value}
    for start, end in mention_spans(value, in_list=key == "rooms")[-1:]:
        before = re.sub(rf"(?i)(?:^| )(?:{BEFORE_PEOPLE})$", "", _trim(value[:start]))
        return {key: _trim(before), "people": value[start:end], REST: _trim(value[end:])}
    return {key: value}
