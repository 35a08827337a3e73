"""What can go wrong. Each message names the cause and the remedy."""


class PitchbenchError(Exception):
    """The base of this package's errors."""


class SettingsError(PitchbenchError, ValueError):
    """An estimator, parameter or setting is unknown or cannot work."""


class InputError(PitchbenchError, ValueError):
    """Samples or a file cannot be used, or a write has failed."""


class JavaError(PitchbenchError, RuntimeError):
    """Java is missing or too old, or the JVM has stopped or run out of memory."""


class PitchbenchWarning(UserWarning):
    """Something that a reader of the result must know."""
