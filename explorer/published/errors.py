"""Why a site could not be published."""


class PublishingError(Exception):
    """Its message says what to do."""
