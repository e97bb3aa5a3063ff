"""The words that several readers share: numbers, and words that only look like currencies."""


def word_set(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Currency codes and names that are also everyday words or first names.
NOT_CURRENCIES = word_set("all bam bob cup gel mad mark marks mop pen real rub sol som sos top try won")
_COUNTS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")
NUMBER_WORDS = {word: number for number, word in enumerate(_COUNTS, 1)}
ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth")
