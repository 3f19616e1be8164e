# Every port faces the units, level with its own bit.
set_io_pin_constraint -region left:* -pin_names *
