"""The dialogue: commands go through `step`, its effects to the register, and its acts through `speak`."""

from bot.deferred import defer

defer("rasa_sdk.plugin")  # it brings Sanic, for an action server that we do not run
