"""From text, forms and flags to a round's terms. Nothing here touches a database or a platform."""
