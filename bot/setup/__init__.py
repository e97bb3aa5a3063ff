"""From text, forms and flags to a round's plan. Nothing here touches a database, a clock or a platform."""
