"""The errors that input can cause. Each message names its cause and can be shown to a user as it is."""


class HousewrightError(Exception):
    """The base of every error that input can cause."""


class DescriptionError(HousewrightError):
    """The text cannot be read, contradicts itself or asks for more than the limits allow."""


class SketchError(DescriptionError):
    """A sketch cannot be read, or its sentences cannot all hold."""


class PlanningError(HousewrightError):
    """The text was read, but no house that meets it was found."""


class NoRoomError(PlanningError):
    """A plan leaves no room for vital furniture or an outdoor room; another plan may."""


class DocumentError(HousewrightError):
    """A house document or a stored session is broken, or comes from a newer release."""


class SessionError(HousewrightError):
    """A session was asked for a variant, a room or a round that it does not have or allow."""


class PresetError(HousewrightError):
    """A preset is broken, or no preset has the name asked for."""


class FileError(HousewrightError):
    """A file cannot be read or written."""


class HousewrightWarning(UserWarning):
    """Part of the input was left out of the result."""
