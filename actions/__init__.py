"""The dialogue: commands go through `step`, its effects to the register, and its acts through `speak`."""
