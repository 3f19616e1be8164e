# The tiles fix where the pins belong, so no trial placement is needed to find that.
place_pins -hor_layers $::env(IO_PLACER_H) -ver_layers $::env(IO_PLACER_V)
