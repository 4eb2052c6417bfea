"""When to stop mass treatment for lymphatic filariasis. Private."""
