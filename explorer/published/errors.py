"""Why a site could not be published."""


class PublishingError(Exception):
    """A failure to publish, whose message says what to do."""
