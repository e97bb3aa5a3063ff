"""The rules of a round and its use cases, written once for every platform."""
