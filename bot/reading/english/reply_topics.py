"""The words of the questions that members ask most.

The patterns are for folded words without apostrophes, with one space between them.
"""

import re
from typing import Literal

Topic = Literal["privacy", "adding up", "budget", "lying", "zero", "change", "waiting", "price", "values"]

_OTHERS = r"(?:any\w+|every\w+|no ?one|nobody|others?|people|they|who|\w*mates?|organi[sz]er|admins?|group)"
_MINE = r"(?:this|these|that|it|my|mine|our|what i|me)"
# The first topic with a pattern that matches wins.
PATTERNS: dict[Topic, tuple[str, ...]] = {
    "privacy": (
        r"privat|privacy|secret|anonym|confidential|public|visible|hidden|shared|my data",
        rf"{_OTHERS} .*\b(?:sees?|reads?|told)\b|(?:show|tell|share|post)\w* .*\b{_OTHERS}\b",
        rf"(?:will|can|does|do|would|gonna|to) (?:(?!i )\w+ ){{1,3}}(?:see|know|find out) {_MINE}\b",
    ),
    "adding up": (
        r"adds? (?:\w+ )?(?:up|to)\b|adding up|\bsum\b|\btotal\b",
        r"(?:to|must|should \w+) (?:equal|match|come to)",
    ),
    "budget": (r"budget|afford|\b(?:max|maximum|limit|cap)\b",),
    "lying": (r"\b(?:lie|lies|lying|cheat\w*|game|gaming|honest|truthful|lowball\w*|strateg\w+|bluff\w*)\b",),
    "zero": (r"\b(?:put|give|say|enter|bid|type|write)\w* (?:\w+ ){0,2}(?:0|zero|nothing)\b",),
    "change": (r"\b(?:chang\w+|edit|update|redo|undo|fix|amend|mistake|typo|start (?:over|again)|final)\b",),
    "waiting": (
        r"\bwhen\b|how long|deadline|waiting|what(?:s| happens)? (?:now|next)|now what|any news",
        r"who(?:s left| has| hasnt| else)|(?:done|ready|finished|answered) yet|(?:has|is) every(?:one|body)",
    ),
    "price": (
        r"\b(?:why|how come|fair|unfair)\b|calculat|algorithm|explain|how much (?:do|will|am|would) i",
        r"how (?:\w+ ){1,4}(?:works?|worked|decided?|get|got|picked|chosen|set)\b",
        r"(?:do|will|did|am) i (?:\w+ ){0,2}(?:pay|get|owe)",
    ),
    "values": (
        r"what (?:\w+ ){1,4}(?:put|type|enter|do|send|say|write|means?|want)\b|what(?:s| is) this",
        r"what numbers?|how do i|\bworth\b|understand|get it|(?:which|what) order",
        r"\bper (?:person|month|week|room|bed)|monthly|weekly",
    ),
}
# These ask something even without a question mark.
ASKS = re.compile(
    r"\b(?:wh(?:at|y|o|en|ich)s?|hows?|explain|wonder\w*|dont (?:understand|get it)|(?:not |un)fair)\b"
    r"|^(?:is|are|does|do|can|will|has) "
    r"|\b(?:is|are|were|do|does|can|could|will|should|must) (?:i|we|you|they|it|this|these|the|my|any\w+)\b"
    r"|\b(?:(?:want|need|like) to|wanna|made a) (?:change|edit|redo|mistake|typo)"
)
