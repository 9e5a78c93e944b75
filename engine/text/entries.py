"""Which entries a user's dictionary can hold."""

from engine.errors import InputError

LONGEST_ENTRY = 200


def unusable_reason(entry: str) -> InputError | None:
    """Why the entry could never come out as one word, if that is so."""
    if not entry.strip():
        return InputError("The entry is empty.")
    if len(entry.split()) > 1 or entry != entry.strip():
        return InputError(
            "“{entry}” holds a space, and a space always splits. Enter its parts one by one.",
            entry=entry,
        )
    if len(entry) > LONGEST_ENTRY:
        return InputError(
            "“{entry}…” is longer than {limit} characters, the most that an entry may have.",
            entry=entry[:20],
            limit=LONGEST_ENTRY,
        )
    return None
