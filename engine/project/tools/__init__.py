"""The review tools over an open project. `toolbox.Tools` holds them all."""
