"""The Evenhand application. Its public surface is the `evenhand` command, not these modules."""
