"""The tables of the current format. A change here needs a migration in `migrations/versions`."""

from sqlalchemy import (
    JSON,
    Boolean,
    Column,
    Float,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
)

metadata = MetaData()

# Large values, in pieces, so that no single write holds the lock for long.
blobs = Table(
    "blobs",
    metadata,
    Column("name", Text, primary_key=True),
    Column("position", Integer, primary_key=True),
    Column("pieces", Integer, nullable=False),
    Column("checksum", Integer, nullable=False),
    Column("data", LargeBinary, nullable=False),
)

documents = Table(
    "documents",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("name", Text, nullable=False),
    Column("role", Text, nullable=False),
    Column("source", Text, nullable=False),
    Column("encoding", Text, nullable=False),
    Column("format", Text, nullable=False),
    Column("digest", Text, nullable=False),
    Column("text_blob", Text, nullable=False),
    Column("characters", Integer, nullable=False),
    Column("imported", Float, nullable=False),
    # A removed document only stops being present, so that removal can be undone.
    Column("present", Boolean, nullable=False),
    Column("complete", Boolean, nullable=False),
    sqlite_autoincrement=True,
)

# Only `present` ever changes: splitting and merging retire sentences and add new ones.
sentences = Table(
    "sentences",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("document_id", ForeignKey("documents.id"), nullable=False),
    Column("line", Integer, nullable=False),
    Column("start", Integer, nullable=False),
    Column("present", Boolean, nullable=False),
    Column("text", Text, nullable=False),
    Column("tags", JSON(none_as_null=True)),
    Index("sentences_in_order", "document_id", "present", "line", "start"),
    sqlite_autoincrement=True,
)

# What a person made of a sentence. `gaps` has a byte for each character, or is null.
decisions = Table(
    "decisions",
    metadata,
    Column("sentence_id", ForeignKey("sentences.id"), primary_key=True),
    Column("document_id", ForeignKey("documents.id"), nullable=False),
    Column("edited", Boolean, nullable=False),
    Column("confirmed", Boolean, nullable=False),
    Column("flagged", Boolean, nullable=False),
    Column("gaps", LargeBinary),
    Column("note", Text, nullable=False),
    Index("decisions_by_status", "document_id", "edited", "confirmed", "flagged"),
)

checks = Table(
    "checks",
    metadata,
    Column("sentence_id", ForeignKey("sentences.id"), primary_key=True),
)

entries = Table(
    "entries",
    metadata,
    Column("word", Text, primary_key=True),
    Column("kind", Text, nullable=False),
    Column("tag", Text, nullable=False),
)

# Findings and questions that a person has waved away. A key is "kind:name".
dismissals = Table("dismissals", metadata, Column("key", Text, primary_key=True))

opinions = Table(
    "opinions",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("name", Text, nullable=False),
    Column("sentences", Integer, nullable=False),
    Column("gaps_blob", Text, nullable=False),
    Column("present", Boolean, nullable=False),
    sqlite_autoincrement=True,
)

versions = Table(
    "versions",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("parent", ForeignKey("versions.id")),
    Column("origin", Text, nullable=False),
    Column("recipe", Text, nullable=False),
    Column("learner", Text, nullable=False),
    Column("seed", Integer, nullable=False),
    Column("settings", JSON, nullable=False),
    Column("created", Float, nullable=False),
    Column("sentences", Integer, nullable=False),
    Column("characters", Integer, nullable=False),
    Column("decided_sentences", Integer, nullable=False),
    Column("decided_gaps", Integer, nullable=False),
    Column("score", JSON(none_as_null=True)),
    Column("held_back", Boolean, nullable=False),
    # A whole model file, or else its difference from the parent's.
    Column("whole", Boolean, nullable=False),
    Column("model_blob", Text, nullable=False),
    Column("size", Integer, nullable=False),
    # The decisions that it knows and its parent does not, and those it has forgotten.
    Column("lessons_blob", Text, nullable=False),
    sqlite_autoincrement=True,
)

settings = Table(
    "settings",
    metadata,
    Column("key", Text, primary_key=True),
    Column("value", JSON, nullable=False),
)

# Whatever can be worked out again, such as confidences and the queue's scores.
caches = Table(
    "caches",
    metadata,
    Column("key", Text, primary_key=True),
    Column("blob", Text, nullable=False),
)

actions = Table(
    "actions",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("label", Text, nullable=False),
    Column("time", Float, nullable=False),
    # "done", "undone", or "abandoned" once another action follows the undo.
    Column("state", Text, nullable=False),
    Index("actions_by_state", "state"),
    sqlite_autoincrement=True,
)

# Each row that an action changed, before and after. Never pruned: it is also the history.
changes = Table(
    "changes",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("action_id", ForeignKey("actions.id"), nullable=False),
    Column("table_name", Text, nullable=False),
    Column("row_key", Text, nullable=False),
    Column("before", JSON(none_as_null=True)),
    Column("after", JSON(none_as_null=True)),
    Index("changes_by_action", "action_id"),
    Index("changes_by_row", "table_name", "row_key"),
)

BLOB_REFERENCES = (
    documents.c.text_blob,
    opinions.c.gaps_blob,
    versions.c.model_blob,
    versions.c.lessons_blob,
    caches.c.blob,
)
