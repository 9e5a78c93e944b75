"""Errors that a user can understand and act on."""


class HanseamError(Exception):
    """A failure whose message names the cause and, where there is one, the remedy.

    The template is a literal with `{named}` fields, kept apart from its values so that the window
    can translate it.
    """

    def __init__(self, template: str, /, **values: object) -> None:
        super().__init__(template)
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return self.template.format(**self.values) if self.values else self.template


class InputError(HanseamError):
    """A file, text or argument cannot be used as given."""


class ModelError(HanseamError):
    """A model file is damaged, too new, or no model at all."""


class TrainingError(HanseamError):
    """Training cannot start or did not finish."""


class ProjectError(HanseamError):
    """A project cannot be opened or changed."""


class Cancelled(Exception):
    """The user stopped a job. Whatever it had made is dropped."""
