"""The documents of a project."""

from __future__ import annotations

from engine.errors import InputError
from engine.project.history import moment
from engine.project.store import Store
from engine.project.values import Counts, Document, Role
from storage import rows, sentences
from storage.rows import Record


def storable(text: str) -> str:
    """A name or note without the lone surrogates that undecodable file names hold."""
    return text.encode("utf-8", "replace").decode()


class Documents:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._sizes: tuple[int, dict[int, int]] = (-1, {})

    def all(self) -> list[Document]:
        counts = self._counts()
        return [
            Document(
                id=row["id"],
                name=row["name"],
                role=self._store.term(Role, row["role"]),
                source=row["source"],
                encoding=row["encoding"],
                format=row["format"],
                characters=row["characters"],
                sentences=counts[row["id"]].sentences,
                confirmed=counts[row["id"]].confirmed,
                complete=row["complete"],
                imported=moment(row["imported"]),
            )
            for row in self._store.every("documents", present=True)
            if row["id"] in counts
        ]

    def get(self, document_id: int) -> Document:
        for document in self.all():
            if document.id == document_id:
                return document
        raise _missing(document_id)

    def text(self, document_id: int) -> str:
        """Exactly as it was decoded."""
        return self._store.text(self._row(document_id)["text_blob"])

    def counts(self, document_id: int | None = None) -> Counts:
        """Of one document, or of all domain text."""
        counts = self._counts()
        if document_id is None:
            domain = self._store.every("documents", role=Role.DOMAIN, present=True)
            chosen = [counts[row["id"]] for row in domain if row["id"] in counts]
        else:
            chosen = [counts[document_id]] if document_id in counts else []
        return Counts(
            sentences=sum(each.sentences for each in chosen),
            confirmed=sum(each.confirmed for each in chosen),
            edited=sum(each.edited for each in chosen),
            flagged=sum(each.flagged for each in chosen),
        )

    def rename(self, document_id: int, name: str) -> None:
        name = " ".join(storable(name).split())
        if not name:
            raise InputError("A document needs a name.")
        with self._store.action("Rename document") as action:
            if name != self._row(document_id)["name"]:
                action.update("documents", document_id, name=self.free_name(name))

    def set_role(self, document_id: int, role: Role) -> None:
        with self._store.action("Change role") as action:
            action.update("documents", self._row(document_id)["id"], role=Role(role))

    def remove(self, document_id: int) -> None:
        """Its text and decisions stay in the file, so that this can be undone."""
        with self._store.action("Remove document") as action:
            action.update("documents", self._row(document_id)["id"], present=False)

    def free_name(self, name: str) -> str:
        """Exports tell documents apart by name, so a second "notes" becomes "notes (2)"."""
        with self._store.read() as connection:
            candidate, number = name, 1
            while any(
                row["present"] or not row["complete"]
                for row in rows.every(connection, "documents", name=candidate)
            ):
                number += 1
                candidate = f"{name} ({number})"
        return candidate

    def _row(self, document_id: int) -> Record:
        row = self._store.one("documents", document_id)
        if not (row and row["present"]):
            raise _missing(document_id)
        return row

    def _counts(self) -> dict[int, Counts]:
        layout = self._store.feed.layout
        counted, sizes = self._sizes
        with self._store.read() as connection:
            if self._store.database.writing:
                sizes = sentences.sentence_counts(connection)
            elif counted != layout:
                sizes = sentences.sentence_counts(connection)
                self._sizes = layout, sizes
            decided = sentences.decision_counts(connection)
        return {key: Counts(size, *decided.get(key, (0, 0, 0))) for key, size in sizes.items()}


def _missing(document_id: int) -> InputError:
    return InputError("The project has no document {number}.", number=document_id)
