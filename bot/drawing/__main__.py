"""The bot's helper process. It answers each pickled chart with a picture, and ends when the bot does."""

import gc
import logging
import pickle
import sys

from bot import logs
from bot.drawing import draw

logs.configure("ERROR")
gc.freeze()
try:
    while True:
        pickle.dump(draw(pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
        sys.stdout.buffer.flush()
        gc.collect()  # a figure refers to itself, so its pixels would otherwise pile up
except (EOFError, BrokenPipeError):
    pass
except Exception:
    # Python's own report could quote a member's amounts.
    logging.getLogger("bot.drawing").exception("could not draw a chart")
